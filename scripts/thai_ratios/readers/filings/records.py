"""Turns what was read from one workbook into rows of the input tables."""

import re
from dataclasses import dataclass, field
from datetime import date, timedelta

from thai_ratios.readers.filings.headers import common_year, month_end
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.statements import Reading, Statement, fiscal_year_end
from thai_ratios.readers.sheet import cell_name

Record = dict[str, object]
QUARTER_DEADLINE = timedelta(days=45)
YEAR_DEADLINE_MONTHS = 2


@dataclass
class Filing:
    lines: list[Record] = field(default_factory=list)
    findings: list[Record] = field(default_factory=list)
    year_ends: list[Record] = field(default_factory=list)
    seen_years: list[Record] = field(default_factory=list)
    filers: list[Record] = field(default_factory=list)


def source(symbol: str, file: str, row: int | None = None, cell: str | None = None) -> Record:
    return {"symbol": symbol, "source_file": file, "source_row": None if row is None else row + 1, "source_cell": cell}


def finding(kind: str, detail: str, place: Record, period_end: date | None = None) -> Record:
    return {"kind": kind, "period_end": period_end, "detail": detail, **place}


def add_records(filing: Filing, reading: Reading, symbol: str, file: str) -> None:
    period_end, year_end_month = fiscal_year_end(reading.statements)
    if year_end_month:
        filing.year_ends.append(
            {"period_end": period_end, "fiscal_year_end_month": year_end_month, **source(symbol, file)}
        )
    filed_on = _date_in(file) or (
        month_end(period_end.year, period_end.month + YEAR_DEADLINE_MONTHS)
        if period_end.month == year_end_month
        else period_end + QUARTER_DEADLINE
    )
    for page, reason in dict.fromkeys(reading.omissions):
        row = page.rows[0].index
        name = page.statement.replace("_", " ")
        detail = f"Amounts of the {name} at row {row + 1} of {page.sheet} were left out: {reason}."
        filing.findings.append(finding("unproven_statement", detail, source(symbol, file, row), period_end))
    for statement in reading.statements:
        filing.lines += _lines(statement, symbol, file, filed_on)
        filing.findings += _findings(statement, symbol, file)


def _date_in(path: str) -> date | None:
    for year, month, day in reversed(re.findall(r"(?<!\d)(\d{4})-(\d\d)-(\d\d)(?!\d)", path)):
        try:
            return date(common_year(int(year)), int(month), int(day))
        except ValueError:
            continue
    return None


def _reference(statement: Statement, line: Line, place: int) -> str:
    sheet = line.page.sheet
    quoted = sheet if re.fullmatch(r"[\wก-๙]+", sheet) else "'" + sheet.replace("'", "''") + "'"
    return f"{quoted}!{cell_name(line.row, statement.columns[line.page][place].index)}"


def _lines(statement: Statement, symbol: str, file: str, filed_on: date) -> list[Record]:
    return [
        {
            "statement": statement.name,
            "basis": period.basis,
            "period_end": period.end,
            "months": period.months,
            "unit": statement.columns[line.page][place].unit,
            "filed_on": filed_on,
            "complete": place not in statement.proof.failures,
            "section": line.section,
            "heading": line.heading,
            "label": line.label,
            "amount": cell.amount,
            "effect": line.effect,
            "is_subtotal": line.is_subtotal,
            "line_number": number,
            **source(symbol, file, line.row, _reference(statement, line, place)),
        }
        for place, period in enumerate(statement.periods)
        for number, line in enumerate(statement.lines, 1)
        if (cell := line.cells[place])
    ]


def _findings(statement: Statement, symbol: str, file: str) -> list[Record]:
    found = []
    for line in statement.lines:
        unknown = [(place, cell) for place, cell in enumerate(line.cells) if cell and cell.amount is None]
        if unknown and line.label:
            cells = ", ".join(f"{cell.text} at {_reference(statement, line, place)}" for place, cell in unknown)
            first = unknown[0][0]
            where = source(symbol, file, line.row, _reference(statement, line, first))
            found.append(finding("error_cell", f'"{line.label}" holds {cells}.', where, statement.periods[first].end))
    for place, reason in sorted(statement.proof.failures.items()):
        period = statement.periods[place]
        length = f"for the {period.months} months to" if period.months else "at"
        name = f"{period.basis} {statement.name}".replace("_", " ")
        detail = f"The {name} {length} {period.end} is not proved: {reason}."
        row = next(iter(statement.columns)).rows[0].index
        found.append(finding("unproven_statement", detail, source(symbol, file, row), period.end))
    return found
