-- Covenants. A bond's own formula is only ever split into signed names: see int_covenant_terms.

with typed as (select * from {{ ref('stg_covenants') }}),

{% set names = chart_of_accounts() | map(attribute='account') | list + ['ibd', 'ebitda'] %}
{% set name = ' *(' ~ names | join('|') ~ ') *' %}
{% set signed_names = "'^[-+]?" ~ name ~ '([-+]' ~ name ~ ")*$'" %}

checked as (
    select
        typed.*,
        companies.symbol is not null as is_listed,
        sec_ratios.ratio is not null as is_sec_ratio,
        coalesce({{ matches('typed.numerator', signed_names) }}, false) as numerator_is_valid,
        coalesce({{ matches('typed.denominator', signed_names) }}, false) as denominator_is_valid
    from typed
    left join {{ ref('int_companies') }} as companies on typed.symbol = companies.symbol
    left join {{ ref('ratio_names') }} as sec_ratios on typed.ratio = sec_ratios.ratio and sec_ratios.rulebook = 'sec'
)

select
    symbol,
    name,
    ratio,
    numerator,
    denominator,
    {% for side in ['numerator', 'denominator'] -%}
        case when {{ matches(side, "'[-+]'") }} then '(' || {{ side }} || ')' else {{ side }} end
        {{ "|| ' / ' ||" if loop.first }}
    {% endfor %} as own_formula,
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
        ('invalid_covenant', 'ratio is null and not numerator_is_valid', 'the_numerator', 'numerator'),
        ('invalid_covenant', 'ratio is null and not denominator_is_valid', 'the_denominator', 'denominator'),
    ]) }},
    {{ source_columns() }}
from checked
where not (declares_none and is_listed)
