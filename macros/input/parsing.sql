{# Text, dates and numbers as they come in. #}

{% macro spaces() -%}
    {{ return(' \t\n\r\u00a0\u2007\u2009\u202f\u3000\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad') }}
{%- endmacro %}


{% macro clean_text(value) -%}
    nullif({{ trimmed(as_text(value)) }}, '')
{%- endmacro %}


{% macro clean_symbol(value) -%}
    {#- Most symbols are clean already, and looking is far cheaper than cleaning. -#}
    case
        when not {{ matches(as_text(value), "'[^A-Z0-9&-]'") }} then {{ as_text(value) }}
        else regexp_replace(upper(translate({{ as_text(value) }}, '{{ spaces() }}', '')), '[.]BK$', '')
    end
{%- endmacro %}


{# What is left of a label once spacing, dashes, bullets, punctuation and ways of typing ำ and แ are gone. #}
{% macro label_key(value) -%}
    {%- set ignored = spaces() ~ '-\u2010\u2011\u2012\u2013\u2014\u2015\u2212_•·▪●◦*,:’' -%}
    {%- set key = namespace(sql='translate(lower(' ~ as_text(value) ~ "), '" ~ ignored ~ "' || chr(39), '')") -%}
    {%- for tone in ['', '\u0e48', '\u0e49', '\u0e4a', '\u0e4b'] -%}
        {%- set key.sql = 'replace(' ~ key.sql ~ ", '\u0e4d" ~ tone ~ "\u0e32', '" ~ tone ~ "\u0e33')" -%}
    {%- endfor -%}
    nullif(replace({{ key.sql }}, 'เเ', 'แ'), '')
{%- endmacro %}


{# A formula pasted from a document, with a plain minus for each dash and a plain space for each blank. #}
{% macro plain_formula(value) -%}
    {%- set dashes, blanks = '\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d', spaces() -%}
    nullif(trim(translate(
        lower({{ as_text(value) }}), '{{ dashes }}{{ blanks }}', '{{ "-" * dashes | length }}{{ " " * blanks | length }}'
    )), '')
{%- endmacro %}


{# Joins the vocabulary as `alias`, whose `meaning` is null for a word that it lacks. #}
{% macro join_meaning(alias, field, value) -%}
    left join (
        select {{ label_key('word') }} as word, min(meaning) as meaning
        from {{ ref('vocabulary') }}
        where field = '{{ field }}'
        group by {{ label_key('word') }}
    ) as {{ alias }} on {{ label_key(value) }} = {{ alias }}.word
{%- endmacro %}


{% macro is_unreadable(value, reading) -%}
    ({{ reading }} is null and {{ clean_text(value) }} is not null)
{%- endmacro %}


{% macro unit_size(unit) -%}
    case {{ unit }} when 'million' then 1000000 when 'thousand' then 1000 else 1 end
{%- endmacro %}


{# The range keeps out Buddhist years that nobody converted, and typing slips. #}
{% macro read_date(value) -%}
    case when {{ try_date(value) }} between date '1970-01-01' and date '2200-12-31' then {{ try_date(value) }} end
{%- endmacro %}


{# The range keeps out infinity and NaN. #}
{% macro read_number(value) -%}
    case when abs({{ try_number(value) }}) < 1e15 then {{ try_number(value) }} end
{%- endmacro %}


{# Periods are placed by month: 30 June less three months is 30 March, but an index less three is March. #}
{% macro month_index(day) -%}
    cast(extract(year from {{ day }}) * 12 + extract(month from {{ day }}) as int)
{%- endmacro %}


{% macro nearest_month_end_index(day) -%}
    ({{ month_index(day) }} - case when extract(day from {{ day }}) <= 15 then 1 else 0 end)
{%- endmacro %}


{# A user's value, quoted and shortened, for a finding. #}
{% macro quoted(value) -%}
    '"' || coalesce(substr({{ as_text(value) }}, 1, 200), '') || '"'
{%- endmacro %}


{#
    A row's first fault as two columns: its kind, and a message. Each check is (kind, condition, what, value), where
    `what` is a column's name, or the key of a phrase in the `messages` seed. A fifth item is a message that says more.
#}
{% macro first_problem(checks) -%}
    case
        {%- for check in checks %}
        when {{ check[1] }} then '{{ check[0] }}'
        {%- endfor %}
    end as problem,
    case
        {%- for check in checks %}
        when {{ check[1] }} then {{ message('cannot_use', what="'" ~ check[2] ~ "'", value=quoted(check[3])) }}
            {{- " || coalesce(" ~ check[4] ~ ", '')" if check[4] }}
        {%- endfor %}
    end as problem_detail
{%- endmacro %}


{% macro source_columns(alias=none) -%}
    {%- set from = alias ~ '.' if alias else '' -%}
    {{ from }}source_file, {{ from }}source_row, {{ from }}source_cell
{%- endmacro %}
