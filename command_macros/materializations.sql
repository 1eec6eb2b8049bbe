{#
    The thai-ratios command builds in a new DuckDB file, where there is no old table to back up and swap, and dbt's
    steps for that cost more than most models do. Nothing else reads this folder: see macro-paths in dbt_project.yml.
#}

{% materialization table, adapter='duckdb' %}
    {{ return(create_in_new_file('table')) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {{ return(create_in_new_file('view')) }}
{% endmaterialization %}


{% macro create_in_new_file(kind) -%}
    {%- set relation = this.incorporate(type=kind) -%}
    {%- do run_hooks(pre_hooks) if pre_hooks -%}
    {%- call statement('main') -%}
        create {{ kind }} {{ relation }} as (
            {{ parsed_by_the_client(sql) if kind == 'view' else sql }}
        )
    {%- endcall -%}
    {%- do run_hooks(post_hooks) if post_hooks -%}
    {%- do persist_docs(relation, model) -%}
    {%- do adapter.commit() -%}
    {{ return({'relations': [relation]}) }}
{%- endmacro %}


{# DuckDB 1.4.0 and 1.4.1 lose a nested `with` from a view as DuckDB 2 stores it, but can parse the view's text. #}
{% macro parsed_by_the_client(select) -%}
    {%- if modules.re.search('(?i)\\bwith\\s', select) -%}
        select * from query('{{ select | replace("'", "''") }}')
    {%- else -%}
        {{ select }}
    {%- endif -%}
{%- endmacro %}
