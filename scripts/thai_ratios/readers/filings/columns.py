"""Finds a page's columns of amounts, and which of the headers above belong to each."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import lru_cache
from typing import TypeVar

from thai_ratios.readers.filings import headers, words
from thai_ratios.readers.filings.grid import Cell, Row
from thai_ratios.readers.filings.headers import Moment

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
    # It is dated the first of a month, and `period_end` is the day before.
    is_opening: bool = False
    # Its period is given by a first and a last day.
    is_range: bool = False
    is_unaudited: bool = False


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

    banner_lines = [line for text in banner for line in text.splitlines() if not words.PAGE_FURNITURE(line)]
    title = " ".join(banner_lines)
    groups = _groups(years, above)
    days = _beside_title(headers.day_in, above, years, groups, title)
    lengths = _beside_title(headers.length_in, above, years, groups, title)
    bases = _spread(headers.basis_in, above, years, groups, is_strict=True)
    units = _spread(headers.unit_in, above, years, groups)
    banner_basis = next(filter(None, map(headers.basis_in, banner_lines)), None)
    banner_unit = next(filter(None, map(headers.unit_in, banner)), None)
    unaudited = set(years) if any(map(headers.INTERIM, banner)) else _unaudited(above, years)

    columns = []
    for index, year in years.items():
        day = days.get(index) or _day_in_title(title, years, index)
        months = lengths[index] if index in lengths else _length_in_title(title, statement, day, year)
        columns.append(
            Column(
                index,
                period_end=_period_end(replace(day, year=year)) if day else None,
                months=None if statement == "balance_sheet" else months,
                # Beside a named basis, a header that was not understood must not pass for the default.
                basis=bases.get(index, "" if bases else banner_basis),
                unit=units.get(index, banner_unit),
                borrows_day=day is None or day.year not in ((None, year) if index in days else (year,)),
                is_opening=day is not None and day.day == 1,
                is_range=headers.has_range(" ".join(_texts_over(index, above)) if index in lengths else title),
                is_unaudited=index in unaudited,
            )
        )
    return columns


def _day_in_title(title: str, years: dict[int, int], index: int) -> Moment | None:
    """The title's day of the column's year, else its first. Columns of one year take that year's days in turn."""
    starts = [span.first for span in headers.spans(title)]
    by_day: dict[tuple[int | None, ...], Moment] = {}
    day = None
    for moment in headers.moments(title):
        if not any(moment is start for start in starts):
            # In "31 December 2024 and 2023", the second year has the day of the first.
            day = moment if moment.month else day
            if day:
                by_day.setdefault((moment.year, day.month, day.day), day)
    fitting = [day for (year, _, _), day in by_day.items() if year == years[index]]
    if not fitting:
        return next(iter(by_day.values()), None)
    last_of_another_year = max((other for other in years if other < index and years[other] != years[index]), default=-1)
    return fitting[sum(last_of_another_year < other < index for other in years) % len(fitting)]


def _length_in_title(title: str, statement: str, day: Moment | None, year: int) -> int | None:
    """A title's length is not for a column that ends in another month: the year end may have changed."""
    lengths = headers.lengths_in(title)
    if day and (spans := headers.spans(title)):
        fitting = [span for span in spans if span.last.month == day.month]
        lengths = [span.months for span in [span for span in fitting if span.last.year == year] or fitting]
    # Cash flows are cumulative, though they may share a title with the quarter's profit.
    return max(lengths) if len(set(lengths)) == 1 or (lengths and statement == "cash_flow") else None


def _beside_title(
    read: Callable[[str], Fact | None],
    above: list[list[Cell]],
    years: dict[int, int],
    groups: list[list[int]],
    title: str,
) -> dict[int, Fact]:
    """If only comparatives have a day or a length over them, they differ from the title, and the rest do not."""
    own = _told_directly(read, above, years)
    is_for_comparatives = bool(own) and groups[0][0] not in own
    spread = _spread(read, above, years, groups)
    in_title = read(title)
    is_other = in_title is not None and not any(_is_alike(in_title, fact) for fact in spread.values())
    names_each = len({span.last for span in headers.spans(title)}) > 1
    return own if is_for_comparatives and (is_other or names_each) else spread


def _is_alike(fact: object, other: object) -> bool:
    return fact.month == other.month if isinstance(fact, Moment) and isinstance(other, Moment) else fact == other


def _unaudited(above: list[list[Cell]], years: dict[int, int]) -> set[int]:
    """A remark among the columns' headers is for the column beneath it; one above them all is for the page."""
    marked: set[int] = set()
    is_among_headers = False
    for cells in above:
        is_among_headers |= any(headers.moments(cell.text) or headers.basis_in(cell.text) for cell in cells)
        for cell in cells:
            if headers.INTERIM(cell.text):
                beneath = {index for index in years if cell.column <= index <= cell.last_column}
                marked |= beneath if beneath and is_among_headers else set(years)
    return marked


@lru_cache(maxsize=8192)
def title_in(text: str) -> str | None:
    for line in text.splitlines():
        for statement, says in words.TITLES.items():
            if says(line):
                return statement
    return None


def _period_end(day: Moment) -> date | None:
    """An opening balance is the balance of the day before."""
    if not (day.year and day.month and day.day):
        return None
    last = headers.month_end(day.year, day.month)
    return last.replace(day=1) - timedelta(days=1) if day.day == 1 else last.replace(day=min(day.day, last.day))


def _amount_columns(header: list[Row], body: list[Row]) -> list[int]:
    figures = [cell for row in body for cell in row.figures]
    counts = Counter([cell.column for cell in figures])
    large = {cell.column for cell in figures if not 0 < (cell.amount or 0) < 100}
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


def _texts_over(index: int, above: list[list[Cell]]) -> list[str]:
    return [cell.text for cells in above for cell in cells if cell.column <= index <= cell.last_column]


def _told_directly(
    read: Callable[[str], Fact | None], above: list[list[Cell]], years: dict[int, int]
) -> dict[int, Fact]:
    facts = {}
    for index in years:
        texts = _texts_over(index, above)
        stacked = " ".join(texts)
        # A date, a range of dates or a long header may run down several rows.
        is_stacked = read is headers.day_in or (read is headers.length_in and headers.has_range(stacked))
        for text in [stacked] if is_stacked else [*reversed(texts), stacked]:
            if (fact := read(text)) is not None:
                facts[index] = fact
                break
    return facts


def _spread(
    read: Callable[[str], Fact | None],
    above: list[list[Cell]],
    years: dict[int, int],
    groups: list[list[int]],
    is_strict: bool = False,
) -> dict[int, Fact]:
    """Each column's fact: from the cells over it, else from the header of its group of years.

    If strict, a group that has a header of its own never takes another's.
    """
    facts = _told_directly(read, above, years)
    if len(facts) == len(years):
        return facts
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
                is_of_another_year = headers.has_range(cell.text) and not _may_be_of(cell.text, years[index])
                if not (is_strict and is_elsewhere and has_own) and not is_of_another_year:
                    facts.setdefault(index, fact)
    return facts


def _may_be_of(text: str, year: int) -> bool:
    return headers.year_in(text) is None or any(moment.year == year for moment in headers.moments(text))


def _groups(years: dict[int, int], above: list[list[Cell]]) -> list[list[int]]:
    """Columns in runs: a new one starts each time that the first year comes round again."""
    indexes = list(years)
    if len(set(years.values())) == 1:
        # A short year and the year before it may end in one calendar year. Each basis then has a run.
        bases = max(sum(headers.basis_in(cell.text) is not None for cell in cells) for cells in above)
        size = len(indexes) // bases if bases and len(indexes) % bases == 0 else len(indexes)
        return [indexes[start : start + size] for start in range(0, len(indexes), size)]
    groups: list[list[int]] = []
    for index, year in years.items():
        if not groups or (year == years[indexes[0]] and years[groups[-1][-1]] != year):
            groups.append([])
        groups[-1].append(index)
    return groups
