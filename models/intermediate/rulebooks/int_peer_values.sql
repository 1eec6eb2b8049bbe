-- Each company's values once for each group of peers that it is in. A company counts once in a calendar quarter,
-- on its preferred basis; values with a negative denominator do not count.

{{ config(materialized='ephemeral') }}

with memberships as (select * from {{ ref('int_peer_groups') }})

select
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    {{ month_end('(ratios.month_index + (3 - ratios.month_index % 3) % 3)') }} as quarter_end,
    ratios.rulebook,
    ratios.family,
    ratios.ratio,
    memberships.peer_scope,
    memberships.peer_group,
    ratios.value
from {{ ref('int_ratio_values') }} as ratios
inner join memberships on ratios.symbol = memberships.symbol
where
    ratios.is_preferred
    and memberships.peer_group is not null
    and ratios.status_code > {{ status_code('negative_denominator') }}
