-- Each account of a statement with versions, as it stood after each filing. Rounding is no change: the finer amount is kept,
-- and `amount_version` is the day that it comes from. One pass in the order of filing settles it all.

{{ config(materialized='ephemeral') }}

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

-- The unit that is kept is a finer one's, where an amount only repeats the last in baht, or in baht or thousands.
with_units as (
    select
        {% for amount, unit, name in [('amount', 'unit_size', 'kept_unit'), ('amount_before', 'unit_before', 'kept_unit_before')] -%}
            case
                when {{ unit }} = 1000 and {{ within_rounding(amount, 'last_in_baht', 1000) }} then 1
                when {{ unit }} = 1000000 and {{ within_rounding(amount, 'last_in_finer', 1000000) }}
                    then case when {{ within_rounding('last_in_finer', 'last_in_baht', 1000) }} then 1 else 1000 end
                else {{ unit }}
            end as {{ name }},
        {% endfor -%}
        *
    from in_order
),

kept as (
    select
        *,
        case kept_unit when unit_size then amount when 1 then last_in_baht else last_in_finer end as kept_amount,
        case kept_unit_before when unit_before then amount_before when 1 then last_in_baht else last_in_finer end as kept_before
    from with_units
),

in_statements as (
    select
        kept.*,
        accounts.statement,
        -- A complete statement stays complete.
        completed.statement is not null as is_complete
    from kept
    inner join {{ ref('accounts') }} as accounts on kept.account_id = accounts.account_id
    left join complete_statements as completed on {{ same('kept', 'completed') }} and accounts.statement = completed.statement
)

select
    {{ figure_keys() }},
    statement,
    is_complete,
    version,
    kept_amount as amount,
    kept_unit as unit_size,
    case kept_unit when unit_size then version when 1 then in_baht_on else in_finer_on end as amount_version,
    is_given or (kept_unit != unit_size and kept_amount != amount) as is_given,
    is_from_parts,
    previous_version,
    case
        when kept_unit < kept_unit_before and {{ within_rounding('kept_amount', 'kept_before', 'kept_unit_before') }}
            then kept_amount
        else kept_before
    end as previous_amount,
    next_version
from in_statements
