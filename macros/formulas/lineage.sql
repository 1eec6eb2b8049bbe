{# Walks the registered formulas down to the accounts. #}

{# Appends (name, statement types) to `found` for every term and column that a formula needs, at any depth. #}
{% macro collect_inputs(formula, types, definitions, found) -%}
    {%- for name in names_in(modules.re.sub('if_known\\(\\w+\\)', '', formula)) -%}
        {%- do found.append((name, types | join(' '))) -%}
        {%- for variant in definitions.get(name, []) -%}
            {%- set shared_types = variant.types | select('in', types) | list -%}
            {%- do collect_inputs(variant.formula, shared_types, definitions, found) if shared_types -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}


{# Rows of (rulebook, ratio, side, statement types, name). #}
{% macro ratio_inputs(rulebook) -%}
    {%- set formulas = formulas_of(rulebook) | rejectattr('kind', 'equalto', 'derived') | list -%}
    {%- set definitions = {} -%}
    {#- SET's amounts are named after their terms, which come first. -#}
    {%- for formula in formulas -%}
        {%- do definitions.setdefault(formula.name, formula.variants) -%}
    {%- endfor -%}

    {%- set rows = [] -%}
    {%- for ratio in formulas if ratio.kind == 'ratio' -%}
        {%- for side, formula in ratio.sides.items() -%}
            {%- set found = [] -%}
            {%- do collect_inputs(formula, statement_types(), definitions, found) -%}
            {%- for name, types in found | unique -%}
                {%- do rows.append([rulebook, ratio.name, side, types, name]) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(rows) }}
{%- endmacro %}


{# Whether a space-separated list holds a word. #}
{% macro lists(words, word) -%}
    position(' ' || {{ word }} || ' ' in ' ' || {{ words }} || ' ') > 0
{%- endmacro %}
