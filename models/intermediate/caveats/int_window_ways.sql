-- The way that each window took, for the accounts and periods around a suspect year.

{% set flows = computed_flows() %}
{% set period = 'symbol basis month_index' %}
{% set is_needed = has_rows(ref('int_suspect_years')) %}

with windows as (select * from {{ ref('int_flow_windows') }} where {{ is_needed }}),

-- Windows up to a year later can reach a figure, and each looks a year back.
nearby as (
    select
        periods.symbol,
        periods.basis,
        years.account,
        periods.month_index,
        periods.elapsed,
        periods.ttm_form,
        bool_or(periods.month_index - periods.elapsed = years.opens_after) as is_in_suspect_year
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('int_suspect_years') }} as years on {{ same('periods', 'years', 'symbol basis') }}
    where {{ is_needed }} and periods.month_index between years.opens_after - 12 and years.closes + 12
    group by periods.symbol, periods.basis, years.account, periods.month_index, periods.elapsed, periods.ttm_form
),

known as (
    select
        {% for name, columns in {
            'ytd': 'windows.ytd_', 'qtr': 'windows.qtr_', 'ttm': 'windows.ttm_',
            'last_year': 'last_year.ytd_', 'year_ago': 'year_ago.ytd_',
            'three_months': 'three_months.', 'twelve_months': 'twelve_months.', 'cumulative': 'cumulative.',
        }.items() -%}
            {{ column_named('nearby.account', flows, columns) }} is not null as has_{{ name }},
        {% endfor -%}
        nearby.*
    from windows
    inner join nearby on {{ same('windows', 'nearby', period) }}
    {% for name, months in {'last_year': 'nearby.elapsed', 'year_ago': 12}.items() %}
        left join windows as {{ name }}
            on {{ same('nearby', name, 'symbol basis') }} and nearby.month_index - {{ months }} = {{ name }}.month_index
    {% endfor %}
    {% for name, months in {'three_months': 3, 'twelve_months': 12, 'cumulative': 'nearby.elapsed'}.items() %}
        left join {{ ref('int_flows') }} as {{ name }} on {{ same('nearby', name, period) }} and {{ name }}.months = {{ months }}
    {% endfor %}
)

select
    symbol,
    basis,
    account,
    month_index,
    elapsed,
    is_in_suspect_year,
    has_ytd,
    has_qtr,
    has_three_months,
    max(case when has_cumulative then month_index end) over (
        partition by symbol, basis, account, month_index % 3 order by month_index
    ) as last_cumulative,
    case
        when not has_ttm then null
        when has_twelve_months then 'reported'
        when has_ytd and ttm_form = 'ytd' then 'ytd'
        when has_ytd and ttm_form = 'cumulative' and has_last_year and has_year_ago then 'cumulative'
        else 'quarters'
    end as ttm_way
from known
