-- Each period that has a figure in this warehouse, in the one that it replaces, or in both.

{{ config(materialized='table') }}

{% set balances, flows = balance_accounts() | map(attribute='account') | list, flow_accounts() | map(attribute='account') | list %}

with previous_balances as ({{ input_table('previous_balances', balances) }}),

previous_flows as ({{ input_table('previous_flows', flows) }}),

statements as (
    {% for table, accounts, is_now in [
        (ref('int_balances'), balances, 'true'), (ref('int_flows'), flows, 'true'),
        ('previous_balances', balances, 'false'), ('previous_flows', flows, 'false'),
    ] %}
        select symbol, basis, cast(month_index as int) as month_index, {{ is_now }} as is_now
        from {{ table }}
        where
            exists (select 1 from {{ ref('int_previous_build') }})
            and ({{ accounts | join(' is not null or ') or 'symbol' }} is not null)
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select symbol, basis, month_index, bool_or(is_now) as is_there, bool_or(not is_now) as was_there
from statements
group by symbol, basis, month_index
