with given as ({{ input_table('year_ends') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ try_date('period_end') }} as period_end,
    cast({{ try_number('fiscal_year_end_month') }} as int) as fiscal_year_end_month
from given
