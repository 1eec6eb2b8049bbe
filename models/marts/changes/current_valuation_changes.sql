-- Today's P/E, P/BV and market cap, each against the earlier known one that is nearest to a year before.

{% set days_earlier = dbt.datediff('earlier.market_cap_date', 'today.market_cap_date', 'day') %}

with today as (select * from {{ ref('current_valuation') }}),

ratios as (
    select
        today.symbol,
        earlier.ratio as item,
        today.market_cap_date,
        {{ column_named('earlier.ratio', ['pe', 'pbv'], 'today.') }} as value,
        earlier.period_end as earlier_date,
        earlier.value as earlier_value,
        row_number() over (
            partition by today.symbol, earlier.ratio
            order by abs({{ month_index('today.market_cap_date') }} - 12 - earlier.month_index) asc, earlier.period_end desc
        ) as nearness
    from today
    inner join {{ ref('int_ratio_values') }} as earlier
        on {{ same('today', 'earlier', 'symbol basis') }} and today.market_cap_date > earlier.period_end
    where earlier.rulebook = 'efin' and earlier.ratio in ('pe', 'pbv') and earlier.value is not null
),

market_caps as (
    select
        today.symbol,
        'market_cap' as item,
        today.market_cap_date,
        today.market_cap as value,
        earlier.market_cap_date as earlier_date,
        {{ as_double('earlier.market_cap') }} as earlier_value,
        row_number() over (
            partition by today.symbol
            order by
                abs({{ days_earlier | trim }} - 365),
                earlier.market_cap_date
        ) as nearness
    from today
    inner join {{ ref('int_periods') }} as earlier
        on today.symbol = earlier.symbol and today.market_cap_date > earlier.market_cap_date
    where earlier.market_cap > 0
),

compared as (
    select * from ratios
    union all
    select * from market_caps
)

select
    symbol,
    item,
    market_cap_date,
    value,
    earlier_date,
    earlier_value,
    value - earlier_value as change,
    {{ change_pct('value', 'earlier_value') }} as change_pct
from compared
where nearness = 1 and value is not null
