-- Gaps, and jumps that smell of a wrong unit.

with periods as (select * from {{ ref('int_periods') }} where has_lines),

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

-- A filing that is missing leaves the same gap on each basis, and is one cause.
gaps as (
    select symbol, min(basis) as basis, month_index, step
    from steps
    where (step > 12 or (step > 3 and reports_quarters)) and not (is_year_end and step = elapsed)
    group by symbol, month_index, step
),

sizes as (
    select {{ statement_keys() }}, 'total_assets' as account, {{ as_double('total_assets') }} as size
    from {{ ref('int_balances') }}
    where total_assets > 0
    union all
    select {{ statement_keys() }}, 'total_revenue' as account, {{ as_double('total_revenue') }} / months as size
    from {{ ref('int_flows') }}
    where total_revenue > 0
),

jumps as (
    select *, size / lag(size) over (partition by symbol, basis, account order by month_index, months) as jump
    from sizes
)

select
    'gap' as kind,
    symbol,
    basis,
    month_index,
    cast(null as smallint) as months,
    {{ message('gap', basis='basis', first=month_end('(month_index - step)'), last=month_end('month_index')) }} as detail
from gaps

union all

select
    'unit_jump' as kind,
    {{ statement_keys() }},
    {{ message(
        'unit_jump', basis='basis', account='account',
        times='cast(' ~ rounded('least(greatest(jump, 1 / jump), 1e15)') ~ ' as bigint)',
        direction="case when jump > 1 then 'larger' else 'smaller' end"
    ) }} as detail
from jumps
where jump > 300 or jump < 1.0 / 300
