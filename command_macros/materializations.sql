{#
    The thai-ratios command builds in a new DuckDB file, where there is no old table to back up and swap, and dbt's
    steps for that cost more than most models do. These run no hooks and check no contracts, which plain dbt does.
    Nothing else reads this folder: see macro-paths in dbt_project.yml.
#}

{% materialization table, adapter='duckdb' %}
    {{ return(create_in_new_file('table')) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {{ return(create_in_new_file('view')) }}
{% endmaterialization %}


{% macro create_in_new_file(kind) -%}
    {%- set relation = this.incorporate(type=kind) -%}
    {%- call statement('main') -%}
        create {{ kind }} {{ relation }} as (
            {{ parsed_by_the_client(sql) if kind == 'view' else sql }}
        );
        {{ comments_on(relation) if config.persist_column_docs() }}
    {%- endcall -%}
    {%- do adapter.commit() -%}
    {{ return({'relations': [relation]}) }}
{%- endmacro %}


{# dbt-duckdb asks for a relation's columns before it comments on them, which takes longer than building most marts. #}
{% macro comments_on(relation) -%}
    comment on {{ relation.type }} {{ relation }} is '{{ model.description | replace("'", "''") }}';
    {%- for name, column in model.columns.items() %}
    comment on column {{ relation }}.{{ adapter.quote(name) }} is '{{ column.description | replace("'", "''") }}';
    {%- endfor %}
{%- endmacro %}


{# DuckDB 1.4.0 and 1.4.1 lose a nested `with` from a view as DuckDB 2 stores it, but can parse the view's text. #}
{% macro parsed_by_the_client(select) -%}
    {%- if modules.re.search('(?i)\\bwith\\s', select) -%}
        select * from query('{{ select | replace("'", "''") }}')
    {%- else -%}
        {{ select }}
    {%- endif -%}
{%- endmacro %}
