-- Statement lines that cannot be used. A symbol's fault is told once, with a count.

-- Earlier releases passed over these accounts' labels, so a fault in one of their lines must not stop a folder that built.
with optional_accounts as (
    select account_id from {{ ref('accounts') }}
    where account in (
        'loans_net', 'paid_up_shares', 'goodwill', 'basic_eps', 'income_tax', 'capital_expenditure',
        'dividends_paid_non_controlling', 'investing_cash_flow', 'financing_cash_flow'
    )
),

skipped as (
    select symbol, month_index, account_id, skip_reason, skip_detail, {{ source_columns() }}
    from {{ ref('int_table_lines') }}
    where skip_reason is not null
    union all
    select symbol, month_index, account_id, skip_reason, {{ as_text('null') }} as skip_detail, {{ source_columns() }}
    from {{ ref('int_filed_lines') }}
    where skip_reason in ('unknown_symbol', 'company_skipped')
),

of_skipped_symbols as (
    select
        *,
        count(*) over (partition by symbol) as line_count,
        row_number() over (partition by symbol order by source_file, source_row, source_cell) as nth
    from skipped
    where skip_reason in ('unknown_symbol', 'company_skipped')
)

select {{ finding(
    "case when optional_accounts.account_id is not null then 'optional_line_skipped'
        when skip_reason in ('unreadable_period_end', 'unreadable_period_start', 'unreadable_filed_on')
        then 'unreadable_date' else skip_reason end",
    'skip_detail', month='month_index'
) }}
from skipped
left join optional_accounts on skipped.account_id = optional_accounts.account_id
where
    skipped.skip_reason not in (
        'after_as_of', 'unused', 'unknown_symbol', 'company_skipped', 'unknown_label', 'ambiguous_label', 'short_first_period'
    )

union all

select {{ finding(
    "case when coalesce(symbol, '') = '' then 'missing_symbol' else 'unknown_symbol' end",
    message('unknown_symbol', symbol=quoted('symbol'), count='line_count')
) }}
from of_skipped_symbols
where nth = 1 and skip_reason = 'unknown_symbol'

union all

select {{ finding(
    "'unknown_statement_type'",
    message('unknown_statement_type', symbol=quoted('companies.symbol')),
    symbol='companies.symbol', source='of_skipped_symbols'
) }}
from of_skipped_symbols
inner join {{ ref('int_companies') }} as companies on of_skipped_symbols.symbol = companies.symbol
where of_skipped_symbols.nth = 1 and companies.problem = 'no_statement_type'

union all

select {{ finding(
    "case when optional_accounts.account_id is null then 'conflicting_amounts' else 'optional_line_skipped' end",
    message(
        'conflicting_amounts', account='accounts.account', basis='all_lines.basis', amount='all_lines.amount',
        other='case when all_lines.amount = days.rival_amount then days.one_amount else days.rival_amount end'
    ),
    symbol='all_lines.symbol', month='all_lines.month_index', source='all_lines'
) }}
from {{ ref('int_versioned_lines') }} as all_lines
inner join {{ ref('int_line_versions') }} as days on {{ same_figure('all_lines', 'days', 'part_key version is_set_aside') }}
inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
left join optional_accounts on accounts.account_id = optional_accounts.account_id
where days.is_conflict and all_lines.amount is not null
