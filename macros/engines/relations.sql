{# dbt applies a package's naming macro, and its `ref`, to that package's own nodes only. #}

{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if custom_schema_name is none -%}
        {{ target.schema }}
    {%- else -%}
        {%- set default_prefix = '' if project_name == 'thai_ratios' else target.schema ~ '_thai_ratios_' -%}
        {{ var('thai_ratios_schema_prefix', default_prefix) ~ custom_schema_name }}
    {%- endif -%}
{%- endmacro %}


{#
    DuckDB names a database after its file, so a view that named its database would break on a rename.
    `--empty` limits only the input: the seeds' rows decide which columns there are.
#}
{% macro ref() -%}
    {%- set relation = builtins.ref('thai_ratios', varargs[-1]) -%}
    {%- set relation = relation.replace(limit=none) if execute and flags.EMPTY else relation -%}
    {{ return(relation.include(database=false) if target.type == 'duckdb' else relation) }}
{%- endmacro %}


{# A seed's rows, for macros that write a column for each. Empty until the seed is loaded. #}
{% macro seed_rows(seed, order_by) -%}
    {%- set relation = ref(seed) -%}
    {%- if not execute or load_cached_relation(relation) is none -%}
        {{ return([]) }}
    {%- endif -%}
    {{ return(run_query('select * from ' ~ relation ~ ' order by ' ~ order_by).rows | list) }}
{%- endmacro %}


{% macro chart_of_accounts() -%}
    {{ return(seed_rows('accounts', 'account_id')) }}
{%- endmacro %}


{% macro balance_accounts() -%}
    {{ return(chart_of_accounts() | rejectattr('kind', 'equalto', 'flow') | list) }}
{%- endmacro %}


{% macro flow_accounts() -%}
    {{ return(chart_of_accounts() | selectattr('kind', 'equalto', 'flow') | list) }}
{%- endmacro %}


{#
    A shortcut, asked while the model compiles: a literal false lets the engine drop a costly step that has nothing
    to work on. Use it only where it saves 5% of a benchmark, and list it in docs/performance.md.
#}
{% macro has_rows(relation, condition='true') -%}
    {%- set is_empty = takes_shortcuts() and is_built(relation)
        and not run_query('select 1 as one from ' ~ relation ~ ' where ' ~ condition ~ ' limit 1').rows -%}
    {{ 'false' if is_empty else 'true' }}
{%- endmacro %}


{# Without shortcuts, a model's SQL does not depend on the input's rows. #}
{% macro takes_shortcuts() -%}
    {{ return(var('thai_ratios_shortcuts', true) | string | lower not in ('false', '0')) }}
{%- endmacro %}


{% macro is_built(relation) -%}
    {{ return(execute and relation is not string and not relation.is_cte and load_cached_relation(relation) is not none) }}
{%- endmacro %}


{# `dbt compile` and `dbt docs generate` may run before a user's table is made. A build must fail for want of it. #}
{% macro is_yet_to_be_made(location) -%}
    {%- set name = modules.re.sub('["`]', '', location | string) -%}
    {%- if flags.WHICH in ('build', 'run') or '(' in name -%}
        {{ return(false) }}
    {%- endif -%}
    {%- set parts = name.split('.') -%}
    {%- set relation = api.Relation.create(
        database=parts[-3] if parts | length > 2 else target.database,
        schema=parts[-2] if parts | length > 1 else target.schema,
        identifier=parts[-1]
    ) -%}
    {{ return(not adapter.get_columns_in_relation(relation)) }}
{%- endmacro %}


{# How to materialise a step that is read several times. Spark would plan it again at each use, which multiplies. #}
{% macro shared_step() -%} {{ return('table' if target.type == 'spark' else 'ephemeral') }} {%- endmacro %}
