{# What decides a filed line's account. #}
{% macro filed_wording() -%}
    {{ clean_symbol('symbol') }} as symbol,
    {{ as_text('statement') }} as statement,
    {{ as_text('section') }} as section,
    coalesce({{ as_text('heading') }}, '') as heading,
    coalesce({{ as_text('label') }}, '') as label,
    lower({{ as_text('is_subtotal') }}) = 'true' as is_subtotal,
    coalesce({{ try_number('amount') }} * coalesce({{ try_number('effect') }}, 1) <= 0, true) as is_outflow
{%- endmacro %}


{# A label as the filing rules see it: brackets and stops are gone too. #}
{% macro wording_key(text) -%}
    coalesce(translate({{ label_key(text) }}, '()./;"“”[]', ''), '')
{%- endmacro %}


{# Each pattern is written out, as an engine compiles a pattern that comes from a column anew for every row. #}
{% macro fits_filing_rule(text, priority) -%}
    case {{ priority }}
    {%- for rule in seed_rows('filing_rules', 'priority') %}
        when {{ rule['priority'] }} then {{ matches(text, "'" ~ rule['pattern'] ~ "'") }}
        {%- if rule['unless'] %} and not {{ matches(text, "'" ~ rule['unless'] ~ "'") }}{% endif %}
    {%- endfor %}
        when 0 then false
    end
{%- endmacro %}
