-- Each term of the users' own formulas, in each period with a line. Only known columns are read, so no user's text is run.

{{ config(materialized='view') }}

{% set columns = ['market_cap'] + formulas_of('common') | selectattr('kind', 'equalto', 'term') | map(attribute='name') | list %}
{% for row in chart_of_accounts() %}
    {% for window in flow_windows() if row.kind == 'flow' %}
        {% do columns.append(window ~ '_' ~ row.account) %}
    {% else %}
        {% do columns.append(row.account) %}
    {% endfor %}
{% endfor %}

with terms as (select distinct term, measure, months_back, is_average from {{ ref('int_own_terms') }} where term is not null),

used as (select distinct measure from terms),

measures as (
    select
        wide.symbol,
        wide.basis,
        wide.month_index,
        wide.elapsed,
        used.measure,
        {{ column_named('used.measure', columns, 'cast(wide.', ' as decimal(24, 8))') }} as amount
    from {{ ref('int_common_terms') }} as wide
    cross join used
)

select
    periods.symbol,
    periods.basis,
    periods.month_index,
    terms.term,
    cast(case when terms.is_average then (later.amount + earlier.amount) * 0.5 else later.amount end as decimal(24, 8)) as amount
from {{ ref('int_periods') }} as periods
cross join terms
{% for alias, months in [('later', 0), ('earlier', 12)] -%}
    left join measures as {{ alias }}
        on
            {{ same('periods', alias, 'symbol basis') }}
            and terms.measure = {{ alias }}.measure
            and periods.month_index - terms.months_back - {{ months }} = {{ alias }}.month_index
            -- After a change of year end, the year to date a year ago may cover another number of months.
            and (substr(terms.measure, 1, 4) != 'ytd_' or terms.months_back % 12 != 0 or periods.elapsed = {{ alias }}.elapsed)
{% endfor -%}
where periods.has_lines
