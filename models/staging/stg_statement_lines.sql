-- Only the amount is read on every row. The other cells repeat, so stg_statement_periods and stg_statement_labels read
-- each distinct one once.

with given as ({{ input_table('statement_lines') }})

select
    *,
    {{ read_number('amount') }} as amount_read,
    case
        when {{ read_number('amount') }} is null then coalesce({{ clean_text('amount') }}, '')
    end as amount_text
from given
