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


{# A sum of decimals is wider in DuckDB 2 than in 1.4, which refuses a view whose types are not those stored. #}
{% macro typed_sum(sql) -%} {{ 'cast(' ~ sql ~ ' as decimal(21, 2))' if ' + ' in sql or ' - ' in sql else sql }} {%- endmacro %}


{# The nearest whole number; a half goes away from zero. #}
{% macro rounded(value) -%}
    {%- if target.type == 'postgres' -%}
        trunc({{ value }} + sign({{ value }}) / 2)
    {%- else -%}
        round({{ value }})
    {%- endif -%}
{%- endmacro %}


{#
    A value of any type as a number, or null. PostgreSQL has no try_cast, and Spark's reads "5d" as 5 and a bare
    year as a date, so on both a pattern lets through only what DuckDB would read.
#}
{% macro try_number(value) -%}
    {{ adapter.dispatch('try_number', 'thai_ratios')(value) }}
{%- endmacro %}

{% macro duckdb__try_number(value) -%} try_cast({{ value }} as double) {%- endmacro %}

{% macro default__try_number(value) -%}
    {%- set text, digits = thai_ratios.as_text(value), '[0-9]+(?:_[0-9]+)*' -%}
    {%- set number = '[-+]?(?:D(?:[.](?:D)?)?|[.]D)(?:[eE][-+]?[0-9][0-9]?)?' | replace('D', digits) -%}
    case
        when length({{ text }}) <= 100 and {{ thai_ratios.is_wholly(text, number) }}
            then {{ thai_ratios.as_double('replace(' ~ text ~ ", '_', '')") }}
    end
{%- endmacro %}


{# A date, a timestamp or year-month-day text as a date, or null. #}
{% macro try_date(value) -%}
    {{ adapter.dispatch('try_date', 'thai_ratios')(value) }}
{%- endmacro %}

{% macro duckdb__try_date(value) -%} try_cast({{ value }} as date) {%- endmacro %}

{% macro default__try_date(value) -%}
    {%- set text = 'replace(' ~ thai_ratios.as_text(value) ~ ", '/', '-')" -%}
    {%- set days = [
        '[12][0-9][0-9][0-9]-(?:0?[1-9]|1[0-2])-(?:0?[1-9]|1[0-9]|2[0-8])',
        '[12][0-9][0-9][0-9]-(?:0?[13-9]|1[0-2])-(?:29|30)',
        '[12][0-9][0-9][0-9]-(?:0?[13578]|1[02])-31',
        '(?:[12][0-9](?:0[48]|[2468][048]|[13579][26])|2000)-0?2-29',
    ] -%}
    case
        when {{ thai_ratios.is_wholly(text, '(?:' ~ days | join('|') ~ ')(?:[ T][0-9][0-9]?:[0-9].*)?') }}
            then cast(split_part(trim(translate({{ text }}, '{{ "T\t\n\r" }}', '    ')), ' ', 1) as date)
    end
{%- endmacro %}


{% macro is_wholly(text, pattern) -%}
    {{ thai_ratios.matches(text, "'^[ \t\n\r]*" ~ pattern ~ "[ \t\n\r]*$'") }}
{%- endmacro %}
