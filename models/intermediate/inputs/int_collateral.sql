-- The collateral of secured bonds, in baht.

{% set amounts = ['collateral_value', 'secured_debt', 'filing_value'] %}

with typed as (select * from {{ ref('stg_collateral') }}),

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
    ('unknown_symbol', 'not is_listed', 'the_symbol', 'symbol'),
    ('invalid_collateral', 'bond_read is null', 'the_bond', 'bond'),
    ('unreadable_date', 'date_read is null', 'the_date', 'date_text'),
    ('unreadable_unit', is_unreadable('currency', 'currency_read'), 'the_currency', 'currency'),
    ('unreadable_unit', is_unreadable('unit', 'unit_read'), 'the_unit', 'unit'),
] %}
{% for amount in amounts %}
    {% do checks.append(('unreadable_amount', is_unreadable(amount, amount ~ '_read'), amount, amount)) %}
    {% do checks.append(('invalid_collateral', amount ~ '_read < 0', amount, amount)) %}
{% endfor %}
{% do checks.append(('conflicting_amounts', 'is_conflict', 'two_rows_of_bond', 'bond')) %}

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
