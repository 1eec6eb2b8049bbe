-- The words of seeds/note_words.csv in each distinct text. A spelling inside a longer one does not count, so
-- "not credit-impaired" holds neither "not" nor "credit-impaired".

{{ config(materialized='ephemeral') }}

{% set key = barred_key("replace(text, '%', ' percent ')") %}
{% set barred = "replace(replace(replace('|' || " ~ key ~ " || '|', '||', '|'), '||', '|'), '||', '|')" %}

with texts as (
    {% for column in ['caption', 'heading', 'label', 'column_heading'] -%}
        select {{ column }} as text from {{ ref('stg_note_amounts') }}{{ ' union distinct' if not loop.last }}
    {% endfor %}
),

barred as (
    select text, {{ as_text('null') }} as word, {{ barred }} as barred from texts
    union all
    select text, word, {{ barred }} as barred from (select word, spelling as text from {{ ref('note_words') }}) as seed
    {{ computed_once() }}
),

-- English is matched by whole words, less a plural's s. Thai has no spaces, and is matched anywhere.
keyed as (
    select
        text,
        word,
        case when word is null or not {{ matches('text', "'[ก-๙]'") }} then replace(barred, 's|', '|') else '' end
        || case when {{ matches('text', "'[ก-๙]'") }} then replace(barred, '|', '') else '' end as letters
    from barred
    {{ computed_once() }}
),

found as (
    select texts.text, texts.letters, spellings.word, spellings.letters as spelling
    from keyed as texts
    inner join keyed as spellings on position(spellings.letters in texts.letters) > 0
    where texts.word is null and spellings.word is not null
)

select text, ' ' || {{ text_list('word', ' ') }} || ' ' as words
from found
where
    not exists (
        select 1
        from found as longer
        where
            longer.text = found.text
            and length(longer.spelling) > length(found.spelling)
            and position(found.spelling in longer.spelling) > 0
            and position(found.spelling in replace(longer.letters, longer.spelling, '|')) = 0
    )
group by text
