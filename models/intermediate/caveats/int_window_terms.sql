-- The reported figures of suspect years that each window adds or subtracts, by the way that the window took.
-- A figure that cancels out is not listed.

{% set flows = flow_accounts() | map(attribute='account') | list %}
{% set series = 'symbol basis account' %}

with years as (select * from {{ ref('int_suspect_years') }}),

-- Windows up to a year later can reach a figure, and each looks a year back.
nearby as (
    select distinct years.symbol, years.basis, years.account, periods.month_index, periods.elapsed, periods.ttm_form
    from {{ ref('int_periods') }} as periods
    inner join years on {{ same('periods', 'years', 'symbol basis') }}
    where periods.month_index between years.opens_after - 12 and years.closes + 12
),

figures as (
    select
        {{ statement_keys('flows') }},
        nearby.account,
        nearby.month_index - nearby.elapsed as opens_after,
        flows.unit_size,
        {{ column_named('nearby.account', flows, 'flows.') }} as amount
    from {{ ref('int_flows') }} as flows
    inner join nearby on {{ same('flows', 'nearby', 'symbol basis month_index') }}
),

known as (
    select
        nearby.*,
        {% for window in ['ytd', 'qtr', 'ttm'] -%}
            {{ column_named('nearby.account', flows, 'windows.' ~ window ~ '_') }} is not null as has_{{ window }},
        {% endfor -%}
        {% for name in ['three_months', 'twelve_months'] -%}
            {{ name }}.amount is not null as has_{{ name }},
        {% endfor -%}
        max(case when cumulative.amount is not null then nearby.month_index end) over (
            partition by nearby.symbol, nearby.basis, nearby.account, nearby.month_index % 3 order by nearby.month_index
        ) as last_cumulative
    from {{ ref('int_flow_windows') }} as windows
    inner join nearby on {{ same('windows', 'nearby', 'symbol basis month_index') }}
    {% for name, months in {'three_months': 3, 'twelve_months': 12, 'cumulative': 'nearby.elapsed'}.items() %}
        left join figures as {{ name }} on {{ same('nearby', name, series ~ ' month_index') }} and {{ name }}.months = {{ months }}
    {% endfor %}
),

ways as (
    select
        known.*,
        case
            when not known.has_ttm then null
            when known.has_twelve_months then 'reported'
            when known.has_ytd and known.ttm_form = 'ytd' then 'ytd'
            when known.has_ytd and known.ttm_form = 'cumulative' and last_year.has_ytd and year_ago.has_ytd then 'cumulative'
            else 'quarters'
        end as ttm_way
    from known
    left join known as last_year
        on {{ same('known', 'last_year', series) }} and known.month_index - known.elapsed = last_year.month_index
    left join known as year_ago on {{ same('known', 'year_ago', series) }} and known.month_index - 12 = year_ago.month_index
),

{% set key = 'symbol, basis, account, month_index' %}

quarters_used as (
    select {{ key }}, 'qtr' as window_name, month_index as used_month from ways where has_qtr
    union all
    select {{ key }}, 'ttm' as window_name, {{ each_number('month_index - 9', 'month_index', 3) }} as used_month
    from ways
    where ttm_way = 'quarters'
),

quarters as (
    select quarters_used.*, known.has_three_months
    from quarters_used
    inner join known on {{ same('quarters_used', 'known', series) }} and quarters_used.used_month = known.month_index
),

years_to_date_used as (
    {% for window_name, used_month, factor, rows in [
        ("'ytd'", 'month_index', 1, 'ways where has_ytd'),
        ("'ttm'", 'month_index', 1, "ways where ttm_way in ('ytd', 'cumulative')"),
        ("'ttm'", 'month_index - elapsed', 1, "ways where ttm_way = 'cumulative'"),
        ("'ttm'", 'month_index - 12', -1, "ways where ttm_way = 'cumulative'"),
        ('window_name', 'used_month', 1, 'quarters where not has_three_months'),
        ('window_name', 'used_month - 3', -1, 'quarters where not has_three_months'),
    ] %}
        select {{ key }}, {{ window_name }} as window_name, {{ used_month }} as used_month, {{ factor }} as factor
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A year to date is the last cumulative figure, and the quarters since.
year_to_date_terms as (
    select
        {{ key }},
        last_cumulative,
        elapsed - (month_index - last_cumulative) as cumulative_months,
        {{ each_number('last_cumulative', 'month_index', 3) }} as figure_month
    from known
    where has_ytd and last_cumulative is not null
),

terms as (
    select {{ key }}, 'ttm' as window_name, month_index as figure_month, 12 as figure_months, 1 as factor
    from ways
    where ttm_way = 'reported'
    union all
    select {{ key }}, window_name, used_month as figure_month, 3 as figure_months, 1 as factor
    from quarters
    where has_three_months
    union all
    select
        used.symbol,
        used.basis,
        used.account,
        used.month_index,
        used.window_name,
        parts.figure_month,
        case when parts.figure_month = parts.last_cumulative then parts.cumulative_months else 3 end as figure_months,
        used.factor
    from years_to_date_used as used
    inner join year_to_date_terms as parts on {{ same('used', 'parts', series) }} and used.used_month = parts.month_index
),

netted as (
    select {{ key }}, window_name, figure_month, figure_months, cast(sum(factor) as int) as factor
    from terms
    group by {{ key }}, window_name, figure_month, figure_months
    having sum(factor) != 0
)

select netted.*, netted.window_name || '_' || netted.account as input, figures.opens_after, figures.amount, figures.unit_size
from netted
inner join figures
    on {{ same('netted', 'figures', series) }} and netted.figure_month = figures.month_index and netted.figure_months = figures.months
inner join years on {{ same('figures', 'years', series ~ ' opens_after') }}
