-- Each filing day's fiscal years, from all the periods and years that were known on it.
-- noqa: disable=ST03

with past_periods as (select day_id as symbol, month_index, months from {{ ref('int_past_editions') }}),

past_balance_dates as (select * from past_periods where months = 0),

past_flow_periods as (select * from past_periods where months > 0),

past_candidate_years as (
    select days.day_id as symbol, years.opens_after, years.closes, years.is_given, years.filed_on
    from {{ ref('int_filing_days') }} as days
    inner join {{ ref('int_candidate_years') }} as years
        on days.symbol = years.symbol and days.known_from >= {{ known_from('years.filed_on') }}
)

select * from ({{ rerun(
    'int_fiscal_years',
    int_balances='past_balance_dates',
    int_flows='past_flow_periods',
    int_candidate_years='past_candidate_years',
    int_companies=ref('int_past_companies')
) }}) as years
