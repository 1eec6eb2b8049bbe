-- A row for each filing day and basis of its latest period, with every rulebook's ratios side by side.

with
{% for rulebook in rulebooks() %}
    past_{{ rulebook }} as (
        {{ rerun('int_' ~ rulebook ~ '_ratios', int_measures=ref('int_past_measures'), int_balances=ref('int_past_balances')) }}
    ),
{% endfor %}

periods as (select * from {{ ref('int_past_latest_periods') }})

select
    days.symbol,
    periods.basis,
    periods.period_end,
    {% for rulebook in rulebooks() -%}
        past_{{ rulebook }}.family as {{ rulebook }}_family,
        {% for row in named_ratios(rulebook) -%}
            past_{{ rulebook }}.{{ row.ratio }} as {{ rulebook }}_{{ row.ratio }},
            past_{{ rulebook }}.{{ row.ratio }}_status as {{ rulebook }}_{{ row.ratio }}_status,
        {% endfor -%}
    {% endfor -%}
    periods.is_latest as is_preferred,
    days.known_from,
    days.known_until,
    days.is_estimated
from periods
inner join {{ ref('int_filing_days') }} as days on cast(periods.symbol as bigint) = days.day_id
{% for rulebook in rulebooks() -%}
    left join past_{{ rulebook }} on {{ same('periods', 'past_' ~ rulebook, 'symbol basis month_index') }}
{% endfor %}
