{# What says why a figure or value is suspect. Causes with one `topic` share a warning, at the statement named here. #}
{% macro cause_columns(alias=none) -%}
    {%- for column in ['caveat', 'detail', 'topic', 'cause_month', 'cause_months'] -%}
        {{ alias ~ '.' if alias }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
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
