-- Each day on which a company filed. A company whose lines are all undated has none, and so has no history.

with days as (
    select symbol, filed_on as known_from, bool_or(is_filed_on_estimated or is_summary) as is_estimated
    from {{ ref('int_lines') }}
    where {{ keeps_history() }} and filed_on < date '9999-12-31'
    group by symbol, filed_on
)

select
    {{ row_id() }} as day_id,
    symbol,
    known_from,
    lead(known_from) over (partition by symbol order by known_from) as known_until,
    is_estimated
from days
