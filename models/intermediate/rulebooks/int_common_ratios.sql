-- Textbook figures that analysts expect, and that no published rulebook has.

select
    {{ rulebook_columns('common_family') }},
    {{ figure('eps', 'ytd_basic_eps') }},
    {{ ratio('book_value_per_share', 'book', 'paid_up_shares') }},
    {{ ratio('revenue_growth_pct', 'ytd_total_revenue - year_ago_ytd_total_revenue', 'year_ago_ytd_total_revenue',
        positive_denominator=true) }},
    {{ ratio('earnings_growth_pct', 'ytd_earnings - year_ago_ytd_earnings', 'year_ago_ytd_earnings',
        positive_denominator=true) }},
    {{ ratio('payout_pct', 'ttm_dividends_to_owners', 'ttm_earnings', positive_denominator=true) }},
    {{ ratio('gross_margin_pct', 'ytd_revenue_from_operations - ytd_cost_of_sales', 'ytd_revenue_from_operations') }},
    {{ figure('free_cash_flow', 'ttm_free_cash_flow') }},
    {{ figure('net_debt', 'net_debt') }},
    {{ ratio('net_debt_to_ebitda', 'net_debt', 'ttm_ebitda', positive_denominator=true) }},
    {{ ratio('roic_pct', 'ttm_ebit - ttm_income_tax', 'avg_invested_capital', positive_denominator=true) }},
    {{ ratio('cost_to_income_pct', 'ytd_operating_costs', 'ytd_operating_income') }},
    {{ ratio('credit_cost_pct', 'ttm_expected_credit_losses', 'avg_loans_gross') }},
    {{ ratio('npl_coverage_pct', 'loan_allowance', 'non_performing_loans') }}
from {{ ref('int_common_terms') }}
where has_lines
