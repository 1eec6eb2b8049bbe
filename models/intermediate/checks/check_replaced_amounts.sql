-- Tables that replace what a proved workbook prints: once for each statement and day, at the largest change.

with printed as (
    select *, max(filed_on) over (partition by {{ figure_keys() }}) as last_filed_on
    from {{ ref('int_workbook_accounts') }}
    where is_complete and amount is not null
),

filing_days as (select distinct {{ statement_keys() }}, filed_on from {{ ref('int_workbook_accounts') }}),

replaced as (
    select distinct {{ statement_keys('counted') }}, counted.version, accounts.account, printed.amount as printed, counted.amount
    from printed
    inner join {{ ref('int_account_versions') }} as counted on {{ same_figure('printed', 'counted') }} and counted.is_counted
    inner join {{ ref('accounts') }} as accounts on printed.account_id = accounts.account_id
    left join filing_days on {{ same('counted', 'filing_days') }} and counted.version = filing_days.filed_on
    where
        printed.filed_on = printed.last_filed_on
        and counted.version > printed.filed_on
        and counted.amount is not null
        and filing_days.symbol is null
        and not {{ within_rounding(
            'printed.amount', 'counted.amount',
            'case when printed.unit_size != counted.unit_size then greatest(printed.unit_size, counted.unit_size) else 1 end'
        ) }}
),

-- A complete table also replaces an amount by leaving it out, and then has no row for it.
typed as (
    select
        replaced.*,
        {{ source_columns('all_lines') }},
        row_number() over (
            partition by {{ statement_keys('replaced') }}, replaced.version
            order by
                replaced.account = accounts.account desc, abs(replaced.amount - replaced.printed) desc, replaced.account asc,
                all_lines.source_file asc, all_lines.source_row asc
        ) as nth
    from replaced
    inner join {{ ref('int_table_lines') }} as all_lines on {{ same('replaced', 'all_lines') }} and replaced.version = all_lines.filed_on
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    where all_lines.skip_reason is null and not all_lines.is_summary
),

counts as (
    select {{ statement_keys() }}, version, count(distinct account) - 1 as others
    from replaced
    group by {{ statement_keys() }}, version
)

select {{ finding(
    "'printed_amount_replaced'",
    message('printed_amount_replaced', account='typed.account', amount='typed.amount', basis='typed.basis', other='typed.printed')
        ~ ' || ' ~ message('other_figures', only_if='counts.others > 0', count='counts.others'),
    symbol='typed.symbol', month='typed.month_index', source='typed'
) }}
from typed
inner join counts on {{ same('typed', 'counts') }} and typed.version = counts.version
where typed.nth = 1
