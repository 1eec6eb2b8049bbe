{# What says why a figure or value is suspect. Causes with one `topic` share a warning, at the statement named here. #}
{% macro cause_columns(alias=none) -%}
    {%- for column in ['caveat', 'detail', 'topic', 'cause_month', 'cause_months'] -%}
        {{ alias ~ '.' if alias }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# A file, or a row of it: statement_lines.csv:12. #}
{% macro source_place(alias) -%} concat_ws(':', {{ alias }}.source_file, {{ alias }}.source_row) {%- endmacro %}


{# The balances, and sums of balances, that a rulebook takes an `avg` of. #}
{% macro averaged_balances(rulebook) -%}
    {%- set balances = [] -%}
    {%- for formula in formulas_of(rulebook) if formula.kind == 'window' and formula.name.startswith('avg_') -%}
        {%- do balances.append(formula.name[4:]) if formula.name.split('_')[1] not in flow_windows() -%}
    {%- endfor -%}
    {{ return(balances) }}
{%- endmacro %}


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
