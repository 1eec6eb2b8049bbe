-- The last market cap dated in the three calendar months that end at each month.

{{ config(materialized='ephemeral') }}

with days as (select *, {{ month_index('dated') }} as first_month from {{ ref('int_daily_market_caps') }}),

months as (select symbol, first_month, max(dated) as dated from days group by symbol, first_month),

in_reach as (select symbol, dated, {{ each_number('first_month', 'first_month + 2') }} as month_index from months),

last_days as (select symbol, month_index, max(dated) as dated from in_reach group by symbol, month_index)

select last_days.*, days.market_cap
from last_days
inner join days on {{ same('last_days', 'days', 'symbol dated') }}
