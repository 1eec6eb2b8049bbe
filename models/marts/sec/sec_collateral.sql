-- The two ratios that the SEC asks of secured bonds.

with collateral as (
    select distinct symbol, bond, dated, collateral_value, secured_debt, filing_value
    from {{ ref('int_collateral') }}
    where problem is null and not is_after_as_of
),

ratios as (
    select
        *,
        {{ ratio('collateral_to_debt', 'collateral_value', 'secured_debt') }},
        {{ ratio('collateral_value_pct', 'collateral_value', 'filing_value') }}
    from collateral
)

select
    symbol,
    bond,
    dated as date,
    collateral_to_debt,
    collateral_value_pct,
    {{ status_name('collateral_to_debt_status') }} as collateral_to_debt_status,
    {{ status_name('collateral_value_pct_status') }} as collateral_value_pct_status,
    collateral_value,
    secured_debt,
    filing_value
from ratios
