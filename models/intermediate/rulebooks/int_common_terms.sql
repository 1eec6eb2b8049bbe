-- The terms of the common ratios. Every rulebook's sums are here, since a user's own formula may name any of them.

{{ config(materialized='view') }}

with borrowed as (
    select
        *,
        {{ borrowed_from('efin', 'earnings', 'profit', 'income', 'book', 'debt') }},
        {{ borrowed_from(
            'set', 'total_receivables', 'total_inventories', 'total_payables', 'total_costs', 'total_selling_and_admin',
            'other_gains_and_losses', 'interest_bearing_debt', 'debt_service'
        ) }},
        {{ borrowed_from('sec', 'ibd', 'bank_loans', 'undated_debt', 'earning_assets', 'ebitda', 'cost_of_sales') }}
    from {{ ref('int_measures') }}
),

sums as (
    select
        *,
        {{ borrowed_from('sec', 'due') }},
        {{ term('net_debt', 'ibd - cash') }},
        {{ flow('dividends_to_owners', 'dividends_paid - dividends_paid_non_controlling') }},
        {{ flow('free_cash_flow', 'operating_cash_flow - capital_expenditure') }},
        {{ flow('operating_costs', 'selling_and_admin_expenses', bank='other_operating_expenses') }},
        {{ flow('operating_income', 'total_revenue - finance_costs', bank='income') }}
    from borrowed
),

with_capital as (select *, {{ term('invested_capital', 'net_debt + total_equity') }} from sums)

select
    *,
    case
        when statement_type = 'general' then 'general'
        when statement_type in ('bank', 'finance') then 'lender'
        else 'other'
    end as common_family,
    {{ windows('year_ago_ytd_total_revenue', 'year_ago_ytd_earnings', 'avg_invested_capital', 'avg_loans_gross') }}
from with_capital
