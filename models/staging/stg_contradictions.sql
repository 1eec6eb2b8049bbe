with given as ({{ input_table('contradictions') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ as_text('statement') }} as statement,
    {{ as_text('basis') }} as basis,
    {{ nearest_month_end_index(try_date('period_end')) }} as month_index,
    cast(coalesce({{ try_number('months') }}, 0) as smallint) as months,
    {{ message('from_reader', detail='detail', detail_th='detail_th') }} as detail,
    source_file
from given
