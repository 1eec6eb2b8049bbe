-- The rules whose words fit each distinct phrase of each section.

{{ config(materialized=shared_step()) }}

{% set most_terms = 8 %}

with phrases as (select distinct section, phrase from {{ ref('int_label_phrases') }}),

sections as (select distinct section from phrases),

rules as (select * from {{ ref('int_label_rules') }}),

vocabulary as (
    select word from {{ ref('filing_words') }}
    union distinct
    select 'anything' as word
),

term_numbers as (select {{ each_number(1, most_terms) }} as term),

-- `all_of` is a list of terms, and a term is one word or several with a slash between them.
term_texts as (
    select rules.priority, term_numbers.term, replace(split_part(rules.all_of, ' ', term_numbers.term), '/', ' ') as words
    from rules
    cross join term_numbers
),

terms as (
    select term_texts.priority, term_texts.term, vocabulary.word
    from term_texts
    inner join vocabulary on {{ lists('term_texts.words', 'vocabulary.word') }}
    where term_texts.words != ''
),

mentions as (
    select
        rules.priority,
        vocabulary.word,
        terms.term,
        coalesce({{ lists("replace(rules.starts_with, '/', ' ')", 'vocabulary.word') }}, false) as may_start,
        coalesce({{ lists('rules.none_of', 'vocabulary.word') }}, false) as is_barred,
        coalesce({{ lists('rules.only_with', 'vocabulary.word') }}, false) as is_allowed
    from rules
    cross join vocabulary
    left join terms on rules.priority = terms.priority and vocabulary.word = terms.word
),

rules_by_section as (
    select rules.*, sections.section from rules inner join sections on {{ lists('rules.sections', 'sections.section') }}
),

guarded_words as (
    select guards.section, terms.word, {{ text_list('guards.accounts', ' ') }} as accounts
    from rules_by_section as guards
    inner join terms on guards.priority = terms.priority
    where guards.guards_words
    group by guards.section, terms.word
),

mentions_by_section as (
    select mentions.*, rules_by_section.section
    from mentions
    inner join rules_by_section on mentions.priority = rules_by_section.priority
    where mentions.term is not null or mentions.may_start or mentions.is_barred or mentions.is_allowed
    union all
    -- The rule for leases may not pass over "debt": a guarded word bars each rule for another account that does not name it.
    select
        others.priority,
        guarded_words.word,
        cast(null as int) as term,
        false as may_start,
        true as is_barred,
        false as is_allowed,
        others.section
    from rules_by_section as others
    inner join guarded_words on others.section = guarded_words.section
    where
        others.role in ('part', 'last_resort', 'unused')
        and not {{ lists('guarded_words.accounts', "split_part(coalesce(others.accounts, 'unused'), ' ', 1)") }}
        and not {{ lists(
            "replace(concat_ws(' ', others.starts_with, others.all_of, others.may_have, others.only_with), '/', ' ')",
            'guarded_words.word'
        ) }}
    {{ computed_once() }}
),

met as (
    select
        phrases.section,
        phrases.phrase,
        mentioned.priority,
        bool_or(words.has_unknown) as has_unknown,
        count(distinct mentioned.term) as terms_met,
        bool_or(mentioned.may_start and words.is_first) as starts_right,
        count(distinct case when words.has_weight then words.word end) = max(words.weighty_words) as has_no_other_word
    from phrases
    inner join {{ ref('int_label_words') }} as words on phrases.phrase = words.phrase
    inner join mentions_by_section as mentioned on phrases.section = mentioned.section and words.word = mentioned.word
    group by phrases.section, phrases.phrase, mentioned.priority
    having not bool_or(mentioned.is_barred)
)

select met.section, met.phrase, met.priority, met.has_unknown
from met
inner join rules on met.priority = rules.priority
where
    met.terms_met = coalesce(length(rules.all_of) - length(replace(rules.all_of, ' ', '')) + 1, 0)
    and (rules.starts_with is null or met.starts_right)
    and (rules.only_with is null or met.has_no_other_word)
