{# A row for each sum that a user wrote: its unit, and what is wrong with it, if anything. #}
{% macro own_sums() -%}
    select
        text_of_sum,
        case when min(unit) = max(unit) then min(unit) else 'baht' end as unit,
        max(problem_detail) as problem_detail
    from {{ ref('int_own_terms') }}
    group by text_of_sum
{%- endmacro %}


{# A covenant's own formula is an own ratio that is not published. No ratio's name has a space in it. #}
{% macro covenant_name(formula) -%} 'covenant ' || {{ formula }} {%- endmacro %}


{# The names of every ratio, built in or the user's own. #}
{% macro all_ratio_names() -%}
    {%- set columns = 'rulebook, sort_order, ratio, families, unit, theme, name_en, name_th' -%}
    select {{ columns }} from {{ ref('ratio_names') }}
    union all
    select {{ columns }} from {{ ref('int_own_ratios') }} where problem is null
{%- endmacro %}
