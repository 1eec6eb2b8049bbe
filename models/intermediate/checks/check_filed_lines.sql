-- Lines of a filed workbook that leave an account unknown: once a label, with the alias row that would settle it.

with in_doubt as (
    select
        counted.*,
        accounts.account
    from {{ ref('int_filed_counted_lines') }} as counted
    inner join {{ ref('accounts') }} as accounts on counted.account_id = accounts.account_id
    where counted.amount is null and counted.role in ('doubt', 'doubt_if_absent')
),

labels as (
    select
        symbol,
        statement,
        section,
        label,
        source_file,
        max(month_index) as month_index,
        min(source_row) as source_row,
        min(source_cell) as source_cell,
        min(account) as first_account,
        {{ text_list('account') }} as accounts
    from in_doubt
    group by symbol, statement, section, label, source_file
)

select {{ finding(
    "'line_not_understood'",
    quoted('label') ~ " || ' at ' || source_cell || ' was not understood, which leaves unknown: ' || accounts
        || '. An alias row (label,account,symbol,statement,section) would settle it: \"' || replace(label, '\"', '\"\"')
        || '\",' || concat_ws(',', first_account, symbol, statement, section) || ' .'",
    month='month_index'
) }}
from labels
