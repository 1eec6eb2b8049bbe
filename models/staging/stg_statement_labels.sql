{% set words = table_label_columns() %}
{% set texts = words | join('_text ') ~ '_text' %}

with of_each_symbol as (
    select
        {% for word in words -%}
            {{ word }} as given_{{ word }},
            coalesce({{ as_text(word) }}, '') as {{ word }}_text,
        {% endfor -%}
        {{ clean_symbol('symbol') }} as symbol
    from (select distinct symbol, {{ words | join(', ') }} from {{ ref('stg_statement_lines') }}) as distinct_lines
),

typed as (
    select
        texts.*,
        statement_word.meaning as stated_statement,
        unit_word.meaning as unit,
        basis_word.meaning as basis,
        complete_word.meaning as complete,
        summary_word.meaning as summary,
        currency_word.meaning as currency,
        {{ label_key('texts.account_text') }} as label_key
    from (select distinct {{ texts.split() | join(', ') }} from of_each_symbol) as texts
    {{ join_meaning('statement_word', 'statement', 'texts.statement_text') }}
    {{ join_meaning('unit_word', 'unit', 'texts.unit_text') }}
    {{ join_meaning('basis_word', 'basis', 'texts.basis_text') }}
    {{ join_meaning('complete_word', 'flag', 'texts.complete_text') }}
    {{ join_meaning('summary_word', 'flag', 'texts.is_summary_text') }}
    {{ join_meaning('currency_word', 'currency', 'texts.currency_text') }}
    {{ computed_once() }}
)

select
    typed.*,
    {% for word in words -%}
        of_each_symbol.given_{{ word }},
    {% endfor -%}
    of_each_symbol.symbol
from of_each_symbol
inner join typed on {{ same('of_each_symbol', 'typed', texts) }}
