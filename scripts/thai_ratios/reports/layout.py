"""Text and tables that fit a terminal, Thai included."""

import shutil
import sys
from collections.abc import Sequence
from itertools import zip_longest

from thai_ratios.reports.display import display_width, printable

WIDTH = 100
GAP = "  "
# Thai vowels that are written before, and after, the letter that they belong to.
LEADING_VOWELS, FOLLOWING_VOWELS = "เแโใไ", "ะาำๆ"


def screen_width() -> int:
    """A terminal's own, else 100 columns."""
    return max(shutil.get_terminal_size().columns, 60) if sys.stdout.isatty() else WIDTH


def _cut(word: str, width: int) -> int:
    """Where to break a run with no spaces, as Thai is written, without parting a letter from its vowels."""
    fitting = [n for n in range(1, min(len(word), 3 * width)) if display_width(word[:n]) <= width]
    clean = (
        n
        for n in reversed(fitting)
        if display_width(word[n]) and word[n] not in FOLLOWING_VOWELS and word[n - 1] not in LEADING_VOWELS
    )
    return next(clean, fitting[-1])


def wrap(text: str, width: int = WIDTH, hang: str = "  ") -> list[str]:
    """The first line keeps its indent, and the others hang under it."""
    text = printable(text)
    if display_width(text) <= width:
        return [text]
    indent = text[: len(text) - len(text.lstrip())]
    lines: list[str] = []
    line = indent
    for word in text.split():
        if line.strip() and display_width(f"{line} {word}") > width:
            lines, line = [*lines, line], indent + hang
        line += f" {word}" if line.strip() else word
        while display_width(line) > width:
            start = len(line) - len(line.lstrip())
            end = start + _cut(line[start:], max(width - start, 4))
            lines, line = [*lines, line[:end]], indent + hang + line[end:]
    return [*lines, line]


def widths_of(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(map(display_width, column)) for column in zip(*rows, strict=True)]


def aligned(row: Sequence[str], widths: Sequence[int], sides: str) -> list[str]:
    """One row, on as many lines as its cells need. `sides` has < or > for each column."""
    lines = []
    for cells in zip_longest(*map(wrap, row, widths), fillvalue=""):
        gaps = [" " * (width - display_width(cell)) for cell, width in zip(cells, widths, strict=True)]
        padded = (cell + gap if side == "<" else gap + cell for cell, gap, side in zip(cells, gaps, sides, strict=True))
        lines.append(GAP.join(padded).rstrip())
    return lines


def table(headers: list[str], sections: dict[str, list[list[str]]], labels: int, width: int) -> list[str]:
    """`labels` columns of text, then numbers, under a heading for each section that has one.

    The first column wraps to make room. Numbers that still do not fit go on in another table below.
    """
    widths = widths_of([headers, *(row for section in sections.values() for row in section)])

    def room_for_names(columns: list[int]) -> int:
        return width - sum(widths[n] + len(GAP) for n in columns[1:])

    parts = [list(range(labels + 1))]
    for column in range(labels + 1, len(headers)):
        if room_for_names([*parts[-1], column]) >= min(widths[0], 30):
            parts[-1].append(column)
        else:
            parts.append([*range(labels), column])

    lines: list[str] = []
    for columns in parts:
        sizes = [min(widths[0], max(room_for_names(columns), 12)), *(widths[n] for n in columns[1:])]
        sides = "<" * labels + ">" * (len(columns) - labels)
        lines += [""] if lines else []
        lines += [*aligned([headers[n] for n in columns], sizes, sides), GAP.join("-" * size for size in sizes)]
        for heading, section in sections.items():
            lines += [f"[{heading}]"] if heading else []
            lines += [line for row in section for line in aligned([row[n] for n in columns], sizes, sides)]
    return lines
