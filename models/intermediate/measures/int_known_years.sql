-- The fiscal years whose dates are known, for companies whose years are not all alike. They do not overlap:
-- the user's row wins, then an irregular year over a twelve-month one, then the later filed.

{{ config(materialized='ephemeral') }}

with seen as (select * from {{ ref('stg_seen_years') }}),

candidates as (
    select symbol, opens_after, closes, true as is_given, cast(null as date) as filed_on
    from {{ ref('int_given_years') }}
    where problem is null
    union all
    select symbol, opens_after, closes, false as is_given, filed_on
    from seen
    where closes - opens_after between 1 and {{ longest_year_allowed() }}
),

untidy as (
    select symbol
    from candidates
    group by symbol
    having bool_or(is_given or closes - opens_after != 12) or min(closes % 12) != max(closes % 12)
),

ranked as (
    select
        candidates.symbol,
        candidates.opens_after,
        candidates.closes,
        row_number() over (
            partition by candidates.symbol
            order by
                bool_or(candidates.is_given) desc,
                candidates.closes - candidates.opens_after = 12 asc,
                max(candidates.filed_on) desc nulls last,
                candidates.closes desc,
                candidates.opens_after asc
        ) as place
    from candidates
    inner join untidy on candidates.symbol = untidy.symbol
    where candidates.filed_on is null or candidates.filed_on <= {{ as_of() }}
    group by candidates.symbol, candidates.opens_after, candidates.closes
)

select ranked.symbol, ranked.opens_after, ranked.closes
from ranked
left join ranked as better
    on
        ranked.symbol = better.symbol
        and ranked.place > better.place
        and ranked.opens_after < better.closes
        and ranked.closes > better.opens_after
where better.symbol is null
