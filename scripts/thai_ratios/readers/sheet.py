"""A worksheet's values and the little of its layout that readers need. Positions count from zero."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from thai_ratios.errors import UnreadableFile

# Excel's built-in formats for dates, the Thai and East Asian ones among them.
DATE_FORMATS = {*range(14, 18), 22, *range(27, 32), 36, *range(50, 59), *range(71, 75), 77, 81}
# So many empty rows, or columns, part a stray cell from a sheet's content.
FAR_ROWS, FAR_COLUMNS = 1000, 100


@dataclass(frozen=True)
class ErrorCell:
    """A cell such as #REF!, or a formula that was never calculated: unknown, and not empty."""

    code: str

    def __str__(self) -> str:
        return self.code


class Limits(NamedTuple):
    """For all the sheets of a workbook together. `cells` counts the empty ones between, too."""

    cells: int = 20_000_000
    filled_cells: int = 20_000_000
    unpacked_bytes: int = 1_000_000_000
    # How many far-off cells of a sheet may be passed over.
    stray_cells: int = 0

    def check(self, cells: int = 0, filled_cells: int = 0) -> None:
        if filled_cells > self.filled_cells:
            raise UnreadableFile("too_many_filled_cells", limit=f"{self.filled_cells:,}")
        if cells > self.cells:
            raise UnreadableFile("too_many_cells", limit=f"{self.cells:,}")

    def strays(self, places: Collection[tuple[int, int]]) -> set[tuple[int, int]]:
        """A few cells far below or to the right of all others, which would make the sheet span millions."""
        if not self.stray_cells or not places:
            return set()
        last_row = _before_gap((row for row, _ in places), FAR_ROWS)
        last_column = _before_gap((column for _, column in places), FAR_COLUMNS)
        far = {(row, column) for row, column in places if row > last_row or column > last_column}
        return far if len(far) <= self.stray_cells else set()


def _before_gap(positions: Iterable[int], gap: int) -> int:
    used = sorted({0, *positions})
    return next((one for one, other in pairwise(used) if other - one > gap), used[-1])


class Style(NamedTuple):
    indent: int
    display_divisor: int
    is_date: bool


@dataclass
class Sheet:
    name: str
    is_hidden: bool = False
    rows: list[list[object]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    indents: dict[tuple[int, int], int] = field(default_factory=dict)
    # The last column of each merged range, by its first cell.
    merged_until: dict[tuple[int, int], int] = field(default_factory=dict)
    # What a number format such as #,##0, divides a cell by for display.
    display_divisors: dict[tuple[int, int], int] = field(default_factory=dict)

    def set_style(self, row: int, column: int, style: Style) -> None:
        if style.indent:
            self.indents[row, column] = style.indent
        if style.display_divisor > 1:
            self.display_divisors[row, column] = style.display_divisor


def column_name(column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


@lru_cache(maxsize=4096)
def style_of(indent: int, format_number: int, format_code: str | None) -> Style | None:
    """None for a style that changes nothing in what a cell means."""
    first_part = re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", format_code or "").split(";")[0]
    commas = re.search(r"[0#](,+)[^0#]*$", first_part)
    names_a_day = re.search("[dybวดป]|mmm", first_part, re.IGNORECASE) and not re.search("[#?]|0{3}", first_part)
    is_date = bool(names_a_day) if format_code else format_number in DATE_FORMATS
    return Style(indent, 1000 ** len(commas[1]) if commas else 1, is_date) if indent or commas or is_date else None
