{# The lineage that caveats follow: from a ratio or term down to the columns of int_measures, quarter by quarter. #}

{#
    Appends (input, statement types, quarters back, unless_known) to `found`. An input of a formula's second choice
    counts only where the column `unless_known` is null.
#}
{% macro collect_reach(formula, types, back, unless_known, definitions, found) -%}
    {%- set ways = ways_of(formula) -%}
    {%- for way in ways -%}
        {%- set condition = unless_known if loop.first else ways[0] -%}
        {%- for name in names_in(way) -%}
            {%- set term = definitions.get(name) -%}
            {%- if not term -%}
                {%- do found.append((name, types | join(' '), back, condition)) -%}
            {%- elif term.kind == 'annualised' -%}
                {%- set trailing = [] -%}
                {%- do collect_reach(term.variants[0].formula, types, back, condition, definitions, trailing) -%}
                {%- do found.extend(trailing) -%}
                {%- for input, input_types, _, _ in trailing -%}
                    {%- do found.append((input | replace('ttm_', 'ytd_', 1), input_types, back, input)) -%}
                {%- endfor -%}
            {%- elif term.kind != 'separate' -%}
                {#- What comes from the separate statements is in their notes, which are never suspect. -#}
                {%- for variant in term.variants -%}
                    {%- set shared_types = variant.types | select('in', types) | list -%}
                    {%- for quarters in term.get('quarters_back', [0]) if shared_types -%}
                        {%- do collect_reach(variant.formula, shared_types, back + quarters, condition, definitions, found) -%}
                    {%- endfor -%}
                {%- endfor -%}
            {%- endif -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}


{# Rows of (rulebook, name, input, statement types, quarters back, unless_known) for each ratio, and for `terms`. #}
{% macro reach_of(rulebook, terms=[]) -%}
    {%- set formulas = formulas_of(rulebook) | rejectattr('kind', 'equalto', 'derived') | list -%}
    {%- set definitions = {} -%}
    {#- SET's amounts are named after their terms, which come first. -#}
    {%- for formula in formulas -%}
        {%- do definitions.setdefault(formula.name, formula) -%}
    {%- endfor -%}

    {%- set rows = [] -%}
    {%- for formula in formulas if formula.kind == 'ratio' or formula.name in terms -%}
        {%- set found = [] -%}
        {%- for variant in formula.variants -%}
            {%- do collect_reach(variant.formula, variant.types, 0, '', definitions, found) -%}
        {%- endfor -%}
        {%- for row in found | unique -%}
            {%- do rows.append([rulebook, formula.name] + row | list) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(rows) }}
{%- endmacro %}


{# The columns of int_measures that a formula may prefer to its second choice. #}
{% macro first_choices() -%}
    {%- set names = balance_accounts() | map(attribute='account') | list -%}
    {%- for flow in flow_accounts() -%}
        {%- do names.append('ttm_' ~ flow.account) -%}
    {%- endfor -%}
    {{ return(names) }}
{%- endmacro %}


{# What says why a figure or value is suspect. Causes with one `topic` share a warning, at the statement named here. #}
{% macro cause_columns(alias=none) -%}
    {%- for column in ['caveat', 'message', 'topic', 'cause_month', 'cause_months'] -%}
        {{ alias ~ '.' if alias }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# A period in a sentence: the 9 months to 2024-09-30. #}
{% macro period_text(month, months) -%}
    'the ' || {{ times_text(months, 'month') }} || ' to ' || {{ as_text(month_end(month)) }}
{%- endmacro %}


{% macro doubtful_market_cap_text(market_cap, book) -%}
    'The market cap of ' || {{ baht_text(market_cap) }} || ' is under a thousandth of the book value, '
    || {{ baht_text(book) }} || '.'
{%- endmacro %}


{% macro is_doubtful_market_cap(market_cap, book) -%} {{ market_cap }} * 1000 < {{ book }} {%- endmacro %}


{% macro undated_debt_accounts() -%}
    {{ return(['deposits', 'bank_borrowings', 'debt_issued_and_borrowings', 'lease_liabilities', 'long_term_debt']) }}
{%- endmacro %}


{% macro expense_accounts() -%}
    {{ return(['costs', 'selling_and_admin_expenses', 'finance_costs', 'depreciation_and_amortisation']) }}
{%- endmacro %}


{# Flows whose year to date should never fall. #}
{% macro rising_accounts() -%}
    {{ return(['revenue_from_operations', 'total_revenue', 'dividends_paid', 'interest_paid']) }}
{%- endmacro %}
