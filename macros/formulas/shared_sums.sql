{# Sums that SET and the SEC define alike. #}

{% macro current_debt_accounts() -%}
    {{ return(['short_term_bank_loans', 'short_term_borrowings', 'long_term_debt_current', 'lease_liabilities_current']) }}
{%- endmacro %}


{% macro dated_debt_accounts() -%}
    {{ return(current_debt_accounts() + ['long_term_debt_noncurrent', 'lease_liabilities_noncurrent']) }}
{%- endmacro %}


{% macro ebitda() -%} ebit + depreciation_and_amortisation {%- endmacro %}


{% macro cash_cycle() -%}
    {{ figure('cash_cycle_days', 'collection_days + inventory_days - payment_days',
        parts=['collection_days', 'inventory_days', 'payment_days']) }}
{%- endmacro %}
