-- The last market cap dated in the three calendar months that end at each month.

{{ config(materialized='ephemeral') }}

with market_caps as (
    select
        symbol,
        dated,
        case when problem is null then market_cap end as market_cap,
        {{ month_index('dated') }} as first_month
    from {{ ref('int_market_caps') }}
    where not is_after_as_of and not is_empty and dated is not null
),

in_reach as (
    select symbol, dated, market_cap, {{ each_number('first_month', 'first_month + 2') }} as month_index
    from market_caps
),

ranked as (
    select
        *,
        -- A skipped one makes the market cap unknown; it does not bring back an older one.
        row_number() over (partition by symbol, month_index order by dated desc, market_cap asc nulls first) as recency
    from in_reach
)

select symbol, month_index, dated, market_cap from ranked where recency = 1
