-- Every amount of every filed statement, as it was printed, with its account if it has one.

with cells as (
    select distinct {{ statement_keys() }}, label_id, line_number, printed, filed_on, source_file, source_cell
    from {{ ref('int_filed_lines') }}
    where coalesce(skip_reason, '') not in ('after_as_of', 'unknown_symbol', 'company_skipped')
)

select
    cells.symbol,
    cells.basis,
    {{ month_end('cells.month_index') }} as period_end,
    cast(nullif(cells.months, 0) as int) as months,
    labels.statement,
    cells.line_number,
    nullif(labels.heading, '') as heading,
    labels.label,
    labels.is_subtotal,
    -- A figure in thousands, times a thousand, may not be whole in binary.
    case when labels.section in ('basic_eps', 'per_share') then cells.printed else {{ rounded('cells.printed * 100') }} / 100 end as amount,
    case when labels.section in ('basic_eps', 'per_share') then 'baht_per_share' else 'baht' end as unit,
    case when not {{ casts_doubt('labels.role') }} then split_part(labels.accounts, ' ', 1) end as account,
    cells.filed_on,
    dense_rank() over (
        partition by {{ statement_keys('cells') }}, labels.statement order by cells.filed_on desc, cells.source_file desc
    ) = 1 as is_latest,
    cells.source_file,
    cells.source_cell
from cells
inner join {{ ref('int_filed_labels') }} as labels on cells.label_id = labels.label_id
