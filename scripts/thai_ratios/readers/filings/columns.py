"""Finds a page's columns of amounts, and which of the headings above belong to each."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import TypeVar

from thai_ratios.readers.filings import headers, words
from thai_ratios.readers.filings.grid import Cell, Row

Fact = TypeVar("Fact")


@dataclass
class Column:
    index: int
    period_end: date | None
    months: int | None
    basis: str | None
    unit: str | None
    # Only the year stands above the column; the day and month are the title's.
    borrows_day: bool = False


def find_columns(statement: str, header: list[Row], body: list[Row]) -> list[Column]:
    indexes = _amount_columns(header, body)
    if not indexes:
        return []
    margin = min((row.cells[0].column for row in body if not row.cells[0].is_figure), default=0)
    above = [
        [cell for cell in row.cells if cell.column > margin and cell.last_column >= indexes[0] - 1] for row in header
    ]
    banner = [cell.text for row, cells in zip(header, above, strict=True) for cell in row.cells if cell not in cells]
    # A title may be centred over the amounts.
    banner += [cell.text for cells in above for cell in cells if title_in(cell.text)]
    above = [
        [cell for cell in cells if not title_in(cell.text) and not words.NOTE_COLUMN(cell.text)] for cells in above
    ]
    years = _years(above, indexes)
    if not years and len(indexes) == 1 and (year := headers.year_in(" ".join(banner))):
        years = {indexes[0]: year}
    if not years:
        return []

    days = _spread(headers.day_in, above, years)
    lengths = _spread(headers.length_in, above, years)
    bases = _spread(headers.basis_in, above, years, is_strict=True)
    units = _spread(headers.unit_in, above, years)
    banner_lines = [line for text in banner for line in text.splitlines() if not words.PAGE_FURNITURE(line)]
    banner_basis = next(filter(None, map(headers.basis_in, banner_lines)), None)
    banner_unit = next(filter(None, map(headers.unit_in, banner)), None)
    banner_lengths = headers.lengths_in(" ".join(banner_lines))
    if statement == "cash_flow":
        banner_lengths = banner_lengths[-1:]
    banner_days = [moment for moment in headers.moments(" ".join(banner_lines)) if moment.month]
    if headers.RANGE(" ".join(banner_lines)):
        banner_days = banner_days[-1:]

    columns = []
    for index, year in years.items():
        named = days.get(index) or next((day for day in banner_days if day.year == year), None)
        day = named or next(iter(banner_days), None)
        months = lengths.get(index) or (banner_lengths[0] if len(banner_lengths) == 1 else None)
        columns.append(
            Column(
                index,
                period_end=_period_end(replace(day, year=year)) if day else None,
                months=None if statement == "balance_sheet" else months,
                # Beside a named basis, a heading that was not understood must not pass for the default.
                basis=bases.get(index, "" if bases else banner_basis),
                unit=units.get(index, banner_unit),
                borrows_day=named is None or named.year not in (None, year),
            )
        )
    return columns


def title_in(text: str) -> str | None:
    for line in text.splitlines():
        for statement, says in words.TITLES.items():
            if says(line):
                return statement
    return None


def _period_end(day: headers.Moment) -> date | None:
    """An opening balance is the balance of the day before."""
    if not (day.year and day.month and day.day):
        return None
    last = headers.month_end(day.year, day.month)
    return last.replace(day=1) - timedelta(days=1) if day.day == 1 else last.replace(day=min(day.day, last.day))


def _amount_columns(header: list[Row], body: list[Row]) -> list[int]:
    counts = Counter(cell.column for row in body for cell in row.figures)
    large = {cell.column for row in body for cell in row.figures if not 0 < (cell.amount or 0) < 100}
    cells = [cell for row in header for cell in row.cells]
    dated = {cell.column for cell in cells if headers.year_in(cell.text)}
    other = {
        cell.column
        for cell in cells
        if words.NOTE_COLUMN(cell.text) or "%" in cell.text or words.CHANGE_COLUMN(cell.text)
    }
    most = max(counts.values(), default=0)
    return sorted(
        column
        for column, count in counts.items()
        if column not in other and (column in dated or (count > most / 3 and column in large))
    )


def _years(above: list[list[Cell]], indexes: list[int]) -> dict[int, int]:
    """A column is one of amounts only if a year stands over it, or in the spacer beside it."""
    years: dict[int, int] = {}
    for cells in reversed(above):
        dated = [(cell, year) for cell in cells if (year := headers.year_in(cell.text))]
        orphans = []
        found = {}
        for cell, year in dated:
            covered = [index for index in indexes if cell.column <= index <= cell.last_column]
            if not covered:
                orphans.append((cell, year))
            elif not years or len(covered) == 1:
                found.update(dict.fromkeys(covered, year))
        for cell, year in orphans if not years else []:
            beside = [index for index in (cell.last_column + 1, cell.column - 1) if index in indexes]
            found.update({index: year for index in [index for index in beside if index not in found][:1]})
        years = found | years
    return dict(sorted(years.items()))


def _spread(
    read: Callable[[str], Fact | None], above: list[list[Cell]], years: dict[int, int], is_strict: bool = False
) -> dict[int, Fact]:
    """Each column's fact: from the cells over it, else from the heading of its group of years.

    If strict, a group that has a heading of its own never takes another's.
    """
    facts = {}
    for index in years:
        texts = [cell.text for cells in above for cell in cells if cell.column <= index <= cell.last_column]
        stacked = " ".join(texts)
        # A date, a range of dates or a long heading may run down several rows.
        for text in [stacked] if read is headers.day_in or headers.RANGE(stacked) else [*reversed(texts), stacked]:
            if fact := read(text):
                facts[index] = fact
                break
    groups = _groups(years)
    for group in groups if is_strict else []:
        over = [cell for cells in above for cell in cells if group[0] - 1 <= cell.column <= group[-1]]
        told = {fact for cell in over if (fact := read(cell.text))}
        facts = dict.fromkeys(group, told.pop()) | facts if len(told) == 1 else facts
    for cells in reversed(above):
        telling = [(cell, fact) for cell in cells if (fact := read(cell.text))]
        if not telling:
            continue
        for place, group in enumerate(groups):
            for index in group:
                if len(telling) == len(years):
                    cell, fact = telling[list(years).index(index)]
                elif len(groups) % len(telling) == 0:
                    cell, fact = telling[place * len(telling) // len(groups)]
                else:
                    cell, fact = ([telling[0]] + [pair for pair in telling if pair[0].column <= index + 1])[-1]
                is_elsewhere = cell.last_column < group[0] - 1 or cell.column > group[-1]
                has_own = any(group[0] <= other.column <= group[-1] for other in cells)
                if not (is_strict and is_elsewhere and has_own):
                    facts.setdefault(index, fact)
    return facts


def _groups(years: dict[int, int]) -> list[list[int]]:
    """Columns in runs: a new one starts each time that the first year comes round again."""
    groups: list[list[int]] = []
    first = next(iter(years.values()))
    for index, year in years.items():
        if not groups or (year == first and years[groups[-1][-1]] != first):
            groups.append([])
        groups[-1].append(index)
    return groups
