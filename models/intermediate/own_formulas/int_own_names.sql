-- What a user's formula may name: an account, the market cap, or a sum of any rulebook.

{{ config(materialized='ephemeral') }}

{% set sums = [] %}
{% for formula in formulas_of('common') if formula.kind == 'term' and not formula.name.startswith(('ytd_', 'qtr_')) %}
    {% do sums.append([formula.name.removeprefix('ttm_'), formula.name.startswith('ttm_') | lower]) %}
{% endfor %}

with sums as ({{ literal_rows(['name', 'is_flow'], sums) }})

select
    account as name,
    kind = 'flow' as is_flow,
    case when kind = 'flow' then 'flow_window' else 'figure' end as measure_kind,
    account,
    coalesce(unit, case when kind = 'percent' then 'percent' else 'baht' end) as unit
from {{ ref('accounts') }}
union all
select 'market_cap' as name, false as is_flow, 'market_cap' as measure_kind, 'market_cap' as account, 'baht' as unit
union all
select name, is_flow = 'true' as is_flow, 'term' as measure_kind, {{ as_text('null') }} as account, 'baht' as unit from sums
