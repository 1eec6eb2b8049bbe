-- Period ends that are no month's end, and first periods of days: once for each company and date.

with off_month_end as (
    select
        *,
        row_number() over (partition by symbol, stated_end order by source_file, source_row) as nth
    from {{ ref('int_table_lines') }}
    where stated_end is not null and skip_reason is null
),

days_long as (
    select *, row_number() over (partition by symbol, month_index order by source_file, source_row) as nth
    from {{ ref('int_table_lines') }}
    where skip_reason = 'short_first_period'
)

select {{ finding(
    "'not_month_end'",
    message('not_month_end', day='stated_end', end=month_end('month_index')),
    month='month_index'
) }}
from off_month_end
where nth = 1

union all

select {{ finding('skip_reason', 'skip_detail', month='month_index') }}
from days_long
where nth = 1
