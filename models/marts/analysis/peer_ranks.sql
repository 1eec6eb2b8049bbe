{% set peers = 'partition by rulebook, family, ratio, quarter_end, peer_scope, peer_group' %}

select
    *,
    count(*) over ({{ peers }}) as peers,
    case when count(*) over ({{ peers }}) > 1 then 100 * percent_rank() over ({{ peers }} order by value) end as percentile,
    cast(rank() over ({{ peers }} order by value desc) as bigint) as peer_rank
from {{ ref('int_peer_values') }}
