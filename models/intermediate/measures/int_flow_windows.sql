-- Every flow for the year to date, the quarter and the trailing twelve months, each with the form that it took.

{% set stand_ins = flow_stand_ins() %}
{% set flows = stand_ins.values() | unique | list %}
{% set per_share = flow_accounts() | selectattr('unit', 'equalto', 'baht_per_share') | map(attribute='account') | list %}
{% set keys = 'symbol basis month_index' %}
{% set reach = quarters_before_year_end() %}
{% set forms = flow_windows(reach) %}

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

with_ytd as (
    select
        *,
        {{ window_columns('ytd', forms, flows, per_share) }},
        nullif(concat_ws(
            '',
            {% for back in range(reach, 0, -1) -%}
                case when elapsed > {{ 3 * back }} then {{ lag_quarters('doubts', back) }} end,
            {% endfor -%}
            doubts
        ), '') as doubts_this_year
    from reported
),

with_qtr as (select *, {{ window_columns('qtr', forms, flows, per_share) }} from with_ytd),

with_last_year as (
    select
        {% for flow in flows -%}
            twelve_months.{{ flow }} as twelve_months_{{ flow }},
            last_year.ytd_{{ flow }} as last_year_end_ytd_{{ flow }},
        {% endfor -%}
        with_qtr.*
    from with_qtr
    left join {{ ref('int_flows') }} as twelve_months
        on {{ same('with_qtr', 'twelve_months', keys) }} and twelve_months.months = 12
    left join with_qtr as last_year
        on
            {{ same('with_qtr', 'last_year', 'symbol basis') }}
            and with_qtr.month_index - with_qtr.elapsed = last_year.month_index
),

with_ttm as (select *, {{ window_columns('ttm', forms, flows, per_share) }} from with_last_year)

select
    symbol,
    basis,
    month_index,
    {% for name, flow in stand_ins.items() -%}
        {% for window in forms -%}
            {{ window }}_{{ flow }} as {{ window }}_{{ name }},
            {{ window }}_{{ flow }}_form as {{ window }}_{{ name }}_form,
        {% endfor -%}
    {% endfor -%}
    doubts_this_year as doubts
from with_ttm
