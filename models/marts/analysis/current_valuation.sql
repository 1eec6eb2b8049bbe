-- Each company's newest market cap against the statements of its latest period.

with newest as (select symbol, max(dated) as dated from {{ ref('int_daily_market_caps') }} group by symbol),

terms as (
    select
        {{ under_symbol('newest.symbol', ref('int_valuation_terms'), 'latest') }},
        newest.dated as market_cap_date,
        market_caps.market_cap
    from newest
    inner join {{ ref('int_daily_market_caps') }} as market_caps on {{ same('newest', 'market_caps', 'symbol dated') }}
    inner join {{ ref('companies') }} as companies on newest.symbol = companies.symbol
    left join {{ ref('int_valuation_terms') }} as latest on newest.symbol = latest.symbol
),

ratios as (select *, {{ valuation_ratios() }} from terms)

select
    symbol,
    basis,
    period_end,
    market_cap_date,
    {{ as_double('market_cap') }} as market_cap,
    {{ valuation_columns() }}
from ratios
