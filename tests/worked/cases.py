"""A small company for each rule. Where revenue is 100 a quarter, a margin shows the window of its profit."""

from worked.folder import month_end

MARCH, JUNE, SEPTEMBER, DECEMBER = "2024-03-31", "2024-06-30", "2024-09-30", "2024-12-31"
FIRST_FILED, REFILED = "2025-02-20", "2025-08-15"


def add_to(folder):
    for add in (windows, absent_lines, parts, restatements, statuses, bonds, changes, peers):
        add(folder)


def windows(folder):
    def quarters(symbol, first_month, profits, **facts):
        file = folder.company(symbol, **facts)
        for n, profit in enumerate(profits):
            if profit is not None:
                end = month_end(2023, first_month + 3 * n)
                file(end, 3, net_profit=profit, ebit=profit, total_revenue=100, total_assets=100)
        return file

    quarters("QUARTERLY", 3, [1, 2, 4, 8, 16, 32])
    quarters("GAP", 3, [1, None, 4, 8, 16, 32, 64])
    quarters("FEBRUARY", 5, [1, 2, 4, 8, 16, 32], fiscal_year_end_month=2)
    quarters("AUDITED", 3, [1, 2, 4, 8, 16, 32])("2023-12-31", 12, net_profit=20, ebit=20, total_revenue=400)
    quarters("TWELVE", 3, [1, 2, 4, 8, 16, 32], fiscal_year_end_month=12)(JUNE, 12, ebit=77)

    file = folder.company("CUMULATIVE")
    for end, months, profit in [("2023-06-30", 6, 3), ("2023-12-31", 12, 15), (MARCH, 3, 16), (JUNE, 6, 48)]:
        file(end, months, net_profit=profit, ebit=profit, total_revenue=months * 100 // 3, total_assets=100)

    file = folder.company("MIXED")
    file(MARCH, 3, ebit=10, total_revenue=100, depreciation_and_amortisation=3)
    file(JUNE, 3, ebit=20, total_revenue=100)
    file(JUNE, 6, depreciation_and_amortisation=8)

    folder.company("SHORT")(DECEMBER, 10, net_profit=10, total_revenue=100)

    file = folder.company("PRICED")
    file(SEPTEMBER, parent_equity=40)
    file(DECEMBER, 12, net_profit_parent=10, parent_equity=50)
    for day, market_cap in [("2024-09-30", 90), ("2025-01-02", 100), ("2025-03-28", 150), ("2025-04-01", 999)]:
        folder.add("market_caps", symbol="PRICED", date=day, market_cap=market_cap)

    file = folder.company("YOUNG")
    file(SEPTEMBER, 9, ebit=90, total_assets=1000)
    file(DECEMBER, 12, ebit=130, total_assets=1100)
    file = folder.company("NOTED")
    file("2023-09-30", non_performing_loans=1)
    file(SEPTEMBER, 9, ebit=90, total_assets=1000)


def absent_lines(folder):
    figures = dict(total_assets=1000, total_liabilities=600, short_term_bank_loans=100)
    folder.company("SUMMARY")(DECEMBER, **figures)
    folder.company("COMPLETE")(DECEMBER, complete=True, long_term_bank_loans_current=60, **figures)
    folder.company("DASHES")(DECEMBER, inventories="-", cash="-", ppe="", long_term_debt_current=70, **figures)

    file = folder.company("DERIVED")
    file(DECEMBER, 12, parent_equity=300, non_controlling_interests=50, total_assets=1000, total_liabilities=600)
    file(DECEMBER, 12, net_profit_parent=30, net_profit_non_controlling=5, ebit=50, finance_costs=8)
    file(DECEMBER, 12, revenue_from_operations=400, finance_income=3, other_income=-7, dividends_paid=-9)
    file(DECEMBER, 12, basis="separate", total_equity=280, net_profit=25, profit_before_tax=31, finance_costs=2)
    folder.company("DERIVEDBANK", "bank")(DECEMBER, 12, interest_income=70, fee_income=20, other_operating_income=4)


def parts(folder):
    two_parts = {"Selling expenses": 30, "Administrative expenses": 12}
    folder.company("PARTS")(DECEMBER, 12, **two_parts)
    folder.company("TOTAL")(DECEMBER, 12, selling_and_admin_expenses=45, **two_parts)
    file = folder.company("TWICE")
    file(DECEMBER, 12, cash=10, **two_parts)
    file(DECEMBER, 12, **{"เงินสดและรายการเทียบเท่าเงินสด": 10, "Distribution costs": 30})
    for symbol, refiled in [("NEWPARTS", two_parts), ("NEWPART", {"Selling expenses": 30})]:
        file = folder.company(symbol)
        file(DECEMBER, 12, filed_on=FIRST_FILED, selling_and_admin_expenses=45)
        file(DECEMBER, 12, filed_on=REFILED, **refiled)


def restatements(folder):
    for symbol, is_complete in [("PATCHED", False), ("REPLACED", True)]:
        file = folder.company(symbol)
        file(DECEMBER, filed_on=REFILED, complete=is_complete, total_liabilities=700, total_assets=1000)
        file(DECEMBER, filed_on=FIRST_FILED, complete=True, total_liabilities=600, total_assets=1000, cash=5, ppe=80)

    file = folder.company("UNDATED")
    file(DECEMBER, filed_on=FIRST_FILED, cash=2)
    file(DECEMBER, cash=1)

    file = folder.company("PARTLEFT")
    file(DECEMBER, filed_on=FIRST_FILED, complete=True, long_term_debt_current=100)
    file(DECEMBER, filed_on=REFILED, complete=True, long_term_bank_loans_current=80)


def statuses(folder):
    file = folder.company("LOSS")
    for year, profit in [(2023, -10), (2024, -30)]:
        file(f"{year}-12-31", 12, net_profit=profit, net_profit_parent=profit, parent_equity=-50, cash=6)
    folder.add("market_caps", symbol="LOSS", date="2025-03-31", market_cap=100)

    file = folder.company("CANCELS")
    file(DECEMBER, 12, ebit=5, depreciation_and_amortisation=0, finance_costs=-0.3)
    # A positive line elsewhere makes a negative one a reversal, and no convention of the table.
    file("2023-12-31", 12, finance_costs=1)
    for month, interest in [(3, 0.1), (6, 0.1), (9, 0.05), (12, 0.05)]:
        file(month_end(2024, month), 3, capitalised_interest=interest)

    figures = dict(revenue_from_operations=365, costs=-73, trade_and_other_receivables=20, trade_and_other_payables=4)
    file = folder.company("NOSTOCK")
    file(DECEMBER, 12, complete=True, **figures)
    file("2023-12-31", 12, costs=1)

    file = folder.company("NONCR", "securities")
    file(SEPTEMBER, total_assets=10)
    file(DECEMBER, total_assets=10)


def bonds(folder):
    file = folder.company("ISSUER")
    file(MARCH, total_liabilities=0.3, total_equity=0.1)
    file(JUNE, total_liabilities=400, total_equity=100)
    file(SEPTEMBER, total_liabilities=400, total_equity=-100)
    file(DECEMBER, total_liabilities=400)
    for operator in ("<", "<=", ">", ">="):
        folder.add("covenants", symbol="ISSUER", name=operator, ratio="debt_to_equity", operator=operator, threshold=3)
    own_formula = dict(numerator="total_liabilities", denominator="total_equity", operator="<=", threshold=3)
    folder.add("covenants", symbol="ISSUER", name="own", **own_formula)
    folder.add("covenants", symbol="YOUNG", name="named", ratio="roa_pct", operator=">", threshold=5)
    own_formula = dict(numerator="ebit", denominator="total_assets", operator=">", threshold=0.05)
    folder.add("covenants", symbol="YOUNG", name="own", **own_formula)
    for day, value, debt in [(JUNE, 150, 100), ("2025-06-30", 120, 0)]:
        amounts = dict(collateral_value=value, secured_debt=debt, filing_value=160, unit="million")
        folder.add("collateral", symbol="ISSUER", bond="ISSUER27A", date=day, **amounts)


def changes(folder):
    file = folder.company("GEARED")
    debts = {"2021-12-31": 100, "2022-06-30": 200, "2023-06-30": 400, "2023-09-30": 800, "2023-12-31": 1600}
    for day, debt in debts.items():
        file(day, total_liabilities=debt, total_equity=100, parent_equity=100)
    file("2022-12-31", total_liabilities=300, total_equity=-100, parent_equity=-100)
    file("2022-06-30", 3, net_profit=-5)
    file("2023-06-30", 3, net_profit=10)
    for day, market_cap in [("2022-09-28", 400), ("2023-12-28", 450), ("2024-01-15", 500)]:
        folder.add("market_caps", symbol="GEARED", date=day, market_cap=market_cap)


def peers(folder):
    widgets = dict(sector="Widgets", market="Test")
    for symbol, liabilities, equity in [("W1", 100, 100), ("W2", 200, 100), ("W4", 400, 100), ("WNEG", 400, -100)]:
        folder.company(symbol, **widgets)(DECEMBER, total_liabilities=liabilities, total_equity=equity)
    file = folder.company("W8", fiscal_year_end_month=11, **widgets)
    file("2024-11-30", total_liabilities=800, total_equity=100)
    file("2024-11-30", basis="separate", total_liabilities=900, total_equity=100)
    file("2025-02-28", basis="separate", reported_car_pct=15)
    file = folder.company("WAMC", "finance", sec_group="asset_management", **widgets)
    file(DECEMBER, total_liabilities=5000, total_equity=100)
    file = folder.company("WMAI", industry="Gadgets", market="Test")
    file(SEPTEMBER, total_liabilities=100, total_equity=100)
    file(DECEMBER, basis="separate", total_liabilities=100, total_equity=100)
    file(DECEMBER, basis="equity_method", total_liabilities=1600, total_equity=100)
