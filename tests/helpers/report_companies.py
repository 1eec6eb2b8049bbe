"""Fictional companies with round figures, built once for the tests of show, explain, disclose and export."""

from types import SimpleNamespace

import pytest
from support import write_csv

from thai_ratios.cli import main

MILLION = 1_000_000
FORMULA_NAME = '=HYPERLINK("x") {บ้าน}'
MARKUP_NAME = "<r><t>a & b</t></r>"

COMPANIES = [
    {"symbol": "S&J", "statement_type": "general", "name": FORMULA_NAME, "is_property_developer": "true"},
    {"symbol": "NEWCO", "statement_type": "general", "name": MARKUP_NAME},
    {"symbol": "GAPS", "statement_type": "general", "name": "-Gaps Trading"},
    {"symbol": "ABROAD", "statement_type": "general", "name": "@Abroad", "is_foreign_issuer": "true"},
    {"symbol": "SKIPPED", "statement_type": "general", "name": "+Skipped"},
    {"symbol": "TRUE", "statement_type": "bank", "name": "ธนาคารสมมติ"},
    {"symbol": "FUND", "statement_type": "fund"},
    {"symbol": "EMPTY", "statement_type": "general"},
    {"symbol": "MOVED", "statement_type": "general", "fiscal_year_end_month": 12},
    {"symbol": "ODD", "statement_type": "general"},
    {"symbol": "TURNED", "statement_type": "general"},
    {"symbol": "DELISTED", "statement_type": "general"},
]
# MOVED's years end in March until a nine-month one ends in December 2023. Its nth quarter earns 10 * n.
MOVED_QUARTERS = [f"{year}-{day}" for year in range(2021, 2025) for day in ("03-31", "06-30", "09-30", "12-31")]
MARKET_CAPS = [
    ("S&J", "2025-08-15", 2130),
    ("S&J", "2025-02-14", 1800),
    ("EMPTY", "2025-08-15", 100),
    ("NEWCO", "2025-08-15", 100),
    ("MOVED", "2025-08-15", 1200),
    ("ODD", "2025-08-15", 0.1),
    ("TURNED", "2025-08-15", 2000),
    ("TURNED", "2025-08-18", "plenty"),
    ("DELISTED", "2024-08-15", 200),
]


def statement(symbol, period_end, months, complete="true", **amounts):
    return [
        {"symbol": symbol, "period_end": period_end, "months": months, "account": account, "amount": amount}
        | {"unit": "million", "complete": complete, "basis": "consolidated"}
        for account, amount in amounts.items()
    ]


def whole_statements(symbol, period_end, months, assets, profit_before_tax, liabilities=600):
    return statement(
        symbol,
        period_end,
        months,
        cash=50,
        trade_and_other_receivables=100,
        inventories=200,
        current_assets=500,
        total_assets=assets,
        trade_and_other_payables=80,
        short_term_bank_loans=150,
        current_liabilities=250,
        total_liabilities=liabilities,
        revenue_from_operations=100 * months,
        costs=60 * months,
        finance_costs=months,
        profit_before_tax=profit_before_tax,
        net_profit=profit_before_tax - 5,
        depreciation_and_amortisation=2 * months,
    )


def lines():
    rows = []
    for period_end, months, assets, profit in [
        ("2021-12-31", 12, 900, 68),
        ("2022-12-31", 12, 1000, 88),
        ("2023-12-31", 12, 1100, 108),
        ("2024-06-30", 6, 1150, -16),
        ("2024-12-31", 12, 1200, 128),
        ("2025-06-30", 6, 1250, 74),
    ]:
        rows += whole_statements("S&J", period_end, months, assets, profit)
    rows += [row | {"filed_on": "2025-09-01"} for row in statement("S&J", "2025-06-30", 6, "false", current_assets=550)]
    rows += whole_statements("NEWCO", "2025-06-30", 6, assets=500, profit_before_tax=14)
    for symbol in ("GAPS", "ABROAD"):
        for year in (2022, 2023, 2024):
            totals = {"total_assets": 1000, "total_liabilities": 600, "total_revenue": 800, "ebit": 80}
            rows += statement(symbol, f"{year}-12-31", 12, "false", **totals)
    rows += whole_statements("SKIPPED", "2024-12-31", 12, assets=1000, profit_before_tax=88)
    rows += statement("SKIPPED", "2024-12-31", 12, deposits="plenty")
    parts = {"Selling expenses": 30, "Administrative expenses": 45, "Trade receivables": 70}
    rows += statement("SKIPPED", "2023-12-31", 12, other_current_receivables=9, long_term_bank_loans_current=4, **parts)
    rows += statement("TRUE", "2024-12-31", 12, total_assets=9000, total_liabilities=8000, reported_car_pct=18.5)
    rows += [
        row | {"basis": "separate"}
        for row in statement("TRUE", "2024-12-31", 12, liquid_assets=300, stressed_net_cash_outflows=200)
    ]
    for n, period_end in enumerate(MOVED_QUARTERS, 1):
        rows += whole_statements("MOVED", period_end, 3, assets=1000, profit_before_tax=10 * n - 3)
    rows += whole_statements("DELISTED", "2023-12-31", 12, assets=1000, profit_before_tax=88)
    for symbol, negative in (("ODD", [2024]), ("TURNED", [2023, 2024])):
        for year in (2023, 2024):
            for row in whole_statements(symbol, f"{year}-12-31", 12, assets=1000, profit_before_tax=88):
                is_negative = row["account"] == "finance_costs" and year in negative
                rows.append(row | {"amount": -row["amount"]} if is_negative else row)
    return rows + statement("FUND", "2024-12-31", 12, total_assets=700, total_liabilities=100)


def row_of(symbol, period_end, account):
    """The last such line's row in the file, where the headings are row 1."""
    wanted = (symbol, period_end, account)
    return max(n for n, row in enumerate(lines(), 2) if (row["symbol"], row["period_end"], row["account"]) == wanted)


def write_input(folder):
    write_csv(folder / "companies.csv", COMPANIES)
    write_csv(folder / "statement_lines.csv", lines())
    write_csv(
        folder / "market_caps.csv",
        [{"symbol": symbol, "date": day, "market_cap": cap, "unit": "million"} for symbol, day, cap in MARKET_CAPS],
    )
    write_csv(folder / "fiscal_years.csv", [{"symbol": "MOVED", "start": "2023-04-01", "end": "2023-12-31"}])
    own_formula = {"numerator": "ibd-cash", "denominator": "ebitda", "operator": "<", "threshold": 0.25}
    write_csv(
        folder / "covenants.csv",
        [
            {"symbol": "S&J", "name": "=D/E", "ratio": "debt_to_equity", "operator": "<=", "threshold": 2},
            {"symbol": "S&J", "name": "Net debt", **own_formula},
            {"symbol": "GAPS", "name": "Net debt", **own_formula},
            {"symbol": "SKIPPED", "name": "Unreadable", "ratio": "gearing", "operator": "<", "threshold": 2},
            {"symbol": "ODD", "name": "Cover", "ratio": "icr", "operator": ">", "threshold": 2},
        ],
    )
    bond = {"symbol": "S&J", "bond": "+SJ27A", "secured_debt": 100, "filing_value": 160, "unit": "million"}
    write_csv(
        folder / "collateral.csv",
        [
            bond | {"date": "2024-12-31", "collateral_value": 170},
            bond | {"date": "2025-06-30", "collateral_value": 140},
        ],
    )
    return folder


@pytest.fixture(scope="session", name="reports_warehouse")
def reports_warehouse_fixture(build_once, tmp_path_factory):
    return build_once("reports", write_input(tmp_path_factory.mktemp("reports")), "--skip-invalid")


@pytest.fixture(scope="session", name="backtest_warehouse")
def backtest_warehouse_fixture(build_once, tmp_path_factory):
    flags = ["--skip-invalid", "--first-reported", "--as-of", "2025-08-14"]
    return build_once("reports_backtest", write_input(tmp_path_factory.mktemp("backtest")), *flags)


@pytest.fixture(name="command")
def command_fixture(reports_warehouse, capsys):
    """Runs the command in this process, on these companies unless another warehouse is given."""

    def run(*arguments, warehouse=reports_warehouse):
        try:
            status = main([*map(str, arguments), "--warehouse", str(warehouse)])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
