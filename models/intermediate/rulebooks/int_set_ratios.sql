-- The Stock Exchange of Thailand's amounts and ratios, on closing balances.

with ratios as (
    select
        {{ rulebook_columns('statement_type') }},
        {{ figure('total_receivables', 'total_receivables') }},
        {{ figure('total_inventories', 'total_inventories') }},
        {{ figure('total_payables', 'total_payables') }},
        {{ figure('total_costs', 'ytd_total_costs') }},
        {{ figure('total_selling_and_admin', 'ytd_total_selling_and_admin') }},
        {{ figure('other_gains_and_losses', 'ytd_other_gains_and_losses') }},
        {{ figure('interest_bearing_debt', 'interest_bearing_debt') }},
        {{ figure('debt_service', 'debt_service') }},
        {{ ratio('receivable_turnover', 'ttm_revenue_from_operations', 'total_receivables') }},
        {{ ratio('inventory_turnover', 'ttm_total_costs', 'total_inventories') }},
        {{ ratio('payable_turnover', 'ttm_total_costs', 'total_payables') }},
        {{ days('collection_days', 'total_receivables', 'ttm_revenue_from_operations') }},
        {{ days('inventory_days', 'total_inventories', 'ttm_total_costs') }},
        {{ days('payment_days', 'total_payables', 'ttm_total_costs') }},
        {{ ratio('gross_margin_before_da_pct',
            'ytd_revenue_from_operations - ytd_total_costs + ytd_depreciation_and_amortisation',
            'ytd_revenue_from_operations') }},
        {{ ratio('operating_margin_before_da_pct',
            'ytd_revenue_from_operations - ytd_total_costs - ytd_total_selling_and_admin + ytd_depreciation_and_amortisation',
            'ytd_revenue_from_operations') }},
        {{ ratio('ebitda_margin_pct', 'ytd_ebitda', 'ytd_total_revenue') }},
        {{ ratio('net_profit_margin_pct', 'ytd_net_profit', 'ytd_total_revenue') }},
        {{ ratio('impairment_to_assets_pct',
            'ytd_impairment_losses - ytd_revaluation_gains - ytd_equity_investment_gains', 'total_assets') }},
        {{ ratio('cash_flow_impairment_to_assets_pct',
            'ytd_fixed_asset_impairment + ytd_investment_impairment + ytd_other_asset_impairment', 'total_assets') }},
        {{ ratio('debt_to_equity', 'total_liabilities', 'total_equity') }},
        {{ ratio('ibd_to_ebitda', 'interest_bearing_debt', 'ttm_ebitda') }},
        {{ ratio('cash_debt_service_coverage', 'ttm_operating_cash_flow + cash', 'debt_service') }},
        {{ ratio('cash_interest_coverage', 'ytd_operating_cash_flow', 'ytd_interest_paid') }}
    from {{ ref('int_set_terms') }}
    where has_lines
)

select *, {{ cash_cycle() }} from ratios
