-- The editions that each filing day's latest period can reach: those since the start of the fiscal year into which the
-- longest formula looks. For the second quarter of 2025, that is six quarters.

with lengths as (select distinct months_back from {{ ref('int_statement_ratios') }} where months_back is not null),

longest as (
    select lengths.months_back from lengths
    where not exists (select 1 from lengths as longer where longer.months_back > lengths.months_back)
),

latest as (
    select day_id, coalesce(max(case when has_main_statement then month_index end), max(month_index)) as month_index
    from {{ ref('int_past_editions') }}
    group by day_id
),

reach as (
    select
        latest.day_id,
        coalesce(max(case when years.opens_after < latest.month_index - longest.months_back then years.opens_after end), 0)
            as opens_after
    from latest
    cross join longest
    inner join {{ ref('int_past_fiscal_years') }} as years on latest.day_id = cast(years.symbol as bigint)
    group by latest.day_id
)

select editions.day_id, editions.edition_id, {{ statement_keys('editions') }}, editions.known_until is null as is_last_edition
from {{ ref('int_past_editions') }} as editions
inner join reach on editions.day_id = reach.day_id and editions.month_index > reach.opens_after
