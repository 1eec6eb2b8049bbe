"""A small company for each rule of "Which line counts". Workbooks and factsheets are balance sheets at 2024-12-31."""

import random

import openpyxl
from support import write_csv
from worked.folder import Folder

from thai_ratios.readers.units import SIZES

END = "2024-12-31"
FIRST, SECOND, THIRD = "2025-02-20", "2025-05-14", "2025-08-13"
ASSETS = 7_654_321_987
MILLION = 1_000_000
HISTORY_COUNT = 60
HEADING = "งบปี 2567 01 ม.ค. 2567 - 31 ธ.ค. 2567 งบรวม"


def write_line_cases(path):
    folder = Folder()
    for add in (rounding, random_histories, versions, signs, market_caps, periods):
        add(folder)
    for add in (workbooks, factsheets, former_symbols):
        add(folder, path)
    return folder.write(path)


def write_workbook(path, name, loans=300, stock=None, unit="Million Baht", size=1):
    """It balances at 1,000, with cash of 400 less its stock."""
    rows = [
        ("ASSETS", None),
        ("Current assets", None),
        ("Cash and cash equivalents", 400 - (stock or 0)),
        *([("Inventories", stock)] if stock else []),
        ("Trade and other current receivables", 100),
        ("Total current assets", 500),
        ("Non-current assets", None),
        ("Property, plant and equipment", 470),
        ("Goodwill", 30),
        ("Total non-current assets", 500),
        ("Total assets", 1000),
        ("LIABILITIES AND EQUITY", None),
        ("Current liabilities", None),
        ("Short-term loans from financial institutions", loans),
        ("Trade and other current payables", 550 - loans),
        ("Total current liabilities", 550),
        ("Total liabilities", 550),
        ("Equity", None),
        ("Issued and paid-up share capital", 200),
        ("Retained earnings", 250),
        ("Total equity", 450),
        ("Total liabilities and equity", 1000),
    ]
    book = openpyxl.Workbook()
    for row in [
        ["Example Public Company Limited"],
        ["Statement of financial position"],
        ["As at 31 December 2024"],
        [None, None, f"(Unit: {unit})"],
        [None, None, "Consolidated financial statements"],
        [None, "Notes", 2024, 2023],
        *([label, None, *[amount and amount * size] * 2] for label, amount in rows),
    ]:
        book.active.append(row)
    (path / "filings" / name).parent.mkdir(parents=True, exist_ok=True)
    book.save(path / "filings" / name)


def write_factsheet(path, name, amounts):
    write_csv(path / "factsheets" / name, [{"รายการ": label, HEADING: amount} for label, amount in amounts.items()])


def rounding(folder):
    def filed(symbol, *versions):
        file = folder.company(symbol)
        for filed_on, amount, unit in versions:
            file(END, filed_on=filed_on, unit=unit, total_assets=amount)

    in_baht, in_thousands, in_millions = (ASSETS, "baht"), (7_654_322, "thousand"), (7654.32, "million")
    filed("COARSER", (FIRST, *in_baht), (SECOND, *in_thousands), (THIRD, *in_millions))
    filed("FINER", (FIRST, *in_millions), (SECOND, *in_baht))
    filed("SAMEDAY", (None, *in_baht), (None, *in_thousands), (None, *in_millions))
    filed("DRIFTS", (FIRST, *in_baht), (SECOND, *in_thousands), (THIRD, 7_654_321, "thousand"))
    filed("TWOSTEPS", (FIRST, 7_654_320_000, "baht"), (SECOND, *in_thousands))
    filed("ONEUNIT", (FIRST, *in_thousands), (SECOND, 7_654_323, "thousand"))
    filed("THROUGH", (FIRST, *in_baht), (SECOND, *in_thousands), (THIRD, ASSETS + 300, "baht"))
    filed("CLASH", (None, *in_baht), (None, 7_654_325, "thousand"))

    file = folder.company("CRUMB")
    file(END, filed_on=FIRST, complete=True, total_assets=ASSETS, inventories=300)
    file(END, filed_on=SECOND, complete=True, unit="thousand", total_assets=7_654_322)

    file = folder.company("ROUNDPARTS")
    file(END, 12, filed_on=FIRST, **{"Selling expenses": 30_400, "Administrative expenses": 12_400})
    file(END, 12, filed_on=SECOND, unit="thousand", **{"Selling expenses": 30, "Administrative expenses": 12})


def random_history(seed):
    """One figure filed on five days, in any unit, and now and then restated. Each version has its true amount."""
    draw = random.Random(seed)
    amount = draw.randrange(10**8, 10**11)
    for month in range(1, 6):
        if draw.random() < 0.3:
            amount += draw.randrange(10**5, 10**7)
        unit, step = draw.choice([("baht", 1), ("thousand", 1000), ("million", 10_000)])
        yield f"2025-0{month}-15", amount, unit, round(amount / step) * step


def random_histories(folder):
    for seed in range(HISTORY_COUNT):
        file = folder.company(f"RANDOM{seed}")
        for filed_on, _, unit, printed in random_history(seed):
            file(END, filed_on=filed_on, unit=unit, cash=printed / SIZES[unit])


def versions(folder):
    file = folder.company("RESTATED")
    file(END, filed_on=FIRST, complete=True, total_assets=1000, total_liabilities=600, ppe=80)
    file(END, filed_on=SECOND, complete=True, total_assets=1000, total_liabilities=700, total_equity=300)
    file(END, filed_on=SECOND, complete=True, inventories=9, cash=5)
    for statement_type in ("bank", "finance"):
        file = folder.company(f"LATETOTAL{statement_type.upper()}", statement_type)
        file(END, 12, filed_on=FIRST, complete=True, interest_income=70)
        file(END, 12, filed_on=SECOND, total_revenue=75)
    file = folder.company("ALONE")
    file(END, 12, basis="separate", filed_on=FIRST, net_profit=9)
    file(END, 12, basis="separate", filed_on=SECOND, net_profit_parent=4)
    file = folder.company("GREW")
    file(END, filed_on=FIRST, total_assets=1000)
    file(END, filed_on=SECOND, total_assets=1100, inventories=9)
    file = folder.company("UNDATED")
    file(END, cash=1)
    file(END, filed_on=SECOND, cash=2)
    file("2023-12-31", cash=3)


def workbooks(folder, path):
    for symbol, filed_on in [("NOTES", None), ("EARLYNOTES", "2025-01-10"), ("LATENOTES", THIRD)]:
        folder.company(symbol)(END, filed_on=filed_on, unit="million", loans_gross=90, inventories=7)
        for day in (FIRST, SECOND):
            write_workbook(path, f"{symbol}/{day}.xlsx")
    for symbol, filed_on in [("LOSES", None), ("TIES", FIRST), ("EARLIER", "2025-01-10"), ("CORRECTS", SECOND)]:
        folder.company(symbol)(END, filed_on=filed_on, unit="million", short_term_bank_loans=333, total_assets=1000)
        write_workbook(path, f"{symbol}/{FIRST}.xlsx")
    folder.company("EXACT")(END, short_term_bank_loans=300 * MILLION + 123)
    write_workbook(path, f"EXACT/{FIRST}.xlsx")

    folder.company("MOVED")(END, unit="million", inventories=50)
    write_workbook(path, f"MOVED/{FIRST}.xlsx", stock=50)
    write_workbook(path, f"MOVED/{SECOND}.xlsx")

    folder.company("DEADLINE")
    write_workbook(path, "DEADLINE/statements.xlsx")


def factsheets(folder, path):
    summary = {"รวมสินทรัพย์": 1000.01, "เงินเบิกเกินบัญชีและเงินกู้ยืม": 120, "สินค้าคงเหลือ": 8, "รวมหนี้สินหมุนเวียน": 550}
    for symbol, name in [("COPIED", "COPIED_2026-01-15.csv"), ("PASTED", "PASTED.csv")]:
        folder.company(symbol)
        write_workbook(path, f"{symbol}/{FIRST}.xlsx")
        write_factsheet(path, name, summary)

    file = folder.company("SUPPLIED")
    file(END, filed_on=FIRST, complete=True, unit="million", total_assets=1000, total_liabilities=600)
    write_factsheet(path, "SUPPLIED.csv", {"รวมหนี้สินหมุนเวียน": 250, "รวมส่วนของผู้ถือหุ้น": 390, "รวมสินทรัพย์": 1000})

    folder.company("NEWER")(END, filed_on=FIRST, unit="million", total_assets=1000)
    write_factsheet(path, "NEWER_2026-01-15.csv", {"รวมสินทรัพย์": 1100})

    loans = {"รวมสินทรัพย์": 1000, "- เงินให้สินเชื่อและลูกหนี้": 90}
    for symbol, allowance in [("NET", "-"), ("GROSS", 4)]:
        folder.company(symbol, "finance")
        write_factsheet(path, f"{symbol}.csv", loans | {"- หัก ค่าเผื่อผลขาดทุนด้านเครดิตที่คาดว่าจะเกิดขึ้น": allowance})
    folder.company("RESHAPED", "finance")(END, **loans)
    folder.company("OWNLOANS", "finance")(END, **{"เงินให้สินเชื่อและลูกหนี้": 90})


def former_symbols(folder, path):
    folder.company("TODAY", former_symbols="once.bk, TWICE  TODAY")
    folder.add("statement_lines", symbol="once", period_end="2022-12-31", account="Till", amount=5)
    folder.add("account_aliases", symbol="TWICE", label="Till", account="cash")
    folder.add("market_caps", symbol="ONCE", date="2025-03-31", market_cap=900 * MILLION)
    folder.add("covenants", symbol="ONCE", name="Gearing", ratio="debt_to_equity", operator="<", threshold="2.5 เท่า")
    write_workbook(path, f"TWICE/{FIRST}.xlsx")
    write_factsheet(path, "ONCE.csv", {"รวมสินทรัพย์": 1000, "รวมส่วนของผู้ถือหุ้นของบริษัทใหญ่": 450})
    for symbol in ("HEIR", "RIVAL"):
        folder.company(symbol, former_symbols="ESTATE")
    folder.company("USURPER", former_symbols="GREW")


def signs(folder):
    file = folder.company("PRINTED")
    file(
        END,
        12,
        costs=-600,
        finance_costs=50,
        other_income=-7,
        **{"Selling expenses": -30, "Administrative expenses": -12},
    )
    file("2023-12-31", 12, costs=0, finance_costs=-5)
    folder.add(
        "statement_lines_plain", symbol="PRINTED", period_end="2022-12-31", months=12, account="costs", amount=400
    )


def market_caps(folder):
    def priced(symbol, table, *rows):
        folder.company(symbol)(END, parent_equity=50 * MILLION, total_liabilities=80 * MILLION, cash=30 * MILLION)
        for row in rows:
            folder.add(table, **{"symbol": symbol, "date": "2025-03-31"} | row)

    quote = {"date": "2025-02-28", "price": 4, "shares": 25 * MILLION}
    priced(
        "HALTED", "market_caps", quote, {"price": 0, "shares": 25 * MILLION}, {"date": "2025-03-03", "market_cap": 0}
    )
    priced("ZEROTOO", "market_caps", {"market_cap": 0}, {"market_cap": 100 * MILLION})
    priced("TWOUNITS", "market_caps", {"market_cap": 100 * MILLION}, {"market_cap": 99.99, "unit": "MB"})
    priced("INDOLLARS", "market_caps", {"market_cap": 3 * MILLION, "currency": "USD"})
    priced("INBAHT", "market_caps", {"market_cap": 100 * MILLION, "currency": "thb"})
    formula = {"numerator": "total_liabilities\u00a0\u2013 cash", "denominator": "parent_equity"}
    folder.add("covenants", symbol="HALTED", name="Net", operator="<=", threshold="2:1", **formula)
    folder.add("statement_lines", symbol="INDOLLARS", period_end=END, account="ppe", amount=5, currency="USD")
    amounts = {"collateral_value": 3, "secured_debt": 2, "filing_value": 3, "currency": "USD"}
    folder.add("collateral", symbol="INDOLLARS", bond="B27A", date=END, **amounts)


def periods(folder):
    def flow(symbol, start, end, amount):
        folder.add("statement_lines", symbol=symbol, period_start=start, period_end=end, account="ebit", amount=amount)

    for symbol in ("NEWBORN", "SLIP"):
        folder.company(symbol)(END, cash=1)
        flow(symbol, "2024-12-19", END, 2)
        flow(symbol, "2023-01-01", "2023-12-31", 3 if symbol == "SLIP" else "")
    flow("NEWBORN", "2025-01-01", "2025-12-31", 40)

    file = folder.company("BLANKS")
    file(END, cash=1)
    file(END, filed_on=SECOND, complete=True, cash="", **{"No such label": " "})
    file("2019-06-15", 5, unit="USD", basis="odd", ebit="")
    flow("UNLISTED", "01/02/2024", "never", "")
