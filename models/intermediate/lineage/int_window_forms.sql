-- The forms of ytd, qtr and ttm, with a row for each term. int_flow_windows is written from the same list.

{% set rows = [] %}
{% for window, forms in flow_windows().items() %}
    {% for form in forms %}
        {% set number = loop.index %}
        {% for sign, term, months_back in form.terms %}
            {% do rows.append([
                window, number, form.name, form.elapsed_over or 0, form.ttm_form, loop.index, sign, term,
                {'three_months': 3, 'twelve_months': 12}.get(term), months_back if months_back is number
            ]) %}
        {% endfor %}
    {% endfor %}
{% endfor %}

{{ literal_rows(
    ['window_name', 'form', 'form_name', 'elapsed_over', 'ttm_form', 'place', 'sign', 'term', 'months', 'months_back'],
    rows, numbers=['form', 'elapsed_over', 'place', 'sign', 'months', 'months_back']
) }}
