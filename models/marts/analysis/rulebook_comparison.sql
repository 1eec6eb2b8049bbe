-- Ratios that more than one published rulebook has under one name. They differ on purpose.

with shared_names as (
    select ratio from {{ ref('ratio_names') }} where rulebook != 'common' group by ratio having count(*) > 1
)

select
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    ratios.ratio,
    max(case when ratios.rulebook = 'efin' then ratios.value end) as efin_value,
    max(case when ratios.rulebook = 'efin' then ratios.status end) as efin_status,
    max(case when ratios.rulebook = 'set' then ratios.value end) as set_value,
    max(case when ratios.rulebook = 'set' then ratios.status end) as set_status,
    max(case when ratios.rulebook = 'sec' then ratios.value end) as sec_value,
    max(case when ratios.rulebook = 'sec' then ratios.status end) as sec_status
from {{ ref('ratio_values') }} as ratios
inner join shared_names on ratios.ratio = shared_names.ratio
where ratios.rulebook in ('efin', 'set', 'sec')
group by ratios.symbol, ratios.basis, ratios.period_end, ratios.ratio
having count(*) > 1
