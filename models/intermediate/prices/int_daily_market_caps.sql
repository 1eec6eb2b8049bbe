-- One market cap for each company and day: the given one, else that of the close. A skipped one is null, so that it does
-- not bring back an older one.

{{ config(materialized='view') }}

select symbol, dated, case when count(problem) = 0 then min(market_cap) end as market_cap
from {{ ref('int_market_caps') }}
where not is_after_as_of and not is_empty and dated is not null
group by symbol, dated

union all

select symbol, dated, market_cap
from {{ ref('int_price_market_caps') }}
where lacks is null
