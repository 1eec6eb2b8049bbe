with ratios as (select *, {{ valuation_ratios() }} from {{ ref('int_past_valuations') }}),

caveats as (
    select symbol, market_cap_date, {{ text_list('caveat') }} as caveat
    from ({{ valuation_doubts(ref('int_past_valuations')) }}) as doubts
    group by symbol, market_cap_date
)

select
    ratios.symbol,
    ratios.market_cap_date as date,
    {{ as_double('ratios.market_cap') }} as market_cap,
    ratios.basis,
    ratios.period_end,
    {{ valuation_columns() }},
    caveats.caveat,
    ratios.known_from,
    ratios.is_estimated
from ratios
left join caveats on {{ same('ratios', 'caveats', 'symbol market_cap_date') }}
