{# Whether a row of int_dated_share_counts is the latest on a day. #}
{% macro holds_on(day, counts) -%}
    {{ day }} >= {{ counts }}.dated and {{ day }} < coalesce({{ counts }}.next_dated, date '9999-12-31')
{%- endmacro %}
