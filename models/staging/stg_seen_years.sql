with given as ({{ input_table('seen_years') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ nearest_month_end_index(read_date('period_start')) }} as opens_after,
    {{ nearest_month_end_index(read_date('period_end')) }} as closes,
    {{ read_date('filed_on') }} as filed_on
from given
