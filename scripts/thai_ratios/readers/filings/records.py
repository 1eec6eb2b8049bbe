"""Turns what was read from one workbook into rows of the input tables."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from thai_ratios.messages import Message, listed, message
from thai_ratios.readers.filings.cash_flow import activity_totals
from thai_ratios.readers.filings.contradictions import Figures, find_contradictions
from thai_ratios.readers.filings.filer import filer_name
from thai_ratios.readers.filings.filing_date import estimated_day, named_day
from thai_ratios.readers.filings.fiscal_years import whole_years, year_end_month
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.per_share import basic_eps_line, per_share_lines
from thai_ratios.readers.filings.reading import Reading
from thai_ratios.readers.filings.share_capital import Shares, paid_up_capital
from thai_ratios.readers.filings.statements import READERS, Statement
from thai_ratios.readers.sheet import column_name

Record = dict[str, object]
# What an amount shares with its column, what it shares with its row, and what is its own.
LineParts = tuple[Record, Record, Record]


@dataclass
class Document:
    """A Word document that was filed, not yet read."""

    symbol: str
    file: str
    size: int
    read: Callable[[], bytes]
    companions: Sequence[str] = ()


@dataclass
class Filing:
    line_parts: list[LineParts] = field(default_factory=list)
    findings: list[Record] = field(default_factory=list)
    documents: list[Document] = field(default_factory=list)
    year_ends: list[Record] = field(default_factory=list)
    seen_years: list[Record] = field(default_factory=list)
    filers: list[Record] = field(default_factory=list)
    contradictions: list[Record] = field(default_factory=list)

    @property
    def lines(self) -> list[Record]:
        return [of_column | of_row | own for of_column, of_row, own in self.line_parts]


def source(symbol: str, file: str, row: int | None = None, cell: str | None = None) -> Record:
    return {"symbol": symbol, "source_file": file, "source_row": None if row is None else row + 1, "source_cell": cell}


def add_records(
    filing: Filing,
    reading: Reading,
    symbol: str,
    file: str,
    companions: Sequence[str] = (),
    saved_on: date | None = None,
) -> None:
    """`companions` are the other files in the workbook's zip, and `saved_on` is the latest date of any."""
    end = reading.end
    years = whole_years(reading.pages, end)
    month = years[0].end.month if years else year_end_month(reading.pages, end)
    named = named_day(file, companions, end)
    filed_on = named or estimated_day(file, saved_on, end, is_year_end=bool(years) or month == end.month)
    whole_file = source(symbol, file)
    if month:
        filing.year_ends.append({"period_end": end, "fiscal_year_end_month": month, **whole_file})
    filing.seen_years += [
        {"period_start": year.start, "period_end": year.end, "filed_on": filed_on, **whole_file} for year in years
    ]
    if name := filer_name(reading.pages):
        filing.filers.append({"period_end": end, "filed_on": filed_on, "name": name, **whole_file})
    for kind, page, detail in reading.remarks:
        filing.findings.append(detail.as_finding(kind, period_end=end, **source(symbol, file, page.rows[0].index)))
    of_file: Record = {"symbol": symbol, "source_file": file, "filed_on": filed_on, "is_filed_on_estimated": not named}
    for statement in reading.statements:
        filing.line_parts += _line_parts(statement, of_file)
        filing.findings += _findings(statement, symbol, file)


def add_contradictions(filing: Filing, readings: dict[str, Reading], symbol: str) -> None:
    """Of workbooks that were filed together. A column in doubt gets one row, and a filing one finding."""
    for end in sorted({reading.end for reading in readings.values()}):
        files = {each: file for file, reading in readings.items() if reading.end == end for each in reading.statements}
        found = list(find_contradictions(list(files)))
        causes: dict[Figures, Message] = {}
        for contradiction in found:
            causes = dict.fromkeys(contradiction.in_doubt, contradiction.detail) | causes
        for column, detail in causes.items():
            basis, period_end, months = column.period
            of_column = {"statement": column.statement.name, "basis": basis, "period_end": period_end, "months": months}
            worded = {"detail": detail.en, "detail_th": detail.th}
            filing.contradictions.append(of_column | worded | source(symbol, files[column.statement]))
        for (flows, place), line, detail, _ in found[:1]:
            where = source(symbol, files[flows], line.row, _reference(flows, line, place))
            filing.findings.append(detail.as_finding("statements_disagree", period_end=end, **where))


def add_missing_statements(filing: Filing, readings: dict[str, Reading], symbol: str) -> None:
    """The workbooks of a zip, by their names, may each hold a part of one filing."""
    for end, file in {reading.end: file for file, reading in readings.items()}.items():
        found = {page.statement for reading in readings.values() if reading.end == end for page in reading.pages}
        if missing := [message(name) for name in READERS if name not in found]:
            detail = message("missing_statement", end=end, statements=listed(missing, "one_and_no_other"))
            filing.findings.append(detail.as_finding("missing_statement", period_end=end, **source(symbol, file)))


def _reference(statement: Statement, line: Line, place: int) -> str:
    return f"{_cell_prefix(line.page.sheet, statement.columns[line.page][place].index)}{line.row + 1}"


@lru_cache(maxsize=1024)
def _cell_prefix(sheet: str, column: int) -> str:
    quoted = sheet if re.fullmatch(r"[\wก-๙]+", sheet) else "'" + sheet.replace("'", "''") + "'"
    return f"{quoted}!{column_name(column)}"


def _of_capital(shares: Shares) -> Record:
    return {"is_paid_up_capital": True, **shares._asdict()}


_OF_OTHER_LINES = dict.fromkeys(_of_capital(Shares()))


def _line_parts(statement: Statement, of_file: Record) -> list[LineParts]:
    capital, per_share = paid_up_capital(statement), per_share_lines(statement)
    own_sections = activity_totals(statement.lines) | dict.fromkeys(per_share, "per_share")
    own_sections[basic_eps_line(per_share)] = "basic_eps"
    of_columns = [
        {
            "statement": statement.name,
            "basis": period.basis,
            "period_end": period.end,
            "months": period.months,
            "complete": place not in statement.proof.failures,
            **of_file,
        }
        for place, period in enumerate(statement.periods)
    ]
    of_rows: list[Record] = [
        {
            "section": own_sections.get(line, line.section),
            "heading": line.heading,
            "label": line.label,
            "effect": line.effect,
            "is_subtotal": line.is_subtotal,
            "line_number": number,
            "source_row": line.row + 1,
        }
        for number, line in enumerate(statement.lines, 1)
    ]
    return [
        (
            of_column,
            of_row,
            {
                "unit": "baht" if line in per_share else statement.columns[line.page][place].unit,
                "amount": cell.amount,
                "source_cell": _reference(statement, line, place),
                **(_OF_OTHER_LINES if (shares := capital.get((line, place))) is None else _of_capital(shares)),
            },
        )
        for place, of_column in enumerate(of_columns)
        for line, of_row in zip(statement.lines, of_rows, strict=True)
        if (cell := line.cells[place])
    ]


def _findings(statement: Statement, symbol: str, file: str) -> list[Record]:
    found = []
    for line in statement.lines:
        unknown = [(place, cell) for place, cell in enumerate(line.cells) if cell and cell.amount is None]
        if unknown and line.label:
            errors = [
                message("error_at_cell", error=cell.text, cell=_reference(statement, line, n)) for n, cell in unknown
            ]
            detail, first = message("error_cell", label=line.label, errors=listed(errors)), unknown[0][0]
            where = source(symbol, file, line.row, _reference(statement, line, first))
            found.append(detail.as_finding("error_cell", period_end=statement.periods[first].end, **where))
    for place, reason in sorted(statement.proof.failures.items()):
        basis, end, _ = statement.periods[place]
        period = statement.periods[place].words
        detail = message("unproven_statement", basis=basis, statement=statement.name, period=period, reason=reason)
        where = source(symbol, file, statement.first_page.rows[0].index)
        found.append(detail.as_finding("unproven_statement", period_end=end, **where))
    return found
