-- Each covenant in each period: its value, whether it is met, and by how much.

{{ config(materialized='table') }}

{% set ratios = named_ratios('sec') | map(attribute='ratio') | list %}

with covenants as (
    select distinct symbol, name, ratio, own_formula, operator, threshold
    from {{ ref('int_covenants') }}
    where problem is null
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
        own.basis,
        own.period_end,
        covenants.own_formula as formula,
        own.value,
        own.value_status
    from covenants
    inner join {{ ref('int_own_values') }} as own
        on covenants.symbol = own.symbol and {{ covenant_name('covenants.own_formula') }} = own.name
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
