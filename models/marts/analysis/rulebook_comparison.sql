-- Ratios that more than one rulebook has under one name. They differ on purpose.

with shared_names as (
    select ratio from {{ ref('ratio_names') }} group by ratio having count(*) > 1
)

select
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    ratios.ratio,
    {% for rulebook in rulebooks() -%}
        max(case when ratios.rulebook = '{{ rulebook }}' then ratios.value end) as {{ rulebook }}_value,
        max(case when ratios.rulebook = '{{ rulebook }}' then ratios.status end) as {{ rulebook }}_status
        {{- ',' if not loop.last }}
    {% endfor %}
from {{ ref('ratio_values') }} as ratios
inner join shared_names on ratios.ratio = shared_names.ratio
group by ratios.symbol, ratios.basis, ratios.period_end, ratios.ratio
having count(*) > 1
