-- The collateral of secured bonds, in baht.

{% set amounts = ['collateral_value', 'secured_debt', 'filing_value'] %}

with given as ({{ input_table('collateral') }}),

typed as (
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
),

compared as (
    select
        typed.*,
        companies.symbol is not null as is_listed,
        {% for amount in amounts -%}
            max(typed.{{ amount }}_read) over same_day - min(typed.{{ amount }}_read) over same_day > 0.005
            {{ 'or' if not loop.last }}
        {% endfor %} as is_conflict
    from typed
    left join {{ ref('int_companies') }} as companies on typed.symbol_read = companies.symbol
    window same_day as (partition by typed.symbol_read, typed.bond_read, typed.date_read)
)

{% set checks = [
    ('unknown_symbol', 'not is_listed', 'the symbol', 'symbol'),
    ('invalid_collateral', 'bond_read is null', 'the bond', 'bond'),
    ('unreadable_date', 'date_read is null', 'the date', 'date_text'),
    ('unreadable_unit', is_unreadable('currency', 'currency_read'), 'the currency', 'currency'),
    ('unreadable_unit', is_unreadable('unit', 'unit_read'), 'the unit', 'unit'),
] %}
{% for amount in amounts %}
    {% do checks.append(('unreadable_amount', is_unreadable(amount, amount ~ '_read'), amount, amount)) %}
    {% do checks.append(('invalid_collateral', amount ~ '_read < 0', amount, amount)) %}
{% endfor %}
{% do checks.append(('conflicting_amounts', 'is_conflict', 'two different rows for one day of the bond', 'bond')) %}

select
    symbol_read as symbol,
    bond_read as bond,
    date_read as dated,
    {% for amount in amounts -%}
        {{ amount }}_read as {{ amount }},
    {% endfor -%}
    coalesce(date_read > {{ as_of() }}, false) as is_after_as_of,
    {{ first_problem(checks) }},
    {{ source_columns() }}
from compared
