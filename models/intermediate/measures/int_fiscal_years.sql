-- Each company's fiscal years, from two years before its first statement to past its last. A year holds the months
-- after `opens_after`, up to `closes`. Twelve-month years lead up to the first known year, and follow each one.

with known_years as (select * from {{ ref('int_known_years') }}),

statements as (
    select symbol, month_index, months from {{ ref('int_balances') }}
    union all
    select symbol, month_index, months from {{ ref('int_flows') }}
),

spans as (
    select
        symbol,
        min(month_index) - 24 as first_month,
        max(month_index) + 3 as last_month,
        case
            when min(case when months = 12 then month_index % 12 end) = max(case when months = 12 then month_index % 12 end)
                then min(case when months = 12 then month_index % 12 end)
        end as month_of_annual_flows
    from statements
    group by symbol
),

first_known as (select symbol, min(opens_after) as opens_after from known_years group by symbol),

first_year_ends as (
    select
        spans.symbol,
        least(spans.first_month, first_known.opens_after) as first_month,
        coalesce(first_known.opens_after, companies.fiscal_year_end_month, spans.month_of_annual_flows, 12) % 12 as end_month
    from spans
    inner join {{ ref('int_companies') }} as companies on spans.symbol = companies.symbol
    left join first_known on spans.symbol = first_known.symbol
),

-- Where counting starts is a year of no length.
landmarks as (
    select
        symbol,
        first_month - (first_month - end_month) % 12 as opens_after,
        first_month - (first_month - end_month) % 12 as closes
    from first_year_ends
    union all
    select symbol, opens_after, closes from known_years
),

stretches as (
    select
        landmarks.*,
        spans.last_month,
        lead(landmarks.opens_after) over (
            partition by landmarks.symbol order by landmarks.opens_after, landmarks.closes
        ) as next_known
    from landmarks
    inner join spans on landmarks.symbol = spans.symbol
),

regular_years as (
    select
        symbol,
        next_known,
        {{ each_number('closes', 'coalesce(next_known - 1, greatest(last_month, closes))', 12) }} as opens_after
    from stretches
    where next_known is null or next_known > closes
),

years as (
    select symbol, opens_after, closes from stretches where closes > opens_after
    union all
    -- Months left over before a known year, as a predecessor's are before a merger, make a short year.
    select symbol, opens_after, least(opens_after + 12, next_known) as closes from regular_years
)

select
    symbol,
    opens_after,
    closes,
    closes - opens_after as months,
    coalesce(lag(closes - opens_after) over (partition by symbol order by closes), 12) as last_year_months
from years
