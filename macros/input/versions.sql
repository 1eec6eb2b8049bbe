{# Mechanics of a figure that was given more than once. #}

{# The version of an undated line: older than any dated one. #}
{% macro undated() -%} date '1900-01-01' {%- endmacro %}


{% macro figure_keys(alias=none) -%}
    {{ statement_keys(alias) }}, {{ alias ~ '.' if alias }}account_id
{%- endmacro %}


{% macro same_figure(left, right, more='') -%}
    {{ same(left, right, 'symbol basis month_index months account_id ' ~ more) }}
{%- endmacro %}


{# Whether a row's `version` outlasts its last complete statement. Under --first-reported, a later one takes nothing away. #}
{% macro outlasts(complete_on) -%}
    ({{ keeps_first_reported() }} or version >= coalesce({{ complete_on }}, version))
{%- endmacro %}


{# Whether two amounts differ by less than two steps of a unit. Thousands are printed whole, and millions to two places. #}
{% macro within_rounding(one, other, unit_size) -%}
    coalesce(abs({{ one }} - {{ other }}) < case {{ unit_size }} when 1000000 then 20000 when 1000 then 2000 else 0.005 end, false)
{%- endmacro %}


{# Over the window `earlier`, the last value that is not null. PostgreSQL has no `ignore nulls`. #}
{% macro last_known(value, earlier) -%}
    {%- if target.type == 'postgres' -%}
        (array_remove(array_agg({{ value }}) over {{ earlier }}, null))[count({{ value }}) over {{ earlier }}]
    {%- elif target.type == 'duckdb' -%}
        last_value({{ value }} ignore nulls) over {{ earlier }}
    {%- else -%}
        last_value({{ value }}, true) over {{ earlier }}
    {%- endif -%}
{%- endmacro %}
