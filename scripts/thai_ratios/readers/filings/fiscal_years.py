"""What a workbook's headings show of the company's fiscal years."""

from collections import defaultdict
from datetime import date, timedelta
from typing import NamedTuple

from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.headers import month_end, months_between
from thai_ratios.readers.filings.pages import Page


class Year(NamedTuple):
    start: date
    end: date


def whole_years(pages: list[Page], end: date) -> list[Year]:
    """The filing's own year and those before it, latest first. An interim filing shows none."""
    flows: dict[int, list[Column]] = defaultdict(list)
    for page in pages:
        for column in page.columns:
            if column.period_end and page.statement != "balance_sheet":
                flows[months_between(column.period_end, end)].append(column)
    own_lengths = {column.months for column in flows[0] if column.months}
    months = max(own_lengths, default=0)
    if not months or (months != 12 and not _is_irregular_year(flows, months)):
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
    columns = [(page.statement, column.period_end, column) for page in pages for column in page.columns]
    dated = [(name, months_between(day, end), column) for name, day, column in columns if day]
    earlier = [gap for name, gap, _ in dated if name == "balance_sheet" and gap > 0]
    if earlier:
        # An interim balance sheet is compared with the last year end.
        return _months_before(end, min(earlier)).month
    own = [(name, column) for name, gap, column in dated if gap == 0]
    longest = max((column.months or 0 for _, column in own), default=0)
    is_cumulative = longest > 3 or any(name == "cash_flow" for name, _ in own)
    # A first period starts on the day of incorporation, not after a year end.
    is_first = any(column.is_range for _, column in own) and len(own) == len(dated)
    return _months_before(end, longest).month if longest and is_cumulative and not is_first else None


def _is_irregular_year(flows: dict[int, list[Column]], months: int) -> bool:
    """A short year and an interim period are worded alike. An interim is compared with the same months a year ago."""
    own = flows[0]
    if any(column.is_unaudited for column in own):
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
