{# A line's text is parsed once for each distinct period and label, and joined back on what was given. #}

{% macro table_period_columns() -%}
    {{ return(['symbol', 'period_end', 'period_start', 'months', 'filed_on', 'source_file', 'source_cell']) }}
{%- endmacro %}


{% macro table_label_columns() -%}
    {{ return(['account', 'statement', 'unit', 'basis', 'complete', 'is_summary', 'currency']) }}
{%- endmacro %}


{% macro same_as_given(lines, parsed, columns) -%}
    {#- A column that the input lacks is null on both sides. -#}
    {%- for column in columns | select('in', present_columns(input_location('statement_lines'))) | list or columns -%}
        {{ same_or_both_null(lines ~ '.' ~ column, parsed ~ '.given_' ~ column) }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
