-- Each own ratio, and each covenant's own formula, with a row for each of its terms.

{{ config(materialized='ephemeral') }}

with formulas as (
    select ratio as name, families as statement_types, numerator, denominator, unit = 'percent' and denominator is not null as is_pct
    from {{ ref('int_own_ratios') }}
    where problem is null
    union all
    -- Two ways of writing the brackets may give one name, and they mean the same.
    select name, '{{ statement_types() | join(' ') }}' as statement_types, numerator, denominator, false as is_pct
    from (
        select
            *,
            row_number() over (partition by name order by numerator, denominator) as nth
        from (
            select {{ covenant_name('own_formula') }} as name, numerator, denominator
            from {{ ref('int_covenants') }}
            where problem is null and ratio is null
        ) as covenants
    ) as ranked
    where nth = 1
)

{% for side in ['numerator', 'denominator'] %}
    select
        formulas.name,
        formulas.statement_types,
        formulas.is_pct,
        formulas.denominator is not null as has_denominator,
        '{{ side }}' as side,
        terms.*
    from formulas
    inner join {{ ref('int_own_terms') }} as terms on formulas.{{ side }} = terms.text_of_sum
    {{ 'union all' if loop.first }}
{% endfor %}
