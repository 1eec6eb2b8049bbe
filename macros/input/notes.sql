{# Mechanics of reading the notes. #}

{# Whether a list of words from seeds/note_words.csv, with a space either side of each, holds any of `words`. #}
{% macro says(list, words) -%}
    ({% for word in words.split() %}position(' {{ word }} ' in {{ list }}) > 0{{ ' or ' if not loop.last }}{% endfor %})
{%- endmacro %}


{# Whether an amount may be of a period of its filing. What its headings leave unsaid contradicts nothing. #}
{% macro may_be_of(amounts, periods) -%}
    {{ amounts }}.source_file = {{ periods }}.source_file
    and coalesce({{ amounts }}.basis, 'both') in ('both', {{ periods }}.basis)
    and coalesce({{ amounts }}.year, {{ periods }}.year) = {{ periods }}.year
    and coalesce({{ amounts }}.month, {{ periods }}.month) = {{ periods }}.month
{%- endmacro %}


{# Whether it can be of no other period. #}
{% macro is_surely_of(amounts, periods) -%}
    (
        ({{ amounts }}.basis is not null or {{ periods }}.is_only_basis)
        and {{ amounts }}.year is not null
        and ({{ amounts }}.month is not null or {{ periods }}.is_only_date_of_year)
    )
{%- endmacro %}


{#
    The columns of what a document gives for a period: an amount and the place that prints it, or a `problem`, with the
    amount that was found and the `other_amount` that it was held against.
#}
{% macro note_reading(periods, account, amount, unit_size, place, problem='null', other_amount='null') -%}
    {{ statement_keys(periods) }},
    {{ periods }}.filed_on,
    {{ periods }}.is_filed_on_estimated,
    {{ as_text(account) }} as account,
    {{ as_double(amount) }} as amount,
    cast({{ unit_size }} as int) as unit_size,
    {{ as_text(problem) }} as problem,
    {{ as_double(other_amount) }} as other_amount,
    {{ place }}.label,
    {{ source_columns(place) }}
{%- endmacro %}
