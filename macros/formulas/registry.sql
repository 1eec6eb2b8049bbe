{#
    Each formula is written once, in a model. While dbt parses that model, the macro that writes the SQL also
    records the formula in the model's meta, where int_formulas and int_formula_terms find it.
#}

{% macro register_formula(kind, name, definition) -%}
    {#-
        After an edit, dbt's partial parse may follow only the first macro of the file to the models that use it,
        which would leave the others' formulas stale. Naming each file's first macro here has them all parsed again.
    -#}
    {%- if false -%}
        {%- do [thai_ratios.status_code(), thai_ratios.term(), thai_ratios.current_debt_accounts(), thai_ratios.statement_keys()] -%}
    {%- endif -%}
    {%- if not execute -%}
        {%- do config(meta={'formula:' ~ kind ~ ':' ~ name: dict(definition, kind=kind, name=name)}) -%}
    {%- endif -%}
{%- endmacro %}


{# A rulebook's formulas, with those that all rulebooks share. #}
{% macro formulas_of(rulebook) -%}
    {%- set formulas = [] -%}
    {%- set models = ['balances', 'flows', 'measures', rulebook ~ '_terms', rulebook ~ '_ratios'] if execute else [] -%}
    {%- for model in models -%}
        {%- for key, formula in graph.nodes['model.thai_ratios.int_' ~ model].config.meta.items() -%}
            {%- if key.startswith('formula:borrowed:') -%}
                {%- do formulas.extend(terms_named(formula.rulebook, formula.name)) -%}
            {%- elif key.startswith('formula:') -%}
                {%- do formulas.append(formula) -%}
            {%- endif -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(formulas) }}
{%- endmacro %}


{# A rulebook's sum of that name: one formula for a balance, and one for each window of a flow. #}
{% macro terms_named(rulebook, name) -%}
    {%- set meta = graph.nodes['model.thai_ratios.int_' ~ rulebook ~ '_terms'].config.meta if execute else {} -%}
    {%- set terms = [] -%}
    {%- for window in ['', 'ytd_', 'qtr_', 'ttm_'] -%}
        {%- do terms.append(meta.get('formula:term:' ~ window ~ name)) -%}
    {%- endfor -%}
    {{ return(terms | select | list) }}
{%- endmacro %}


{% macro rulebooks() -%} {{ return(['efin', 'set', 'sec', 'common']) }} {%- endmacro %}

{% macro statement_types() -%} {{ return(['bank', 'finance', 'securities', 'insurance', 'fund', 'general']) }} {%- endmacro %}


{# {'default': a, 'fund': b} becomes [{formula: a, types: the other five}, {formula: b, types: ['fund']}]. #}
{% macro by_statement_type(formulas) -%}
    {%- set types_of = {} -%}
    {%- for type in thai_ratios.statement_types() -%}
        {%- set formula = formulas.get(type) or formulas['default'] -%}
        {%- do types_of.setdefault(formula.split() | join(' '), []).append(type) -%}
    {%- endfor -%}
    {%- set variants = [] -%}
    {%- for formula, types in types_of.items() -%}
        {%- do variants.append({'formula': formula, 'types': types}) -%}
    {%- endfor -%}
    {{ return(variants) }}
{%- endmacro %}


{% macro variant_sql(variants) -%}
    {%- if variants | length == 1 -%}
        {{ variants[0].formula }}
    {%- else -%}
        case
            {%- for variant in variants %}
            when statement_type in ('{{ variant.types | join("', '") }}') then {{ variant.formula }}
            {%- endfor %}
        end
    {%- endif -%}
{%- endmacro %}


{# A table of literal rows, for facts that are known when the model is compiled. An empty value is null. #}
{% macro literal_rows(columns, rows, numbers=[]) -%}
    select
        {%- for column in columns %}
        cast(nullif({{ column }}, '') as {{ 'int' if column in numbers else dbt.type_string() }}) as {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    from (values
        {%- for row in rows or [[''] * columns | length] %}
        ({{ ("'" ~ row | join("', '") ~ "'") | replace("'None'", "''") }}){{ ',' if not loop.last }}
        {%- endfor %}
    ) as literal_rows ({{ columns | join(', ') }})
{%- endmacro %}


{# Whether a space-separated list holds a word. #}
{% macro lists(words, word) -%}
    position(' ' || {{ word }} || ' ' in ' ' || {{ words }} || ' ') > 0
{%- endmacro %}
