-- The reported figures of suspect years that each window adds or subtracts.

{% set flows = flow_accounts() | map(attribute='account') | list %}

with years as (select * from {{ ref('int_suspect_years') }}),

-- Windows up to a year later can reach a figure, and each looks a year back.
nearby as (
    select distinct periods.symbol, periods.basis, years.account, periods.month_index, periods.elapsed
    from {{ ref('int_periods') }} as periods
    inner join years on {{ same('periods', 'years', 'symbol basis') }}
    where periods.month_index between years.opens_after - 12 and years.closes + 12
),

in_windows as ({{ window_figures('nearby') }})

select
    in_windows.*,
    years.opens_after,
    {{ column_named('in_windows.account', flows, 'flows.') }} as amount,
    flows.unit_size
from {{ ref('int_flows') }} as flows
inner join in_windows
    on
        {{ same('flows', 'in_windows', 'symbol basis') }}
        and flows.month_index = in_windows.figure_month
        and flows.months = in_windows.figure_months
inner join years on {{ same('in_windows', 'years', 'symbol basis account') }}
where in_windows.figure_month between years.opens_after + 1 and years.closes
