with given as ({{ input_table('market_caps') }})

select
    given.*,
    unit_word.meaning as unit_read,
    currency_word.meaning as currency_read,
    given.date as date_text,
    case
        when {{ matches(as_text('given.source_file'), "'^market_caps_fetched'") }} then given.source_file else ''
    end as fetched_file,
    {{ clean_symbol('given.symbol') }} as symbol_read,
    {{ read_date('given.date') }} as date_read,
    {{ unit_size('unit_word.meaning') }} as unit_size,
    {% for column in ['market_cap', 'price', 'shares'] -%}
        case
            when {{ read_number('given.' ~ column) }} = 0 then null else nullif({{ clean_text('given.' ~ column) }}, '-')
        end as {{ column }}_text,
    {% endfor -%}
    {{ read_number('given.market_cap') }} as market_cap_read,
    {{ read_number('given.price') }} * {{ read_number('given.shares') }} as product
from given
{{ join_meaning('unit_word', 'unit', 'given.unit') }}
{{ join_meaning('currency_word', 'currency', 'given.currency') }}
