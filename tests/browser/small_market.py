"""A few companies whose ratios can be worked out by eye. Amounts are in millions of baht."""

from support import write_csv

MARKUP = "<img src=x onerror=alert(1)> **bold** ![](/pixel.png) :red[$x$] {0}"
THAI_NAME = "บริษัท น้ำผึ้งป่า จำกัด (มหาชน)"
COMPANIES = [
    ("ALPHA", THAI_NAME, "Food"),
    ("BETA", "=1+1", "Food"),
    ("S&J", MARKUP, "Food"),
    ("SUNK", "Negative equity", "Food"),
    ("BLANK", "No equity given", "Food"),
    ("O'HARA", "Steel maker", "Steel' or 1=1 -- <b>"),
]
# Liabilities and equity. ALPHA has no statement at 2024-06-30.
BALANCES = [
    ("ALPHA", "2023-12-31", 100, 100),
    ("ALPHA", "2024-03-31", 120, 100),
    ("ALPHA", "2024-09-30", 140, 100),
    ("ALPHA", "2024-12-31", 150, 100),
    ("BETA", "2023-12-31", 50, 100),
    ("BETA", "2024-12-31", 200.1, 100),
    ("S&J", "2024-12-31", 400, 100),
    ("SUNK", "2024-12-31", 300, -100),
    ("O'HARA", "2024-12-31", 150, 100),
]


def line(symbol, period_end, account, amount, **more):
    return {"symbol": symbol, "period_end": period_end, "account": account, "amount": amount, "unit": "million", **more}


def write_small_market(folder):
    companies = [
        {"symbol": symbol, "statement_type": "general", "name": name, "sector": sector}
        for symbol, name, sector in COMPANIES
    ]
    lines = [
        line(symbol, day, account, amount, filed_on="2025-03-01")
        for symbol, day, liabilities, equity in BALANCES
        for account, amount in [
            ("total_liabilities", liabilities),
            ("total_equity", equity),
            ("current_assets", 2 * liabilities),
            ("current_liabilities", 100),
        ]
    ]
    lines += [
        line("ALPHA", "2024-12-31", "total_liabilities", 145, filed_on="2025-02-01"),
        line("ALPHA", "2024-12-31", "total_liabilities", 90, basis="separate"),
        line("ALPHA", "2024-12-31", "total_equity", 100, basis="separate"),
        line("ALPHA", "2023-12-31", "total_revenue", 400, months=12),
        line("ALPHA", "2024-12-31", "total_revenue", 500, months=12),
        line("BLANK", "2024-12-31", "total_liabilities", 10),
        line("S&J", "2024-12-31", MARKUP, 1),
    ]
    cap = {"name": "Gearing", "ratio": "debt_to_equity", "operator": "<=", "threshold": 2}
    own = {
        "name": MARKUP,
        "numerator": "total_revenue",
        "denominator": "total_equity",
        "operator": ">=",
        "threshold": 6,
    }
    covenants = [{"symbol": symbol, **cap} for symbol in ("ALPHA", "BETA", "SUNK")] + [{"symbol": "ALPHA", **own}]
    write_csv(folder / "companies.csv", companies)
    write_csv(folder / "statement_lines.csv", lines)
    write_csv(folder / "covenants.csv", covenants)
    return folder
