-- Periods of irregular length, gaps, and jumps that smell of a wrong unit.

with periods as (select * from {{ ref('int_periods') }} where has_lines),

flows as (select * from {{ ref('int_flows') }}),

steps as (
    select
        symbol,
        basis,
        month_index,
        is_year_end,
        elapsed,
        month_index - lag(month_index) over (partition by symbol, basis order by month_index) as step,
        -- A source that gives only year ends and one interim period, as a factsheet does, has no gaps.
        min(nullif(elapsed, year_months)) over (partition by symbol, basis)
        != max(nullif(elapsed, year_months)) over (partition by symbol, basis) as reports_quarters
    from periods
),

sizes as (
    select {{ statement_keys() }}, 'total_assets' as account, {{ as_double('total_assets') }} as size
    from {{ ref('int_balances') }}
    where total_assets > 0
    union all
    select {{ statement_keys() }}, 'total_revenue' as account, {{ as_double('total_revenue') }} / months as size
    from flows
    where total_revenue > 0
),

jumps as (
    select *, size / lag(size) over (partition by symbol, basis, account order by month_index, months) as jump
    from sizes
),

unplaced as (
    select
        {{ statement_keys('flows') }},
        periods.elapsed,
        flows.month_index - flows.months as opens_after,
        flows.month_index - periods.elapsed + periods.year_months as next_year_end
    from flows
    inner join periods on {{ same('flows', 'periods', 'symbol basis month_index') }}
    where flows.months not in (3, 12) and flows.months != periods.elapsed
),

-- Periods that start together are one year to date. Their year ends where the company's next period starts, if
-- the longest of them ends there; otherwise when the company's other years do.
longest as (
    select symbol, opens_after, max(month_index) as month_index, max(next_year_end) as next_year_end
    from unplaced
    group by symbol, opens_after
),

later_starts as (
    select distinct longest.symbol, longest.opens_after
    from longest
    inner join flows on longest.symbol = flows.symbol and longest.month_index = flows.month_index - flows.months
    where flows.months > 3
),

with_likely_year as (
    select
        unplaced.*,
        case
            when later_starts.symbol is null and longest.next_year_end - longest.opens_after <= {{ longest_year_allowed() }}
                then longest.next_year_end
            else longest.month_index
        end as closes
    from unplaced
    inner join longest on {{ same('unplaced', 'longest', 'symbol opens_after') }}
    left join later_starts on {{ same('unplaced', 'later_starts', 'symbol opens_after') }}
)

select
    'irregular_period' as kind,
    {{ statement_keys() }},
    'A ' || basis || ' period is ' || {{ times_text('months', 'month') }} || ' long, but ends '
    || {{ times_text('elapsed', 'month') }} || ' into the fiscal year. This row of fiscal_years.csv would place it: '
    || symbol || ',' || {{ as_text(month_end('opens_after') ~ ' + 1') }} || ',' || {{ as_text(month_end('closes')) }}
    || ' (symbol,start,end).' as detail
from with_likely_year

union all

select
    'gap' as kind,
    symbol,
    basis,
    month_index,
    cast(null as smallint) as months,
    'There is no ' || basis || ' statement between ' || {{ as_text(month_end('(month_index - step)')) }} || ' and '
    || {{ as_text(month_end('month_index')) }} || '.' as detail
from steps
where (step > 12 or (step > 3 and reports_quarters)) and not (is_year_end and step = elapsed)

union all

select
    'unit_jump' as kind,
    {{ statement_keys() }},
    'The ' || basis || ' ' || account || ' is about '
    || {{ as_text('cast(' ~ rounded('least(greatest(jump, 1 / jump), 1e15)') ~ ' as bigint)') }} || ' times '
    || case when jump > 1 then 'larger' else 'smaller' end || ' than in the period before.' as detail
from jumps
where jump > 300 or jump < 1.0 / 300
