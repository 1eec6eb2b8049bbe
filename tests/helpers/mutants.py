"""Rewords, splits or moves one line of a workbook, and leaves every amount and total as true as it was."""

import copy
import random

import openpyxl
from filing_workbooks import TEXTS, Book, Layout

VAGUE = ["Others", "Other expenses", "Other assets", "Other liabilities", "Provisions", "อื่น ๆ", "ค่าใช้จ่ายอื่น", "เงินมัดจำ"]
LETTERS = ["bdgkmpz", "aeiou"], ["กขงจฉซญฎฐ", "าีูื"]


class Line:
    """A printed line, and the wordings that would be as true of it."""

    def __init__(self, label, wordings=()):
        self.label, self.wordings = label, list(wordings)


def other_wordings(account):
    lines = (TEXTS / "refused_wordings.txt").read_text(encoding="utf-8").splitlines()
    kind, found = "", []
    for line in lines:
        if line.startswith("#"):
            kind = line[1:].split("|")[0].strip()
        elif kind == "general" and line.startswith(f"{account}: "):
            found += [label for label in line.split(": ", 1)[1].split(" | ") if " > " not in label]
    return found


def plain_copy(path):
    """A real workbook's cells, as a book that can be changed."""
    book = Book("trader_en", Layout(is_merged=False))
    book.sheets.clear()
    for sheet in openpyxl.load_workbook(path, data_only=True):
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
            is_plain = isinstance(cell.value, str | int | float)
            book.sheets[sheet.title][cell.row - 1, cell.column - 1] = cell.value if is_plain else str(cell.value)
    return book


def mutant(book, lines, seed):
    """A changed copy of the book, and what was done to it."""
    draw = random.Random(seed)
    book, line = copy.deepcopy(book), draw.choice(lines)
    cells, row = book.find(line.label)
    column = next(column for (at, column), value in cells.items() if at == row and str(value).strip() == line.label)
    wording = draw.choice(line.wordings) if line.wordings and draw.random() < 0.7 else _nonsense(draw)
    change = draw.choice(["reword", "reword", "split", "split", "list", "move"])
    if change == "reword":
        cells[row, column] = wording
    elif change == "split":
        _split(cells, row, draw.uniform(0.3, 0.7))
        cells[row + 1, column] = wording
    elif change == "list":
        wording = draw.choice(VAGUE)
        _split(cells, row, draw.uniform(0.3, 0.7))
        _make_room(cells, row)
        cells[row, column] = line.label
        cells[row + 1, column], cells[row + 2, column] = f"- {_nonsense(draw)}", f"- {wording}"
    else:
        wording = _swap_with_neighbour(cells, row, column, {line.label for line in lines})
    return book, f"{change} {line.label!r}: {wording!r}"


def _nonsense(draw):
    consonants, vowels = draw.choice(LETTERS)
    return "".join(draw.choice(consonants) + draw.choice(vowels) for _ in range(5)).capitalize()


def _make_room(cells, row):
    moved = {(at + (at >= row), column): value for (at, column), value in cells.items()}
    cells.clear()
    cells.update(moved)


def _split(cells, row, share):
    _make_room(cells, row + 1)
    for (at, column), value in list(cells.items()):
        # Smaller numbers are those of notes.
        if at == row and not isinstance(value, str) and abs(value) > 100:
            cells[row + 1, column] = round(value * share)
            cells[row, column] = value - cells[row + 1, column]


def _swap_with_neighbour(cells, row, column, labels):
    for other in (row + 1, row - 1):
        if (label := str(cells.get((other, column))).strip()) in labels:
            swap = {row: other, other: row}
            moved = {(swap.get(at, at), column): value for (at, column), value in cells.items()}
            cells.clear()
            cells.update(moved)
            return label
    return None
