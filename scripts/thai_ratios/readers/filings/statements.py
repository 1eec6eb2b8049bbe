"""Gathers a workbook's pages into statements, and settles what their column headings leave unsaid."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.balance_sheet import read_balance_sheet
from thai_ratios.readers.filings.cash_flow import read_cash_flow
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.headers import month_end, months_between
from thai_ratios.readers.filings.income_statement import read_income_statement
from thai_ratios.readers.filings.lines import Line, inherit_headings, lift_lines
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.proof import Proof

READERS = {"balance_sheet": read_balance_sheet, "income_statement": read_income_statement, "cash_flow": read_cash_flow}
BAHT_UNITS = ("baht", "thousand", "million")


class Period(NamedTuple):
    basis: str
    end: date
    months: int | None


@dataclass
class Statement:
    name: str
    periods: list[Period]
    columns: dict[Page, list[Column]]
    lines: list[Line]
    proof: Proof


@dataclass
class Reading:
    statements: list[Statement] = field(default_factory=list)
    # Pages, or columns of them, that were left out, with the reason.
    omissions: list[tuple[Page, str]] = field(default_factory=list)


def read_statements(pages: list[Page]) -> Reading:
    reading = Reading()
    reading.omissions += [(page, "no year was found above its amounts") for page in pages if not page.columns]
    _keep_baht(pages)
    _complete_columns(pages)
    places: dict[tuple[str, Period], dict[Page, Column]] = defaultdict(dict)
    for page in pages:
        for period, column in _periods(page, reading):
            held = places[page.statement, period]
            if not _is_copy(page, column, held):
                held[page] = column
    # Columns that share their pages are read together, as each helps to prove the signs of the others.
    alike: dict[tuple[str, tuple[Page, ...]], list[Period]] = defaultdict(list)
    for (name, period), held in places.items():
        alike[name, tuple(held)].append(period)
    for (name, own_pages), periods in alike.items():
        columns = {page: [places[name, period][page] for period in periods] for page in own_pages}
        lines = lift_lines(name, [(page, [column.index for column in columns[page]]) for page in own_pages])
        proof = Proof(len(periods))
        READERS[name](lines, proof)
        inherit_headings(lines)
        reading.statements.append(Statement(name, periods, columns, lines, proof))
    _require_attribution(reading.statements)
    return reading


def fiscal_year_end(statements: list[Statement]) -> tuple[date, int | None]:
    """The workbook's own period end, and the month in which its fiscal year ends, if that shows."""
    periods = [period for statement in statements for period in statement.periods]
    latest = max(period.end for period in periods)
    longest = max((period.months or 0 for period in periods if period.end == latest), default=0)
    earlier = [period.end for period in periods if period.months is None and period.end < latest]
    if longest == 12:
        elapsed = 0
    elif earlier:
        # An interim balance sheet is compared with the last year end.
        elapsed = months_between(max(earlier), latest)
    elif longest > 3 or any(statement.name == "cash_flow" for statement in statements):
        elapsed = longest
    else:
        return latest, None
    return latest, month_end(latest.year, latest.month - (latest.day < 15) - elapsed).month


def _keep_baht(pages: list[Page]) -> None:
    columns = [column for page in pages for column in page.columns]
    units = {column.unit for column in columns if column.unit}
    if columns and not units:
        raise UnreadableFile("its statements name no unit, such as baht or thousand baht")
    if units and not units & set(BAHT_UNITS):
        raise UnreadableFile(f"its amounts are in {min(units)}, and only baht, thousands and millions of baht are read")
    for column in columns:
        column.unit = column.unit or (min(units) if len(units) == 1 else None)
    for page in pages:
        page.columns = [column for column in page.columns if column.unit in (*BAHT_UNITS, None)]


def _complete_columns(pages: list[Page]) -> None:
    columns = [column for page in pages for column in page.columns]
    named = {column.basis for column in columns if column.basis}
    is_group = any(page.names_a_group for page in pages) or any(
        words.NON_CONTROLLING(row.cells[0].text) for page in pages for row in page.body
    )
    default = (min(named) if len(named) == 1 else None) if named else "consolidated" if is_group else "separate"
    for column in columns:
        column.basis = default if column.basis is None else column.basis
    _infer_lengths(pages)
    flows = [(column.period_end, column.months) for column in columns if column.period_end and column.months]
    if not flows:
        return
    end, months = max(flows)
    for column in (column for page in pages if page.statement == "balance_sheet" for column in page.columns):
        # Under an interim title, last year's bare number means the last year end.
        if column.borrows_day and column.period_end and column.period_end < end and months < 12:
            year_end = month_end(end.year, end.month - months)
            column.period_end = year_end if year_end.year == column.period_end.year else None


def _infer_lengths(pages: list[Page]) -> None:
    """For a title that says only "the period ended": cash flows are cumulative, but profits may be a quarter's."""
    balances = [column for page in pages if page.statement == "balance_sheet" for column in page.columns]
    ends = sorted({column.period_end for column in balances if column.period_end})
    if len(ends) < 2 or any(column.borrows_day for column in balances):
        return
    elapsed = months_between(ends[-2], ends[-1])
    for page in pages:
        if page.statement == "cash_flow" or (page.statement == "income_statement" and elapsed in (3, 12)):
            for column in page.columns:
                column.months = column.months or elapsed


def _periods(page: Page, reading: Reading) -> list[tuple[Period, Column]]:
    found = []
    for column in page.columns:
        has_length = column.months or page.statement == "balance_sheet"
        if column.basis and column.period_end and column.unit and has_length:
            found.append((Period(column.basis, column.period_end, column.months), column))
        else:
            facts = {"basis": column.basis, "date": column.period_end, "unit": column.unit, "length": has_length}
            lacking = " or ".join(name for name, fact in facts.items() if not fact)
            reading.omissions.append((page, f"the {lacking} of a column was not found"))
    counts = Counter(period for period, _ in found)
    if len(counts) < len(found):
        reading.omissions.append((page, "two of its columns have the same basis and period"))
    return [(period, column) for period, column in found if counts[period] == 1]


def _is_copy(page: Page, column: Column, held: dict[Page, Column]) -> bool:
    """A translation, or a page printed twice, must not add to the first."""
    return any(
        _is_thai(page) != _is_thai(other) or _amounts(page, column) == _amounts(other, other_column) != []
        for other, other_column in held.items()
    )


def _is_thai(page: Page) -> bool:
    labels = [row.cells[0].text for row in page.body if not row.cells[0].is_figure]
    return 2 * sum(map(words.is_thai, labels)) > len(labels)


def _amounts(page: Page, column: Column) -> list[float]:
    return [cell.amount for row in page.body for cell in row.cells if cell.column == column.index and cell.amount]


def _require_attribution(statements: list[Statement]) -> None:
    """Else a group's whole profit would pass for its owners'."""
    has_minority = any(
        line.section == "equity" and words.NON_CONTROLLING(line.label) and not line.is_nil
        for statement in statements
        for line in statement.lines
    )
    for statement in statements:
        for column, period in enumerate(statement.periods):
            is_shared = any(line.section == "attribution" and line.cells[column] for line in statement.lines)
            if (
                has_minority
                and statement.name == "income_statement"
                and period.basis == "consolidated"
                and not is_shared
            ):
                statement.proof.fail(column, "the owners' share of the profit was not found")
