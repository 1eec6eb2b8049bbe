{# The text that a statement's `derivations` column gains if `account` is derived: a `total:term` for each term. #}
{% macro derivation_text(account, variants) -%}
    case
        when {{ account }} is not null then null
        {%- for variant in variants %}
        {%- for choice in choices_of(variant.formula) %}
        when {% if variants | length > 1 %}statement_type in ('{{ variant.types | join("', '") }}') and {% endif -%}
            {{ choice }} is not null
            then '{{ account }}:{{ parse_formula(account, choice) | map(attribute='term') | join(' ' ~ account ~ ':') }}'
        {%- endfor %}
        {%- endfor %}
    end
{%- endmacro %}
