"""Settles what a page's headers leave unsaid about its columns, from the rest of the workbook."""

from collections import defaultdict

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import listed, message
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.headers import month_end, months_between
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.statements import UNIT_SIZES, Period, Remark, left_out


def keep_baht(pages: list[Page]) -> None:
    columns = [column for page in pages for column in page.columns]
    units = {column.unit for column in columns if column.unit}
    if columns and not units:
        raise UnreadableFile("no_unit_named")
    if units and units.isdisjoint(UNIT_SIZES):
        raise UnreadableFile("unit_not_read", unit=min(units))
    for column in columns:
        column.unit = column.unit or (min(units) if len(units) == 1 else None)
    for page in pages:
        page.columns = [column for column in page.columns if column.unit in (*UNIT_SIZES, None)]


def complete_columns(pages: list[Page]) -> None:
    columns = [column for page in pages for column in page.columns]
    if any(column.basis is None for column in columns):
        default = _default_basis(pages, {column.basis for column in columns if column.basis})
        for column in columns:
            column.basis = default if column.basis is None else column.basis
    _infer_lengths(pages)
    flows = [(column.period_end, column.months) for column in columns if column.period_end and column.months]
    if not flows:
        return
    end, months = max(flows)
    for column in (column for page in pages if page.statement == "balance_sheet" for column in page.columns):
        # Under an interim title, last year's bare number means the last year end.
        if column.borrows_day and column.period_end and column.period_end < end and months != 12:
            year_end = month_end(end.year, end.month - months)
            column.period_end = year_end if year_end.year == column.period_end.year else None


def _default_basis(pages: list[Page], named: set[str]) -> str | None:
    if named:
        return min(named) if len(named) == 1 else None
    is_group = any(page.names_a_group for page in pages) or any(
        words.NON_CONTROLLING(row.cells[0].text) for page in pages for row in page.body
    )
    return "consolidated" if is_group else "separate"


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
                if column.months is None and column.period_end and column.period_end.month == ends[-1].month:
                    column.months = elapsed


def periods_of(page: Page, remarks: list[Remark]) -> dict[Period, Column]:
    """The columns of which everything is known."""
    found: dict[Period, list[Column]] = defaultdict(list)
    for column in page.columns:
        has_length = column.months or page.statement == "balance_sheet"
        if column.basis and column.period_end and column.unit and has_length:
            found[Period(column.basis, column.period_end, column.months)].append(column)
        elif column.months == 0:
            remarks.append(left_out(page, "column_of_days", "short_first_period"))
        else:
            facts = {"basis": column.basis, "date": column.period_end, "unit": column.unit, "length": has_length}
            lacking = [message(name) for name, fact in facts.items() if not fact]
            remarks.append(left_out(page, "column_lacks", facts=listed(lacking, "one_or_other")))
    periods = {}
    for period, columns in found.items():
        # Under a new standard, the first of January may stand beside the day before, and differ from it.
        columns = [column for column in columns if not column.is_opening] or columns
        if len(columns) == 1:
            periods[period] = columns[0]
        else:
            remarks.append(left_out(page, "columns_alike"))
    return periods
