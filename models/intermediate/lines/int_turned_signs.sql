-- Expenses of which every non-zero line in a company's table is negative, as statements print them.
-- A negative income tax may be a credit, so it is turned only beside such an expense.

{{ config(materialized='ephemeral') }}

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
)

select period_id, label_id, symbol, account, line_count, {{ source_columns() }}
from in_tables
where is_negative and prints_negatives and line_count > 0
