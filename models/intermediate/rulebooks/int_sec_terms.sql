-- The terms of the SEC's formulas. In a debt sum, the accounts of the company's own layout must be known,
-- and the others count where they are.

{{ config(materialized='view') }}

{% set dated = dated_debt_accounts() %}
{% set borrowings = ['bank_borrowings', 'debt_issued_and_borrowings', 'lease_liabilities'] %}
{% set undated = undated_debt_accounts() %}
{% set dated_loans = ['short_term_bank_loans', 'long_term_bank_loans_current', 'long_term_bank_loans_noncurrent'] %}
{% set loans = dated_loans + ['bank_borrowings'] %}
{% set undated_loans = 'coalesce(loans_from_financial_institutions, ' ~ sum_of(loans, ['bank_borrowings']) ~ ')' %}

with sums as (
    select
        *,
        {{ term(
            'ibd', sum_of(dated + undated, required=dated),
            finance=sum_of(dated + undated, required=dated + ['deposits']),
            bank=sum_of(dated + undated, required=borrowings + ['deposits']),
            securities=sum_of(dated + undated, required=borrowings),
            insurance=sum_of(dated + undated, required=borrowings),
            fund=sum_of(dated + undated,
                required=['short_term_bank_loans', 'short_term_borrowings', 'long_term_debt', 'lease_liabilities'])
        ) }},
        {{ term(
            'bank_loans', 'coalesce(loans_from_financial_institutions, ' ~ sum_of(loans, required=dated_loans) ~ ')',
            bank=undated_loans, securities=undated_loans, insurance=undated_loans,
            fund='loans_from_financial_institutions'
        ) }},
        {{ term('undated_debt', sum_of(undated)) }},
        {{ term('trade_receivables', 'trade_and_other_receivables - other_current_receivables') }},
        {{ term('trade_payables', 'trade_and_other_payables - other_current_payables') }},
        {{ term('earning_assets', 'coalesce(interest_earning_assets, interbank_assets + investments + loans_gross)') }},
        {{ term('ytd_interest_expense', 'ytd_finance_costs + if_known(ytd_capitalised_interest)') }},
        {{ sec_ttm('revenue_from_operations') }},
        {{ sec_ttm('ebit') }},
        {{ sec_ttm('net_profit') }},
        {{ sec_ttm('ebitda', ebitda()) }},
        {{ sec_ttm('cost_of_sales', 'costs + change_in_inventories + production_and_service_expenses') }},
        {{ sec_ttm('net_interest_income', 'interest_income - finance_costs') }}
    from {{ ref('int_measures') }}
),

windowed as (
    select
        *,
        {{ term('due', 'coalesce(debt_due_within_one_year, case when undated_debt = 0 then current_debt end)') }},
        {{ sec_avg('trade_receivables') }},
        {{ sec_avg('inventories') }},
        {{ sec_avg('trade_payables') }},
        {{ sec_avg('total_assets') }},
        {{ sec_avg('total_equity') }},
        {{ sec_avg('earning_assets') }},
        {{ windows('year_ago_ytd_total_revenue') }}
    from sums
)

select
    windowed.*,
    {{ from_separate_statements(
        'reported_lcr_pct', 'liquid_assets', 'stressed_net_cash_outflows',
        'reported_nsfr_pct', 'available_stable_funding', 'required_stable_funding'
    ) }}
from windowed
left join {{ ref('int_balances') }} as separate
    on {{ same('windowed', 'separate', 'symbol month_index') }} and separate.basis = 'separate'
