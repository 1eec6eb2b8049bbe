-- Lines that mean something else than they say, as only the rest of their table shows.
--   signs_turned:  every non-zero line of one of a company's expenses is negative, as statements print them.
--                  A negative income tax may be a credit, so it is turned only beside such an expense
--   net_loans:     a factsheet's loans with no allowance beside them are net, and often only a part
--   repeated:      a line that the rules read would conflict with another, so they may have misread it

{% set expenses = "'" ~ expense_accounts() | join("', '") ~ "'" %}
{# The readers put a table's sheet in source_cell. In a user's own input layer it may be a cell. #}
{% set sheet = "case when not labels.is_summary then periods.given_source_cell end"
    if input_location('input_files') else as_text('null') %}

with periods as (select * from {{ ref('int_table_periods') }}),

labels as (
    select labels.*, accounts.account
    from {{ ref('int_table_labels') }} as labels
    inner join {{ ref('accounts') }} as accounts on labels.account_id = accounts.account_id
),

with_negatives as (
    select distinct periods.symbol
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    inner join periods on amounts.period_id = periods.period_id
    where amounts.amount < 0 and labels.account in ({{ expenses }})
),

-- Lines after --as-of are among them: a table has one convention, whatever the day.
expenses as (
    select
        amounts.period_id,
        amounts.label_id,
        periods.symbol,
        labels.account,
        periods.given_source_file as source_file,
        {{ sheet }} as source_cell,
        min(case when amounts.skip_reason is null then amounts.source_row end) as source_row,
        count(case when amounts.skip_reason is null then 1 end) as line_count,
        max(amounts.amount) as highest,
        sum(amounts.amount) as total
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    inner join periods on amounts.period_id = periods.period_id
    where
        amounts.amount != 0
        and labels.account in ({{ expenses }}, 'income_tax')
        and periods.symbol in (select with_negatives.symbol from with_negatives)
    group by 1, 2, 3, 4, 5, 6
),

by_account as (
    select *, case when account = 'income_tax' then sum(total) over of_account else max(highest) over of_account end < 0 as is_negative
    from expenses
    window of_account as (partition by symbol, account, source_file, source_cell)
),

in_tables as (
    select *, bool_or(is_negative and account != 'income_tax') over (partition by symbol, source_file, source_cell) as prints_negatives
    from by_account
),

loans as (
    select
        amounts.period_id,
        amounts.label_id,
        labels.account,
        labels.basis,
        labels.is_factsheet_label,
        min(amounts.source_row) as source_row,
        count(*) as line_count
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    where amounts.skip_reason is null and labels.account in ('loans_gross', 'loan_allowance')
    group by 1, 2, 3, 4, 5
),

in_columns as (
    select *, bool_or(account = 'loan_allowance') over (partition by period_id, basis) as has_allowance from loans
),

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
        labels.account,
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
    inner join read_by_rule on periods.symbol = read_by_rule.symbol and labels.account_id = read_by_rule.account_id
    where amounts.skip_reason is null and not labels.is_summary
    window same_line as (
        partition by
            periods.symbol, labels.basis, periods.month_index, case when labels.is_flow then periods.flow_months end,
            periods.filed_on, labels.account_id, labels.part
    )
),

repeated as (
    select period_id, label_id, account, min(source_row) as source_row, count(*) as line_count
    from beside_namesakes
    where is_by_rule and not {{ within_rounding('lowest', 'highest', 'coarser_unit') }}
    group by 1, 2, 3
),

left_out as (
    select 'net_loans' as convention, 'unused' as skip_reason, period_id, label_id, account, line_count, source_row
    from in_columns
    where account = 'loans_gross' and is_factsheet_label and not has_allowance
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
from in_tables
where
    is_negative
    and prints_negatives
    and line_count > 0
    and not exists (select 1 from repeated where {{ same('in_tables', 'repeated', 'period_id label_id') }})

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
inner join periods on left_out.period_id = periods.period_id
