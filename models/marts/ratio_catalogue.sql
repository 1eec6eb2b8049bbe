-- Each ratio of each family, with the formula that its model registered and the terms in it.

{{ config(materialized='table') }}

with formulas as (select * from {{ ref('int_formulas') }}),

-- An SEC group does not fix the statement type, so its terms are shown for the usual one.
statement_types as (
    {{ literal_rows(['family', 'statement_type'], [
        ('life_insurance', 'insurance'), ('leasing', 'finance'), ('personal_loan', 'finance'), ('asset_management', 'finance'),
        ('lender', 'bank'), ('lender', 'finance'), ('other', 'securities'), ('other', 'insurance'), ('other', 'fund')
    ] + zip(statement_types(), statement_types()) | list) }}
),

members as (
    select
        ratio_names.*,
        statement_types.*,
        count(*) over (partition by ratio_names.rulebook, ratio_names.ratio, statement_types.family) as types_in_family
    from ({{ all_ratio_names() }}) as ratio_names
    inner join statement_types on {{ lists('ratio_names.families', 'statement_types.family') }}
),

used_terms as (
    select
        members.rulebook,
        members.family,
        members.ratio,
        formulas.readable_name || ' = ' || formulas.readable_formula || case
            when count(distinct members.statement_type) < max(members.types_in_family)
                then ' (' || {{ text_list('members.statement_type') }} || ')'
            else ''
        end as definition
    from members
    inner join {{ ref('int_formula_inputs') }} as inputs
        on {{ same('members', 'inputs', 'rulebook statement_type') }} and members.ratio = inputs.name
    inner join formulas on inputs.rulebook = formulas.rulebook and inputs.input = formulas.name
    where
        formulas.kind in ('term', 'ratio')
        and formulas.kind = inputs.input_kind
        and formulas.name != formulas.formula
        and (members.rulebook = 'own' or formulas.name not in (members.ratio, 'ytd_' || members.ratio, 'ttm_' || members.ratio))
        and {{ lists('formulas.statement_types', 'members.statement_type') }}
    group by members.rulebook, members.family, members.ratio, formulas.readable_name, formulas.readable_formula
),

definitions as (
    select rulebook, family, ratio, {{ text_list('definition', '; ') }} as terms from used_terms group by rulebook, family, ratio
)

select distinct
    members.rulebook,
    members.family,
    members.ratio,
    members.name_th,
    members.name_en,
    members.unit,
    -- An amount is shown as the sum that it names.
    coalesce(amounts.readable_formula, formulas.readable_formula) as formula,
    definitions.terms,
    formulas.needs_positive_denominator = 'true' as needs_positive_denominator,
    members.theme,
    members.sort_order
from members
inner join formulas
    on
        members.rulebook = formulas.rulebook
        and members.ratio = formulas.name
        and formulas.kind = 'ratio'
        and {{ lists('formulas.statement_types', 'members.statement_type') }}
left join formulas as amounts
    on
        formulas.rulebook = amounts.rulebook
        and formulas.formula = amounts.name
        and amounts.kind = 'term'
        and {{ lists('amounts.statement_types', 'members.statement_type') }}
left join definitions on {{ same('members', 'definitions', 'rulebook family ratio') }}
