with given as ({{ input_table('prices') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    date as date_text,
    {{ read_date('date') }} as dated,
    -- A dash or 0 stands for a share that did not trade.
    case when {{ read_number('close') }} = 0 then null else nullif({{ clean_text('close') }}, '-') end as close_text,
    {{ read_number('close') }} as close,
    nullif({{ read_number('split') }}, 0) as split,
    coalesce(lower({{ as_text('is_adjusted') }}) = 'true', false) as is_adjusted,
    {{ source_columns() }}
from given
