{#
    For each `text` of one CTE, what is `shown` for the nearest `text` of another. Texts are near if they share runs of
    three characters: no edit distance is common to all engines.
#}
{% macro nearest_texts(unknown, known) -%}
    with texts as (
        select distinct text, text as shown, false as is_known from {{ unknown }}
        union all
        select text, shown, true as is_known from {{ known }} where exists (select 1 from {{ unknown }})
    ),

    places as (select *, {{ each_number('1', 'least(length(text), 200)') }} as place from texts),

    trigrams as (select distinct text, shown, is_known, substr(' ' || text || ' ', place, 3) as trigram from places),

    ranked as (
        select
            sought.text,
            found.shown as nearest,
            row_number() over (
                partition by sought.text
                order by count(*) * 1000 / {{ as_double('length(sought.text) + length(found.text)') }} desc, {{ sortable('found.shown') }}
            ) as nth
        from trigrams as sought
        inner join trigrams as found on sought.trigram = found.trigram
        where found.is_known and not sought.is_known
        group by sought.text, found.text, found.shown
    )

    select text, nearest from ranked where nth = 1
{%- endmacro %}
