-- Covenants. A bond's own formula is parsed as a user's own ratio is: see int_own_terms.

with typed as (select * from {{ ref('stg_covenants') }}),

sums as ({{ own_sums() }}),

checked as (
    select
        typed.*,
        companies.symbol is not null as is_listed,
        sec_ratios.ratio is not null as is_sec_ratio,
        numerators.problem_detail as numerator_fault,
        denominators.problem_detail as denominator_fault
    from typed
    left join {{ ref('int_companies') }} as companies on typed.symbol = companies.symbol
    left join {{ ref('ratio_names') }} as sec_ratios on typed.ratio = sec_ratios.ratio and sec_ratios.rulebook = 'sec'
    left join sums as numerators on typed.numerator = numerators.text_of_sum
    left join sums as denominators on typed.denominator = denominators.text_of_sum
)

select
    symbol,
    name,
    ratio,
    numerator,
    denominator,
    case
        when denominator is null then numerator
        else
            case when {{ matches('numerator', "'[-+*]'") }} then '(' || numerator || ')' else numerator end
            || ' / '
            || case when {{ matches('denominator', "'[-+*]'") }} then '(' || denominator || ')' else denominator end
    end as own_formula,
    operator_read as operator,
    threshold,
    {{ first_problem([
        ('unknown_symbol', 'not is_listed', 'the_symbol', 'symbol'),
        ('invalid_covenant', 'name is null', 'the_name', 'name'),
        ('invalid_covenant', 'operator_read is null', 'the_operator', 'operator_text'),
        ('invalid_covenant', 'threshold is null', 'the_threshold', 'threshold_text'),
        ('invalid_covenant', 'ratio is not null and coalesce(numerator, denominator) is not null',
            'formula_and_ratio', 'ratio'),
        ('invalid_covenant', 'ratio is not null and not is_sec_ratio', 'the_ratio', 'ratio'),
        ('invalid_covenant', 'ratio is null and (numerator is null or numerator_fault is not null)',
            'the_numerator', 'numerator', 'numerator_fault'),
        ('invalid_covenant', 'denominator_fault is not null', 'the_denominator', 'denominator', 'denominator_fault'),
    ]) }},
    {{ source_columns() }}
from checked
where not (declares_none and is_listed)
