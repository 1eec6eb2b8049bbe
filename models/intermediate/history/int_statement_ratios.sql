-- The ratios that need no market cap, with how many months back each looks. A `ttm` looks twelve further than it lies.

select
    inputs.rulebook,
    inputs.name as ratio,
    max(inputs.months_back + case when inputs.input = 'ttm_' || inputs.account then 12 else 0 end) as months_back
from {{ ref('int_formula_inputs') }} as inputs
inner join {{ ref('ratio_names') }} as named on inputs.rulebook = named.rulebook and inputs.name = named.ratio
where inputs.is_ratio
group by inputs.rulebook, inputs.name
having not bool_or(inputs.input = 'market_cap')
