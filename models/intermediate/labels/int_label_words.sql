-- The words of seeds/filing_words.csv in each distinct phrase. A spelling inside a longer one does not count, so
-- "loans to" is no loan and "non-current" is not current. Text that no spelling covers is the word `unknown`.

{{ config(materialized=shared_step()) }}

{% set longest_phrase = 400 %}
{# A plural's ending or a note's number is too short to be a word. #}
{% set shortest_unknown = 3 %}

with spellings as (
    select word, replace({{ barred_key('spelling') }}, '|', '') as spelling from {{ ref('filing_words') }}
),

phrases as (
    select phrase, {{ barred_key('substr(phrase, 1, ' ~ longest_phrase ~ ')') }} as barred
    from (select distinct phrase from {{ ref('int_label_phrases') }}) as distinct_phrases
    {{ computed_once() }}
),

places as (
    select
        phrase,
        barred,
        length(replace(barred, '|', '')) as letters,
        {{ each_number(1, 'greatest(length(barred), 1)') }} as place
    from phrases
),

-- Thai has no spaces, so a word may begin anywhere but in the middle of an English one.
tails as (
    select phrase, letters, replace(substr(barred, place), '|', '') as tail
    from places
    where
        substr(barred, place, 1) != '|'
        and not {{ matches("substr('|' || barred, place, 2)", "'[a-z][a-z]'") }}
    {{ computed_once() }}
),

spans as (
    select
        tails.phrase,
        spellings.word,
        tails.letters - length(tails.tail) as span_start,
        tails.letters - length(tails.tail) + length(spellings.spelling) as span_end
    from tails
    inner join spellings on substr(tails.tail, 1, 2) = substr(spellings.spelling, 1, 2)
    where substr(tails.tail, 1, length(spellings.spelling)) = spellings.spelling
    union all
    -- Every phrase closes with the word `anything`, which the rules for a whole section ask for.
    select
        phrase,
        'anything' as word,
        length(replace(barred, '|', '')) as span_start,
        length(replace(barred, '|', '')) + 1 as span_end
    from phrases
),

reached as (
    select
        *,
        coalesce(max(span_end) over (
            partition by phrase order by span_start asc, span_end desc, word asc
            rows between unbounded preceding and 1 preceding
        ), 0) as covered_to
    from spans
),

found as (
    select phrase, word, span_start from reached where span_end > covered_to and word != 'filler'
    union all
    select phrase, 'unknown' as word, covered_to as span_start
    from reached
    where span_start - covered_to >= {{ shortest_unknown }}
)

select
    phrase,
    word,
    min(span_start) = min(min(case when word != 'net' then span_start end)) over (partition by phrase) as is_first,
    bool_or(word = 'unknown') over (partition by phrase) as has_unknown,
    word not in ('net', 'anything') as has_weight,
    count(case when word not in ('net', 'anything') then 1 end) over (partition by phrase) as weighty_words
from found
group by phrase, word
