-- Lines that mean something else than they say, as only the rest of their table shows, and what is done about each.

with repeated as (select * from {{ ref('int_repeated_lines') }}),

left_out as (
    select 'net_loans' as convention, 'unused' as skip_reason, period_id, label_id, account, line_count, source_row
    from {{ ref('int_net_loans') }}
    union all
    select 'repeated' as convention, 'unknown_label' as skip_reason, period_id, label_id, account, line_count, source_row
    from repeated
)

select
    'signs_turned' as convention,
    {{ as_text('null') }} as skip_reason,
    period_id,
    label_id,
    symbol,
    account,
    line_count,
    {{ source_columns() }}
from {{ ref('int_turned_signs') }} as turned
where not exists (select 1 from repeated where {{ same('turned', 'repeated', 'period_id label_id') }})

union all

select
    left_out.convention,
    left_out.skip_reason,
    left_out.period_id,
    left_out.label_id,
    periods.symbol,
    left_out.account,
    left_out.line_count,
    periods.given_source_file as source_file,
    left_out.source_row,
    periods.given_source_cell as source_cell
from left_out
inner join {{ ref('int_table_periods') }} as periods on left_out.period_id = periods.period_id
