-- Every cell of the ratio tables as a row, and the user's own ratios, with its status still a code.

{{ config(materialized='view') }}

{% set selects = [] %}
{% for rulebook in rulebooks() %}
    {% set table = ref('int_' ~ rulebook ~ '_ratios') %}
    {% for row in named_ratios(rulebook) %}
        {% do selects.append(
            "select symbol, basis, period_end, month_index, is_latest, is_preferred, '" ~ rulebook ~ "' as rulebook, family, '"
            ~ row.ratio ~ "' as ratio, " ~ row.ratio ~ ' as value, ' ~ row.ratio ~ '_status as status_code from ' ~ table
            ~ " where family in ('" ~ row.families.split() | join("', '") ~ "')"
        ) %}
    {% endfor %}
{% endfor %}

{% do selects.append(
    "select symbol, basis, period_end, month_index, is_latest, is_preferred, 'own' as rulebook, family, name as ratio, value, "
    ~ 'value_status as status_code from ' ~ ref('int_own_values') ~ ' where is_published'
) %}

{{ union_all(selects) }}
