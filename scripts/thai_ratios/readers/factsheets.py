"""The statement tables of SET's factsheet page: labels down, periods across, in millions of baht."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import zip_longest

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.columns import bases_in
from thai_ratios.readers.dates import THAI_DIGITS, date_in_path, parse_date
from thai_ratios.readers.factsheet_years import ColumnPeriod, whole_years
from thai_ratios.readers.numbers import parse_number
from thai_ratios.readers.units import refuse_foreign_title, unit_in

Record = dict[str, object]

_DAY = r"\d{1,2}(?:\s*[^\d\s()|-][^\d()|-]*|/\d{1,2}/)\d{2}(?:\d{2})?"
_PERIOD = re.compile(rf"({_DAY})\s*[-–—]\s*({_DAY})")
_RESTATED = re.compile(rf"(?:ปรับปรุง|restate\w*)\s*\(?\s*({_DAY})?", re.IGNORECASE)
_HEADER = re.compile(r"งบปี|งบ ?\d+ ?เดือน|ไตรมาส|งบปรับปรุง|restate|\b(ye|fy|q\d|\dm)\b", re.IGNORECASE)
# The page's other tables use some of the statements' labels, for percentages.
_NOT_A_STATEMENT = re.compile(r"เติบโต|อัตราส่วน|growth|\bratios?\b|\(%\)|\broe\b")
_STATEMENTS = {
    "balance_sheet": r"รวมสินทรัพย์|สินทรัพย์รวม|total assets",
    "cash_flow": r"กิจกรรมดำเนินงาน|กิจกรรมดําเนินงาน|operating (cash|activities)",
    "income_statement": r"กำไร|กําไร|รายได้|profit|revenue",
}


@dataclass
class Factsheet:
    lines: list[Record] = field(default_factory=list)
    year_ends: list[Record] = field(default_factory=list)
    seen_years: list[Record] = field(default_factory=list)
    unread_rows: list[int] = field(default_factory=list)
    """The first row of each table that is not a statement."""


@dataclass
class _Table:
    title: str = ""
    header_row: int = 0
    headers: list[str] = field(default_factory=list)
    rows: list[tuple[int, Sequence[str]]] = field(default_factory=list)


def header_score(row: Sequence[str]) -> int:
    """How many cells of a row say which period or basis their column is."""
    return sum(bool(_PERIOD.search(cell) or _HEADER.search(cell) or bases_in(f"|{cell}")) for cell in row[1:])


def _is_amount(cell: str) -> bool:
    return bool(parse_number(cell) or parse_number(cell, ","))


def _tables(rows: Iterable[Sequence[str]]) -> list[_Table]:
    tables, title = [_Table()], ""
    for number, row in enumerate(rows, 1):
        if header_score(row):
            if tables[-1].rows:
                tables.append(_Table())
            table = tables[-1]
            table.title, title = f"{table.title} {title} {row[0]}", ""
            table.header_row = table.header_row or number
            table.headers = [f"{top} | {below}" for top, below in zip_longest(table.headers, row, fillvalue="")]
        elif tables[-1].headers and any(map(_is_amount, row[1:])):
            tables[-1].rows.append((number, row))
            title = ""
        elif tables[-1].headers and len([cell for cell in row if cell.strip()]) > 2:
            tables[-1].rows.append((number, row))
        else:
            title += " ".join(row)
    return [table for table in tables if table.rows]


def _statement(table: _Table) -> str | None:
    words = " ".join([table.title, *(row[0] for _, row in table.rows)]).lower()
    if _NOT_A_STATEMENT.search(words):
        return None
    return next((statement for statement, pattern in _STATEMENTS.items() if re.search(pattern, words)), None)


def _columns(table: _Table, copied_on: date | None) -> Iterator[tuple[int, Record, ColumnPeriod]]:
    for place, header in enumerate(table.headers[1:], 1):
        cells = [row[place] for _, row in table.rows if place < len(row)]
        if not any(map(_is_amount, cells)) and not (header_score(["", header]) and any(map(str.strip, cells))):
            continue
        header = " ".join(header.translate(THAI_DIGITS).split())
        period, bases = _PERIOD.search(header), bases_in(header)
        start, end = (parse_date(period[1]), parse_date(period[2])) if period else (None, None)
        if not start or not end or len(bases) != 1:
            raise UnreadableFile(
                "unclear_factsheet_heading", table.header_row, heading=header.strip("| "), column=place + 1
            )
        restated = _RESTATED.search(header)
        restated_on = parse_date(restated[1]) if restated and restated[1] else None
        facts: Record = {"period_start": start, "period_end": end, "basis": bases[0]}
        yield place, facts | {"filed_on": copied_on or restated_on}, ColumnPeriod(header, start, end)


def read_factsheet(rows: Iterable[Sequence[str]], symbol: str, name: str) -> Factsheet:
    sheet, periods = Factsheet(), set()
    for table in _tables(rows):
        statement = _statement(table)
        if statement is None:
            sheet.unread_rows.append(table.header_row)
            continue
        for number, row in table.rows:
            if any(cell.strip() for cell in row[len(table.headers) :]):
                raise UnreadableFile("more_amounts_than_headings", number)
        for text in [table.title, *table.headers[1:]]:
            refuse_foreign_title(text, table.header_row)
        common: Record = {"symbol": symbol, "statement": statement, "unit": unit_in(table.title) or "million"}
        for place, facts, period in _columns(table, date_in_path(name)):
            periods.add(period)
            sheet.year_ends.append(
                {"symbol": symbol, "period_end": period.end, "fiscal_year_end_month": period.year_end.month}
            )
            sheet.lines += [
                common
                | facts
                | {"account": row[0], "amount": row[place], "source_row": number, "source_cell": f"column {place + 1}"}
                for number, row in table.rows
                if place < len(row) and row[place].strip()
            ]
    sheet.seen_years = [
        {"symbol": symbol, "period_start": start, "period_end": end, "filed_on": date_in_path(name)}
        for start, end in whole_years(periods)
    ]
    return sheet
