"""Companies with figures in doubt, and seeded pairs of companies that differ only in one such figure."""

import random
from itertools import pairwise

from worked.calendars import day, declare, random_years

PAIRS = [f"PAIR{seed}" for seed in range(24)]
EXPENSES = ["costs", "selling_and_admin_expenses", "finance_costs", "depreciation_and_amortisation"]
FLOWS = [
    *EXPENSES,
    "revenue_from_operations",
    "profit_before_tax",
    "net_profit",
    "operating_cash_flow",
    "interest_paid",
]
BALANCES = ["cash", "inventories", "trade_and_other_receivables", "trade_and_other_payables", "long_term_debt_current"]
TYPES = ["general", "general", "general", "securities"]


def pair_statements(rng, ends):
    """Ten quarters, each reported for the quarter, the year to date, both or not at all."""
    for opens_after, closes in pairwise(ends):
        to_date = dict.fromkeys(FLOWS, 0)
        for month in range(opens_after + 3, min(closes, 30) + 1, 3):
            quarter = {account: rng.randrange(10**6, 10**7) for account in FLOWS}
            to_date = {account: to_date[account] + quarter[account] for account in FLOWS}
            forms = rng.sample([(3, quarter), (month - opens_after, to_date)], rng.choices([0, 1, 2], [1, 10, 4])[0])
            for months, amounts in dict(forms).items():
                yield month, months, dict(amounts)
            balances = {account: rng.randrange(10**6, 10**7) for account in BALANCES}
            liabilities, equity = rng.randrange(10**7, 10**8), rng.randrange(10**7, 10**8)
            totals = dict(total_assets=liabilities + equity, total_liabilities=liabilities, total_equity=equity)
            yield month, None, balances | totals


def add_pairs(folder):
    """One expense is negative, or one balance sheet fails, by an amount that differs between the two companies."""
    for number, symbol in enumerate(PAIRS):
        for twin, size in {"A": 1_234_567, "B": 2_345_671}.items():
            rng = random.Random(symbol)
            file = folder.company(symbol + twin, TYPES[number % 4])
            ends = random_years(rng, 0, 10)
            for opens_after, closes in pairwise(ends):
                declare(folder, symbol + twin, opens_after, closes)
            statements = list(pair_statements(rng, ends))
            is_flow = number % 3 > 0
            suspect = rng.choice([amounts for _, months, amounts in statements if bool(months) == is_flow])
            if is_flow:
                suspect[rng.choice(EXPENSES)] = -size
            else:
                for account, times in {"total_assets": 1, "total_liabilities": 3, "total_equity": 7}.items():
                    suspect[account] += times * size
            for month, months, amounts in statements:
                file(day(month), months, complete=True, **amounts)
                if not months:
                    folder.add("market_caps", symbol=symbol + twin, date=day(month), market_cap=10**9)


def half_years(folder, symbol, account="net_profit_parent", **more):
    """Years end in March. Its twelve months to September 2021 are 70 + 150 - 60."""
    file = folder.company(symbol, fiscal_year_end_month=3)
    for month, months, amount, filed_on in [
        (9, 6, 60, "2020-11-10"),
        (15, 12, 150, "2021-05-20"),
        (21, 6, 70, "2021-11-10"),
    ]:
        file(day(month), months, filed_on=filed_on, unit="million", **{account: amount}, **more)
        file(day(month), unit="million", parent_equity=1000, total_assets=2000)
    return lambda month, months, filed_on, **amounts: file(
        day(month), months, filed_on=filed_on, unit="million", **amounts
    )


def add_revisions(folder):
    half_years(folder, "HALFCUT")(9, 6, "2021-11-10", net_profit_parent=40)
    folder.add("market_caps", symbol="HALFCUT", date=day(24), market_cap=3200, unit="million")
    covenant = dict(symbol="HALFCUT", operator=">", threshold=0, denominator="total_assets")
    folder.add("covenants", name="Return", numerator="net_profit_parent", **covenant)
    folder.add("covenants", name="Solvency", numerator="parent_equity", **covenant)

    half_years(folder, "BONDONLY", "other_gains")(9, 6, "2021-11-10", other_gains=40)
    folder.add("covenants", name="Gains", numerator="other_gains", **covenant | {"symbol": "BONDONLY"})

    half_years(folder, "FULLCUT")(15, 12, "2022-05-20", net_profit_parent=100)
    half_years(folder, "ONEPERCENT")(15, 12, "2022-05-20", net_profit_parent=151.5)
    refile = half_years(folder, "BOTHMOVED")
    refile(9, 6, "2021-11-10", net_profit_parent=40)
    refile(15, 12, "2022-05-20", net_profit_parent=100)
    refile = half_years(folder, "CONFIRMED")
    refile(9, 6, "2021-11-10", net_profit_parent=40)
    refile(15, 12, "2022-05-20", net_profit_parent=150)

    half_years(folder, "VIATOTAL", "profit_before_tax", finance_costs=5)(9, 6, "2021-11-10", profit_before_tax=40)
    folder.add("covenants", symbol="VIATOTAL", name="ROA", ratio="roa_pct", operator=">", threshold=1)
    refile = half_years(folder, "SWAPPED", "profit_before_tax", finance_costs=5)
    refile(9, 6, "2021-11-10", profit_before_tax=57, finance_costs=8)

    file = folder.company("SOLDOFF")
    file(day(12), 12, filed_on="2021-02-20", total_revenue=800, net_profit=80)
    file(day(21), 9, filed_on="2021-11-10", total_revenue=600, net_profit=60)
    for month in (12, 24):
        file(day(month), 12, filed_on="2022-02-20", total_revenue=700, net_profit=80)


def add_faults(folder):
    file = folder.company("REFUND")
    for month, months, paid in [(6, 6, 9000), (12, 12, 4000), (18, 6, 8000)]:
        file(day(month), months, dividends_paid=paid, net_profit_parent=1000 * months)
    file = folder.company("STEADY")
    file(day(6), 6, unit="thousand", dividends_paid=9000)
    file(day(12), 12, dividends_paid=8_999_600)
    file(day(18), 6, unit="thousand", dividends_paid=8000)
    file(day(18), 12, net_profit_parent=1000)

    file = folder.company("OVERDRAWN")
    file(day(12), complete=True, long_term_debt_noncurrent=900, total_liabilities=700, total_assets=1000, cash=5)
    file(day(12), current_assets=50, current_liabilities=25)
    folder.company("SHARES")(
        day(12), 12, total_revenue=900, ebit=99, net_profit=90, net_profit_parent=50, net_profit_non_controlling=7
    )

    for symbol, assets, liabilities, equity in [("TYPEDOFF", 12, 7, 3), ("TYPEDROUND", 1200, 700, 501)]:
        totals = dict(total_assets=assets, total_liabilities=liabilities, total_equity=equity)
        folder.company(symbol)(day(12), unit="million", **totals)

    file = folder.company("GAPS")
    for month in (3, 9):
        for basis in ("consolidated", "separate"):
            file(day(month), basis=basis, cash=5)

    file = folder.company("TINYCAP")
    for month in (12, 15):
        file(day(month), parent_equity=5_000_000)
        file(day(month), 12, net_profit_parent=500_000)
    for month, market_cap in [(15, 49_999), (18, 50_000), (30, 12)]:
        folder.add("market_caps", symbol="TINYCAP", date=day(month), market_cap=market_cap)

    for symbol, error in {"NEARLY": 900_000, "ASTRAY": 25_000_000}.items():
        file = folder.company(symbol)
        for basis in ("consolidated", "separate"):
            for month in (3, 6, 9):
                file(day(month), 3, basis=basis, total_revenue=500_000_001)
            file(day(6), 6, basis=basis, total_revenue=1_000_000_002 + error)
            file(day(9), 9, basis=basis, total_revenue=1_500_000_003)


def add_to(folder):
    add_pairs(folder)
    add_revisions(folder)
    add_faults(folder)
