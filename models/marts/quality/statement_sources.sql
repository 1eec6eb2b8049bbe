-- The row or cell behind each amount.

{% set columns = figure_keys() ~ ', part, amount, filed_on, is_filed_on_estimated, is_filed' %}

with outcomes as (
    select {{ columns }}, outcome, {{ source_columns() }}
    from {{ ref('int_line_outcomes') }}
    union all
    select {{ columns }}, 'used' as outcome, {{ source_columns() }}
    from {{ ref('int_lines') }} as all_lines
    where not exists (
        select 1 from {{ ref('int_line_versions') }} as with_versions where {{ same('all_lines', 'with_versions') }}
    )
)

select
    outcomes.symbol,
    outcomes.basis,
    {{ month_end('outcomes.month_index') }} as period_end,
    cast(nullif(outcomes.months, 0) as int) as months,
    accounts.account,
    coalesce(labels.label, nullif(noted.label, ''), outcomes.part) as part,
    case when cells.symbol is not null then cells.amount else coalesce(noted.amount, outcomes.amount) end as amount,
    outcomes.filed_on,
    case when outcomes.amount is null then 'in_finding' else outcomes.outcome end as outcome,
    outcomes.source_file,
    coalesce(cells.source_row, noted.source_row, outcomes.source_row) as source_row,
    coalesce(cells.source_cell, noted.source_cell, outcomes.source_cell) as source_cell,
    outcomes.is_filed_on_estimated
from outcomes
inner join {{ ref('accounts') }} as accounts on outcomes.account_id = accounts.account_id
left join {{ ref('int_filed_counted_lines') }} as cells
    on outcomes.is_filed and {{ same('outcomes', 'cells', 'symbol basis month_index months account_id source_file') }}
left join {{ ref('int_filed_labels') }} as labels on cells.label_id = labels.label_id
left join {{ ref('int_note_figures') }} as noted
    on {{ same_figure('outcomes', 'noted', 'filed_on source_file') }} and noted.problem is null
