{# What decides a filed line's account. `direction` is its effect on its total; a bare positive amount does not tell. #}
{% macro printed_label() -%}
    {{ clean_symbol('symbol') }} as symbol,
    {{ as_text('statement') }} as statement,
    {{ as_text('section') }} as section,
    coalesce({{ as_text('heading') }}, '') as heading,
    coalesce({{ as_text('label') }}, '') as label,
    coalesce(lower({{ as_text('is_subtotal') }}) = 'true', false) as is_subtotal,
    case
        when {{ try_number('amount') }} * {{ try_number('effect') }} > 0 then 'in'
        when {{ try_number('amount') }} > 0 and {{ try_number('effect') }} is null then 'unsure'
        else 'out'
    end as direction
{%- endmacro %}


{# A label's key, with a bar for each space or punctuation mark, which shows where English words begin. #}
{% macro barred_key(text) -%}
    {%- set breaks = ' \t\n\u00a0-\u2013\u2014_•·,:.()/&"“”[]' -%}
    coalesce({{ label_key('translate(' ~ text ~ ", '" ~ breaks ~ "' || chr(59), '" ~ '|' * (breaks | length + 1) ~ "')") }}, '')
{%- endmacro %}


{# A barred key with a bar in place of each of some pieces. #}
{% macro barred_without(key, pieces) -%}
    {{ 'replace(' * pieces | length }}{{ key }}{% for piece in pieces %}, '{{ piece }}', '|'){% endfor %}
{%- endmacro %}


{# Whether a rule's role leaves its accounts unknown, instead of giving them an amount. #}
{% macro casts_doubt(role) -%}
    {{ role }} in ('doubt', 'doubt_if_absent', 'not_understood')
{%- endmacro %}
