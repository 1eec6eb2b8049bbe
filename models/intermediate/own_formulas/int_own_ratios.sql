-- The user's own ratios, each with what the ratio_names seed says of a built-in one. Its family is the statement type.

with typed as (
    select
        *,
        cast(row_number() over (order by source_file, source_cell, source_row, ratio, statement_types) as int) as sort_order,
        translate(coalesce(statement_types, '{{ statement_types() | join(' ') }}'), ',|' || chr(59), '   ') as type_words
    from {{ ref('stg_own_ratios') }}
),

places as (select *, {{ each_number(1, occurrences('type_words', "' '") ~ ' + 1') }} as place from typed),

words as (select sort_order, ratio, split_part(type_words, ' ', place) as word from places),

types as (
    select distinct words.sort_order, words.ratio, known.meaning as statement_type
    from words
    {{ join_meaning('known', 'statement_type', 'words.word') }}
    where words.word != ''
),

families as (
    select
        types.sort_order,
        {{ text_list('types.statement_type', ' ') }} as families,
        bool_and(types.statement_type is not null) as are_known,
        count(others.sort_order) > 0 as is_repeated
    from types
    left join types as others on {{ same('types', 'others', 'ratio statement_type') }} and types.sort_order != others.sort_order
    group by types.sort_order
),

sums as ({{ own_sums() }})

select
    'own' as rulebook,
    typed.sort_order,
    typed.ratio,
    families.families,
    case
        when typed.denominator is null then numerators.unit
        when position('_pct' in typed.ratio) > 0 then 'percent'
        when numerators.unit = 'baht' and denominators.unit = 'shares' then 'baht_per_share'
        when right(typed.ratio, 5) = '_days' then 'days'
        else 'times'
    end as unit,
    {{ as_text('null') }} as theme,
    coalesce(typed.name_en, typed.name_th, typed.ratio) as name_en,
    coalesce(typed.name_th, typed.name_en, typed.ratio) as name_th,
    typed.numerator,
    typed.denominator,
    {{ first_problem([
        ('invalid_own_ratio', 'not coalesce(' ~ matches('typed.ratio', "'^[a-z][a-z0-9_]{0,59}$'") ~ ', false) or '
            ~ matches('typed.ratio', "'[^a-z0-9_]|^(ytd|qtr|ttm)_'"), 'the_ratio', 'typed.ratio'),
        ('invalid_own_ratio', 'accounts.name is not null', 'name_of_account', 'typed.ratio'),
        ('invalid_own_ratio', 'not coalesce(families.are_known, false)', 'statement_types', 'typed.statement_types'),
        ('invalid_own_ratio', 'families.is_repeated', 'name_given_twice', 'typed.ratio'),
        ('invalid_own_ratio', 'typed.numerator is null or numerators.problem_detail is not null',
            'the_numerator', 'typed.numerator', 'numerators.problem_detail'),
        ('invalid_own_ratio', 'denominators.problem_detail is not null',
            'the_denominator', 'typed.denominator', 'denominators.problem_detail'),
    ]) }},
    {{ source_columns('typed') }}
from typed
left join families on typed.sort_order = families.sort_order
left join {{ ref('int_own_names') }} as accounts on typed.ratio = accounts.account
left join sums as numerators on typed.numerator = numerators.text_of_sum
left join sums as denominators on typed.denominator = denominators.text_of_sum
