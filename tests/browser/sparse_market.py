"""What people really have: factsheets, a run of quarters, a lender without its notes, and a figure in doubt.

Amounts are in millions of baht.
"""

from small_market import line
from support import write_csv

ENERGY = "พลังงานและสาธารณูปโภค"
COMPANIES = [
    ("SHEET", "general", ENERGY, None),
    ("RIVAL", "general", ENERGY, None),
    ("LOSS", "general", ENERGY, None),
    ("QUARTERLY", "general", "Commerce", None),
    ("DOUBT", "general", "Commerce", None),
    ("BANK", "bank", "ธนาคาร", None),
    ("LENDER", "finance", "เงินทุนและหลักทรัพย์", "personal_loan"),
]
# Equity is 1,000 throughout, so a year's ROE is a tenth of its profit.
YEARLY_PROFITS = {
    "SHEET": {2021: 50, 2022: 80, 2023: 100, 2024: 125},
    "RIVAL": {2022: 100, 2023: 150, 2024: 200},
    "LOSS": {2022: 30, 2023: -20, 2024: -40},
    "DOUBT": {2023: 100, 2024: 100},
    "BANK": {2021: 60, 2022: 70, 2023: 80, 2024: 90},
}
QUARTER_ENDS = [f"{year}-{day}" for year in (2023, 2024) for day in ("03-31", "06-30", "09-30", "12-31")]
MARKET_CAPS = [
    ("SHEET", "2023-12-28", 1200),
    ("SHEET", "2025-03-14", 1500),
    ("RIVAL", "2025-03-13", 4000),
    ("LOSS", "2025-03-14", 500),
    ("DOUBT", "2025-03-14", 0.0015),
]


def summary(symbol, day, months, profit):
    balances = {"total_assets": 3000, "total_liabilities": 2000, "total_equity": 1000, "parent_equity": 1000}
    revenue = "interest_income" if symbol == "BANK" else "total_revenue"
    flows = {revenue: 1000 + 2 * profit, "net_profit_parent": profit, "ebit": 2 * profit}
    return [line(symbol, day, account, amount) for account, amount in balances.items()] + [
        line(symbol, day, account, amount, months=months) for account, amount in flows.items()
    ]


def write_sparse_market(folder):
    lines = []
    for symbol, profits in YEARLY_PROFITS.items():
        for year, profit in profits.items():
            lines += summary(symbol, f"{year}-12-31", 12, profit)
    lines += summary("BANK", "2024-09-30", 9, 60) + summary("BANK", "2025-09-30", 9, 75)
    # Its last year is restated, and the nine months are not.
    lines.append(line("BANK", "2024-12-31", "net_profit_parent", 90, months=12, filed_on="2026-03-01"))
    lines.append(line("BANK", "2024-12-31", "net_profit_parent", 120, months=12, filed_on="2025-03-01"))
    for place, day in enumerate(QUARTER_ENDS):
        lines += summary("QUARTERLY", day, 3, 10 * (place + 1))
    lines += [{**row, "complete": "true"} for row in summary("LENDER", "2024-12-31", 12, 100)]
    columns = ("symbol", "statement_type", "sector", "sec_group")
    write_csv(folder / "companies.csv", [dict(zip(columns, row, strict=True)) for row in COMPANIES])
    write_csv(folder / "statement_lines.csv", lines)
    caps = [{"symbol": symbol, "date": day, "market_cap": cap, "unit": "million"} for symbol, day, cap in MARKET_CAPS]
    write_csv(folder / "market_caps.csv", caps)
    return folder
