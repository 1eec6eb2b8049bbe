-- Formats 1 and 2 stored the printed lines, but took an amount for each share to be in the page's unit.

create view migrated.marts.filed_lines as
with cells as (
    select distinct
        lines.symbol, basis, month_index, months, statement, line_number, heading, label, is_subtotal, printed, unit_size,
        if(labels.role in ('total', 'part', 'last_resort'), split_part(accounts, ' ', 1), null) as account,
        filed_on, source_file, source_cell,
        section = 'other' and abs(printed / unit_size) < 10000
        and regexp_matches(
            lower(heading || label),
            if(statement = 'balance_sheet', 'สุทธิต่อหน่วย|net assets?( value)? per', 'ต่อหุ้น|ต่อหน่วย|per share|per unit|ปรับลด|dilut')
        )
        and not regexp_matches(lower(label), 'ถัวเฉลี่ย|weighted') as is_per_share
    from earlier.workings.stg_filed_lines as lines
    join earlier.workings.stg_filed_wordings as labels using (wording_id)
    where coalesce(skip_reason, '') not in ('after_as_of', 'unknown_symbol', 'company_skipped')
)

select
    symbol, basis, last_day(make_date((month_index - 1) // 12, (month_index - 1) % 12 + 1, 1)) as period_end,
    nullif(months, 0)::int as months, statement, line_number, nullif(heading, '') as heading, label, is_subtotal,
    if(is_per_share, printed / unit_size, round(printed, 2)) as amount, if(is_per_share, 'baht_per_share', 'baht') as unit,
    account, filed_on,
    dense_rank() over (
        partition by symbol, basis, month_index, months, statement order by filed_on desc, source_file desc
    ) = 1 as is_latest,
    source_file, source_cell
from cells;
