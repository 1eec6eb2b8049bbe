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
        periods.is_year_end,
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
        reported.symbol,
        reported.basis,
        reported.month_index,
        reported.elapsed,
        reported.ttm_form,
        reported.is_year_end,
        {% for flow in flows -%}
            {{ as_baht(ytd('reported', flow, reach)) }} as ytd_{{ flow }},
            {{ as_baht(qtr('reported', flow, reach)) }} as qtr_{{ flow }},
        {% endfor -%}
        nullif(concat_ws(
            '',
            {% for back in range(reach, 0, -1) -%}
                back_{{ back }}.doubts,
            {% endfor -%}
            reported.doubts
        ), '') as doubts
    from reported
    {{ join_quarters_back('reported', reach, within_year=true) }}
)

select
    within_year.symbol,
    within_year.basis,
    within_year.month_index,
    {% for name, flow in stand_ins.items() -%}
        {% for window in ['ytd_', 'qtr_'] -%}
            within_year.{{ window ~ flow }}{{ ' as ' ~ window ~ name if name != flow }},
        {% endfor -%}
        {{ as_baht(ttm('within_year', flow)) }} as ttm_{{ name }},
    {% endfor -%}
    within_year.doubts
from within_year
left join {{ ref('int_flows') }} as twelve_months
    on {{ same('within_year', 'twelve_months', keys) }} and twelve_months.months = 12
left join within_year as last_year
    on
        {{ same('within_year', 'last_year', 'symbol basis') }}
        and within_year.month_index - within_year.elapsed = last_year.month_index
        and last_year.is_year_end
{{ join_quarters_back('within_year', 4) }}
