-- The day on which each period's statements were first filed. A factsheet's date is only the day of its copy.

with days as (
    select
        all_lines.symbol,
        all_lines.basis,
        all_lines.month_index,
        all_lines.filed_on,
        all_lines.source_file,
        bool_or(all_lines.is_filed) as is_filed,
        bool_and(all_lines.is_filed_on_estimated or all_lines.is_summary) as is_estimated,
        bool_or(accounts.statement != 'notes') as has_statement
    from {{ ref('int_lines') }} as all_lines
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    where all_lines.amount is not null
    group by 1, 2, 3, 4, 5
),

ranked as (
    select
        *,
        bool_or(filed_on is null and has_statement) over period as has_undated_lines,
        row_number() over (
            partition by symbol, basis, month_index
            order by has_statement desc, filed_on asc nulls last, is_estimated asc, is_filed desc, source_file asc
        ) as nth
    from days
    window period as (partition by symbol, basis, month_index)
)

select
    symbol,
    basis,
    {{ month_end('month_index') }} as period_end,
    filed_on as first_filed_on,
    -- Undated lines are older than any dated one, so the first date may be a restatement's.
    case when filed_on is not null then is_estimated or (has_undated_lines and not is_filed) end as is_estimated,
    source_file
from ranked
where nth = 1
