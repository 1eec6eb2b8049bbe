-- A row for each company, basis and period, and a column for each flow: given, else by the absent-line rules,
-- else derived. The steps run in this order.
-- depends_on: {{ ref('int_input_errors') }}

{% set accounts = flow_accounts() %}

with given_accounts as (select * from {{ ref('int_given_accounts') }} where is_flow),

pivoted as ({{ pivot_statements(accounts, 'given_accounts') }}),

given as (
    select pivoted.*, companies.statement_type
    from pivoted
    inner join {{ ref('int_companies') }} as companies on pivoted.symbol = companies.symbol
),

absent_lines_filled as (select {{ fill_absent_lines(accounts) }} from given),

with_minority as (
    select {{ derive(accounts, net_profit_non_controlling=zero_without_subsidiaries('income_statement')) }}
    from absent_lines_filled
)

select {{ derive(
    accounts,
    net_profit='net_profit_parent + net_profit_non_controlling',
    net_profit_parent='net_profit - net_profit_non_controlling',
    capitalised_interest='capitalised_interest_paid',
    ebit='profit_before_tax + finance_costs',
    profit_before_tax='ebit - finance_costs',
    total_revenue={
        'default': 'revenue_from_operations + finance_income + other_income',
        'bank': 'interest_income + fee_income + other_operating_income',
    }
) }}
from with_minority
