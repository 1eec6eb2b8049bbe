-- Each account of a contested statement, as it stood after each filing. Rounding is no change: the finer amount is kept.
-- One pass in the order of filing settles it all. `is_counted` marks the row that the ratios use.

with complete_statements as (
    select distinct {{ statement_keys() }}, statement from {{ ref('int_statement_versions') }} where is_complete
),

in_order as (
    select
        *,
        lead(version) over filings as next_version,
        lag(version) over filings as previous_version,
        lag(amount) over filings as amount_before,
        lag(unit_size) over filings as unit_before,
        {{ last_known('case when unit_size = 1 then amount end', 'earlier') }} as last_in_baht,
        {{ last_known('case when unit_size <= 1000 then amount end', 'earlier') }} as last_in_finer,
        {{ last_known('case when unit_size = 1 and amount is not null then version end', 'earlier') }} as in_baht_on,
        {{ last_known('case when unit_size <= 1000 and amount is not null then version end', 'earlier') }} as in_finer_on
    from {{ ref('int_figure_filings') }}
    window
        filings as (partition by {{ figure_keys() }} order by version),
        earlier as (partition by {{ figure_keys() }} order by version rows between unbounded preceding and 1 preceding)
),

with_units as (
    select
        *,
        {{ kept_unit('amount', 'unit_size') }} as kept_unit,
        {{ kept_unit('amount_before', 'unit_before') }} as kept_unit_before
    from in_order
),

kept as (
    select
        *,
        {{ of_kept_unit('kept_unit', 'unit_size', 'amount') }} as kept_amount,
        {{ of_kept_unit('kept_unit_before', 'unit_before', 'amount_before') }} as kept_before
    from with_units
),

history as (
    select
        {{ figure_keys('kept') }},
        accounts.statement,
        -- A complete statement stays complete.
        complete_statements.statement is not null as is_complete,
        version,
        kept_amount as amount,
        kept_unit as unit_size,
        {{ of_kept_unit('kept_unit', 'unit_size', 'version', 'in_baht_on', 'in_finer_on') }} as amount_version,
        is_given or (kept_unit != unit_size and kept_amount != amount) as is_given,
        is_from_parts,
        previous_version,
        case
            when kept_unit < kept_unit_before and {{ within_rounding('kept_amount', 'kept_before', 'kept_unit_before') }}
                then kept_amount
            else kept_before
        end as previous_amount,
        next_version
    from kept
    inner join {{ ref('accounts') }} as accounts on kept.account_id = accounts.account_id
    left join complete_statements on {{ same('kept', 'complete_statements') }} and accounts.statement = complete_statements.statement
){% if keeps_first_reported() == 'false' %}

select *, next_version is null as is_counted from history
{% else %},

changes as (
    select
        history.*,
        accounts.account,
        min(history.version) over figure as first_version,
        min(case
            when history.previous_version is not null and history.amount is distinct from history.previous_amount
                then history.version
        end) over figure as first_changed_on
    from history
    inner join {{ ref('accounts') }} as accounts on history.account_id = accounts.account_id
    window figure as (partition by {{ figure_keys('history') }})
),

-- What each statement gave before a day. A total that could be derived then was reported then.
known_before as (
    select
        {{ statement_keys('days') }},
        days.statement,
        days.version,
        {{ given_list('changes.account', 'changes.amount is not null') }} as given_accounts,
        bool_or(days.was_complete) as was_complete
    from (
        select
            *,
            coalesce(min(case when replaces_all then version end) over (partition by {{ statement_keys() }}, statement) < version, false)
                as was_complete
        from {{ ref('int_statement_versions') }}
    ) as days
    inner join changes on {{ same('days', 'changes', 'symbol basis month_index months statement') }}
    where changes.previous_version is null and changes.version < days.version
    group by {{ statement_keys('days') }}, days.statement, days.version
)

select
    {{ figure_keys('changes') }},
    {% for column in 'statement is_complete version amount unit_size amount_version is_given is_from_parts previous_version previous_amount next_version'.split() -%}
        changes.{{ column }},
    {% endfor -%}
    changes.next_version is not distinct from changes.first_changed_on
    and not coalesce({{ is_derivable('changes.account', 'known_before.given_accounts', 'known_before.was_complete') }}, false) as is_counted
from changes
left join known_before
    on {{ same('changes', 'known_before', 'symbol basis month_index months statement') }} and changes.first_version = known_before.version
{% endif %}
