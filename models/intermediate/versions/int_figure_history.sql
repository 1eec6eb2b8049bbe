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
from in_statements
