-- What the notes give: a row for each printed amount that counts, or for the `problem` that keeps a figure unknown.
-- They give way to their own workbook and to the user's line. A user's line of a later day wins by its date.

{% set day = figure_keys() ~ ', filed_on' %}

with accounts as (select * from {{ ref('accounts') }}),

printed as (
    select printed.*, accounts.account
    from {{ ref('int_workbook_accounts') }} as printed
    inner join accounts on printed.account_id = accounts.account_id
    where accounts.account in ('loans_net', 'loans_gross', 'loan_allowance') and printed.amount is not null
),

readings as (
    select every_kind.*, accounts.account_id, accounts.statement
    from (
        select * from {{ ref('int_note_loans') }}
        union all
        select * from {{ ref('int_note_ratios') }}
        union all
        select * from {{ ref('int_note_interest') }}
    ) as every_kind
    inner join accounts on every_kind.account = accounts.account
),

-- A filing may have its notes twice, in Thai and in English.
of_documents as (
    select
        *,
        sum(case when problem is null then amount end) over (partition by {{ day }}, source_file) as figure,
        max(unit_size) over (partition by {{ day }}, source_file) as figure_unit
    from readings
),

of_filings as (
    select
        *,
        min(figure) over filing as lowest,
        max(figure) over filing as highest,
        max(figure) over filing - min(figure) over filing > 2 * (max(figure_unit) over filing - 1) + 0.001 as has_rival,
        dense_rank() over (partition by {{ day }} order by case when figure is null then 1 else 0 end, figure_unit, source_file) as place
    from of_documents
    window filing as (partition by {{ day }})
),

settled as (
    select
        {{ day }}, is_filed_on_estimated, account, statement, unit_size, label, {{ source_columns() }},
        case when has_rival then 'rivals' else problem end as problem,
        case when has_rival then lowest else amount end as amount,
        case when has_rival then highest else other_amount end as other_amount
    from of_filings
    where place = 1
),

net_loans as (select * from printed where account = 'loans_net'),

same_net_loans as (
    select
        {{ statement_keys('later') }},
        later.filed_on,
        tied.filed_on as tied_on,
        bool_or(later.is_filed_on_estimated) as is_filed_on_estimated
    from net_loans as tied
    inner join net_loans as later on {{ same('tied', 'later') }} and tied.filed_on < later.filed_on
    where {{ within_rounding('tied.amount', 'later.amount', 'greatest(tied.unit_size, later.unit_size)') }}
    group by {{ statement_keys('later') }}, later.filed_on, tied.filed_on
),

-- A later balance sheet replaces the earlier one whole. What tied to the same net loans still holds, and is given again.
given_again as (
    select
        {{ figure_keys('settled') }},
        later.filed_on,
        later.is_filed_on_estimated,
        {% for column in 'account statement unit_size label source_file source_row source_cell problem amount other_amount'.split() -%}
            settled.{{ column }},
        {% endfor -%}
        settled.filed_on as first_filed_on
    from settled
    inner join same_net_loans as later on {{ same('settled', 'later') }} and settled.filed_on = later.tied_on
    where settled.statement = 'balance_sheet' and settled.problem is null
),

versions as (
    select *, rank() over (partition by {{ day }} order by first_filed_on desc) as recency
    from (
        select *, filed_on as first_filed_on from settled
        union all
        select * from given_again
    ) as either
)

select
    {{ day }},
    is_filed_on_estimated,
    account,
    unit_size,
    label,
    problem,
    {% for amount in ['amount', 'other_amount'] -%}
        {{ rounded(amount ~ ' * 100') }} / 100 as {{ amount }},
    {% endfor -%}
    {{ source_columns() }}
from versions
where
    recency = 1
    and not exists (select 1 from printed where {{ same_figure('versions', 'printed', 'filed_on') }})
    and not exists (
        select 1
        from {{ ref('int_table_lines') }} as typed
        where
            {{ same_figure('versions', 'typed') }}
            and typed.skip_reason is null
            and not typed.is_summary
            and coalesce(typed.filed_on, {{ undated() }}) <= versions.filed_on
    )
