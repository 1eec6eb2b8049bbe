-- Every formula as its model registered it, for the catalogue and `explain`.
-- depends_on: {{ ref('int_efin_ratios') }}, {{ ref('int_set_ratios') }}, {{ ref('int_sec_ratios') }}, {{ ref('int_common_ratios') }}

{# `prev_ttm_earnings` is read as `prev(ttm(earnings))`. #}
{% set window = modules.re.compile('\\b(?:sec_)?(ytd|qtr|ttm|avg|prev|year_ago|last_four|previous_four|separate)_([a-z0-9_]+)') %}
{% set brackets = '\\1(\\2)' %}
{% set rows = [] %}
{% for rulebook in rulebooks() %}
    {% for formula in formulas_of(rulebook) %}
        {% for variant in formula.variants %}
            {% do rows.append([
                rulebook, formula.kind, formula.name, variant.types | join(' '), variant.formula | replace("'", ''),
                window.sub(brackets, window.sub(brackets, formula.name)),
                window.sub(brackets, window.sub(brackets, variant.formula)) | replace("'", ''),
                formula.get('positive_denominator', false) | lower
            ]) %}
        {% endfor %}
    {% endfor %}
{% endfor %}

{{ literal_rows([
    'rulebook', 'kind', 'name', 'statement_types', 'formula', 'readable_name', 'readable_formula',
    'needs_positive_denominator'
], rows) }}
