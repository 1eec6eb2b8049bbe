{#
    The windows of docs/formulas.md. They run over rows with `symbol`, `basis` and `month_index`, one for each
    quarter, as int_periods has them. Filter rows only in a later step.
#}

{% macro lag_quarters(value, quarters) -%}
    lag({{ value }}, {{ quarters }}) over (partition by symbol, basis, month_index % 3 order by month_index)
{%- endmacro %}


{# Null, never an older period's value, if rows between are missing. #}
{% macro quarters_ago(value, quarters) -%}
    {%- if quarters == 0 -%}
        ({{ value }})
    {%- else -%}
        case
            when {{ thai_ratios.lag_quarters('month_index', quarters) }} = month_index - {{ 3 * quarters }}
                then {{ thai_ratios.lag_quarters(value, quarters) }}
        end
    {%- endif -%}
{%- endmacro %}


{% macro sum_of_quarters(value, quarters) -%}
    ({% for n in quarters %}{{ thai_ratios.quarters_ago(value, n) }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}


{% macro prev(value) -%} {{ thai_ratios.quarters_ago(value, 1) }} {%- endmacro %}

{% macro year_ago(value) -%} {{ thai_ratios.quarters_ago(value, 4) }} {%- endmacro %}

{# After a change of year end, the year to date a year ago may cover another number of months. #}
{% macro year_ago_to_date(value) -%}
    case when {{ thai_ratios.year_ago('elapsed') }} = elapsed then {{ thai_ratios.year_ago(value) }} end
{%- endmacro %}

{% macro avg(value) -%} {{ thai_ratios.as_double(thai_ratios.sum_of_quarters(value, [0, 4])) }} / 2 {%- endmacro %}


{% macro longest_year_allowed() -%} {{ return(24) }} {%- endmacro %}


{# How many quarters a year to date can reach back. Asked while the model compiles, so only a long year pays for more. #}
{% macro quarters_before_year_end() -%}
    {%- set years = ref('int_fiscal_years') -%}
    {%- set longest = run_query('select max(months) from ' ~ years).rows[0][0] if is_built(years) else none -%}
    {{ return(([longest or longest_year_allowed(), 12] | max | int - 1) // 3) }}
{%- endmacro %}


{# The year to date a quarter earlier in the same fiscal year: reported, else built up quarter by quarter. #}
{% macro ytd_before(cumulative, three_months, reach=3, back=1) -%}
    {%- set lag = thai_ratios.lag_quarters -%}
    case when elapsed > {{ 3 * back }} then {% if back == reach -%}
        {{ lag(cumulative, back) }}
    {%- else -%}
        coalesce(
            {{ lag(cumulative, back) }},
            {{ lag(three_months, back) }} + {{ thai_ratios.ytd_before(cumulative, three_months, reach, back + 1) }}
        )
    {%- endif %} end
{%- endmacro %}


{% macro ytd(cumulative, three_months, reach=3) -%}
    coalesce({{ cumulative }}, {{ three_months }} + {{ thai_ratios.ytd_before(cumulative, three_months, reach) }})
{%- endmacro %}


{% macro qtr(cumulative, three_months, reach=3) -%}
    coalesce({{ three_months }}, {{ cumulative }} - {{ thai_ratios.ytd_before(cumulative, three_months, reach) }})
{%- endmacro %}


{# The reported twelve months, else the cumulative form, which carries restatements, else four quarters. #}
{% macro ttm(twelve_months, ytd, last_year, qtr) -%}
    {%- set lag = thai_ratios.lag_quarters -%}
    coalesce(
        {{ twelve_months }},
        case ttm_form when 'ytd' then {{ ytd }} when 'cumulative' then {{ ytd }} + {{ last_year }} - {{ lag(ytd, 4) }} end,
        {{ qtr }} + {{ lag(qtr, 1) }} + {{ lag(qtr, 2) }} + {{ lag(qtr, 3) }}
    )
{%- endmacro %}
