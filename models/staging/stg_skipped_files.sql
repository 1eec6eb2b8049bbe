with given as ({{ input_table('skipped_files') }})

select
    nullif({{ clean_symbol('symbol') }}, '') as symbol,
    {{ as_text('input') }} as input,
    {{ try_date('filed_on') }} as filed_on,
    source_file
from given
