with given as ({{ input_table('fiscal_years') }})

select
    {{ clean_symbol('symbol') }} as symbol_read,
    {{ read_date(adapter.quote('start')) }} as start_read,
    {{ read_date(adapter.quote('end')) }} as end_read,
    given.*
from given
