-- Operating cash flow over average assets: a ratio that no rulebook has.

with terms as (
    select *, {{ thai_ratios.avg('total_assets') }} as avg_total_assets
    from {{ ref('thai_ratios', 'int_measures') }}
),

ratios as (
    select
        symbol,
        basis,
        period_end,
        {{ thai_ratios.ratio('cash_return_pct', 'ttm_operating_cash_flow', 'avg_total_assets') }}
    from terms
    where has_lines
)

select symbol, basis, period_end, cash_return_pct, {{ thai_ratios.status_name('cash_return_pct_status') }} as status
from ratios
