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


{#
    The flow windows read earlier quarters from rows joined as back_1, back_2 and so on. Over a hundred columns,
    that is quicker than `lag`.
#}
{% macro join_quarters_back(rows, quarters, within_year=false) -%}
    {%- for back in range(1, quarters + 1) %}
    left join {{ rows }} as back_{{ back }}
        on
            {{ same(rows, 'back_' ~ back, 'symbol basis') }}
            and {{ rows }}.month_index - {{ 3 * back }} = back_{{ back }}.month_index
            {%- if within_year %}
            and {{ rows }}.elapsed - {{ 3 * back }} = back_{{ back }}.elapsed
            {#- It follows from the line above, and keeps the joined rows few. #}
            and back_{{ back }}.elapsed <= {{ 3 * (quarters + 1 - back) }}
            {%- endif %}
    {%- endfor %}
{%- endmacro %}


{# The year to date a quarter earlier in the same fiscal year: reported, else built up quarter by quarter. #}
{% macro ytd_before(flow, reach, back=1) -%}
    {%- if back == reach -%}
        back_{{ back }}.cumulative_{{ flow }}
    {%- else -%}
        coalesce(
            back_{{ back }}.cumulative_{{ flow }},
            back_{{ back }}.three_months_{{ flow }} + {{ ytd_before(flow, reach, back + 1) }}
        )
    {%- endif -%}
{%- endmacro %}


{% macro ytd(row, flow, reach) -%}
    coalesce({{ row }}.cumulative_{{ flow }}, {{ row }}.three_months_{{ flow }} + {{ ytd_before(flow, reach) }})
{%- endmacro %}


{% macro qtr(row, flow, reach) -%}
    coalesce({{ row }}.three_months_{{ flow }}, {{ row }}.cumulative_{{ flow }} - {{ ytd_before(flow, reach) }})
{%- endmacro %}


{# The reported twelve months, else the cumulative form, which carries restatements, else four quarters. #}
{% macro ttm(row, flow) -%}
    coalesce(
        twelve_months.{{ flow }},
        case {{ row }}.ttm_form
            when 'ytd' then {{ row }}.ytd_{{ flow }}
            when 'cumulative' then {{ row }}.ytd_{{ flow }} + last_year.ytd_{{ flow }} - back_4.ytd_{{ flow }}
        end,
        {{ row }}.qtr_{{ flow }} + back_1.qtr_{{ flow }} + back_2.qtr_{{ flow }} + back_3.qtr_{{ flow }}
    )
{%- endmacro %}
