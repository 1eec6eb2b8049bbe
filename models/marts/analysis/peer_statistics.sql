select
    rulebook,
    family,
    ratio,
    quarter_end,
    peer_scope,
    peer_group,
    count(*) as peers,
    percentile_cont(0.25) within group (order by value) as lower_quartile,
    percentile_cont(0.5) within group (order by value) as median,
    percentile_cont(0.75) within group (order by value) as upper_quartile
from {{ ref('int_peer_values') }}
group by rulebook, family, ratio, quarter_end, peer_scope, peer_group
