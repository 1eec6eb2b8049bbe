with past_terms as ({{ rerun('int_valuation_terms', int_measures=ref('int_past_measures')) }})

select
    {{ under_symbol('days.symbol', ref('int_valuation_terms'), 'past_terms') }},
    days.known_from,
    days.known_until,
    days.is_estimated
from past_terms
inner join {{ ref('int_filing_days') }} as days on cast(past_terms.symbol as bigint) = days.day_id
