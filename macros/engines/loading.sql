{# These stand in for dbt's own macros, for this package's nodes only. #}

{#
    PostgreSQL plans the next model before autovacuum has looked at this one, and its JIT takes longer to compile
    a wide projection than to run it. Spark's search for implied filters doubles with each renamed column.
#}
{% macro create_table_as(temporary, relation) -%}
    {%- set create = dbt.create_table_as(temporary, relation, *varargs, **kwargs) -%}
    {%- if target.type == 'postgres' -%}
        set local jit = off;
        set local enable_nestloop = off;
        {{ create }}
        analyze {{ relation }};
    {%- else -%}
        {%- do run_query('set spark.sql.constraintPropagation.enabled = false') if target.type == 'spark' -%}
        {{ create }}
    {%- endif -%}
{%- endmacro %}


{# dbt-spark's session method writes an empty cell as 'None', and does not escape an apostrophe. #}
{% macro load_csv_rows(model, agate_table) -%}
    {%- if target.type != 'spark' -%}
        {{ return(dbt.load_csv_rows(model, agate_table)) }}
    {%- endif -%}
    {%- set types = model['config'].get('column_types', {}) -%}
    {%- set sql -%}
        insert into {{ this }} values
        {%- for row in agate_table.rows %}
        (
            {%- for column, cell in row.items() -%}
                {%- set literal = thai_ratios.spark_literal(cell) -%}
                {{ 'cast(' ~ literal ~ ' as ' ~ types[column] ~ ')' if column in types else literal }}
                {{- ', ' if not loop.last }}
            {%- endfor -%}
        ){{ ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- do adapter.add_query(sql, abridge_sql_log=true) -%}
    {{ return(sql) }}
{%- endmacro %}


{% macro spark_literal(value) -%}
    {%- if value is string -%}
        '{{ value | replace('\\', '\\\\') | replace("'", "\\'") }}'
    {%- else -%}
        {{ 'null' if value is none else value }}
    {%- endif -%}
{%- endmacro %}


{# dbt-duckdb asks for every table's columns before it comments on one, which takes longer than building most marts. #}
{% macro persist_docs(relation, model) -%}
    {%- if target.type != 'duckdb' -%}
        {{ return(dbt.persist_docs(relation, model, *varargs, **kwargs)) }}
    {%- endif -%}
    {%- if config.persist_column_docs() -%}
        {%- call statement('persist_docs') -%}
            comment on {{ relation.type }} {{ relation }} is '{{ model.description | replace("'", "''") }}';
            {%- for name, column in model.columns.items() %}
            comment on column {{ relation }}.{{ adapter.quote(name) }} is '{{ column.description | replace("'", "''") }}';
            {%- endfor %}
        {%- endcall -%}
    {%- endif -%}
{%- endmacro %}
