-- Periods of irregular length, gaps, and jumps that smell of a wrong unit.

with periods as (select * from {{ ref('int_periods') }} where has_lines),

flows as (select * from {{ ref('int_flows') }}),

steps as (
    select
        symbol,
        basis,
        month_index,
        elapsed,
        month_index - lag(month_index) over (partition by symbol, basis order by month_index) as step,
        -- A source that gives only year ends and one interim period, as a factsheet does, has no gaps.
        min(nullif(elapsed, 12)) over (partition by symbol, basis)
        != max(nullif(elapsed, 12)) over (partition by symbol, basis) as reports_quarters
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
)

select
    'irregular_period' as kind,
    {{ statement_keys('flows') }},
    'A ' || flows.basis || ' period is ' || {{ as_text('flows.months') }} || ' months long, '
    || {{ as_text('periods.elapsed') }} || ' months into the fiscal year.' as detail
from flows
inner join periods on {{ same('flows', 'periods', 'symbol basis month_index') }}
where flows.months not in (3, 12) and flows.months != periods.elapsed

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
where step > 12 or (step > 3 and reports_quarters and not (step = 12 and elapsed = 12))

union all

select
    'unit_jump' as kind,
    {{ statement_keys() }},
    'The ' || basis || ' ' || account || ' is about '
    || {{ as_text('cast(' ~ rounded('least(greatest(jump, 1 / jump), 1e15)') ~ ' as bigint)') }} || ' times '
    || case when jump > 1 then 'larger' else 'smaller' end || ' than in the period before.' as detail
from jumps
where jump > 300 or jump < 1.0 / 300
