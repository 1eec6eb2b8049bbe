"""Cuts sheets into printed pages: a title, column headers, and the rows beneath."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import lru_cache

from thai_ratios.messages import Message, message
from thai_ratios.readers.filings import headers, words
from thai_ratios.readers.filings.columns import Column, find_columns, title_in
from thai_ratios.readers.filings.grid import Row, visible_rows
from thai_ratios.readers.sheet import Sheet

MOST_HEADER_ROWS = 12
FEWEST_IN_A_COLUMN = 10


@dataclass(eq=False)
class Page:
    sheet: str
    statement: str
    rows: list[Row] = field(default_factory=list)
    # The company's name, and sometimes the unit, stand above the title.
    preamble: list[Row] = field(default_factory=list)
    is_titled: bool = True
    columns: list[Column] = field(default_factory=list)
    header_size: int = 0

    @property
    def body(self) -> list[Row]:
        return self.rows[self.header_size :]

    @property
    def header(self) -> list[Row]:
        return self.preamble + self.rows[: self.header_size]

    @property
    def name(self) -> Message:
        """As a finding words it."""
        return message("page_at_row", statement=self.statement, row=self.rows[0].index + 1, sheet=self.sheet)

    def amounts(self, column: Column) -> list[float]:
        """Those that are not nil."""
        return [cell.amount for row in self.body for cell in row.cells if cell.column == column.index and cell.amount]

    @property
    def has_undated_column(self) -> bool:
        """Workings stand to the side, or in scraps between columns. A whole column between them has lost its year."""
        dated = [column.index for column in self.columns]
        between = set(range(dated[0], dated[-1])).difference(dated)
        rows = [row for row in self.body if row.figures]
        counts = Counter(
            [cell.column for row in rows for cell in row.figures if cell.column in between and cell.amount]
        )
        return any(count >= max(0.8 * len(rows), FEWEST_IN_A_COLUMN) for count in counts.values())

    @property
    def names_a_group(self) -> bool:
        return any(words.GROUP_NAME(cell.text) for row in self.header for cell in row.cells)


def find_pages(sheets: list[Sheet]) -> list[Page]:
    pages = [page for sheet in sheets for page in _cut(sheet)]
    titled = {page.statement for page in pages}
    for before, page in zip([None, *pages], pages, strict=False):
        # A title may be in the print header, which is no cell.
        if not page.statement:
            goes_on = before.statement if before and before.sheet == page.sheet else ""
            statement = _statement_by_content(page) or goes_on
            page.statement = "" if statement in titled else statement
    pages = [page for page in pages if page.statement not in ("", "other")]
    previous: dict[str, Page] = {}
    for page in pages:
        _read_header(page, previous.get(page.statement))
        if page.columns:
            previous[page.statement] = page
    return [page for page in pages if any(len(row.cells) > 1 and row.figures for row in page.body)]


def _cut(sheet: Sheet) -> list[Page]:
    pages = [Page(sheet.name, "", is_titled=False)]
    has_years = has_amounts = False
    for row in visible_rows(sheet):
        page = pages[-1]
        title = next(filter(None, [title_in(cell.text) for cell in row.cells if not cell.is_figure]), None)
        # The header of the notes' column may read like the title of the notes.
        if title == "other" and row.names_notes and page.is_titled and not has_amounts:
            title = None
        if title and len(row.figures) < 2:
            # Two titles may head one page, as when a profit statement and a comprehensive one are joined.
            if title != page.statement or has_years or has_amounts:
                pages.append(Page(sheet.name, title, preamble=_take_header_rows(page, 3)))
                has_years = has_amounts = False
        elif _is_year_row(row, is_first=not has_amounts):
            if has_amounts and page.statement != "other":
                pages.append(Page(sheet.name, page.statement, _take_header_rows(page, 5), is_titled=False))
            has_years, has_amounts = True, False
        elif row.figures and (has_years or _has_amounts(row)):
            has_amounts = True
        pages[-1].rows.append(row)
    return pages


def _has_amounts(row: Row) -> bool:
    """Among the headers, one number is a page's, and dashes alone are a ruled line."""
    return len(row.figures) > 1 and any(cell.amount != 0 for cell in row.cells)


def _take_header_rows(page: Page, most: int) -> list[Row]:
    """The rows at a page's foot that in truth open the next."""
    taken: list[Row] = []
    while page.rows and len(taken) < most and not page.rows[-1].figures and not title_in(page.rows[-1].cells[0].text):
        taken.insert(0, page.rows.pop())
    return taken


def _is_year_row(row: Row, is_first: bool) -> bool:
    for cell in row.figures:
        if cell.amount is not None and not cell.is_year:
            return False
    dated = [cell for cell in row.cells if cell.column > 0 and len(cell.text) < 100 and headers.year_in(cell.text)]
    dated = [cell for cell in dated if not re.search("หุ้น|share", words.plain(cell.text))]
    if is_first:
        return len(dated) > 1 or (len(dated) == 1 and (row.names_notes or dated[0].column > 1))
    has_label = row.cells[0] not in dated
    return len(dated) > 1 and (row.names_notes or not has_label or not row.figures)


def _statement_by_content(page: Page) -> str:
    labels = [row.cells[0].text for row in page.rows if row.figures]
    if any(map(words.ACTIVITY_TOTALS["operating"], labels)):
        return "cash_flow"
    if any(says(label) for says in words.BALANCE_TOTALS.values() for label in labels):
        return "balance_sheet"
    return "income_statement" if any(map(words.REVENUE, labels)) and any(map(words.NET_PROFIT, labels)) else ""


def _read_header(page: Page, previous: Page | None) -> None:
    top = page.rows[:MOST_HEADER_ROWS]
    first = next((place for place, row in enumerate(top) if _is_year_row(row, is_first=True)), None)
    if first is not None and any(map(_has_amounts, top[:first])):
        first = None
    size = min(1, len(top)) if first is None else first + 1
    for place, row in enumerate(top[size:], size):
        is_year_row = _is_year_row(row, is_first=True)
        if row.figures and not is_year_row:
            break
        if is_year_row or row.names_notes or any(_says_period_or_unit(cell.text) for cell in row.cells):
            size = place + 1
    page.header_size = size
    units_above = [row for row in page.preamble if any(headers.unit_in(cell.text) for cell in row.cells)]
    page.columns = find_columns(page.statement, units_above + page.rows[:size], page.body)
    if previous is None:
        return
    if first is None and not page.columns and previous.sheet == page.sheet:
        page.columns = [replace(column) for column in previous.columns]
        lengths = headers.lengths_in(" ".join(cell.text for row in page.rows[:size] for cell in row.cells))
        for column in page.columns:
            column.months = lengths[0] if column.months and len(lengths) == 1 else column.months
    elif len(page.columns) == len(previous.columns):
        for column, model in zip(page.columns, previous.columns, strict=True):
            if column.period_end is None and model.period_end:
                column.period_end, column.borrows_day = model.period_end, model.borrows_day
            column.basis = model.basis if column.basis is None else column.basis
            if column.months is None and column.period_end == model.period_end:
                column.months = model.months
            column.unit = column.unit or model.unit


@lru_cache(maxsize=4096)
def _says_period_or_unit(text: str) -> bool:
    if re.search("หุ้น|share", words.plain(re.split("ยกเว้น|except", text)[0])):
        return False
    is_period = bool(headers.moments(text)) or re.match("สำหรับ(งวด|ปี|รอบ)|forthe", words.key(text)) is not None
    return is_period or headers.unit_in(text) is not None
