with given as ({{ input_table('note_amounts') }})

select
    {{ clean_symbol('symbol') }} as symbol,
    {{ nearest_month_end_index(try_date('document_end')) }} as document_end,
    {{ try_date('filed_on') }} as filed_on,
    {% for column in ['table_number', 'column_number', 'year', 'month', 'months', 'decimals'] -%}
        cast({{ try_number(column) }} as int) as {{ column }},
    {% endfor -%}
    {% for column in ['caption', 'heading', 'label', 'column_heading'] -%}
        coalesce({{ as_text(column) }}, '') as {{ column }},
    {% endfor -%}
    {{ as_text('basis') }} as basis,
    {{ as_text('unit') }} as unit,
    {{ read_number('amount') }} as printed,
    {{ source_columns() }}
from given
