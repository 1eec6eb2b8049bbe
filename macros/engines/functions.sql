{# Functions that the engines do not share. #}

{# Whether a regular expression fits anywhere in a text. #}
{% macro matches(text, pattern) -%}
    {{ adapter.dispatch('matches', 'thai_ratios')(text, pattern) }}
{%- endmacro %}

{% macro default__matches(text, pattern) -%} regexp_like({{ text }}, {{ pattern }}) {%- endmacro %}
{% macro duckdb__matches(text, pattern) -%} regexp_matches({{ text }}, {{ pattern }}) {%- endmacro %}
{% macro postgres__matches(text, pattern) -%} ({{ text }} ~ ({{ pattern }})) {%- endmacro %}


{# In a select list: one row for each whole number from first to last. #}
{% macro each_number(first, last, step=1) -%}
    {{ adapter.dispatch('each_number', 'thai_ratios')(first ~ ', ' ~ last ~ ', ' ~ step) }}
{%- endmacro %}

{% macro default__each_number(range) -%} generate_series({{ range }}) {%- endmacro %}
{% macro duckdb__each_number(range) -%} cast(unnest(generate_series({{ range }})) as int) {%- endmacro %}
{% macro spark__each_number(range) -%} explode(sequence({{ range }})) {%- endmacro %}


{# DuckDB's trim removes every kind of space; the others' only the plain one. #}
{% macro trimmed(text) -%}
    {%- set spaces = ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000' -%}
    trim({{ "both '" ~ spaces ~ "' from " if target.type != 'duckdb' }}{{ text }})
{%- endmacro %}


{# Text that sorts by code point. PostgreSQL would sort it by the server's language. #}
{% macro sortable(text) -%}
    {{ '(' ~ text ~ ') collate "C"' if target.type == 'postgres' else text }}
{%- endmacro %}


{# Ends a step whose columns are costly and read often. PostgreSQL would compute them again at each use. #}
{% macro computed_once() -%} {{ 'offset 0' if target.type == 'postgres' }} {%- endmacro %}


{# An aggregate: a group's distinct texts in order, or null if it has none. #}
{% macro text_list(text, separator=', ') -%}
    {{ adapter.dispatch('text_list', 'thai_ratios')(text, "'" ~ separator ~ "'") }}
{%- endmacro %}

{% macro default__text_list(text, separator) -%}
    string_agg(distinct {{ thai_ratios.sortable(text) }}, {{ separator }} order by {{ thai_ratios.sortable(text) }})
{%- endmacro %}

{% macro spark__text_list(text, separator) -%}
    nullif(array_join(array_sort(collect_set({{ text }})), {{ separator }}), '')
{%- endmacro %}


{# An aggregate: a group's texts run together, in the order of `place`. #}
{% macro joined_text(text, place) -%}
    {%- if target.type in ('spark', 'databricks') -%}
        array_join(transform(array_sort(collect_list(struct({{ place }}, {{ text }} as part))), item -> item.part), '')
    {%- else -%}
        string_agg({{ text }}, '' order by {{ place }})
    {%- endif -%}
{%- endmacro %}


{# The last day of the month that a month index stands for. #}
{% macro month_end(index) -%}
    {%- set next_month -%}
        make_date(cast(floor({{ index }} / 12.0) as int), cast({{ index }} % 12 + 1 as int), 1)
    {%- endset -%}
    ({{ next_month }} - 1)
{%- endmacro %}


{# An aggregate that is true whenever a group holds a small id twice. It may be true otherwise too. #}
{% macro may_repeat(id) -%}
    {{ adapter.dispatch('may_repeat', 'thai_ratios')(id) }}
{%- endmacro %}

{% macro default__may_repeat(id) -%} count(*) > count(distinct {{ id }}) {%- endmacro %}

{% macro duckdb__may_repeat(id) -%}
    {#- A bit for each id needs no hash table of every line. -#}
    count(*) > bit_count(bit_or(case when {{ id }} < 63 then cast(1 as bigint) << {{ id }} else 0 end))
    + bit_count(bit_or(case when {{ id }} >= 63 then cast(1 as bigint) << ({{ id }} % 63) else 0 end))
{%- endmacro %}


{# A day, or the Monday after if it is a Saturday or Sunday. The engines number the days of the week differently. #}
{% macro weekday_on_or_after(day) -%}
    {{ day }} + case extract(dow from {{ day }})
        when extract(dow from date '2000-01-01') then 2
        when extract(dow from date '2000-01-02') then 1
        else 0
    end
{%- endmacro %}


{# A join condition. PostgreSQL cannot hash on `is not distinct from`. #}
{% macro same_or_both_null(left, right) -%}
    {%- if target.type == 'postgres' -%}
        quote_nullable(cast({{ left }} as text)) = quote_nullable(cast({{ right }} as text))
    {%- else -%}
        {{ left }} is not distinct from {{ right }}
    {%- endif -%}
{%- endmacro %}


{# A number for each row of a table. On Spark, row_number would gather them all into one partition. #}
{% macro row_id() -%}
    {{ 'monotonically_increasing_id()' if target.type == 'spark' else 'cast(row_number() over () as int)' }}
{%- endmacro %}


{# An aggregate: the value of the row that has the least `place`. #}
{% macro first_by(value, place) -%}
    {%- if target.type == 'postgres' -%}
        (array_agg({{ value }} order by {{ place }}))[1]
    {%- else -%}
        min_by({{ value }}, {{ place }})
    {%- endif -%}
{%- endmacro %}
