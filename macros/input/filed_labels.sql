{# A label's key, with a bar for each space or punctuation mark, which shows where English words begin. #}
{% macro barred_key(text) -%}
    {%- set breaks = ' \t\n\u00a0-\u2013\u2014_•·,:.()/&"“”[]' -%}
    coalesce({{ label_key('translate(' ~ text ~ ", '" ~ breaks ~ "' || chr(59), '" ~ '|' * (breaks | length + 1) ~ "')") }}, '')
{%- endmacro %}


{# Whether a rule's role leaves its accounts unknown, instead of giving them an amount. #}
{% macro casts_doubt(role) -%}
    {{ role }} in ('doubt', 'doubt_if_absent', 'not_understood')
{%- endmacro %}
