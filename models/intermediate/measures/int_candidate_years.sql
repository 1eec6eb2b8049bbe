-- The fiscal years that the user or a statement gives, for companies whose years are not all alike. They may overlap.

{{ config(materialized='ephemeral') }}

with candidates as (
    select symbol, opens_after, closes, true as is_given, cast(null as date) as filed_on
    from {{ ref('int_given_years') }}
    where problem is null
    union all
    select symbol, opens_after, closes, false as is_given, filed_on
    from {{ ref('stg_seen_years') }}
    where closes - opens_after between 1 and {{ longest_year_allowed() }}
),

untidy as (
    select symbol
    from candidates
    group by symbol
    having bool_or(is_given or closes - opens_after != 12) or min(closes % 12) != max(closes % 12)
)

select candidates.*
from candidates
inner join untidy on candidates.symbol = untidy.symbol
