"""What a workbook's headers show of the company's fiscal years."""

from collections import defaultdict
from datetime import date, timedelta
from typing import NamedTuple

from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.headers import INTERIM, month_end, months_between
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.words import PAGE_FURNITURE


class Year(NamedTuple):
    start: date
    end: date


class _Dated(NamedTuple):
    is_balance: bool
    # Months before the filing's own end.
    gap: int
    column: Column


def whole_years(pages: list[Page], end: date) -> list[Year]:
    """The filing's own year and those before it, latest first. An interim filing shows none."""
    dated = _dated(pages, end)
    flows: dict[int, list[Column]] = defaultdict(list)
    for is_balance, gap, column in dated:
        if not is_balance:
            flows[gap].append(column)
    own_lengths = {column.months for column in flows[0] if column.months}
    months = max(own_lengths, default=0)
    if months != 12 and (_says_interim(pages, dated) or not _is_irregular_year(flows, months, _since_balance(dated))):
        return []
    years = []
    gap = 0
    while months:
        years.append(Year(_months_before(end, gap + months) + timedelta(days=1), _months_before(end, gap)))
        gap += months
        months = _length_of_year(flows.get(gap, []), own_lengths)
    return years


def year_end_month(pages: list[Page], end: date) -> int | None:
    """For an interim filing: the month in which the last year ended, if that shows."""
    dated = _dated(pages, end)
    # An interim balance sheet is compared with the last year end.
    if elapsed := _since_balance(dated):
        return _months_before(end, elapsed).month
    own = [each.column for each in dated if each.gap == 0]
    longest = max((column.months or 0 for column in own), default=0)
    is_cumulative = longest > 3 or any(page.statement == "cash_flow" for page in pages)
    # A first period starts on the day of incorporation, not after a year end.
    is_first = any(column.is_range for column in own) and len(own) == len(dated)
    return _months_before(end, longest).month if longest and is_cumulative and not is_first else None


def _dated(pages: list[Page], end: date) -> list[_Dated]:
    return [
        _Dated(page.statement == "balance_sheet", months_between(column.period_end, end), column)
        for page in pages
        for column in page.columns
        if column.period_end
    ]


def _since_balance(dated: list[_Dated]) -> int | None:
    return min((each.gap for each in dated if each.is_balance and each.gap > 0), default=None)


def _says_interim(pages: list[Page], dated: list[_Dated]) -> bool:
    """Over a column of its own period, above a title or in a footer."""
    texts = (
        cell.text for page in pages for row in page.preamble + page.body for cell in row.cells if not cell.is_figure
    )
    is_remarked = any(INTERIM(text) and PAGE_FURNITURE(text) for text in texts)
    return is_remarked or any(each.column.is_unaudited for each in dated if each.gap == 0)


def _is_irregular_year(flows: dict[int, list[Column]], months: int, since_balance: int | None) -> bool:
    """A short year and an interim period are worded alike. An interim is compared with the same months a year ago."""
    own = flows[0]
    if since_balance not in (months, None):
        return False
    if months > 12:
        return True
    if len({(column.basis, column.months) for column in own}) > len({column.basis for column in own}):
        return False
    if len(flows) == 1:
        return all(column.is_range for column in own)
    follows_a_year = any(column.months in (12, None) for column in flows.get(months, []))
    return follows_a_year and all(column.is_unaudited for column in flows.get(12, []))


def _length_of_year(columns: list[Column], own_lengths: set[int]) -> int:
    """Twelve months may be shown beside a short year for comparison. A new parent's own year is not its group's."""
    by_basis: dict[str | None, set[int]] = defaultdict(set)
    for column in columns:
        if column.months:
            by_basis[column.basis].add(column.months)
    return max((max(lengths - own_lengths - {12} or lengths) for lengths in by_basis.values()), default=0)


def _months_before(end: date, months: int) -> date:
    """A year of 52 weeks may end in the first days of a month."""
    return month_end(end.year, end.month - (end.day < 15) - months)
