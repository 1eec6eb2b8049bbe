"""Finds a table's columns of amounts, and which headings stand over each."""

import re
from typing import NamedTuple

from thai_ratios.readers.dates import THAI_DIGITS
from thai_ratios.readers.notes.facts import Facts, facts_in
from thai_ratios.readers.notes.word import Cell
from thai_ratios.readers.numbers import NIL, parse_number

_YEAR = re.compile(r"(199|20\d|25[3-9])\d")
_MARKS = re.compile(r"[*%\s]+$|(?<=[\d)])\s*\(\d\)$|(?<=\))\s*\d\)$")


class Row(NamedTuple):
    texts: list[Cell]
    numbers: list[Cell]


def number_in(text: str) -> str | None:
    """Less a footnote's mark. A closing bracket may stand in a cell of its own."""
    if len(text) > 30:
        return None
    text = _MARKS.sub("", text)
    number = parse_number(text + ")" if text.startswith("(") and ")" not in text else text)
    return "0" if number == NIL else number or None


def split_row(cells: list[Cell]) -> Row:
    """A row of years is a heading, and a number before the label is the row's own."""
    is_number = [number_in(cell.text) is not None for cell in cells]
    label = is_number.index(False) if False in is_number[:2] and cells[0].start == 0 else 0
    numbers = [cell for place, cell in enumerate(cells) if is_number[place] and place >= label]
    if all(_YEAR.fullmatch(_MARKS.sub("", cell.text).translate(THAI_DIGITS)) for cell in numbers):
        return Row(cells, [])
    return Row([cell for cell in cells if cell.start < numbers[0].start], numbers)


def covered(cell: Cell, columns: list[Cell]) -> list[int]:
    return [place for place, column in enumerate(columns) if cell.start < column.stop and column.start < cell.stop]


def placed(numbers: list[Cell], columns: list[Cell]) -> list[tuple[int, Cell]]:
    """Rows need not share their cells' edges, so a full row is placed by count."""
    if len(numbers) == len(columns):
        return list(enumerate(numbers))
    return [(places[-1], cell) for cell in numbers if (places := covered(cell, columns))]


def stack_headings(rows: list[list[Cell]], columns: list[Cell]) -> tuple[list[list[str]], list[str]]:
    """The lines over each column, and those that may be about the whole table."""
    stacks: list[list[str]] = [[] for _ in columns]
    titles: list[str] = []
    for cells in reversed(rows):
        if len(cells) == 1:
            titles.insert(0, cells[0].text)
        for cell, places in zip(cells, _reach(cells, columns, stacks), strict=True):
            for place in places:
                stacks[place].insert(0, cell.text)
    return stacks, titles


def _reach(cells: list[Cell], columns: list[Cell], below: list[list[str]]) -> list[list[int]]:
    """A heading that is not merged over its columns is known by the headings below, which repeat under each."""
    count = len(columns)
    if len(cells) == count:
        return [[place] for place in range(count)]
    own = [covered(cell, columns) for cell in cells]
    if any(len(places) > 1 for places in own):
        return own
    if len(cells) == 1:
        is_general = facts_in(cells[0].text)._replace(months=None) != Facts() and not _has_dates_below(cells[0], below)
        return [list(range(count))] if is_general else own
    # The regulator's minimum may stand once, before columns that repeat.
    for skipped in (0, 1):
        width, rest = divmod(count - skipped, len(cells))
        groups = [list(range(skipped + width * nth, skipped + width * (nth + 1))) for nth in range(len(cells))]
        if width > 1 and not rest and _repeats(groups, below):
            return groups
    return own


def _has_dates_below(cell: Cell, below: list[list[str]]) -> bool:
    """Then a day and month are the first line of one column's date, and say nothing of the others'."""
    facts = facts_in(cell.text)
    return bool(facts.month and not facts.months) and any(facts_in(*stack).month for stack in below)


def _repeats(groups: list[list[int]], below: list[list[str]]) -> bool:
    def kinds(group: list[int]) -> list[object]:
        stacks = [below[place] for place in group]
        return [facts_in(*stack).year or (stack[-1].lower() if stack else "") for stack in stacks]

    return len(set(kinds(groups[0]))) > 1 and all(kinds(group) == kinds(groups[0]) for group in groups)
