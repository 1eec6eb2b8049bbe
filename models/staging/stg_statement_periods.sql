{% set columns = table_period_columns() | join(', ') %}

with periods as (
    select {{ columns }}, count(amount_read) > 0 as has_amount
    from {{ ref('stg_statement_lines') }}
    group by {{ columns }}
)

select
    *,
    {{ clean_symbol('symbol') }} as symbol_read,
    {{ read_date('period_end') }} as end_read,
    {{ read_date('period_start') }} as start_read,
    {{ read_date('filed_on') }} as filed_on_read,
    {{ try_number('months') }} as months_read
from periods
