-- Each filing day has its own calendar, with no market caps: valuation_history has those.
-- noqa: disable=ST03

with no_market_caps as (
    select day_id as symbol, 0 as month_index, known_from as dated, {{ as_double('null') }} as market_cap
    from {{ ref('int_filing_days') }}
    where false
)

select * from ({{ rerun(
    'int_periods',
    int_balances=ref('int_past_balances'),
    int_flows=ref('int_past_flows'),
    int_fiscal_years=ref('int_past_fiscal_years'),
    int_companies=ref('int_past_companies'),
    int_quarter_market_caps='no_market_caps'
) }}) as periods
