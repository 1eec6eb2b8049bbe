with given as ({{ input_table('filers') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ nearest_month_end_index(try_date('period_end')) }} as month_index,
    {{ try_date('filed_on') }} as filed_on,
    {{ as_text('name') }} as name,
    {{ clean_text('name') }} as filer,
    {{ source_columns() }}
from given
