with given as ({{ input_table('filed_lines') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ as_text('statement') }} as statement,
    {{ as_text('section') }} as section,
    coalesce({{ as_text('heading') }}, '') as heading,
    coalesce({{ as_text('label') }}, '') as label,
    coalesce(lower({{ as_text('is_subtotal') }}) = 'true', false) as is_subtotal,
    -- The line's effect on its total. A bare positive amount does not tell.
    case
        when {{ try_number('amount') }} * {{ try_number('effect') }} > 0 then 'in'
        when {{ try_number('amount') }} > 0 and {{ try_number('effect') }} is null then 'unsure'
        else 'out'
    end as direction,
    {{ as_text('basis') }} as basis,
    {{ nearest_month_end_index(try_date('period_end')) }} as month_index,
    cast(coalesce({{ try_number('months') }}, 0) as smallint) as months,
    {{ unit_size(as_text('unit')) }} as unit_size,
    {{ try_date('filed_on') }} as filed_on,
    coalesce(lower({{ as_text('is_filed_on_estimated') }}) = 'true', false) as is_filed_on_estimated,
    lower({{ as_text('complete') }}) = 'true' as is_complete,
    {{ read_number('amount') }} * {{ unit_size(as_text('unit')) }} as printed,
    {{ try_number('effect') }} as effect,
    cast({{ try_number('line_number') }} as int) as line_number,
    coalesce(lower({{ as_text('is_paid_up_capital') }}) = 'true', false) as is_paid_up_capital,
    {{ try_number('share_count') }} as share_count,
    nullif({{ try_number('par_value') }}, 0) as par_value,
    {{ source_columns() }}
from given
