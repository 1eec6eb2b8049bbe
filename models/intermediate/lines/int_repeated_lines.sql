-- Lines that the rules read, and that would conflict with another line. The rules may have misread them.

{{ config(materialized='ephemeral') }}

with periods as (select * from {{ ref('int_table_periods') }}),

labels as (select * from {{ ref('int_table_labels') }}),

read_by_rule as (
    select distinct periods.symbol, labels.account_id
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    inner join periods on amounts.period_id = periods.period_id
    where labels.is_by_rule
),

beside_namesakes as (
    select
        amounts.*,
        accounts.account,
        labels.is_by_rule,
        min(amounts.amount) over same_line as lowest,
        max(amounts.amount) over same_line as highest,
        case
            when min(labels.unit_size) over same_line < max(labels.unit_size) over same_line then max(labels.unit_size) over same_line
            else 1
        end as coarser_unit
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    inner join periods on amounts.period_id = periods.period_id
    inner join {{ ref('accounts') }} as accounts on labels.account_id = accounts.account_id
    inner join read_by_rule on periods.symbol = read_by_rule.symbol and labels.account_id = read_by_rule.account_id
    where amounts.skip_reason is null and not labels.is_summary
    window same_line as (
        partition by
            periods.symbol, labels.basis, periods.month_index, case when labels.is_flow then periods.flow_months end,
            periods.filed_on, labels.account_id, labels.part
    )
)

select period_id, label_id, account, count(*) as line_count, min(source_row) as source_row
from beside_namesakes
where is_by_rule and not {{ within_rounding('lowest', 'highest', 'coarser_unit') }}
group by 1, 2, 3
