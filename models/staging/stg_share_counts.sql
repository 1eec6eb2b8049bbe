with given as ({{ input_table('share_counts') }})

select
    given.*,
    unit_word.meaning as unit_read,
    given.date as date_text,
    {{ clean_symbol('given.symbol') }} as symbol_read,
    {{ read_date('given.date') }} as date_read,
    {{ read_number('given.shares') }} * {{ unit_size('unit_word.meaning') }} as shares_read
from given
{{ join_meaning('unit_word', 'unit', 'given.unit') }}
