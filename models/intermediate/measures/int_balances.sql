-- A row for each company, basis and date, and a column for each balance: given, else by the absent-line rules,
-- else derived. The steps run in this order.
-- depends_on: {{ ref('int_input_errors') }}

{% set accounts = balance_accounts() %}

with given_accounts as (select * from {{ ref('int_given_accounts') }} where not is_flow),

pivoted as ({{ pivot_statements(accounts, 'given_accounts') }}),

given as (
    select pivoted.*, companies.statement_type
    from pivoted
    inner join {{ ref('int_companies') }} as companies on pivoted.symbol = companies.symbol
),

absent_lines_filled as (select {{ fill_absent_lines(accounts) }} from given),

with_parts as (
    select {{ derive(
        accounts,
        long_term_bank_loans_current='case when long_term_debt_current = 0 then 0 end',
        long_term_bank_loans_noncurrent='case when long_term_debt_noncurrent = 0 then 0 end',
        non_controlling_interests=zero_without_subsidiaries('balance_sheet')
    ) }}
    from absent_lines_filled
),

with_total_equity as (
    select {{ derive(
        accounts, total_equity='coalesce(parent_equity + non_controlling_interests, total_assets - total_liabilities)'
    ) }}
    from with_parts
),

with_parent_equity as (
    select {{ derive(accounts, parent_equity='total_equity - non_controlling_interests') }} from with_total_equity
)

select {{ derive(accounts, only_if_complete='balance_sheet', total_liabilities='total_assets - total_equity') }}
from with_parent_equity
