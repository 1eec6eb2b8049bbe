-- Today's P/E and P/BV among peers. A stale valuation does not count, nor does a price a year older than the peers'
-- newest, as after a delisting.

{% set keys = 'family ratio peer_scope peer_group' %}
{% set key_list = keys.split() | join(', ') %}
{% set peers = 'partition by counted.' ~ keys.split() | join(', counted.') %}

with valuations as (
    select * from {{ ref('current_valuation') }} where not {{ is_stale_valuation('market_cap_date', 'period_end') }}
),

ratios as (
    select symbol, market_cap_date, 'pe' as ratio, pe as value from valuations
    union all
    select symbol, market_cap_date, 'pbv' as ratio, pbv as value from valuations
),

memberships as (select * from {{ ref('int_peer_groups') }}),

dated as (
    select
        ratios.*,
        memberships.statement_type as family,
        memberships.peer_scope,
        memberships.peer_group,
        max({{ month_index('ratios.market_cap_date') }}) over (
            partition by memberships.statement_type, memberships.peer_scope, memberships.peer_group
        ) as newest_month
    from ratios
    inner join memberships on ratios.symbol = memberships.symbol
    where ratios.value is not null and memberships.peer_group is not null
),

counted as (select * from dated where newest_month - {{ month_index('market_cap_date') }} < 12),

peer_groups as (
    select {{ key_list }}, count(*) as peers, percentile_cont(0.5) within group (order by value) as median
    from counted
    group by {{ key_list }}
)

select
    counted.symbol,
    counted.market_cap_date,
    counted.family,
    counted.ratio,
    counted.peer_scope,
    counted.peer_group,
    counted.value,
    peer_groups.peers,
    case when peer_groups.peers > 1 then 100 * percent_rank() over ({{ peers }} order by counted.value) end as percentile,
    peer_groups.median,
    cast(rank() over ({{ peers }} order by counted.value desc) as bigint) as peer_rank
from counted
inner join peer_groups on {{ same('counted', 'peer_groups', keys) }}
