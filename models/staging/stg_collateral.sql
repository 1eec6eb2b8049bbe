{% set amounts = ['collateral_value', 'secured_debt', 'filing_value'] %}

with given as ({{ input_table('collateral') }})

select
    given.*,
    unit_word.meaning as unit_read,
    currency_word.meaning as currency_read,
    given.date as date_text,
    {{ clean_symbol('given.symbol') }} as symbol_read,
    {{ clean_text('given.bond') }} as bond_read,
    {% for amount in amounts -%}
        case
            when {{ clean_text('given.' ~ amount) }} = '-' then 0 else {{ read_number('given.' ~ amount) }}
        end * {{ unit_size('unit_word.meaning') }} as {{ amount }}_read,
    {% endfor -%}
    {{ read_date('given.date') }} as date_read
from given
{{ join_meaning('unit_word', 'unit', 'given.unit') }}
{{ join_meaning('currency_word', 'currency', 'given.currency') }}
