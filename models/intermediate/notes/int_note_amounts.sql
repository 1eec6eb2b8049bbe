-- Each amount lifted from the notes, with the words of its row, its column and what stands above them.

{% set texts = {'label': 'row', 'column_heading': 'column', 'heading': 'heading', 'caption': 'caption'} %}

with words as (select * from {{ ref('int_note_words') }})

select
    amounts.*,
    {% for name in texts.values() -%}
        coalesce(of_{{ name }}.words, ' ') as {{ name }}_words,
    {% endfor -%}
    case amounts.unit
        when 'baht' then 1 when 'thousand' then 1000 when 'million' then 1000000 when 'billion' then 1000000000
    end as unit_size,
    power(10, -amounts.decimals) as last_digit
from {{ ref('stg_note_amounts') }} as amounts
{% for column, name in texts.items() -%}
    left join words as of_{{ name }} on amounts.{{ column }} = of_{{ name }}.text
{% endfor %}
