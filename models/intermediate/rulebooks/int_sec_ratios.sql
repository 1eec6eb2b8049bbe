-- The SEC's ratios for debt issuers. Every company gets them all, since a covenant may name one from another group.
-- A term named sec_... falls back on the latest period where there are no statements a year earlier.

with ratios as (
    select
        {{ rulebook_columns('sec_group') }},
        {{ ratio('current_ratio', 'current_assets', 'current_liabilities') }},
        {{ ratio('quick_ratio', 'current_assets - inventories', 'current_liabilities') }},
        {{ ratio('receivable_turnover', 'sec_ttm_revenue_from_operations', 'sec_avg_trade_receivables') }},
        {{ ratio('inventory_turnover', 'sec_ttm_cost_of_sales', 'sec_avg_inventories') }},
        {{ ratio('payable_turnover', 'sec_ttm_cost_of_sales', 'sec_avg_trade_payables') }},
        {{ days('collection_days', 'sec_avg_trade_receivables', 'sec_ttm_revenue_from_operations') }},
        {{ days('inventory_days', 'sec_avg_inventories', 'sec_ttm_cost_of_sales') }},
        {{ days('payment_days', 'sec_avg_trade_payables', 'sec_ttm_cost_of_sales') }},
        {{ ratio('icr', 'ytd_ebitda', 'ytd_interest_expense') }},
        {{ ratio('ibd_to_ebitda', 'ibd', 'sec_ttm_ebitda') }},
        {{ ratio('dscr', 'sec_ttm_ebitda', 'due') }},
        {{ ratio('debt_to_equity', 'total_liabilities', 'total_equity') }},
        {{ ratio('ibd_to_equity', 'ibd', 'total_equity') }},
        {{ ratio('ibd_due_within_one_year_pct', 'due', 'ibd') }},
        {{ ratio('loan_to_ibd_pct', 'bank_loans', 'ibd') }},
        {{ ratio('ebit_margin_pct', 'ytd_ebit', 'ytd_total_revenue') }},
        {{ ratio('ebitda_margin_pct', 'ytd_ebitda', 'ytd_total_revenue') }},
        {{ ratio('roa_pct', 'sec_ttm_ebit', 'sec_avg_total_assets') }},
        {{ ratio('roe_pct', 'sec_ttm_ebit', 'sec_avg_total_equity') }},
        {{ ratio('roe_net_profit_pct', 'sec_ttm_net_profit', 'sec_avg_total_equity') }},
        {{ ratio('nim_pct', 'sec_ttm_net_interest_income', 'sec_avg_earning_assets') }},
        {{ ratio('npl_pct', 'non_performing_loans', 'loans_gross', reported='reported_npl_pct') }},
        {{ ratio('special_mention_pct', 'special_mention_loans', 'loans_gross') }},
        {{ ratio('allowance_to_loans_pct', 'loan_allowance', 'loans_gross') }},
        {{ ratio('revenue_growth_pct', 'ytd_total_revenue - year_ago_ytd_total_revenue', 'year_ago_ytd_total_revenue') }},
        {{ ratio('lcr_pct', 'separate_liquid_assets', 'separate_stressed_net_cash_outflows',
            reported='separate_reported_lcr_pct') }},
        {{ ratio('nsfr_pct', 'separate_available_stable_funding', 'separate_required_stable_funding',
            reported='separate_reported_nsfr_pct') }},
        {{ figure('tier1_pct', 'reported_tier1_pct') }},
        {{ figure('car_pct', 'reported_car_pct') }},
        {{ figure('ncr_pct', 'reported_ncr_pct') }},
        {{ figure('capital_change_pct', 'reported_capital_change_pct') }},
        {{ ratio('underwriting_expense_pct', 'ytd_underwriting_expenses', 'ytd_net_premiums') }},
        {{ ratio('investment_assets_to_reserves_pct', 'investment_assets', 'insurance_reserves') }}
    from {{ ref('int_sec_terms') }}
    where has_lines
)

select *, {{ cash_cycle() }} from ratios
