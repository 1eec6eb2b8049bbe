-- Sums within one statement that fail beyond rounding, each with the accounts in it.

{{ config(materialized='ephemeral') }}

{% set debts = dated_debt_accounts() + undated_debt_accounts() %}
{% set leeway = {'steps': 2, 'at_most': 0.001} %}

with balances as (
    select *, {{ as_baht('coalesce(' ~ debts | join(', 0) + coalesce(') ~ ', 0)') }} as debt from {{ ref('int_balances') }}
),

flows as (select *, coalesce(net_profit_former_owners, 0) as former_owners from {{ ref('int_flows') }})

select
    {{ statement_keys() }},
    'balance' as failed_sum,
    -- Equity that was not given brings its parts into the sum.
    'total_assets total_liabilities total_equity' || case
        when {{ lists('derivations', "'total_equity:parent_equity'") }} then ' parent_equity non_controlling_interests' else ''
    end as accounts,
    {{ message(
        'unbalanced', basis='basis', end=month_end('month_index'),
        **difference_arguments('total_assets', 'total_liabilities + total_equity')
    ) }} as detail
from balances
where {{ beyond_rounding('total_assets', ['total_liabilities', 'total_equity'], **leeway) }}

union all

select
    {{ statement_keys() }},
    'debt' as failed_sum,
    concat_ws(
        ' ',
        {% for debt in debts -%}
            case when {{ debt }} != 0 then '{{ debt }}' end,
        {% endfor -%}
        'total_liabilities'
    ) as accounts,
    {{ message(
        'debt_over_liabilities', basis='basis', end=month_end('month_index'), **difference_arguments('total_liabilities', 'debt')
    ) }} as detail
from balances
where debt > greatest(total_liabilities, 0) and {{ beyond_rounding('total_liabilities', ['debt'], **leeway) }}

union all

select
    {{ statement_keys() }},
    'profit' as failed_sum,
    'net_profit net_profit_parent net_profit_non_controlling' as accounts,
    {{ message(
        'shares_miss_profit', basis='basis', end=month_end('month_index'), months='months',
        **difference_arguments('net_profit', 'net_profit_parent + net_profit_non_controlling + former_owners')
    ) }} as detail
from flows
where {{ beyond_rounding('net_profit', ['net_profit_parent', 'net_profit_non_controlling', 'former_owners'], **leeway) }}
