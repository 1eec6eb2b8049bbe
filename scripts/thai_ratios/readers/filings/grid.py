"""The visible cells of a sheet, each read as text or as an amount."""

import math
import re
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from thai_ratios.readers.filings.headers import year_in
from thai_ratios.readers.filings.words import NOTE_COLUMN, REFERENCE_COLUMN, THAI_DIGITS
from thai_ratios.readers.sheet import ErrorCell, Sheet

NUMBER = re.compile(r"([(−–-])?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)\)?")
DASH = re.compile(r"\(?[-‐‑‒–—―−]{1,3}\)?")
RULE = re.compile(r"[_=.…\s-]+")
ERROR = re.compile(r"#[A-Z/0]+[!?]?|#{3,}")
STANDARD = re.compile(r"((TAS|TFRS|TFRIC|TSIC|IAS|IFRS|IFRIC|SIC)\W{0,2}\d([\W\d]|[a-zก-ฮ](?![a-zก-๙]{3}))*)+")
# An account's code, or a working paper's: A100, BS-1.2.
CODE = re.compile(r"[A-Z]{1,4}[-_. ]?\d[\d._-]*")
WORD = re.compile("[a-zA-Zก-ฮ]{2}")
LONGEST_TEXT = 600


@dataclass(slots=True)
class Cell:
    column: int
    last_column: int
    text: str
    indent: int
    amount: float | None
    # An amount, or an error in the place of one.
    is_figure: bool

    @property
    def is_year(self) -> bool:
        return len(self.text) == 4 and self.text.isdecimal() and year_in(self.text) is not None


@dataclass(slots=True)
class Row:
    index: int
    cells: list[Cell]
    figures: list[Cell]

    @property
    def names_notes(self) -> bool:
        return any(NOTE_COLUMN(cell.text) for cell in self.cells[:3] if cell.column > 0)


def visible_rows(sheet: Sheet) -> list[Row]:
    rows = []
    for index, values in enumerate(sheet.rows):
        if index in sheet.hidden_rows:
            continue
        cells = [
            cell
            for column, value in enumerate(values)
            if value is not None
            and column not in sheet.hidden_columns
            and (cell := _read_cell(sheet, (index, column), value))
        ]
        if cells and not cells[0].is_figure and _is_reference(cells):
            del cells[0]
        if cells:
            # A number or a dash to the left of a label is only a bullet.
            is_bulleted = cells[0].is_figure and len(cells) > 1 and WORD.search(cells[1].text) is not None
            rows.append(Row(index, cells, [cell for cell in cells[is_bulleted:] if cell.is_figure]))
    return rows


def _is_reference(cells: list[Cell]) -> bool:
    """Whether a row opens with a reference to a standard or an account, which is no part of its label."""
    text = cells[0].text
    return _names_a_standard(text) or (_is_code(text) and len(cells) > 1 and WORD.search(cells[1].text) is not None)


@lru_cache(maxsize=8192)
def _names_a_standard(text: str) -> bool:
    return bool(STANDARD.fullmatch(text) or REFERENCE_COLUMN(text))


@lru_cache(maxsize=8192)
def _is_code(text: str) -> bool:
    return CODE.fullmatch(text) is not None and not year_in(text)


def _read_cell(sheet: Sheet, place: tuple[int, int], value: object) -> Cell | None:
    column = place[1]
    last_column = sheet.merged_until.get(place, column)
    if type(value) is float or type(value) is int:
        if not math.isfinite(value):
            return Cell(column, last_column, str(value), 0, None, True)
        text = str(int(value)) if value % 1 == 0 else str(value)
        return Cell(column, last_column, text, 0, value / sheet.display_divisors.get(place, 1), True)
    if isinstance(value, str) and (read := _read_text(value)):
        text, spaces, amount, is_figure = read
        return Cell(
            column, last_column, text, column * 100 + sheet.indents.get(place, 0) * 3 + spaces, amount, is_figure
        )
    if isinstance(value, ErrorCell):
        return Cell(column, last_column, value.code, 0, None, True)
    if isinstance(value, date):
        return Cell(column, last_column, f"{value.day}/{value.month}/{value.year}", 0, None, False)
    return None


@lru_cache(maxsize=8192)
def _read_text(value: str) -> tuple[str, int, float | None, bool] | None:
    """The text, the spaces before it, its amount, and whether it is a figure. None for a blank or a ruled line."""
    text = value.strip()[:LONGEST_TEXT]
    compact = "".join(text.split()).translate(THAI_DIGITS)
    amount = None
    if DASH.fullmatch(compact):
        amount = 0.0
    elif number := NUMBER.fullmatch(compact):
        amount = float(number[2].replace(",", "")) * (-1 if number[1] else 1)
        # A year may be typed as an amount is: 2,567.
        text = str(int(amount)) if amount.is_integer() else text
    elif not compact or RULE.fullmatch(compact):
        return None
    return text, len(value) - len(value.lstrip()), amount, amount is not None or ERROR.fullmatch(compact) is not None
