-- Each known value against the earlier known one that is nearest to a year before it.

{% set series = 'partition by symbol, basis, rulebook, family, ratio order by month_index' %}
{% set a_year_or_more = series ~ ' range between unbounded preceding and 12 preceding' %}
{% set under_a_year = series ~ ' range between 11 preceding and 1 preceding' %}

with neighbours as (
    select
        *,
        last_value(month_index) over ({{ a_year_or_more }}) as older_month,
        last_value(value) over ({{ a_year_or_more }}) as older_value,
        first_value(month_index) over ({{ under_a_year }}) as newer_month,
        first_value(value) over ({{ under_a_year }}) as newer_value
    from {{ ref('int_ratio_values') }}
    where status_code > {{ status_code('negative_denominator') }}
),

weighed as (
    select *, newer_month is null or month_index - 12 - older_month < newer_month - (month_index - 12) as is_older_nearer
    from neighbours
    where older_month is not null or newer_month is not null
),

compared as (
    select
        *,
        case when is_older_nearer then older_month else newer_month end as earlier_month,
        case when is_older_nearer then older_value else newer_value end as earlier_value
    from weighed
)

select
    symbol,
    basis,
    period_end,
    rulebook,
    family,
    ratio,
    value,
    {{ month_end('earlier_month') }} as earlier_date,
    earlier_value,
    value - earlier_value as change
from compared
