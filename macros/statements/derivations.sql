{# What a derived total was made from, so that doubt about a figure can follow it. #}

{# `coalesce(a, b)` is two ways to a value, of which the first known one is taken. Any other formula is one. #}
{% macro ways_of(formula) -%}
    {%- set choice = modules.re.fullmatch('coalesce\\(([^,]+), (.+)\\)', formula) -%}
    {{ return(choice.groups() | list if choice else [formula]) }}
{%- endmacro %}


{# The text that a statement's `derivations` column gains if `account` is derived: a `total:source` for each term. #}
{% macro derivation_text(account, variants) -%}
    case
        when {{ account }} is not null then null
        {%- for variant in variants %}
        {%- for way in ways_of(variant.formula) %}
        when {% if variants | length > 1 %}statement_type in ('{{ variant.types | join("', '") }}') and {% endif -%}
            {{ way }} is not null then '{{ account }}:{{ names_in(way) | join(' ' ~ account ~ ':') }}'
        {%- endfor %}
        {%- endfor %}
    end
{%- endmacro %}


{# A row for each total and each account that it may be derived from. `link` is how `derivations` lists the pair. #}
{% macro derivation_links() -%}
    {%- set rows = [] -%}
    {%- for total in formulas_of('efin') if total.kind == 'derived' -%}
        {%- for variant in total.variants if not variant.formula.startswith('case') -%}
            {%- for source in names_in(variant.formula) -%}
                {%- set sign = '-1' if '- ' ~ source in variant.formula else '1' -%}
                {%- do rows.append((total.name ~ ':' ~ source, total.name, source, sign)) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    select link, total, source, cast(nullif(sign, '') as int) as factor
    from ({{ literal_rows(['link', 'total', 'source', 'sign'], rows | unique | list) }}) as links
{%- endmacro %}
