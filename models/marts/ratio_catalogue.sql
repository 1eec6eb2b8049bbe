-- Each ratio of each family, with the formula that its model registered and the terms in it.

{{ config(materialized='table') }}

with formulas as (select * from {{ ref('int_formulas') }}),

families as (
    select distinct
        ratio_names.*,
        words.meaning as family,
        -- An SEC group does not fix the statement type, so its terms are shown for the usual one.
        case
            when words.meaning = 'life_insurance' then 'insurance'
            when words.meaning in ('leasing', 'personal_loan', 'asset_management') then 'finance'
            else words.meaning
        end as statement_type
    from {{ ref('ratio_names') }} as ratio_names
    inner join {{ ref('vocabulary') }} as words on {{ lists('ratio_names.families', 'words.meaning') }}
    where words.field in ('statement_type', 'sec_group')
),

definitions as (
    select
        families.rulebook,
        families.family,
        families.ratio,
        {{ text_list("formulas.readable_name || ' = ' || formulas.readable_formula", '; ') }} as terms
    from families
    inner join {{ ref('int_formula_inputs') }} as inputs
        on {{ same('families', 'inputs', 'rulebook statement_type') }} and families.ratio = inputs.name
    inner join formulas on inputs.rulebook = formulas.rulebook and inputs.input = formulas.name
    where
        formulas.kind in ('term', 'ratio')
        and formulas.name not in (formulas.formula, families.ratio, 'ytd_' || families.ratio)
        and {{ lists('formulas.statement_types', 'families.statement_type') }}
    group by families.rulebook, families.family, families.ratio
)

select
    families.rulebook,
    families.family,
    families.ratio,
    families.name_th,
    families.name_en,
    families.unit,
    -- An amount is shown as the sum that it names.
    coalesce(amounts.readable_formula, formulas.readable_formula) as formula,
    definitions.terms,
    formulas.needs_positive_denominator = 'true' as needs_positive_denominator,
    families.theme,
    families.sort_order
from families
inner join formulas
    on
        families.rulebook = formulas.rulebook
        and families.ratio = formulas.name
        and formulas.kind = 'ratio'
        and {{ lists('formulas.statement_types', 'families.statement_type') }}
left join formulas as amounts
    on formulas.rulebook = amounts.rulebook and formulas.formula = amounts.name and amounts.kind = 'term'
left join definitions on {{ same('families', 'definitions', 'rulebook family ratio') }}
