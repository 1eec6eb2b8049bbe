-- The rule that takes each distinct label in its place, once for all companies of a type.

{% set place = label_place_columns().split() %}

with rules as (select * from {{ ref('int_label_rules') }}),

fits as (
    select phrases.*, rules.priority, rules.reads_heading, {{ casts_doubt('rules.role') }} as casts_doubt
    from {{ ref('int_label_phrases') }} as phrases
    inner join {{ ref('int_label_rule_matches') }} as matched on {{ same('phrases', 'matched', 'section phrase') }}
    inner join rules on matched.priority = rules.priority
    where
        (
            rules.companies is null
            or {{ lists('rules.companies', 'phrases.statement_type') }}
            or (rules.companies = 'property_developer' and phrases.is_property_developer)
        )
        and (rules.direction is null or {{ lists('rules.direction', 'phrases.direction') }})
        and not (phrases.has_group_heading and matched.has_unknown)
        -- A subtotal's lines are counted already.
        and (rules.role = 'total' or not phrases.is_subtotal)
        and (rules.role != 'total' or phrases.phrase_of = 'label')
        -- "Long-term liabilities" are debt as a line, but as a heading they stand over provisions too.
        and (phrases.phrase_of != 'heading' or (rules.role = 'part' and coalesce(rules.all_of, '') not like 'liability%'))
),

first_fits as (
    select
        {{ place | join(', ') }},
        -- A heading may settle what a label alone leaves open, so it is tried before any doubt is cast.
        coalesce(
            min(case when not casts_doubt and (phrase_of = 'label' or reads_heading) then priority end),
            min(case when not casts_doubt and phrase_of = 'both' then priority end),
            min(case when casts_doubt then priority end)
        ) as by_label,
        min(case when phrase_of = 'heading' then priority end) as by_heading
    from fits
    group by {{ place | join(', ') }}
)

select
    first_fits.{{ place | join(', first_fits.') }},
    -- Biological assets are unused, but not under "Inventories". Income tax is no part of whatever stands over it.
    case
        when rules.role = 'unused' and (rules.starts_with is null or first_fits.section not in ('profit', 'comprehensive'))
            then coalesce(first_fits.by_heading, first_fits.by_label)
        else first_fits.by_label
    end as rule
from first_fits
inner join rules on first_fits.by_label = rules.priority
