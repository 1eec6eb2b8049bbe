"""One folder with something for every model: sound statements, real filings, and rows that engines read differently."""

import shutil

from line_cases import write_line_cases
from note_filings import write_note_filings
from support import PROJECT, SAMPLE, write_csv
from worked import calendars, suspects
from worked.folder import Folder

SHARED = PROJECT.parent / "shared" / "data"
AMOUNTS = [
    "0.125",
    "-0.125",
    "2.675",
    "1e3",
    "1_000",
    "\t5 ",
    ".5",
    "5d",
    "5f",
    "0x10",
    "inf",
    "NaN",
    "1e400",
    "-",
    "\\.",
]
DATES = ["2020-02-29", "2021-02-29", "2100-02-29", "2024-04-31", "2024-3-31", "2019/06/30", "2018-09-28", "soon"]
LABELS = ["Total asets", "เงินสดและรายการเทียบเท่า", "it's \"100%\" \\ {{ 1 }}\n'); drop table x; --", "Ünknown"]


def mixed_input(folder):
    sources = [SAMPLE, SHARED / "conformance" / "input", SHARED / "filings" / "input"]
    folder.mkdir(parents=True)
    write_line_cases(folder)
    for number, source in enumerate(sources):
        for path in source.glob("*.csv"):
            shutil.copyfile(path, folder / f"{path.stem}_{number}.csv")
    for path in (SHARED / "as_saved").glob("listedCompanies*"):
        shutil.copyfile(path, folder / path.name)
    for path in (SHARED / "filings" / "input" / "filings").rglob("*.*"):
        copy = folder / path.relative_to(SHARED / "filings" / "input")
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    write_note_filings(folder)
    write_awkward_rows(folder)
    write_untidy_histories(folder)
    return folder


def write_untidy_histories(folder):
    untidy = Folder()
    for companies in (calendars, suspects):
        companies.add_to(untidy)
    for start, end in [("2024-12-31", "2024-04-01"), ("2019-01-01", "2019-09-30"), ("2019-07-01", "2019-12-31")]:
        untidy.add("fiscal_years", symbol="ODD", start=start, end=end)
    for name, rows in untidy.files.items():
        write_csv(folder / f"{name}_untidy.csv", rows)
    calendars.write_sources(folder)


def write_awkward_rows(folder):
    def line(account, amount, period_end="2024-12-31", symbol="ODD", **more):
        return {"symbol": symbol, "period_end": period_end, "account": account, "amount": amount, **more}

    lines = [
        *(line("cash", amount, f"{2000 + n}-12-31") for n, amount in enumerate(AMOUNTS)),
        *(line("inventories", 7, day) for day in DATES),
        *(line(label, 1) for label in LABELS),
        line("total_assets", 1, "2023-12-31"),
        line("total_assets", 1000, filed_on="2025-02-01"),
        line("total_assets", 1100, filed_on="2025-05-01"),
        line("total_liabilities", 1200, basis="\u00a0"),
        line("total_equity", -300),
        line("Money in the till", 5),
        line("ppe", 1),
        line("ppe", 2),
        line("current_assets", 3, unit="bushels"),
        line("net_profit", 10, "2024-03-31", months=3),
        line("net_profit", 10, "2024-06-30", period_start="2024-04-01"),
        line("net_profit", 90, "2024-06-30", months=6),
        line("net_profit", 4, months=5),
        line("ebit", 4),
        line("cash", 1, symbol="NOBODY"),
    ]
    write_csv(folder / "statement_lines_odd.csv", lines)
    company = {"symbol": "odd.bk", "statement_type": "general", "name": "\u00a0บริษัท O'Neil\\ \u3000"}
    write_csv(folder / "companies_odd.csv", [company, {"symbol": "ALIEN", "statement_type": "shipyard"}])
    write_csv(folder / "account_aliases_odd.csv", [{"label": "Money in the till", "account": "cash", "symbol": "ODD"}])
    covenant = {"symbol": "ODD", "operator": "<=", "threshold": 2}
    write_csv(
        folder / "covenants_odd.csv",
        [
            {**covenant, "name": "Gearing", "ratio": "debt_to_equity"},
            {**covenant, "name": "Net", "numerator": "total_liabilities - cash", "denominator": "total_assets"},
            {**covenant, "name": "Unknown", "numerator": "luck", "denominator": "cash"},
            {"symbol": "NEWBIE", "name": "none"},
        ],
    )
    bond = {"symbol": "ODD", "bond": "ODD1", "date": "2024-12-31", "filing_value": 3}
    write_csv(folder / "collateral_odd.csv", [{**bond, "collateral_value": 1, "secured_debt": 0}])
    cap = {"symbol": "ODD", "date": "2024-12-30"}
    write_csv(folder / "market_caps_odd.csv", [{**cap, "market_cap": 1}, {**cap, "price": 2, "shares": 3}])
