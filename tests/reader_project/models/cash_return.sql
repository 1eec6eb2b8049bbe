with terms as (
    select *, {{ thai_ratios.avg('total_assets') }} as avg_total_assets
    from {{ source('workings', 'int_measures') }}
)

select
    symbol,
    basis,
    period_end,
    {{ thai_ratios.ratio('cash_return_pct', 'ttm_operating_cash_flow', 'avg_total_assets') }}
from terms
where has_lines
