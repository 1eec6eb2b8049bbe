-- Every flow for the quarter, the year to date and the trailing twelve months.

{% set flows = flow_accounts() | map(attribute='account') | list %}
{% set keys = 'symbol basis month_index' %}

with flows as (select * from {{ ref('int_flows') }}),

years_to_date as (
    select
        symbol,
        basis,
        month_index,
        elapsed,
        {% for flow in flows -%}
            {{ as_baht(ytd('cumulative_' ~ flow, 'three_months_' ~ flow)) }} as ytd_{{ flow }},
            three_months_{{ flow }},
        {% endfor -%}
        nullif(concat_ws(
            ''{% for n in range(4) %}, case when elapsed > {{ 3 * n }} then {{ lag_quarters('doubts', n) }} end{% endfor %}
        ), '') as doubts
    from (
        select
            periods.symbol,
            periods.basis,
            periods.month_index,
            periods.elapsed,
            {% for flow in flows -%}
                three_months.{{ flow }} as three_months_{{ flow }},
                cumulative.{{ flow }} as cumulative_{{ flow }},
            {% endfor -%}
            concat_ws('', three_months.doubts, cumulative.doubts) as doubts
        from {{ ref('int_periods') }} as periods
        left join flows as three_months on {{ same('periods', 'three_months', keys) }} and three_months.months = 3
        left join flows as cumulative on {{ same('periods', 'cumulative', keys) }} and periods.elapsed = cumulative.months
    ) as reported
),

quarters as (
    select
        symbol,
        basis,
        month_index,
        elapsed,
        {% for flow in flows -%}
            ytd_{{ flow }},
            {{ as_baht(qtr('three_months_' ~ flow, 'ytd_' ~ flow)) }} as qtr_{{ flow }},
        {% endfor -%}
        doubts
    from years_to_date
),

with_last_year as (
    select
        quarters.*
        {%- for flow in flows %},
            twelve_months.{{ flow }} as twelve_months_{{ flow }},
            last_year.ytd_{{ flow }} as last_year_{{ flow }}
        {%- endfor %}
    from quarters
    left join flows as twelve_months on {{ same('quarters', 'twelve_months', keys) }} and twelve_months.months = 12
    left join years_to_date as last_year
        on
            {{ same('quarters', 'last_year', 'symbol basis') }}
            and quarters.month_index - quarters.elapsed = last_year.month_index
            and last_year.elapsed = 12
)

select
    symbol,
    basis,
    month_index,
    {% for flow in flows -%}
        ytd_{{ flow }},
        qtr_{{ flow }},
        {{ as_baht(ttm('twelve_months_' ~ flow, 'ytd_' ~ flow, 'last_year_' ~ flow, 'qtr_' ~ flow)) }} as ttm_{{ flow }},
    {% endfor -%}
    doubts
from with_last_year
