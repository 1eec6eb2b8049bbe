-- Each figure of statement_values that a known value used.

with statement_values as (
    select *, {{ month_index('period_end') }} as month_index from {{ ref('statement_values') }}
),

flows as (
    select periods.symbol, periods.basis, accounts.account, periods.month_index, periods.elapsed
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('accounts') }} as accounts on accounts.kind = 'flow'
    where accounts.account in (select inputs.account from {{ ref('int_formula_inputs') }} as inputs)
),

in_windows as ({{ window_figures('flows') }}),

figures as (
    select symbol, basis, month_index, account as input, account, period_end, months, amount
    from statement_values
    where months is null
    union all
    select
        in_windows.symbol,
        in_windows.basis,
        in_windows.month_index,
        in_windows.input,
        in_windows.account,
        reported.period_end,
        reported.months,
        reported.amount
    from in_windows
    inner join statement_values as reported
        on
            {{ same('in_windows', 'reported', 'symbol basis account') }}
            and in_windows.figure_month = reported.month_index
            and in_windows.figure_months = reported.months
    {{ computed_once() }}
),

used as ({{ formulas_using('figures') }} {{ computed_once() }})

select distinct
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    ratios.rulebook,
    ratios.family,
    ratios.ratio,
    used.account,
    used.basis as input_basis,
    used.period_end as input_period_end,
    used.months,
    used.amount
from {{ ref('int_ratio_values') }} as ratios
inner join used
    on
        {{ same('ratios', 'used', 'symbol rulebook') }}
        and ratios.ratio = used.name
        and ratios.month_index = used.value_month
        and ratios.basis = coalesce(used.value_basis, ratios.basis)
where ratios.value is not null
