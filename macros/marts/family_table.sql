{% macro named_ratios(rulebook) -%}
    {{ return(seed_rows('ratio_names', 'sort_order') | selectattr('rulebook', 'equalto', rulebook) | list) }}
{%- endmacro %}


{# One family's rows of a rulebook, with the ratios that the ratio_names seed gives it. #}
{% macro family_table(rulebook, family) -%}
    select
        {{ period_columns() }}
        {%- for row in named_ratios(rulebook) if family in row.families.split() %},
        {{ row.ratio }}
        {%- endfor %}
    from {{ ref('int_' ~ rulebook ~ '_ratios') }}
    where family = '{{ family }}'
{%- endmacro %}


{# Columns as rows. A query for one name reads one column, as the other branches are pruned. #}
{% macro union_all(selects) -%}
    {{ selects | join('\n    union all\n    ') or 'select 1 as seeds_not_loaded' }}
{%- endmacro %}


{# The column that a row names. Only known names are compared, so a user's text is never run. #}
{% macro column_named(name, names, prefix='', suffix='') -%}
    case {{ name }}
        {%- for known in names or ['symbol'] %}
        when '{{ known }}' then {{ prefix ~ known ~ suffix }}
        {%- endfor %}
    end
{%- endmacro %}
