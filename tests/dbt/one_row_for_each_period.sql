-- A join that multiplied rows would put two values under one key.

{% for rulebook in rulebooks() %}
    select '{{ rulebook }}' as rulebook, symbol, basis, month_index
    from {{ ref('int_' ~ rulebook ~ '_ratios') }}
    group by symbol, basis, month_index
    having count(*) > 1
    {{ 'union all' if not loop.last }}
{% endfor %}
