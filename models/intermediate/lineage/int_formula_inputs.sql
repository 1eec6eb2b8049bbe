-- Everything that each formula uses, at any depth, for each statement type: other formulas, and columns of int_measures.

{% set deepest = 7 %}

with statement_types as ({{ literal_rows(['statement_type'], statement_types() | batch(1) | list) }}),

terms as (
    select
        terms.*,
        statement_types.statement_type,
        max(terms.choice) over (partition by terms.rulebook, terms.kind, terms.name, terms.statement_types) > 1 as has_choices,
        bool_or(terms.term_kind = 'ratio') over (partition by terms.rulebook, terms.kind, terms.name) as has_parts
    from {{ ref('int_formula_terms') }} as terms
    inner join statement_types on {{ lists('terms.statement_types', 'statement_types.statement_type') }}
    where terms.kind != 'derived'
),

depth_0 as (
    select distinct
        rulebook,
        statement_type,
        name,
        kind = 'ratio' as is_ratio,
        {{ as_text('null') }} as side,
        name as input,
        kind as input_kind,
        {{ as_text('null') }} as account,
        0 as months_back,
        false as is_separate,
        false as is_optional,
        {{ as_text('null') }} as only_if,
        {{ as_text('null') }} as choice_of,
        {{ as_text('null') }} as unless_known,
        0 as choice_months_back
    from terms
    -- An own ratio may have the name of a sum, and yet be something else.
    where rulebook != 'own' or kind != 'term'
),

{% for depth in range(1, deepest + 1) %}
    depth_{{ depth }} as (
        select
            above.rulebook,
            above.statement_type,
            above.name,
            above.is_ratio,
            -- The status of a ratio that has parts or choices does not tell which side is missing.
            coalesce(above.side, case when terms.has_choices or terms.has_parts then null else terms.side end, 'either') as side,
            terms.term as input,
            terms.term_kind as input_kind,
            terms.account,
            above.months_back + terms.months_back as months_back,
            above.is_separate or terms.kind = 'separate' as is_separate,
            above.is_optional or terms.role = 'optional' as is_optional,
            coalesce(terms.only_if, above.only_if) as only_if,
            case when terms.has_choices and terms.kind = 'term' then terms.name else above.choice_of end as choice_of,
            coalesce(terms.unless_known, above.unless_known) as unless_known,
            case
                when terms.unless_known is not null then above.months_back
                when above.unless_known is not null then above.choice_months_back
                else above.months_back + terms.months_back
            end as choice_months_back
        from depth_{{ depth - 1 }} as above
        inner join terms
            on {{ same('above', 'terms', 'rulebook statement_type') }} and above.input = terms.name and above.input_kind = terms.kind
    ),
{% endfor %}

at_any_depth as (
    {% for depth in range(1, deepest + 1) %}
        select * from depth_{{ depth }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select distinct * from at_any_depth
