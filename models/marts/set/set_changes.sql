-- SET's amounts, its ratios and the main lines behind them, against the same period a year earlier.

{% set flows = [
    'revenue_from_operations', 'total_revenue', 'ebit', 'net_profit', 'net_profit_parent', 'operating_cash_flow'
] %}
{% set balances = ['total_assets', 'total_liabilities', 'total_equity'] %}
{% set ratios = named_ratios('set') | map(attribute='ratio') | list %}

with wide as (
    select
        ratios.symbol,
        ratios.basis,
        ratios.period_end,
        {% for ratio in ratios -%}
            ratios.{{ ratio }},
        {% endfor -%}
        {% for line in flows + balances -%}
            {{ as_double(('measures.ytd_' if line in flows else 'measures.') ~ line) }} as {{ line }},
        {% endfor -%}
        measures.elapsed,
        ratios.month_index
    from {{ ref('int_set_ratios') }} as ratios
    inner join {{ ref('int_measures') }} as measures on {{ same('ratios', 'measures', 'symbol basis month_index') }}
),

item_names as ({{ literal_rows(['item'], (ratios + flows + balances) | batch(1) | list) }}),

on_years_to_date as (
    select distinct name from {{ ref('int_formula_inputs') }} where rulebook = 'set' and substr(input, 1, 4) = 'ytd_'
),

items as (
    select
        item_names.item,
        on_years_to_date.name is not null
        or item_names.item in ('{{ flows | join("', '") }}') as is_to_date
    from item_names
    left join on_years_to_date on item_names.item = on_years_to_date.name
),

compared as (
    select
        this_year.symbol,
        this_year.basis,
        this_year.period_end,
        items.item,
        {{ column_named('items.item', ratios + flows + balances, 'this_year.') }} as value,
        -- After a change of year end, the year to date a year earlier may cover another number of months.
        case
            when this_year.elapsed = last_year.elapsed or not items.is_to_date
                then {{ column_named('items.item', ratios + flows + balances, 'last_year.') }}
        end as year_ago_value
    from wide as this_year
    left join wide as last_year
        on {{ same('this_year', 'last_year', 'symbol basis') }} and this_year.month_index - 12 = last_year.month_index
    cross join items
)

select
    *,
    value - year_ago_value as change,
    {{ change_pct('value', 'year_ago_value') }} as change_pct
from compared
