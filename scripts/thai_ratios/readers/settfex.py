"""The CSV that the settfex library saves: a row for each account and period, in thousands of baht."""

import calendar
import re
from collections.abc import Collection, Iterable, Sequence
from datetime import date

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.columns import header_key
from thai_ratios.readers.dates import BUDDHIST_ERA, date_in_path
from thai_ratios.readers.factsheet_years import nearest_month_end

_REQUIRED = {"year", "quarter", "accountname", "amount"}
# SET's periods are cumulative, and Q9 is its code for a full year. Q2 and Q3 could be either length.
_MONTHS = {"Q1": 3, "3M": 3, "6M": 6, "9M": 9, "Q9": 12, "YE": 12, "12M": 12}


def header_score(row: Sequence[str]) -> int:
    return len(_REQUIRED) if set(map(header_key, row)) >= _REQUIRED else 0


def _other_year_in_reach(year: int, known_years: Collection[tuple[date, date]]) -> tuple[date, date] | None:
    """A known year that is no calendar year, unless calendar years are known to have begun again by `year`."""
    other_years = [
        (start, end)
        for start, end in known_years
        if nearest_month_end(end) % 12 or nearest_month_end(end) - nearest_month_end(start) != 12
    ]
    if not other_years:
        return None
    last = max(other_years, key=lambda days: days[1])
    closes = [nearest_month_end(end) for _, end in known_years if end >= last[1]]
    # A December end that closes the last such year, or that opens a calendar year after it.
    decembers = [month - 12 * (month > min(closes)) for month in closes if month % 12 == 0]
    return None if decembers and min(decembers) <= year * 12 else last


def read_settfex(
    rows: Iterable[Sequence[str]],
    symbol: str,
    name: str,
    year_end_month: int | None,
    known_years: Collection[tuple[date, date]] = (),
) -> list[dict[str, object]]:
    """`known_years` are the first and last days of the company's fiscal years, as far as other files give them."""
    if year_end_month is None:
        raise UnreadableFile(f"Its periods have no dates, so give {symbol}'s fiscal_year_end_month in companies.csv.")
    if year_end_month != 12:
        raise UnreadableFile(
            f"Its periods have no dates, and {symbol}'s year does not end in December, so a period's year could be "
            "that in which the fiscal year begins or ends. Give these lines with dates, in statement_lines.csv."
        )
    headers: list[str] = []
    lines: list[dict[str, object]] = []
    for number, row in enumerate(rows, 1):
        if header_score(row):
            headers = [header_key(header) for header in row]
        elif headers and any(cell.strip() for cell in row):
            if any(cell.strip() for cell in row[len(headers) :]):
                raise UnreadableFile("This row has more cells than the header.", number)
            cells = dict(zip(headers, row, strict=False))
            quarter, year = cells.get("quarter", "").strip().upper(), cells.get("year", "").strip()
            if quarter not in _MONTHS or not re.fullmatch(r"(19|20|25)\d\d", year):
                raise UnreadableFile(f'The period "{quarter} {year}" is not Q1, 6M, 9M or Q9 of a year.', number)
            months, calendar_year = _MONTHS[quarter], int(year) - (BUDDHIST_ERA if int(year) > 2400 else 0)
            if other := _other_year_in_reach(calendar_year, known_years):
                raise UnreadableFile(
                    f"Its periods have no dates, and {symbol} had a fiscal year from {other[0]} to {other[1]}, so "
                    f'"{quarter} {year}" may not start in January. Give such lines with dates, in statement_lines.csv.',
                    number,
                )
            lines.append(
                {
                    "symbol": symbol,
                    "period_end": date(calendar_year, months, calendar.monthrange(calendar_year, months)[1]),
                    "months": months,
                    "account": cells.get("accountname"),
                    "amount": cells.get("amount"),
                    "unit": "thousand",
                    "currency": cells.get("currency"),
                    "basis": cells.get("basis"),
                    "filed_on": date_in_path(name),
                    "source_row": number,
                }
            )
    return lines
