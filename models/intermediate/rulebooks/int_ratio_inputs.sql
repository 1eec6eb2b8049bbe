-- Every term and column that each side of a ratio needs, at any depth.
-- depends_on: {{ ref('int_efin_ratios') }}, {{ ref('int_set_ratios') }}, {{ ref('int_sec_ratios') }}

{% set rows = [] %}
{% for rulebook in rulebooks() %}
    {% do rows.extend(ratio_inputs(rulebook)) %}
{% endfor %}

{{ literal_rows(['rulebook', 'ratio', 'side', 'statement_types', 'name'], rows) }}
