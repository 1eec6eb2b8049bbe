{# A line's text is parsed once for each distinct period and label, and joined back on what was given. #}

{% macro table_period_columns() -%}
    {{ return(['symbol', 'period_end', 'period_start', 'months', 'filed_on', 'source_file', 'source_cell']) }}
{%- endmacro %}


{% macro table_label_columns() -%}
    {{ return(['account', 'statement', 'unit', 'basis', 'complete', 'is_summary', 'currency']) }}
{%- endmacro %}
