{# Null from a base of zero or less: a loss that halves has not fallen by 50%. #}
{% macro change_pct(value, earlier) -%}
    case when {{ earlier }} > 0 then ({{ value }} - {{ earlier }}) * 100 / {{ earlier }} end
{%- endmacro %}
