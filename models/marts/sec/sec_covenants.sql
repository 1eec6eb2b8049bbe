-- Each covenant in each period: its value, whether it is met, and by how much.

{{ config(materialized='table') }}

{% set ratios = named_ratios('sec') | map(attribute='ratio') | list %}
{% set terms = ['ibd', 'ttm_ebitda'] %}
{% for row in chart_of_accounts() %}
    {% do terms.append('ttm_' ~ row.account if row.kind == 'flow' else row.account) %}
{% endfor %}

with covenants as (
    select distinct symbol, name, ratio, own_formula, operator, threshold
    from {{ ref('int_covenants') }}
    where problem is null
),

term_values as (
    select
        terms.symbol,
        measures.basis,
        measures.period_end,
        terms.formula,
        terms.side,
        terms.sign * cast({{ column_named('terms.term', terms, 'measures.') }} as decimal(24, 6)) as amount
    from {{ ref('int_sec_terms') }} as measures
    inner join {{ ref('int_covenant_terms') }} as terms on measures.symbol = terms.symbol
    where measures.has_lines
),

sums as (
    select symbol, basis, period_end, formula, side, case when count(amount) = count(*) then sum(amount) end as amount
    from term_values
    group by symbol, basis, period_end, formula, side
),

valued as (
    select
        covenants.*,
        ratios.basis,
        ratios.period_end,
        formulas.readable_formula as formula,
        {{ column_named('covenants.ratio', ratios, 'ratios.') }} as value,
        {{ column_named('covenants.ratio', ratios, 'ratios.', '_status') }} as value_status
    from {{ ref('int_sec_ratios') }} as ratios
    inner join covenants on ratios.symbol = covenants.symbol
    inner join {{ ref('int_formulas') }} as formulas
        on covenants.ratio = formulas.name and formulas.rulebook = 'sec' and formulas.kind = 'ratio'
    union all
    select
        covenants.*,
        above.basis,
        above.period_end,
        above.formula,
        {{ ratio('value', 'above.amount', 'below.amount') }}
    from covenants
    inner join sums as above on covenants.symbol = above.symbol and covenants.own_formula = above.formula
    inner join sums as below on {{ same('above', 'below', 'symbol basis period_end formula') }}
    where above.side = 'numerator' and below.side = 'denominator'
),

measured as (
    select
        *,
        case
            -- A value that is the threshold exactly must not miss it by the last binary digit.
            when abs(value - threshold) <= abs(threshold) * 1e-14 then 0
            when operator in ('<', '<=') then threshold - value
            else value - threshold
        end as headroom
    from valued
)

select
    symbol,
    basis,
    period_end,
    name,
    formula,
    value,
    operator,
    threshold,
    case
        -- Negative equity does not put debt to equity under its cap.
        when operator in ('<', '<=') and value_status = {{ status_code('negative_denominator') }} then false
        when operator in ('<', '>') then headroom > 0
        else headroom >= 0
    end as is_met,
    headroom,
    {{ status_name('value_status') }} as status,
    ratio
from measured
