-- Every flow for the quarter, the year to date and the trailing twelve months.

{% set stand_ins = flow_stand_ins() %}
{% set flows = stand_ins.values() | unique | list %}
{% set keys = 'symbol basis month_index' %}
{% set reach = quarters_before_year_end() %}

with periods as (select * from {{ ref('int_periods') }}),

reported as (
    select
        periods.symbol,
        periods.basis,
        periods.month_index,
        periods.elapsed,
        periods.ttm_form,
        {% for flow in flows -%}
            three_months.{{ flow }} as three_months_{{ flow }},
            cumulative.{{ flow }} as cumulative_{{ flow }},
        {% endfor -%}
        concat_ws('', three_months.doubts, cumulative.doubts) as doubts
    from periods
    left join {{ ref('int_flows') }} as three_months
        on {{ same('periods', 'three_months', keys) }} and three_months.months = 3
    left join {{ ref('int_flows') }} as cumulative
        on {{ same('periods', 'cumulative', keys) }} and periods.elapsed = cumulative.months
),

within_year as (
    select
        symbol,
        basis,
        month_index,
        elapsed,
        ttm_form,
        {% for flow in flows -%}
            {{ as_baht(ytd('cumulative_' ~ flow, 'three_months_' ~ flow, reach)) }} as ytd_{{ flow }},
            {{ as_baht(qtr('cumulative_' ~ flow, 'three_months_' ~ flow, reach)) }} as qtr_{{ flow }},
        {% endfor -%}
        nullif(concat_ws(
            '',
            {% for back in range(reach, 0, -1) -%}
                case when elapsed > {{ 3 * back }} then {{ lag_quarters('doubts', back) }} end,
            {% endfor -%}
            doubts
        ), '') as doubts
    from reported
),

with_last_year as (
    select
        {% for flow in flows -%}
            twelve_months.{{ flow }} as twelve_months_{{ flow }},
            last_year.ytd_{{ flow }} as last_year_{{ flow }},
        {% endfor -%}
        within_year.*
    from within_year
    left join {{ ref('int_flows') }} as twelve_months
        on {{ same('within_year', 'twelve_months', keys) }} and twelve_months.months = 12
    left join within_year as last_year
        on
            {{ same('within_year', 'last_year', 'symbol basis') }}
            and within_year.month_index - within_year.elapsed = last_year.month_index
)

select
    symbol,
    basis,
    month_index,
    {% for name, flow in stand_ins.items() -%}
        ytd_{{ flow }} as ytd_{{ name }},
        qtr_{{ flow }} as qtr_{{ name }},
        {{ as_baht(ttm('twelve_months_' ~ flow, 'ytd_' ~ flow, 'last_year_' ~ flow, 'qtr_' ~ flow)) }} as ttm_{{ name }},
    {% endfor -%}
    doubts
from with_last_year
