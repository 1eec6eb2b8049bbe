"""The day on which a workbook was filed: from the SEC's name for it, else from its path, else an estimate."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, timedelta

from thai_ratios.readers.filings.headers import common_year, month_end

# The SEC's number for the company, FIN, the day, month and year, and then the time: 0999FIN190220261747440265T.
SEC_NAME = re.compile(r"\d{3}FIN(?P<day>\d\d)(?P<month>\d\d)(?P<year>(?:20|25)\d\d)", re.IGNORECASE)
ISO_DAY = re.compile(r"(?<!\d)(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)(?!\d)")
# Up to February 2023 the SEC's name is the year and a number, in a folder for the month: news/202302/23016979.zip.
OLD_SEC_NAME = re.compile(r"[/!_](?P<year>[0-2]\d)\d{6}( ?\(\d+\))?\.zip!", re.IGNORECASE)
FILING_MONTH = re.compile(r"(?:filed-|news/)(?P<year>(?:19|20)\d\d)-?(?P<month>0[1-9]|1[0-2])(?!\d)")
QUARTER_DEADLINE = timedelta(days=45)
YEAR_DEADLINE_MONTHS = 2
SATURDAY = 5


def named_day(path: str, companions: Sequence[str], period_end: date) -> date | None:
    """`companions` are the other files in the workbook's zip. No day on or before the period's end can be meant."""
    own = _days(SEC_NAME, [path], period_end)
    beside = set(_days(SEC_NAME, companions, period_end))
    if own or len(beside) == 1:
        return max(own or beside)
    return next(reversed(_days(ISO_DAY, [path], period_end)), None)


def estimated_day(path: str, saved_on: date | None, period_end: date, is_year_end: bool) -> date:
    """The deadline, unless the SEC's month for the file or the dates in its zip show that it cannot have been that day.

    Any other zip may have been packed years later, so its dates say nothing.
    """
    due = deadline(period_end, is_year_end)
    if month := FILING_MONTH.search(path):
        first, last = (
            date(int(month["year"]), int(month["month"]), 1),
            month_end(int(month["year"]), int(month["month"])),
        )
        if last > period_end:
            if saved_on and first <= saved_on <= last:
                return min(max(due, saved_on), last)
            return due if first <= due <= last else last
    elif (number := OLD_SEC_NAME.search(path)) and saved_on and saved_on.year == 2000 + int(number["year"]):
        return max(due, saved_on)
    return due


def deadline(period_end: date, is_year_end: bool) -> date:
    """One that falls on a weekend moves to the Monday, so that an estimate is never too early."""
    day = period_end + QUARTER_DEADLINE
    if is_year_end:
        day = month_end(period_end.year, period_end.month + YEAR_DEADLINE_MONTHS)
    return day + timedelta(days=7 - day.weekday()) if day.weekday() >= SATURDAY else day


def _days(pattern: re.Pattern[str], names: Iterable[str], after: date) -> list[date]:
    days = []
    for found in (found for name in names for found in pattern.finditer(name)):
        try:
            days.append(date(common_year(int(found["year"])), int(found["month"]), int(found["day"])))
        except ValueError:
            continue
    return [day for day in days if day > after]
