"""A company of each kind, with complete statements from March 2022 to June 2024.

Every figure is its base below times 10 in the first quarter, 11 in the second, and so on up to 19.
"""

from worked.folder import month_end

# fmt: off
COMMON = dict(
    cash=31, total_assets=1000, total_liabilities=590, parent_equity=370, non_controlling_interests=40,
    total_revenue=260, profit_before_tax=29, finance_costs=7, net_profit=23, net_profit_non_controlling=2,
    operating_cash_flow=41, depreciation_and_amortisation=13, interest_paid=-6, dividends_paid=-11,
    paid_up_shares=50, goodwill=25, income_tax=6, capital_expenditure=-15, dividends_paid_non_controlling=-1,
)
DATED_DEBT = dict(
    short_term_bank_loans=53, short_term_borrowings=17, long_term_debt_current=43, long_term_debt_noncurrent=211,
    lease_liabilities_current=5, lease_liabilities_noncurrent=19,
    long_term_bank_loans_current=14, long_term_bank_loans_noncurrent=83,
)
UNDATED_DEBT = dict(bank_borrowings=47, debt_issued_and_borrowings=101, lease_liabilities=9)
LOANS = dict(
    loans_gross=700, loan_allowance=-37, non_performing_loans=22, special_mention_loans=45, interest_income=190,
    interbank_assets=61, investments=127,
)
GENERAL = dict(
    DATED_DEBT, current_assets=410, current_liabilities=270, ppe=450, inventories=139, land_held_for_development=67,
    trade_and_other_receivables=113, other_current_receivables=12, government_receivables=1,
    lease_receivables_current=2, contract_assets_current=4, tax_receivables_current=8,
    trade_and_other_payables=97, other_current_payables=15, contract_liabilities_current=3,
    accrued_expenses_current=6, licence_liabilities_current=12, tax_payables_current=24,
    revenue_from_operations=250, other_income=10, costs=130, change_in_inventories=-1,
    production_and_service_expenses=16, depreciation_expense=2, licence_expenses=4, research_and_development=8,
    selling_and_admin_expenses=35, employee_benefit_expenses=9, management_remuneration=3,
    other_gains=21, expected_credit_losses=1, impairment_losses=14, inventory_write_down=4,
    revaluation_gains=3, equity_investment_gains=5, capitalised_interest=2,
    fixed_asset_impairment=7, investment_impairment=2, other_asset_impairment=1,
)
COMPANIES = {
    "GENERAL": ({"statement_type": "general"}, GENERAL),
    "DEVELOPER": ({"statement_type": "general", "is_property_developer": True}, GENERAL),
    "BANK": ({"statement_type": "bank"}, dict(
        UNDATED_DEBT | LOANS, deposits=401, expected_credit_losses=33, other_operating_expenses=71,
        reported_tier1_pct=0.8, reported_car_pct=0.9, reported_lcr_pct=1,
    )),
    "BROKER": ({"statement_type": "securities"}, dict(
        UNDATED_DEBT, current_assets=410, current_liabilities=270, debt_due_within_one_year=73, reported_ncr_pct=3,
    )),
    "INSURER": ({"statement_type": "insurance", "sec_group": "life_insurance"}, dict(
        UNDATED_DEBT, net_premiums=205, underwriting_expenses=27, investment_assets=880, insurance_reserves=420,
        reported_car_pct=16, reported_capital_change_pct=-0.5,
    )),
    "FUND": ({"statement_type": "fund"}, dict(
        short_term_bank_loans=53, short_term_borrowings=17, long_term_debt=223, net_investment_income=18,
    )),
    "LEASING": ({"statement_type": "finance", "sec_group": "leasing"}, dict(DATED_DEBT | LOANS, deposits=59)),
    "LENDER": ({"statement_type": "finance", "sec_group": "personal_loan"}, dict(
        DATED_DEBT | LOANS, interest_earning_assets=810, loans_from_financial_institutions=163,
        selling_and_admin_expenses=87, expected_credit_losses=19,
    )),
    "AMC": ({"statement_type": "general", "sec_group": "asset_management"}, DATED_DEBT),
}
# fmt: on


def add_to(folder):
    for symbol, (facts, bases) in COMPANIES.items():
        file = folder.company(symbol, **facts)
        for quarter in range(10):
            figures = {account: base * (10 + quarter) for account, base in (COMMON | bases).items()}
            file(month_end(2022, 3 + 3 * quarter), 3, complete=True, **figures)
        file("2024-06-30", 6, unit="thousand", basic_eps=0.8125)
        file("2024-03-31", 3, basic_eps=0.4)
        file("2023-09-30", 3, basic_eps=0.3)
        folder.add("market_caps", symbol=symbol, date="2024-06-28", market_cap=20_000)
    for account, amount in [
        ("liquid_assets", 300),
        ("stressed_net_cash_outflows", 200),
        ("available_stable_funding", 900),
        ("required_stable_funding", 800),
        ("reported_nsfr_pct", 121.5),
    ]:
        folder.add(
            "statement_lines", symbol="BANK", period_end="2024-06-30", basis="separate", account=account, amount=amount
        )
    for name, rule in {
        "net debt": dict(numerator="ibd - cash", denominator="ebitda", operator="<=", threshold=2),
        "cover": dict(ratio="icr", operator=">=", threshold=6),
        "payout": dict(numerator="dividends_paid", denominator="net_profit + finance_costs", operator="<", threshold=1),
    }.items():
        folder.add("covenants", symbol="GENERAL", name=name, **rule)
