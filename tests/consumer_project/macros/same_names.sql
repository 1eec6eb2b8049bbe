{# Neither project's macros may stand in for the other's. #}

{% macro as_text(words) -%} '{{ words }}' {%- endmacro %}

{% macro as_double(value) -%} {{ exceptions.raise_compiler_error("The lender's as_double was called.") }} {%- endmacro %}

{% macro ratio() -%} {{ exceptions.raise_compiler_error("The lender's ratio was called.") }} {%- endmacro %}

{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
