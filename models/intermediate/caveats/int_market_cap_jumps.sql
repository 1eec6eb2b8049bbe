-- Each market cap that is over five times, or under a fifth of, the company's one before, at most six months earlier.

with days as (select symbol, dated, market_cap from {{ ref('int_daily_market_caps') }} where market_cap is not null),

with_earlier as (
    select
        *,
        lag(dated) over (partition by symbol order by dated) as earlier_date,
        lag(market_cap) over (partition by symbol order by dated) as earlier_market_cap
    from days
)

select symbol, dated, earlier_date, earlier_market_cap
from with_earlier
where
    (market_cap > 5 * earlier_market_cap or 5 * market_cap < earlier_market_cap)
    and not {{ is_over_months_apart('earlier_date', 'dated', 6) }}
