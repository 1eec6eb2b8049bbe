-- What a market cap is set against: the figures of each company's latest period, on its preferred basis.

{{ config(materialized='view') }}

select
    symbol,
    basis,
    period_end,
    statement_type,
    ttm_earnings,
    book,
    ttm_dividends_to_owners,
    net_debt,
    non_controlling_interests,
    ttm_ebitda
from {{ ref('int_common_terms') }}
where is_latest
