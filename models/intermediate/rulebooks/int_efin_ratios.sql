-- efin StockPickUp's ratios. The `_as_printed` ones follow the manual's letter where its meaning differs.

with ratios as (
    select
        {{ rulebook_columns('statement_type') }},
        avg_ttm_earnings,
        coalesce(prev_book, book) as book_beside_market_cap,
        {{ ratio('fixed_asset_turnover', 'ttm_income', 'avg_fixed_assets') }},
        {{ ratio('total_asset_turnover', 'ttm_income', 'avg_total_assets') }},
        {{ ratio('inventory_turnover', 'ttm_costs', 'avg_inventories', only_for='general') }},
        {{ ratio('pe', 'market_cap', 'prev_ttm_earnings', positive_denominator=true) }},
        {{ ratio('pbv', 'market_cap', 'prev_book', positive_denominator=true) }},
        {{ ratio('roa_pct', 'ttm_profit', 'avg_total_assets') }},
        {{ ratio('rol_pct', 'ttm_profit', 'avg_debt') }},
        {{ ratio('roe_pct', 'ttm_earnings', 'avg_book', positive_denominator=true) }},
        {{ ratio('cash_to_net_profit_pct', 'avg_cash', 'ttm_net_profit') }},
        {{ ratio('cash_earning_ratio', 'ttm_operating_cash_flow + ttm_interest_paid', 'ttm_net_profit') }},
        {{ ratio('growth', 'ttm_earnings - year_ago_ttm_earnings', 'year_ago_ttm_earnings',
            times=100, positive_denominator=true) }},
        {{ ratio('dividend_coverage', 'ttm_net_profit_parent', 'ttm_dividends_paid') }},
        {{ ratio('net_profit_margin_pct', 'qtr_net_profit', 'qtr_total_revenue') }},
        {{ ratio('net_profit_margin_ytd_pct', 'ytd_net_profit', 'ytd_total_revenue') }},
        {{ ratio('pbv_as_printed', 'market_cap', 'previous_four_book') }},
        {{ ratio('cash_to_net_profit_pct_as_printed', 'avg_qtr_net_profit', 'last_four_cash') }},
        {{ ratio('cash_earning_ratio_after_interest', 'ttm_operating_cash_flow - ttm_interest_paid', 'ttm_net_profit') }}
    from {{ ref('int_efin_terms') }}
    -- P/E and P/BV need nothing of this quarter but its market cap.
    where has_lines or (follows_lines and market_cap is not null)
)

select
    *,
    {{ ratio('peg', 'pe', 'growth', parts=['pe', 'growth'], positive_denominator=true) }},
    {{ ratio('peg_as_printed', 'pe', 'avg_ttm_earnings', parts=['pe']) }}
from ratios
