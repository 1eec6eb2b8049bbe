-- Each message of the seed in each language, cut once into pieces. A piece is a placeholder, with its name and style,
-- and the words after it. The first has only words.

with texts as (
    select key, 'en' as lang, en as template from {{ ref('messages') }}
    union all
    select key, 'th' as lang, th as template from {{ ref('messages') }}
),

places as (select *, {{ each_number(0, occurrences('template', "'{'")) }} as place from texts),

pieces as (select *, split_part('} ' || template, '{', place + 1) as piece from places)

select
    key,
    lang,
    place,
    template,
    split_part(split_part(piece, '}', 1), ':', 1) as name,
    split_part(split_part(piece, '}', 1), ':', 2) as style,
    split_part(piece, '}', 2) as words_after
from pieces
