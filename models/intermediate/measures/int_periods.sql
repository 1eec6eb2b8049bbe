-- Every quarter from a company's first statement to one past its last. With no row missing, a window that
-- counts rows counts months, and a gap is a row of nulls.

with statements as (
    select symbol, basis, month_index, has_balance_sheet as is_main_statement from {{ ref('int_balances') }}
    union all
    select symbol, basis, month_index, has_income_statement as is_main_statement from {{ ref('int_flows') }}
),

reported as (
    select
        symbol,
        basis,
        month_index,
        bool_or(is_main_statement) as has_main_statement,
        cast(floor((month_index - 1) / 3.0) as int) as calendar_quarter,
        case basis when 'consolidated' then 1 when 'equity_method' then 2 else 3 end as basis_rank
    from statements
    group by symbol, basis, month_index
),

ranked as (
    select
        symbol,
        basis,
        month_index,
        row_number() over (
            partition by symbol, calendar_quarter order by has_main_statement desc, month_index desc, basis_rank asc
        ) = 1 as is_preferred,
        row_number() over (
            partition by symbol order by has_main_statement desc, month_index desc, basis_rank asc
        ) = 1 as is_latest
    from reported
),

spans as (
    select symbol, basis, min(month_index) as first_month, max(month_index) + 3 as last_month
    from reported
    group by symbol, basis, month_index % 3
),

calendar as (
    select symbol, basis, {{ each_number('first_month', 'last_month', 3) }} as month_index from spans
),

placed as (
    select
        calendar.*,
        companies.statement_type,
        companies.sec_group,
        companies.is_property_developer,
        calendar.month_index - years.opens_after as elapsed,
        years.months as year_months,
        -- How the years to date make twelve months. The cumulative form needs the month a year ago to lie in the last year.
        case
            when calendar.month_index = years.closes and years.months = 12 then 'ytd'
            when years.opens_after - (calendar.month_index - 12) between 0 and years.last_year_months - 1 then 'cumulative'
            else 'quarters'
        end as ttm_form,
        ranked.symbol is not null as has_lines,
        coalesce(ranked.is_preferred, false) as is_preferred,
        coalesce(ranked.is_latest, false) as is_latest,
        market_caps.market_cap,
        market_caps.dated as market_cap_date
    from calendar
    inner join {{ ref('int_companies') }} as companies on calendar.symbol = companies.symbol
    inner join {{ ref('int_fiscal_years') }} as years
        on calendar.symbol = years.symbol and calendar.month_index between years.opens_after + 1 and years.closes
    left join ranked on {{ same('calendar', 'ranked', 'symbol basis month_index') }}
    left join {{ ref('int_quarter_market_caps') }} as market_caps
        on {{ same('calendar', 'market_caps', 'symbol month_index') }}
)

select
    *,
    {{ month_end('month_index') }} as period_end,
    cast(floor((month_index - elapsed + year_months - 1) / 12.0) as int) as fiscal_year,
    greatest(4 - cast(floor((year_months - elapsed) / 3.0) as int), 1) as fiscal_quarter,
    elapsed = year_months as is_year_end,
    coalesce({{ lag_quarters('has_lines', 1) }}, false) as follows_lines,
    elapsed < year_months and not coalesce({{ lag_quarters('has_lines', 4) }}, false) as lacks_year_ago
from placed
