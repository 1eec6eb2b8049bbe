"""A worksheet's values and the little of its layout that readers need. Positions count from zero."""

import re
from dataclasses import dataclass, field

from thai_ratios.errors import UnreadableFile


@dataclass(frozen=True)
class ErrorCell:
    """A cell such as #REF!, or a formula that was never calculated: unknown, and not empty."""

    code: str

    def __str__(self) -> str:
        return self.code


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


def cell_name(row: int, column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def display_divisor(number_format: str) -> int:
    first_part = re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", number_format).split(";")[0]
    commas = re.search(r"[0#](,+)[^0#]*$", first_part)
    return int(1000 ** len(commas[1])) if commas else 1


def check_cell_count(cells: int, max_cells: int) -> None:
    if cells > max_cells:
        raise UnreadableFile(
            f"its sheets span more than {max_cells:,} cells; delete any stray cells far to the right or below"
        )
