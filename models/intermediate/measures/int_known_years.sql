-- The fiscal years whose dates are known, for companies whose years are not all alike. They do not overlap:
-- the user's row wins, then an irregular year over a twelve-month one, then the later filed.

{{ config(materialized='ephemeral') }}

with ranked as (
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
    from {{ ref('int_candidate_years') }} as candidates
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
