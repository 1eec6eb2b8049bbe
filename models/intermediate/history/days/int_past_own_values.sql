-- The user's own ratios of each filing day's latest period. Covenants have no history.
-- noqa: disable=ST03

with no_covenants as (
    select {{ under_symbol('0', ref('int_covenants'), 'covenants') }}
    from {{ ref('int_covenants') }} as covenants
    where covenants.symbol is null and false
),

past_values as (
    {{ rerun(
        'int_own_values',
        int_periods=ref('int_past_latest_periods'),
        int_measures=ref('int_past_measures'),
        int_companies=ref('int_past_companies'),
        int_covenants='no_covenants'
    ) }}
)

select
    days.symbol,
    past_values.basis,
    past_values.period_end,
    'own' as rulebook,
    past_values.family,
    past_values.name as ratio,
    past_values.value,
    past_values.value_status as status_code,
    days.known_from,
    days.known_until,
    past_values.is_latest as is_preferred,
    days.is_estimated
from past_values
inner join {{ ref('int_filing_days') }} as days on cast(past_values.symbol as bigint) = days.day_id
