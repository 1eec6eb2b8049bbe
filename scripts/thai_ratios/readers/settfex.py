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
        raise UnreadableFile("undated_without_year_end", symbol=symbol)
    if year_end_month != 12:
        raise UnreadableFile("undated_outside_december", symbol=symbol)
    headers: list[str] = []
    lines: list[dict[str, object]] = []
    for number, row in enumerate(rows, 1):
        if header_score(row):
            headers = [header_key(header) for header in row]
        elif headers and any(cell.strip() for cell in row):
            if any(cell.strip() for cell in row[len(headers) :]):
                raise UnreadableFile("more_cells_than_header", number)
            cells = dict(zip(headers, row, strict=False))
            quarter, year = cells.get("quarter", "").strip().upper(), cells.get("year", "").strip()
            if quarter not in _MONTHS or not re.fullmatch(r"(19|20|25)\d\d", year):
                raise UnreadableFile("unknown_quarter", number, period=f"{quarter} {year}")
            months, calendar_year = _MONTHS[quarter], int(year) - (BUDDHIST_ERA if int(year) > 2400 else 0)
            if other := _other_year_in_reach(calendar_year, known_years):
                raise UnreadableFile(
                    "undated_near_other_year",
                    number,
                    symbol=symbol,
                    start=other[0],
                    end=other[1],
                    period=f"{quarter} {year}",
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
