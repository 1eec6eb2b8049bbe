-- The reported figures of suspect years that each window adds or subtracts, by the way that the window took.
-- A figure that cancels out is not listed.

{% set flows = computed_flows() %}
{% set series = 'symbol basis account' %}
{% set key = 'symbol, basis, account, month_index' %}

with ways as (select * from {{ ref('int_window_ways') }} where {{ has_rows(ref('int_window_ways')) }}),

quarters_used as (
    select {{ key }}, 'qtr' as window_name, month_index as used_month from ways where has_qtr
    union all
    select {{ key }}, 'ttm' as window_name, {{ each_number('month_index - 9', 'month_index', 3) }} as used_month
    from ways
    where ttm_way = 'quarters'
),

quarters as (
    select quarters_used.*, ways.has_three_months
    from quarters_used
    inner join ways on {{ same('quarters_used', 'ways', series) }} and quarters_used.used_month = ways.month_index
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
    from ways
    where has_ytd and is_in_suspect_year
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

select
    netted.*,
    netted.window_name || '_' || netted.account as input,
    ways.month_index - ways.elapsed as opens_after,
    {{ column_named('netted.account', flows, 'flows.') }} as amount,
    flows.unit_size
from {{ ref('int_flows') }} as flows
inner join netted
    on {{ same('flows', 'netted', 'symbol basis') }} and flows.month_index = netted.figure_month and flows.months = netted.figure_months
inner join ways on {{ same('netted', 'ways', series) }} and netted.figure_month = ways.month_index
where ways.is_in_suspect_year
