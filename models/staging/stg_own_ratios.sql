with given as ({{ input_table('own_ratios') }})

select
    lower({{ clean_text('ratio') }}) as ratio,
    {{ plain_formula('numerator') }} as numerator,
    {{ plain_formula('denominator') }} as denominator,
    {{ clean_text('name_en') }} as name_en,
    {{ clean_text('name_th') }} as name_th,
    {{ clean_text('statement_types') }} as statement_types,
    {{ source_columns() }}
from given
