-- An edition is one period's statements as they stood from a day on which they got a line until the next.
-- The balance sheet of a year's end has five: its own filing's, and one for each filing that prints it as a comparative.

with filers as (select distinct symbol from {{ ref('int_filing_days') }}),

days as (
    select
        {{ statement_keys('all_lines') }},
        {{ known_from('all_lines.filed_on') }} as known_from,
        bool_or(accounts.statement in ('balance_sheet', 'income_statement')) as has_main_statement
    from {{ ref('int_lines') }} as all_lines
    inner join filers on all_lines.symbol = filers.symbol
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    group by 1, 2, 3, 4, 5
)

select
    {{ row_id() }} as edition_id,
    {{ statement_keys() }},
    known_from,
    lead(known_from) over in_order as known_until,
    bool_or(has_main_statement) over in_order as has_main_statement
from days
window in_order as (partition by {{ statement_keys() }} order by known_from)
