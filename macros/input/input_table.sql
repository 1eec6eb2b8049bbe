{# The input layer: models/staging/_sources.yml lists its tables and columns. #}

{# Where an input is: a variable's table, a checkout's sample, or the source. None if it is absent. #}
{% macro input_location(name) -%}
    {#- A variable may hold a `ref`, which means a model of the user's, not of this package. -#}
    {%- set package_ref = context['ref'] -%}
    {%- do context.update({'ref': builtins.ref}) -%}
    {%- set own_table = var('thai_ratios_' ~ name, none) -%}
    {%- do context.update({'ref': package_ref}) -%}
    {%- if own_table -%}
        {{ return(own_table) }}
    {%- endif -%}
    {%- set table = source('thai_ratios_input', name) -%}
    {%- if not execute -%}
        {{ return(none) }}
    {%- elif project_name == 'thai_ratios' and target.type == 'duckdb' and not var('thai_ratios_input_schema', none) -%}
        {%- set files = "'examples/sample/" ~ name ~ "*.csv'" -%}
        {%- set exists = run_query('select 1 from glob(' ~ files ~ ')').rows | length > 0 -%}
        {{ return('read_csv(' ~ files ~ ', all_varchar = true, union_by_name = true)' if exists else none) }}
    {%- elif name in ('statement_lines', 'companies') -%}
        {{ return(table) }}
    {%- endif -%}
    {{ return(adapter.get_relation(table.database, table.schema, table.identifier)) }}
{%- endmacro %}


{% macro present_columns(location) -%}
    {%- set can_ask = execute and location and not is_yet_to_be_made(location) -%}
    {{ return(get_columns_in_query('select * from ' ~ location) | map('lower') | list if can_ask else []) }}
{%- endmacro %}


{#
    An input with all its columns: an absent column is null, and an absent table is empty. A row under a company's
    former symbol has its present one. `accounts` are further columns, for a table that has one for each.
#}
{% macro input_table(name, accounts=[]) -%}
    {%- set location = input_location(name) -%}
    {%- set present = present_columns(location) -%}
    {%- set columns = graph.sources['source.thai_ratios.thai_ratios_input.' ~ name].columns | list if execute else [] -%}
    {%- set names_companies = name not in ('companies', 'listed_companies', 'input_files', 'build_info') -%}
    {%- set former_symbols = ref('int_former_symbols') if names_companies -%}
    {%- set is_renamed = names_companies and 'symbol' in present -%}
    select
    {%- for column in columns + accounts + ['source_file', 'source_row', 'source_cell'] %}
        {%- set identifier = adapter.quote(column) if column in ('start', 'end') else column %}
        {% if column == 'source_row' -%}
            cast({{ 'given.source_row' if column in present else 'null' }} as int)
        {%- elif column in ('source_file', 'source_cell') and column in present -%}
            {{ sortable(as_text('given.' ~ column)) }}
        {%- elif column == 'symbol' and is_renamed -%}
            coalesce(former.symbol, {{ as_text('given.symbol') }})
        {%- elif column in present -%}
            given.{{ identifier }}
        {%- elif column == 'source_file' -%}
            {{ as_text("'" ~ name ~ "'") }}
        {%- else -%}
            {{ as_text('null') }}
        {%- endif %} as {{ identifier }}{{ ',' if not loop.last }}
    {%- endfor %}
    from {{ location or '(select 1 as one)' }} as given
    {%- if is_renamed %}
    left join {{ former_symbols }} as former on {{ clean_symbol('given.symbol') }} = former.former_symbol and former.problem is null
    {%- endif %}
    {{- ' where false' if not location }}
{%- endmacro %}


{# The day after which nothing is known: the variable's, checked, or a day far ahead. #}
{% macro as_of() -%}
    {%- set day = var('thai_ratios_as_of', none) or '9999-12-31' -%}
    date '{{ modules.datetime.date.fromisoformat(day | string).isoformat() }}'
{%- endmacro %}


{% macro skips_invalid() -%}
    {{ 'true' if var('thai_ratios_skip_invalid', false) | string | lower == 'true' else 'false' }}
{%- endmacro %}


{% macro keeps_first_reported() -%}
    {{ 'true' if var('thai_ratios_first_reported', false) | string | lower == 'true' else 'false' }}
{%- endmacro %}
