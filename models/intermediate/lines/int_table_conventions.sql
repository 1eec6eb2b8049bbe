-- Lines that mean something else than they say, as only the rest of their table shows.
--   signs_turned:  every non-zero line of one of a company's expenses is negative, as statements print them
--   net_loans:     a factsheet's loans with no allowance beside them are net, and often only a part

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
        max(amounts.amount) as highest
    from {{ ref('int_table_amounts') }} as amounts
    inner join labels on amounts.label_id = labels.label_id
    inner join periods on amounts.period_id = periods.period_id
    where
        amounts.amount != 0
        and labels.account in ({{ expenses }})
        and periods.symbol in (select with_negatives.symbol from with_negatives)
    group by 1, 2, 3, 4, 5, 6
),

in_tables as (
    select *, max(highest) over (partition by symbol, account, source_file, source_cell) as highest_in_table from expenses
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
)

select 'signs_turned' as convention, period_id, label_id, symbol, account, line_count, {{ source_columns() }}
from in_tables
where highest_in_table < 0 and line_count > 0

union all

select
    'net_loans' as convention,
    in_columns.period_id,
    in_columns.label_id,
    periods.symbol,
    in_columns.account,
    in_columns.line_count,
    periods.given_source_file as source_file,
    in_columns.source_row,
    periods.given_source_cell as source_cell
from in_columns
inner join periods on in_columns.period_id = periods.period_id
where in_columns.account = 'loans_gross' and in_columns.is_factsheet_label and not in_columns.has_allowance
