-- Each account as one filed workbook gives it. It is stored because every later step reads it.

select
    {{ figure_keys() }},
    -- One line is kept as it is, since earnings per share are finer than a satang.
    case when count(*) = 1 then max(amount) when count(amount) = count(*) then round(sum(amount) * 100) / 100 end as amount,
    max(unit_size) as unit_size,
    filed_on,
    bool_or(is_filed_on_estimated) as is_filed_on_estimated,
    bool_or(is_complete) as is_complete,
    source_file,
    min(source_row) as source_row,
    {{ first_by('source_cell', 'source_row * 1e6 + coalesce(line_number, 0)') }} as source_cell
from {{ ref('int_filed_counted_lines') }}
group by {{ figure_keys() }}, filed_on, source_file
