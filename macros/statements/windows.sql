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

{% macro avg(value) -%} {{ thai_ratios.as_double(thai_ratios.sum_of_quarters(value, [0, 4])) }} / 2 {%- endmacro %}


{# The year to date a quarter earlier in the same fiscal year: reported, else built up quarter by quarter. #}
{% macro ytd_before(cumulative, three_months) -%}
    {%- set lag = thai_ratios.lag_quarters -%}
    case when elapsed > 3 then coalesce({{ lag(cumulative, 1) }},
        case when elapsed > 6 then {{ lag(three_months, 1) }} + coalesce({{ lag(cumulative, 2) }},
            case when elapsed > 9 then {{ lag(three_months, 2) }} + {{ lag(cumulative, 3) }} end
        ) end
    ) end
{%- endmacro %}


{% macro ytd(cumulative, three_months) -%}
    coalesce({{ cumulative }}, {{ three_months }} + {{ thai_ratios.ytd_before(cumulative, three_months) }})
{%- endmacro %}


{% macro qtr(cumulative, three_months) -%}
    coalesce({{ three_months }}, {{ cumulative }} - {{ thai_ratios.ytd_before(cumulative, three_months) }})
{%- endmacro %}


{# The reported twelve months, else the cumulative form, which carries restatements, else four quarters. #}
{% macro ttm(twelve_months, ytd, last_year, qtr) -%}
    {%- set lag = thai_ratios.lag_quarters -%}
    coalesce(
        {{ twelve_months }},
        case when elapsed = 12 then {{ ytd }} else {{ ytd }} + {{ last_year }} - {{ lag(ytd, 4) }} end,
        {{ qtr }} + {{ lag(qtr, 1) }} + {{ lag(qtr, 2) }} + {{ lag(qtr, 3) }}
    )
{%- endmacro %}
