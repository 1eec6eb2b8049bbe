{# From a row for each account to a column for each, and the rules for a line that is absent. #}

{% macro statement_keys(alias=none) -%}
    {%- for key in ['symbol', 'basis', 'month_index', 'months'] -%}
        {{ alias ~ '.' if alias }}{{ key }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro same(left, right, columns='symbol basis month_index months') -%}
    {%- for column in columns.split() -%}
        {{ left }}.{{ column }} = {{ right }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# `doubts` lists the accounts whose line was skipped or not understood. No rule may fill one in. #}
{% macro unless_doubted(account, value) -%}
    case when doubts is null or position(' {{ account }} ' in doubts) = 0 then {{ value }} end
{%- endmacro %}


{% macro pivot_statements(accounts, lines) -%}
    {%- set given = accounts_with_lines() -%}
    {#- A count of shares or an EPS alone makes no statement, in which absent lines would be 0. -#}
    {%- set not_in_baht = accounts | selectattr('unit') | map(attribute='account_id') | list or [0] -%}
    select
        {{ statement_keys() }},
        max(unit_size) as unit_size,
        {%- for statement in accounts | map(attribute='statement') | unique %}
        {%- set is_of_it = "statement = '" ~ statement ~ "' and account_id not in (" ~ not_in_baht | join(', ') ~ ')' %}
        bool_or({{ is_of_it }}) as has_{{ statement }},
        bool_or(is_complete and {{ is_of_it }}) as has_complete_{{ statement }},
        {%- endfor %}
        {%- for account in accounts %}
        {%- set amount = 'max(case when account_id = ' ~ account.account_id ~ ' then amount end)'
            if given is none or account.account in given else as_double('null') %}
        {{ amount if account.kind == 'percent' or account.unit == 'baht_per_share' else as_baht(amount) }} as {{ account.account }},
        {%- endfor %}
        max(doubts) as doubts
    from {{ lines }}
    group by {{ statement_keys() }}
{%- endmacro %}


{# A step over wide statements: each account keeps its value, or takes the one that `fallbacks` has for it. #}
{% macro fill_accounts(accounts, fallbacks, derivations) -%}
    {{ statement_keys() }}, statement_type, unit_size, doubts, {{ derivations }} as derivations
    {%- for statement in accounts | map(attribute='statement') | unique %}, has_{{ statement }}, has_complete_{{ statement }}{% endfor %}
    {%- for name in accounts | map(attribute='account') %},
    {% if name in fallbacks -%}
        {{ as_baht('coalesce(' ~ name ~ ', ' ~ unless_doubted(name, fallbacks[name]) ~ ')') }} as {{ name }}
    {%- else -%}
        {{ name }}
    {%- endif %}
    {%- endfor %}
{%- endmacro %}


{% macro fill_absent_lines(accounts) -%}
    {%- set fallbacks = {} -%}
    {%- for account in accounts if account.when_absent != 'unknown' -%}
        {%- set part = accounts | selectattr('part_of', 'equalto', account.account) | map(attribute='account') | first -%}
        {%- set value = 'coalesce(' ~ part ~ ', ' ~ unless_doubted(part, '0') ~ ')' if part else '0' -%}
        {%- set applies = ('has_' if account.when_absent == 'zero' else 'has_complete_') ~ account.statement -%}
        {%- do fallbacks.update({account.account: 'case when ' ~ applies ~ ' then ' ~ value ~ ' end'}) -%}
    {%- endfor -%}
    {{ fill_accounts(accounts, fallbacks, as_text("''")) }}
{%- endmacro %}


{# A step that derives accounts which were not given. Each keyword is an account, and its value a formula.
   With `only_if_complete`, a statement's name, they are derived only where that statement is complete. #}
{% macro derive(accounts, only_if_complete=none) -%}
    {%- set fallbacks, texts = {}, [] -%}
    {%- for account, formulas in kwargs.items() -%}
        {%- set variants = by_statement_type(formulas if formulas is mapping else {'default': formulas}) -%}
        {%- do register_formula('derived', account, {'variants': variants, 'needs_complete': only_if_complete is not none}) -%}
        {%- set where_allowed = 'case when has_complete_' ~ only_if_complete ~ ' then {} end' if only_if_complete else '{}' -%}
        {%- do fallbacks.update({account: where_allowed.format(variant_sql(variants))}) -%}
        {%- do texts.append(where_allowed.format(derivation_text(account, variants))) if not variants[0].formula.startswith('case') -%}
    {%- endfor -%}
    {{ fill_accounts(accounts, fallbacks, "concat_ws(' ', nullif(derivations, ''), " ~ texts | join(', ') ~ ')' if texts else 'derivations') }}
{%- endmacro %}


{# Funds, and statements that are not consolidated, have no minority. #}
{% macro zero_without_subsidiaries(statement) -%}
    case when has_{{ statement }} and (statement_type = 'fund' or basis != 'consolidated') then 0 end
{%- endmacro %}
