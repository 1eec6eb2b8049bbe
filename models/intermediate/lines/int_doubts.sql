-- A skipped line leaves its account unknown, never zero: here it becomes a line with no amount.
-- One that cannot be placed may belong to any statement that lacks its account. So may a typed line that is not understood.

{% set leaves_doubt = "skip_reason not in ('after_as_of', 'unused', 'unknown_symbol', 'company_skipped', 'unknown_label',
    'short_first_period')" %}

with statement_lines as (
    select * from {{ ref('int_table_lines') }} where {{ has_rows(ref('int_table_amounts'), leaves_doubt) }}
),

accounts as (select * from {{ ref('accounts') }}),

skipped as (
    select
        *,
        basis is not null and month_index is not null and months is not null and rival_account_id is null as is_placed
    from statement_lines
    where account_id is not null and {{ leaves_doubt }}
),

unplaced as (
    select {{ statement_keys() }}, account_id, part, is_summary from skipped where not is_placed
    union distinct
    select {{ statement_keys() }}, rival_account_id as account_id, part, is_summary
    from skipped
    where rival_account_id is not null
)

select
    {{ statement_keys() }},
    account_id,
    part,
    is_summary,
    -- With no readable date it may be the version that counts.
    case
        when skip_reason != 'unreadable_filed_on' then filed_on
        when not {{ keeps_first_reported() }} then date '9999-12-31'
    end as filed_on
from skipped
where is_placed
union distinct
select
    {{ statement_keys('statement_lines') }},
    unplaced.account_id,
    unplaced.part,
    unplaced.is_summary,
    max(statement_lines.filed_on) as filed_on
from statement_lines
inner join unplaced on statement_lines.symbol = unplaced.symbol
inner join accounts as present on statement_lines.account_id = present.account_id
inner join accounts as doubted on unplaced.account_id = doubted.account_id
where
    statement_lines.skip_reason is null
    and present.statement = doubted.statement
    and (present.kind = 'flow') = (doubted.kind = 'flow')
    {%- for key in ['basis', 'month_index', 'months'] %}
        and coalesce(unplaced.{{ key }}, statement_lines.{{ key }}) = statement_lines.{{ key }}
    {%- endfor %}
group by {{ statement_keys('statement_lines') }}, unplaced.account_id, unplaced.part, unplaced.is_summary
having
    not bool_or(
        statement_lines.account_id = unplaced.account_id
        and (statement_lines.part is null or statement_lines.part is not distinct from unplaced.part)
    )
union distinct
select {{ figure_keys() }}, {{ as_text('null') }} as part, false as is_summary, filed_on
from {{ ref('int_unread_lines') }}
where not is_filed and effect = 'unknown'
