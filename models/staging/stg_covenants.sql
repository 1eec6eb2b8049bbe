with given as ({{ input_table('covenants') }})

select
    operator_word.meaning as operator_read,
    {{ clean_symbol('given.symbol') }} as symbol,
    {{ clean_text('given.name') }} as name,
    lower({{ clean_text('given.ratio') }}) as ratio,
    {{ plain_formula('given.numerator') }} as numerator,
    {{ plain_formula('given.denominator') }} as denominator,
    {{ as_text('given.operator') }} as operator_text,
    {{ as_text('given.threshold') }} as threshold_text,
    {{ read_number('given.threshold') }} as threshold,
    coalesce(
        lower({{ clean_text('given.name') }}) in ('none', 'ไม่มี')
        and {{ clean_text('given.ratio') }} is null
        and {{ clean_text('given.numerator') }} is null,
        false
    ) as declares_none,
    {{ source_columns('given') }}
from given
{{ join_meaning('operator_word', 'operator', 'given.operator') }}
