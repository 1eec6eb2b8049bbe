-- Every line that has a say, from any source. A null amount means that its account is in doubt.
-- A line is from a filed workbook or its notes (`is_filed`), from a factsheet (`is_summary`), or else the user's own.

{{ config(materialized='view') }}

select
    {{ figure_keys() }},
    part,
    amount,
    unit_size,
    filed_on,
    false as is_filed_on_estimated,
    is_complete,
    false as is_filed,
    is_summary,
    {{ source_columns() }}
from {{ ref('int_table_lines') }}
where skip_reason is null

union all

select
    {{ figure_keys() }},
    {{ as_text('null') }} as part,
    amount,
    unit_size,
    filed_on,
    is_filed_on_estimated,
    is_complete,
    true as is_filed,
    false as is_summary,
    {{ source_columns() }}
from (
    select * from {{ ref('int_workbook_accounts') }}
    union all
    select * from {{ ref('int_share_counts') }}
) as filed
-- A line that was not understood casts no doubt on what the notes prove.
where
    amount is not null
    or not exists (
        select 1
        from {{ ref('int_note_figures') }} as noted
        where {{ same_figure('filed', 'noted', 'filed_on') }} and noted.problem is null
    )

union all

select
    {{ figure_keys() }},
    {{ as_text('null') }} as part,
    round(sum(amount) * 100) / 100 as amount,
    max(unit_size) as unit_size,
    filed_on,
    bool_or(is_filed_on_estimated) as is_filed_on_estimated,
    false as is_complete,
    true as is_filed,
    false as is_summary,
    source_file,
    {{ first_by('source_row', 'source_cell') }} as source_row,
    min(source_cell) as source_cell
from {{ ref('int_note_figures') }}
where problem is null
group by {{ figure_keys() }}, filed_on, source_file

union all

select
    {{ figure_keys() }},
    part,
    {{ as_double('null') }} as amount,
    1 as unit_size,
    filed_on,
    false as is_filed_on_estimated,
    false as is_complete,
    false as is_filed,
    is_summary,
    {{ as_text('null') }} as source_file,
    cast(null as int) as source_row,
    {{ as_text('null') }} as source_cell
from {{ ref('int_doubts') }}
