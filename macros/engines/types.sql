{# Casts that are spelled differently on DuckDB, PostgreSQL and Spark. #}

{% macro as_text(value) -%}
    cast({{ value }} as {{ 'string' if target.type in ('spark', 'databricks') else 'text' }})
{%- endmacro %}


{% macro as_double(value) -%}
    cast({{ value }} as {{ 'double precision' if target.type == 'postgres' else 'double' }})
{%- endmacro %}


{# Exact to the satang, so that a sum which cancels is zero. #}
{% macro as_baht(value) -%}
    cast({{ value }} as decimal(18, 2))
{%- endmacro %}


{# A value of any type as a number, or null. #}
{% macro try_number(value) -%}
    {{ adapter.dispatch('try_number', 'thai_ratios')(value) }}
{%- endmacro %}

{% macro default__try_number(value) -%}
    try_cast({{ value }} as double)
{%- endmacro %}

{% macro postgres__try_number(value) -%}
    case
        when cast({{ value }} as text) ~ '^ *[-+]?([0-9]{1,30}[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]{1,2})? *$'
            then cast(cast({{ value }} as text) as double precision)
    end
{%- endmacro %}


{# A date, a timestamp or ISO text as a date, or null. #}
{% macro try_date(value) -%}
    {{ adapter.dispatch('try_date', 'thai_ratios')(value) }}
{%- endmacro %}

{% macro default__try_date(value) -%}
    try_cast({{ value }} as date)
{%- endmacro %}

{% macro spark__try_date(value) -%}
    {#- Spark would read a bare year as its first day. -#}
    case when length(cast({{ value }} as string)) >= 8 then try_cast(cast({{ value }} as string) as date) end
{%- endmacro %}

{% macro postgres__try_date(value) -%}
    {%- set text = 'trim(cast(' ~ value ~ ' as text))' -%}
    {%- set day = "cast(substr(" ~ text ~ ", 1, 8) || '01' as date) + cast(substr(" ~ text ~ ", 9, 2) as int) - 1" -%}
    case
        when {{ text }} !~ '^[12][0-9]{3}-(0[1-9]|1[0-2])-[0-3][0-9]([ T].*)?$' then null
        when to_char({{ day }}, 'YYYY-MM-DD') = substr({{ text }}, 1, 10) then {{ day }}
    end
{%- endmacro %}
