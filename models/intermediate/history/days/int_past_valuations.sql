-- Each day's market cap beside what had been filed before that day: companies mostly file after the market has closed.

{{ config(materialized='view') }}

select
    {{ under_symbol('market_caps.symbol', ref('int_past_valuation_terms'), 'terms') }},
    market_caps.dated as market_cap_date,
    market_caps.market_cap
from {{ ref('int_daily_market_caps') }} as market_caps
left join {{ ref('int_past_valuation_terms') }} as terms
    on market_caps.symbol = terms.symbol and {{ is_known_on('market_caps.dated - 1', 'terms') }}
where {{ keeps_history() }} and market_caps.market_cap is not null
