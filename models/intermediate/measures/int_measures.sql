-- What every rulebook starts from: a row for each quarter, with each balance, and each flow in each window.
-- It waits for the formulas to be parsed, so that a mistake in one is told by its name.
-- depends_on: {{ ref('int_formula_terms') }}

{{ config(materialized='view') }}

select
    periods.*,
    {% for balance in balance_accounts() -%}
        balances.{{ balance.account }},
    {% endfor -%}
    {% for flow in flow_accounts() -%}
        flows.ytd_{{ flow.account }},
        flows.qtr_{{ flow.account }},
        flows.ttm_{{ flow.account }},
    {% endfor -%}
    {{ term('current_debt', current_debt_accounts() | join(' + ')) }},
    nullif(concat_ws('', balances.doubts, flows.doubts), '') as doubts
from {{ ref('int_periods') }} as periods
inner join {{ ref('int_flow_windows') }} as flows on {{ same('periods', 'flows', 'symbol basis month_index') }}
left join {{ ref('int_balances') }} as balances on {{ same('periods', 'balances', 'symbol basis month_index') }}
