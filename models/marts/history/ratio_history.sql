{# Spark's catalogue keeps at most 32,700 characters of a view's text. #}
{{ config(materialized='table' if target.type == 'spark' else 'view') }}

{% set past_ratios = ref('int_past_ratios') %}
{% set selects = [] %}
{% for rulebook in rulebooks() %}
    {% for row in named_ratios(rulebook) %}
        {% set column = rulebook ~ '_' ~ row.ratio %}
        {% do selects.append(
            "select symbol, basis, period_end, '" ~ rulebook ~ "' as rulebook, " ~ rulebook ~ "_family as family, '" ~ row.ratio
            ~ "' as ratio, " ~ column ~ ' as value, ' ~ column ~ '_status as status_code, known_from, known_until, is_preferred, '
            ~ 'is_estimated from ' ~ past_ratios ~ ' where ' ~ rulebook ~ "_family in ('" ~ row.families.split() | join("', '") ~ "')"
        ) %}
    {% endfor %}
{% endfor %}
{% do selects.append('select * from ' ~ ref('int_past_own_values')) %}

select
    cells.symbol,
    cells.basis,
    cells.period_end,
    cells.rulebook,
    cells.family,
    cells.ratio,
    cells.value,
    {{ status_name('cells.status_code') }} as status,
    cells.known_from,
    cells.known_until,
    cells.is_preferred,
    cells.is_estimated
from ({{ union_all(selects) }}) as cells
inner join {{ ref('int_statement_ratios') }} as kept on {{ same('cells', 'kept', 'rulebook ratio') }}
