-- Covenants that are newly broken or met. A period that was judged before is held against that verdict, and a new
-- period against the one before it, so a breach that goes on is told once.

with previous as ({{ input_table('previous_covenants') }}),

previous_verdicts as (
    select symbol, basis, name, cast(period_end as date) as period_end, bool_and(cast(is_met as boolean)) as is_met
    from previous
    where is_met is not null
    group by symbol, basis, name, cast(period_end as date)
),

last_judged as (select symbol, basis, name, max(period_end) as period_end from previous_verdicts group by symbol, basis, name),

-- Covenants that share a name are broken if one of them is.
ranked as (
    select
        *,
        row_number() over (
            partition by symbol, basis, name, period_end order by is_met, headroom, operator, threshold
        ) as nth
    from {{ ref('sec_covenants') }}
    where is_met is not null and exists (select 1 from {{ ref('int_previous_build') }})
),

verdicts as (
    select
        *,
        lag(is_met) over (partition by symbol, basis, name order by period_end) as was_met_before,
        max(period_end) over (partition by symbol, basis, name) as latest_period_end
    from ranked
    where nth = 1
),

compared as (
    select
        verdicts.*,
        case
            when previous_verdicts.is_met is not null then previous_verdicts.is_met
            when verdicts.period_end > last_judged.period_end then coalesce(verdicts.was_met_before, true)
            -- Of a covenant that was never judged, only the latest period is news.
            when last_judged.period_end is null and verdicts.period_end = verdicts.latest_period_end then true
        end as was_met
    from verdicts
    left join previous_verdicts on {{ same('verdicts', 'previous_verdicts', 'symbol basis name period_end') }}
    left join last_judged on {{ same('verdicts', 'last_judged', 'symbol basis name') }}
)

{% set verdict = {
    'symbol': 'symbol', 'name': quoted('name'), 'basis': 'basis', 'day': 'period_end', 'value': plain_number('value'),
    'operator': 'operator', 'threshold': plain_number('threshold'),
} %}

select
    case when is_met then 'covenant_met' else 'covenant_broken' end as kind,
    symbol,
    cast(extract(year from period_end) * 12 + extract(month from period_end) as int) as month_index,
    case when is_met then {{ message('covenant_met', **verdict) }} else {{ message('covenant_broken', **verdict) }} end as detail
from compared
where is_met != was_met
