"""The fiscal years that a factsheet's headers show."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

_YEAR = re.compile(r"งบปี|\b(ye|fy)(?![a-z])", re.IGNORECASE)
_MONTHS = re.compile(r"(?<!\d)(\d\d?) ?(?:เดือน|m\b|months?\b)", re.IGNORECASE)
_QUARTER = re.compile(r"(?:ไตรมาส(?:ที่)?|\bq) ?([1-4])", re.IGNORECASE)


def nearest_month_end(day: date) -> int:
    """As a count of months, by the rule that places periods in the warehouse."""
    return day.year * 12 + day.month - (day.day <= 15)


@dataclass(frozen=True)
class ColumnPeriod:
    header: str
    start: date
    end: date

    @property
    def months(self) -> int:
        return nearest_month_end(self.end) - nearest_month_end(self.start)

    @property
    def months_left(self) -> int:
        """Until the year ends. The header's name comes first: SET counts a short year's periods back from its end."""
        if _YEAR.search(self.header):
            return 0
        if months := _MONTHS.search(self.header):
            return max(12 - int(months[1]), 0)
        if quarter := _QUARTER.search(self.header):
            return 12 - 3 * int(quarter[1])
        return max(12 - self.months, 0)

    @property
    def year_end(self) -> date:
        year, month = divmod(nearest_month_end(self.end) + self.months_left, 12)
        return date(year, month + 1, 1) - timedelta(days=1)

    @property
    def starts_its_year(self) -> bool:
        """All but a later quarter on its own do."""
        quarter = _QUARTER.search(self.header)
        return not (quarter and quarter[1] != "1" and self.months == 3)


def whole_years(periods: Collection[ColumnPeriod]) -> list[tuple[date, date]]:
    """The first and last day of each year that has ended, and of an unfinished one that is known to be irregular."""
    to_date = [period for period in periods if period.starts_its_year]
    starts = {period.start for period in to_date}
    ended = {
        period.start: period.end
        for period in sorted(to_date, key=lambda period: period.end)
        if not period.months_left or period.end + timedelta(days=1) in starts
    }
    unfinished = {
        period.start: period.year_end
        for period in sorted(to_date, key=lambda period: period.end)
        if period.months + period.months_left != 12
    }
    return sorted((unfinished | ended).items())
