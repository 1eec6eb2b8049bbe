{#
    A model's own SQL over other rows, as a dbt unit test runs it. Each keyword names one of its inputs, and gives what to
    read in its place. The views and ephemeral models on the way become CTEs; any other table or seed is read as it is.

    The stand-ins' `symbol` is a number. So a table of companies that was given no stand-in fails the join, and cannot
    leak today's figures into the past.
#}
{% macro rerun(name) -%}
    {%- set original = ref(name) -%}
    {%- if has_rows(ref('int_filing_days')) == 'false' or not is_built(original) -%}
        select * from {{ original }} where false
    {%- else -%}
        {%- set steps = {} -%}
        {%- do add_rerun_step(graph.nodes['model.thai_ratios.' ~ name], kwargs, steps) -%}
        with
        {%- for step, select in steps.items() %}
        {{ step }} as (
            {{ select }}
        ){{ ',' if not loop.last }}
        {%- endfor %}
        select * from rerun_{{ name }}
    {%- endif -%}
{%- endmacro %}


{# Adds a model's SQL to `steps`, after that of the views and ephemeral models that it reads. #}
{% macro add_rerun_step(node, stand_ins, steps) -%}
    {%- set inputs = dict(stand_ins) -%}
    {%- for id in node.depends_on.nodes if graph.nodes[id].name not in stand_ins -%}
        {%- set input = graph.nodes[id] -%}
        {%- if input.config.materialized in ('view', 'ephemeral') -%}
            {%- do add_rerun_step(input, stand_ins, steps) if 'rerun_' ~ input.name not in steps -%}
            {%- do inputs.update({input.name: 'rerun_' ~ input.name}) -%}
        {%- else -%}
            {%- set relation = api.Relation.create(database=input.database, schema=input.schema, identifier=input.alias) -%}
            {%- do inputs.update({input.name: relation.include(database=false) if target.type == 'duckdb' else relation}) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- set package_ref = context['ref'] -%}
    {%- do context.update({'ref': inputs.get}) -%}
    {%- do steps.update({'rerun_' ~ node.name: render(node.raw_code)}) -%}
    {%- do context.update({'ref': package_ref}) -%}
{%- endmacro %}
