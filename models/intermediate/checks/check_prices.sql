-- Prices that were passed over, as one count, and those of each company with statements that give no market cap.

with others as (
    select count(*) as row_count, count(distinct symbol) as symbol_count, min({{ sortable('symbol') }}) as example
    from {{ ref('int_prices') }}
    where outcome = 'other_security'
    group by outcome
),

lacking as (
    select symbol, lacks, count(*) as days, min(dated) as first_day, max(dated) as last_day
    from {{ ref('int_price_market_caps') }}
    where lacks is not null and symbol in (select years.symbol from {{ ref('int_fiscal_years') }} as years)
    group by symbol, lacks
)

select {{ finding(
    "'other_securities'", message('other_securities', count='row_count', symbols='symbol_count', example=quoted('example')),
    symbol='null', source=false
) }}
from others

union all

select {{ finding(
    "'price_without_market_cap'",
    message('price_without_market_cap', count='days', first='first_day', last='last_day', why='lacks'),
    month=month_index('last_day'), symbol='lacking.symbol', source='prices'
) }}
from lacking
inner join {{ ref('int_prices') }} as prices
    on lacking.symbol = prices.symbol and lacking.last_day = prices.dated and prices.outcome = 'used'
