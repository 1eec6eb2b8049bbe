-- The sums of SET's formulas.

{{ config(materialized='view') }}

select
    *,
    {{ term('total_receivables', 'trade_and_other_receivables + government_receivables + lease_receivables_current
        + contract_assets_current + tax_receivables_current') }},
    {{ term('total_inventories',
        'inventories + case when is_property_developer then land_held_for_development else 0 end') }},
    {{ term('total_payables', 'trade_and_other_payables + contract_liabilities_current + lease_liabilities_current
        + accrued_expenses_current + licence_liabilities_current + tax_payables_current') }},
    {{ flow('total_costs', 'costs + change_in_inventories + production_and_service_expenses + depreciation_expense
        + licence_expenses + research_and_development') }},
    {{ flow('total_selling_and_admin',
        'selling_and_admin_expenses + employee_benefit_expenses + management_remuneration') }},
    {{ flow('other_gains_and_losses',
        'other_gains - expected_credit_losses - impairment_losses - inventory_write_down + other_income') }},
    {{ flow('ebitda', ebitda()) }},
    {{ term('interest_bearing_debt', dated_debt_accounts() | join(' + ')) }},
    {{ term('debt_service', 'current_debt + ttm_interest_paid') }}
from {{ ref('int_measures') }}
where statement_type = 'general'
