-- Each company's newest market cap against the statements of its latest period.

with market_caps as (
    select
        symbol,
        dated,
        case when problem is null then market_cap end as market_cap,
        -- A skipped one makes the market cap unknown; it does not bring back an older one.
        row_number() over (
            partition by symbol order by dated desc, case when problem is null then market_cap end asc nulls first
        ) as recency
    from {{ ref('int_market_caps') }}
    where not is_after_as_of and not is_empty and dated is not null
),

latest as (select symbol, basis, period_end, ttm_earnings, book from {{ ref('int_efin_terms') }} where is_latest),

terms as (
    select
        companies.symbol,
        latest.basis,
        latest.period_end,
        market_caps.dated as market_cap_date,
        market_caps.market_cap,
        latest.ttm_earnings,
        latest.book
    from market_caps
    inner join {{ ref('companies') }} as companies on market_caps.symbol = companies.symbol
    left join latest on market_caps.symbol = latest.symbol
    where market_caps.recency = 1
),

ratios as (
    select
        *,
        {{ ratio('pe', 'market_cap', 'ttm_earnings', positive_denominator=true) }},
        {{ ratio('pbv', 'market_cap', 'book', positive_denominator=true) }}
    from terms
)

select
    symbol,
    basis,
    period_end,
    market_cap_date,
    {{ as_double('market_cap') }} as market_cap,
    pe,
    pbv,
    {{ status_name('pe_status') }} as pe_status,
    {{ status_name('pbv_status') }} as pbv_status,
    {{ as_double('ttm_earnings') }} as earnings,
    {{ as_double('book') }} as book
from ratios
