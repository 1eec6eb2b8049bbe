{#
    Whether int_balances or int_flows would derive a total that is not given, by the formulas that they registered.
    The row has `account`, `basis`, `statement_type`, and its statement's `given_accounts` from given_list.
#}
{% macro is_derivable(is_complete) -%}
    {%- set formulas = {} -%}
    {%- for formula in formulas_of('efin') | selectattr('kind', 'equalto', 'derived') -%}
        {%- do formulas.update({formula.name: formula}) -%}
    {%- endfor -%}
    {%- set when_absent = {} -%}
    {%- for row in chart_of_accounts() -%}
        {%- do when_absent.update({row.account: row.when_absent}) -%}
    {%- endfor -%}
    coalesce(case
    {%- for total in formulas | sort %}
        when account = '{{ total }}' then {{ has_terms([total], formulas, when_absent, is_complete) }}
    {%- else %}
        when account is null then false
    {%- endfor %}
    end, false)
{%- endmacro %}


{# Whether the last total of `path` has the terms of one of its formulas: given, 0 for being absent, or derived in turn. #}
{% macro has_terms(path, formulas, when_absent, is_complete) -%}
    {%- set ways = [] -%}
    {%- for variant in formulas[path[-1]].variants -%}
        {%- if 'basis' in variant.formula -%}
            {%- do ways.append('(' ~ modules.re.sub('has_[a-z_]+', 'true', variant.formula) ~ ') is not null') -%}
        {%- endif -%}
        {%- for choice in choices_of(variant.formula) if 'case' not in choice -%}
            {%- set needs = ["statement_type in ('" ~ variant.types | join("', '") ~ "')"] -%}
            {%- do needs.append(is_complete) if formulas[path[-1]].needs_complete -%}
            {%- for term in parse_formula(path[-1], choice) | map(attribute='term') -%}
                {%- set otherwise = [{'zero': 'true', 'zero_if_complete': is_complete}.get(when_absent.get(term), 'false')] -%}
                {%- if term in formulas and term not in path -%}
                    {%- do otherwise.append(has_terms(path + [term], formulas, when_absent, is_complete)) -%}
                {%- endif -%}
                {%- do needs.append(
                    "(given_accounts like '% " ~ term ~ " %' or given_accounts not like '% ?" ~ term ~ " %' and ("
                    ~ otherwise | join(' or ') ~ '))'
                ) -%}
            {%- endfor -%}
            {%- do ways.append(needs | join(' and ')) -%}
        {%- endfor -%}
    {%- endfor -%}
    ({{ ways | join(' or ') or 'false' }})
{%- endmacro %}


{# An aggregate: a group's accounts between spaces, with a ? before one that is in doubt. #}
{% macro given_list(account, is_known) -%}
    ' ' || {{ text_list('case when ' ~ is_known ~ " then '' else '?' end || " ~ account, ' ') }} || ' '
{%- endmacro %}
