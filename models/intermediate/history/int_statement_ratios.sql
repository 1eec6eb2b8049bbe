-- The ratios that need no market cap, with how many months back each looks. A `ttm` looks twelve further than it lies.

with published as (
    select rulebook, ratio from {{ ref('ratio_names') }}
    union distinct
    select rulebook, ratio from {{ ref('int_own_ratios') }}
)

select
    inputs.rulebook,
    inputs.name as ratio,
    max(inputs.months_back + case when inputs.input = 'ttm_' || inputs.account then 12 else 0 end) as months_back
from {{ ref('int_formula_inputs') }} as inputs
inner join published on inputs.rulebook = published.rulebook and inputs.name = published.ratio
where inputs.is_ratio
group by inputs.rulebook, inputs.name
having not bool_or(inputs.input = 'market_cap')
