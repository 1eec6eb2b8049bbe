-- Statements are due 45 days after a quarter, and two months after a year end.

with latest as (select * from {{ ref('int_periods') }} where is_latest),

next_periods as (
    select latest.*, least(latest.month_index + 3, years.closes) as next_month, years.closes
    from latest
    inner join {{ ref('int_fiscal_years') }} as years
        on latest.symbol = years.symbol and latest.month_index between years.opens_after and years.closes - 1
),

deadlines as (
    select
        *,
        case when next_month = closes then {{ month_end('(next_month + 2)') }} else {{ month_end('next_month') }} + 45 end as deadline
    from next_periods
)

select
    {{ period_columns() }},
    {{ month_end('next_month') }} as next_period_end,
    {{ weekday_on_or_after('deadline') }} as next_filing_due
from deadlines
