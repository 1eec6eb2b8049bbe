{#
    Hooks around each table. PostgreSQL's JIT takes longer to compile a wide projection than to run it, and Spark's
    search for implied filters doubles with each renamed column.
#}
{% macro planner_settings() -%}
    {%- if target.type == 'postgres' and model.config.materialized == 'table' -%}
        set local jit = off; set local enable_nestloop = off
    {%- elif target.type == 'spark' and model.config.materialized == 'table' -%}
        set spark.sql.constraintPropagation.enabled = false
    {%- endif -%}
{%- endmacro %}


{# PostgreSQL plans the next model before autovacuum has looked at this one. #}
{% macro gather_statistics() -%}
    {{ 'analyze ' ~ this if target.type == 'postgres' and model.config.materialized == 'table' }}
{%- endmacro %}


{#
    Stands in for dbt's own, for this package's seeds only: dbt-spark's session method writes an empty cell as 'None',
    and does not escape an apostrophe.
#}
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
                {%- set literal = 'null' if cell is none else cell if cell is not string
                    else "'" ~ cell | replace('\\', '\\\\') | replace("'", "\\'") ~ "'" -%}
                {{ 'cast(' ~ literal ~ ' as ' ~ types[column] ~ ')' if column in types else literal }}
                {{- ', ' if not loop.last }}
            {%- endfor -%}
        ){{ ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- do adapter.add_query(sql, abridge_sql_log=true) -%}
    {{ return(sql) }}
{%- endmacro %}
