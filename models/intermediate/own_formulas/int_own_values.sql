-- Each own ratio for every company of its statement types, and each covenant's own formula for its issuer.

with terms as (select * from {{ ref('int_own_formulas') }}),

wanted as (
    select companies.symbol, ratios.ratio as name, companies.statement_type, true as is_published
    from {{ ref('int_companies') }} as companies
    inner join {{ ref('int_own_ratios') }} as ratios on {{ lists('ratios.families', 'companies.statement_type') }}
    where ratios.problem is null
    union distinct
    select companies.symbol, {{ covenant_name('covenants.own_formula') }} as name, companies.statement_type, false as is_published
    from {{ ref('int_companies') }} as companies
    inner join {{ ref('int_covenants') }} as covenants on companies.symbol = covenants.symbol
    where covenants.problem is null and covenants.ratio is null
),

sums as (
    select
        amounts.symbol,
        amounts.basis,
        amounts.month_index,
        wanted.name,
        wanted.is_published,
        terms.is_pct,
        {% for side in ['numerator', 'denominator'] -%}
            case
                when not bool_or(terms.side = '{{ side }}' and amounts.amount is null)
                    then sum(
                        case when terms.side = '{{ side }}' then cast(terms.sign * terms.factor as decimal(14, 7)) * amounts.amount end
                    )
            end as {{ side }},
        {% endfor -%}
        terms.has_denominator
    from wanted
    inner join terms on wanted.name = terms.name and {{ lists('terms.statement_types', 'wanted.statement_type') }}
    inner join {{ ref('int_own_term_values') }} as amounts on wanted.symbol = amounts.symbol and terms.term = amounts.term
    group by amounts.symbol, amounts.basis, amounts.month_index, wanted.name, wanted.is_published, terms.is_pct, terms.has_denominator
),

scaled as (
    select
        *,
        {{ as_double('numerator') }} * case when is_pct then 100 else 1 end as above,
        case when has_denominator then {{ as_double('denominator') }} else 1 end as below
    from sums
)

select
    periods.symbol,
    periods.basis,
    periods.period_end,
    periods.month_index,
    periods.is_latest,
    periods.is_preferred,
    periods.statement_type as family,
    scaled.name,
    scaled.is_published,
    {{ ratio('value', 'scaled.above', 'scaled.below') }}
from scaled
inner join {{ ref('int_periods') }} as periods on {{ same('scaled', 'periods', 'symbol basis month_index') }}
