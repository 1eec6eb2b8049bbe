{#
    A message, not yet in any language: a key of the `messages` seed, and SQL for each of its placeholders.
    It is one text, with a separator before the key and before each argument, so `||` joins two messages into one.
    With `only_if`, it is empty where that condition fails.
#}
{% macro message(key, only_if=none) -%}
    {%- if only_if %}case when {{ only_if }} then {% endif -%}
    concat_ws(chr(31), chr(30) || '{{ key }}'
        {%- for name, value in kwargs.items() -%}
            , '{{ name }}=' || translate({{ as_text(value) }}, chr(30) || chr(31), '  ')
        {%- endfor -%}
    )
    {%- if only_if %} else '' end{% endif -%}
{%- endmacro %}


{# The arguments of a message that sets `other` beside the amount that it should equal. #}
{% macro difference_arguments(amount, other) -%}
    {{ return({
        'amount': amount,
        'other': other,
        'difference': 'abs(' ~ other ~ ' - ' ~ amount ~ ')',
        'direction': 'case when ' ~ other ~ ' > ' ~ amount ~ " then 'more' else 'less' end",
    }) }}
{%- endmacro %}
