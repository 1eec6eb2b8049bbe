-- The terms of efin's formulas. A keyword gives a statement type its own definition.

{{ config(materialized='view') }}

with sums as (
    select
        *,
        {{ flow('earnings', 'net_profit_parent', fund='net_investment_income') }},
        {{ flow('profit', 'net_profit', fund='net_investment_income', general='ebit') }},
        {{ flow('income', 'total_revenue', bank='profit_before_tax + expected_credit_losses + other_operating_expenses') }},
        {{ term('book', 'parent_equity', fund='total_equity') }},
        {{ term('fixed_assets', 'total_assets', general='ppe') }},
        {{ term(
            'debt', 'short_term_bank_loans + long_term_debt_current + long_term_debt_noncurrent',
            bank='deposits + debt_issued_and_borrowings',
            finance='deposits + short_term_bank_loans + long_term_debt_current + long_term_debt_noncurrent',
            securities='bank_borrowings + debt_issued_and_borrowings',
            insurance='bank_borrowings + debt_issued_and_borrowings',
            fund='short_term_bank_loans + short_term_borrowings + long_term_debt'
        ) }}
    from {{ ref('int_measures') }}
)

select
    *,
    {{ windows(
        'avg_fixed_assets', 'avg_total_assets', 'avg_inventories', 'avg_debt', 'avg_book', 'avg_cash',
        'prev_ttm_earnings', 'year_ago_ttm_earnings', 'prev_book',
        'previous_four_book', 'last_four_cash', 'avg_qtr_net_profit', 'avg_ttm_earnings'
    ) }}
from sums
