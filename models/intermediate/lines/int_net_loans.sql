-- A factsheet's loans with no allowance beside them. They are net, and often only a part.

{{ config(materialized='ephemeral') }}

with loans as (
    select
        amounts.period_id,
        amounts.label_id,
        accounts.account,
        labels.basis,
        labels.is_factsheet_label,
        min(amounts.source_row) as source_row,
        count(*) as line_count
    from {{ ref('int_table_amounts') }} as amounts
    inner join {{ ref('int_table_labels') }} as labels on amounts.label_id = labels.label_id
    inner join {{ ref('accounts') }} as accounts on labels.account_id = accounts.account_id
    where amounts.skip_reason is null and accounts.account in ('loans_gross', 'loan_allowance')
    group by 1, 2, 3, 4, 5
),

in_columns as (
    select *, bool_or(account = 'loan_allowance') over (partition by period_id, basis) as has_allowance from loans
)

select period_id, label_id, account, line_count, source_row
from in_columns
where account = 'loans_gross' and is_factsheet_label and not has_allowance
