"""A seeded market of filed workbooks, for the benchmark. No two are alike.

Each has both bases and comparatives. Quarters are in thousands and years in baht, as companies file them. One company
in four files in English, one workbook in four is an .xls, and one year in ten is restated by the next year's filings.
"""

import csv
import random
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import xlsxwriter
import xlwt

FILINGS = 40
FIRST_YEAR = 2016
DAYS = {
    1: (31, "March", "มีนาคม"),
    2: (30, "June", "มิถุนายน"),
    3: (30, "September", "กันยายน"),
    4: (31, "December", "ธันวาคม"),
}
WORDS = {
    "company": ("{} Public Company Limited and its Subsidiaries", "บริษัท {} จำกัด (มหาชน) และบริษัทย่อย"),
    "balance_sheet": ("Statement of financial position", "งบแสดงฐานะการเงิน"),
    "income_statement": ("Statement of income", "งบกำไรขาดทุน"),
    "cash_flow": ("Statement of cash flows", "งบกระแสเงินสด"),
    "0": ("As at", "ณ วันที่"),
    "1": ("For the three-month period ended", "สำหรับงวดสามเดือนสิ้นสุดวันที่"),
    "2": ("For the six-month period ended", "สำหรับงวดหกเดือนสิ้นสุดวันที่"),
    "3": ("For the nine-month period ended", "สำหรับงวดเก้าเดือนสิ้นสุดวันที่"),
    "4": ("For the year ended", "สำหรับปีสิ้นสุดวันที่"),
    "baht": ("(Unit: Baht)", "(หน่วย: บาท)"),
    "thousand": ("(Unit: Thousand Baht)", "(หน่วย: พันบาท)"),
    "consolidated": ("Consolidated financial statements", "งบการเงินรวม"),
    "separate": ("Separate financial statements", "งบการเงินเฉพาะกิจการ"),
}
BASES = ("consolidated", "separate")
# A line's `share` of the company's size; `=` for the `sum` so far; or `a=b` for whatever makes sum a equal sum b.
with Path(__file__).with_name("filed_market_lines.csv").open(encoding="utf-8") as file:
    LINES = list(csv.DictReader(file))
SHARES = [float(line["share"]) if line["share"] and "=" not in line["share"] else 0 for line in LINES]
SUMS = [line["sum"].split() for line in LINES]
CASH = next(place for place, sums in enumerate(SUMS) if "held" in sums)

Sheet = list[list[str | int | None]]


class Company:
    def __init__(self, number: int, seed: int) -> None:
        self.symbol, self.is_thai = f"F{number:04}", number % 4 != 0
        draw = random.Random(f"{seed} {number}")
        size = 1e9 * draw.uniform(1, 500)
        self.restated_years = {year for year in range(FIRST_YEAR - 1, FIRST_YEAR + 10) if draw.random() < 0.1}
        # Quarters are numbered year * 4 + 0 to 3.
        self.amounts = {
            (basis, quarter): [
                0 if basis == "separate" and "minority" in sums else size * scale * share * draw.uniform(0.9, 1.1)
                for share, sums in zip(SHARES, SUMS, strict=True)
            ]
            for basis, scale in zip(BASES, (1, 0.6), strict=True)
            for quarter in range((FIRST_YEAR - 1) * 4, FIRST_YEAR * 4 + FILINGS + 1)
        }

    def column(self, basis: str, quarters: range, filing: int) -> list[int | None]:
        year, unit = quarters[0] // 4, 1 if filing % 4 == 3 else 1000
        change = (1.03 if year in self.restated_years and filing // 4 > year else 1) / unit
        by_line = zip(*(self.amounts[basis, quarter] for quarter in quarters), strict=True)
        amounts = [round(sum(amounts) * change) for amounts in by_line]
        totals: Counter[str] = Counter()
        for amount, sums in zip(amounts, SUMS, strict=True):
            for name in sums if amount else ():
                totals[name] += amount
        # The cash flows open with the profit, and close with the last quarter's cash.
        totals["cash"] += totals["profit"]
        totals["held"] = round(self.amounts[basis, quarters[-1]][CASH] * change)
        printed: list[int | None] = []
        running: Counter[str] = Counter()
        for line, amount, sums in zip(LINES, amounts, SUMS, strict=True):
            if line["share"] in ("", "="):
                printed.append(running[sums[0]] if sums else None)
                continue
            if "=" in line["share"]:
                own, target = line["share"].split("=")
                amount = totals[target] - totals[own]
            for name in sums:
                running[name] += amount
            printed.append(amount)
        return printed

    def sheet(self, statement: str, length: int, filing: int) -> Sheet:
        """`length` is in quarters, and 0 for the balance sheet."""
        words = {key: texts[self.is_thai] for key, texts in WORDS.items()}
        ends = (filing, filing - 4 if length else filing // 4 * 4 - 1)
        days = [f"{DAYS[end % 4 + 1][0]} {DAYS[end % 4 + 1][1 + self.is_thai]}" for end in ends]
        years = [end // 4 + 543 * self.is_thai for end in ends]
        columns = [
            self.column(basis, range(end + 1 - max(length, 1), end + 1), filing) for basis in BASES for end in ends
        ]
        heading: Sheet = [
            [words["company"].format(self.symbol)],
            [words[statement]],
            [f"{words[str(length)]} {days[0]} {years[0]}"],
            [None, None, None, None, words["baht" if filing % 4 == 3 else "thousand"]],
            [None, words["consolidated"], None, words["separate"]],
            [None, *days, *days] if not length else [],
            [None, *years, *years],
        ]
        return heading + [
            [line["thai" if self.is_thai else "english"], *(column[place] for column in columns)]
            for place, line in enumerate(LINES)
            if line["statement"] == statement
        ]

    def write_filing(self, folder: Path, nth: int) -> Path:
        filing = FIRST_YEAR * 4 + nth
        year, quarter = filing // 4, filing % 4 + 1
        sheets = {"BS": self.sheet("balance_sheet", 0, filing)}
        for length in sorted({1, quarter} if quarter < 4 else {4}):
            sheets[f"PL{3 * length}"] = self.sheet("income_statement", length, filing)
        sheets["CF"] = self.sheet("cash_flow", quarter, filing)
        filed_on = date(year, 3 * quarter, DAYS[quarter][0]) + timedelta(55 if quarter == 4 else 42)
        is_old = nth < FILINGS // 4
        path = folder / "filings" / self.symbol / str(filed_on) / f"FINANCIAL_STATEMENTS.{'XLS' if is_old else 'XLSX'}"
        path.parent.mkdir(parents=True, exist_ok=True)
        (_write_xls if is_old else _write_xlsx)(path, sheets)
        return path


def _write_xlsx(path: Path, sheets: dict[str, Sheet]) -> None:
    with xlsxwriter.Workbook(path, {"in_memory": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for first in (1, 3):
                sheet.merge_range(4, first, 4, first + 1, "")
            for row, cells in enumerate(rows):
                sheet.write_row(row, 0, cells)


def _write_xls(path: Path, sheets: dict[str, Sheet]) -> None:
    workbook = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name, cell_overwrite_ok=True)
        for first in (1, 3):
            sheet.merge(4, 4, first, first + 1)
        for row, cells in enumerate(rows):
            for column, value in enumerate(cells):
                if value is not None:
                    sheet.write(row, column, value)
    workbook.save(path)


def _write_company(folder: Path, filings: int, seed: int, number: int) -> str:
    company = Company(number, seed)
    for nth in range(FILINGS - filings, FILINGS):
        company.write_filing(folder, nth)
    return company.symbol


def write_filed_market(folder: Path, companies: int, filings: int = FILINGS, seed: int = 1) -> None:
    with ProcessPoolExecutor() as pool:
        symbols = list(pool.map(partial(_write_company, folder, filings, seed), range(companies)))
    rows = "".join(f"{symbol},general\n" for symbol in symbols)
    (folder / "companies.csv").write_text(f"symbol,statement_type\n{rows}", encoding="utf-8")
    days = [
        date(year, 3 * quarter, day[0])
        for year in range(FIRST_YEAR, FIRST_YEAR + FILINGS // 4)
        for quarter, day in DAYS.items()
    ]
    rows = "".join(f"{symbol},{day},{10**11}\n" for symbol in symbols for day in days[-filings:])
    (folder / "market_caps.csv").write_text(f"symbol,date,market_cap\n{rows}", encoding="utf-8")
