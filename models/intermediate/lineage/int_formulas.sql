-- Every formula as its model registered it, for the catalogue and `explain`.
-- depends_on: {{ ref('int_efin_ratios') }}, {{ ref('int_set_ratios') }}, {{ ref('int_sec_ratios') }}

{% set rows = [] %}
{% for rulebook in rulebooks() %}
    {% for formula in formulas_of(rulebook) %}
        {% for variant in formula.variants %}
            {% do rows.append([
                rulebook, formula.kind, formula.name, variant.types | join(' '), variant.formula | replace("'", ''),
                readable(formula.name), readable(variant.formula) | replace("'", ''),
                formula.get('positive_denominator', false) | lower
            ]) %}
        {% endfor %}
    {% endfor %}
{% endfor %}

{{ literal_rows([
    'rulebook', 'kind', 'name', 'statement_types', 'formula', 'readable_name', 'readable_formula',
    'needs_positive_denominator'
], rows) }}
