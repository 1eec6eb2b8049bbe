"""The visible cells of a sheet, each read as text or as an amount."""

import math
import re
from dataclasses import dataclass
from datetime import date

from thai_ratios.readers.filings.headers import year_in
from thai_ratios.readers.filings.words import NOTE_COLUMN, REFERENCE_COLUMN, THAI_DIGITS
from thai_ratios.readers.sheet import ErrorCell, Sheet

NUMBER = re.compile(r"([(−–-])?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)\)?")
DASH = re.compile(r"\(?[-‐‑‒–—―−]{1,3}\)?")
RULE = re.compile(r"[_=.…\s-]+")
STANDARD = re.compile(r"((TAS|TFRS|TFRIC|TSIC|IAS|IFRS|IFRIC|SIC)\W{0,2}\d([\W\d]|[a-zก-ฮ](?![a-zก-๙]{3}))*)+")
# An account's code, or a working paper's: A100, BS-1.2.
CODE = re.compile(r"[A-Z]{1,4}[-_. ]?\d[\d._-]*")
WORD = re.compile("[a-zA-Zก-ฮ]{2}")
LONGEST_TEXT = 600


@dataclass
class Cell:
    column: int
    last_column: int
    text: str
    indent: int = 0
    amount: float | None = None
    is_error: bool = False

    @property
    def is_figure(self) -> bool:
        return self.amount is not None or self.is_error

    @property
    def is_year(self) -> bool:
        return re.fullmatch(r"\d{4}", self.text) is not None and year_in(self.text) is not None


@dataclass
class Row:
    index: int
    cells: list[Cell]

    @property
    def figures(self) -> list[Cell]:
        """A number or a dash to the left of a label is only a bullet."""
        if self.cells[0].is_figure and len(self.cells) > 1 and WORD.search(self.cells[1].text):
            return [cell for cell in self.cells[1:] if cell.is_figure]
        return [cell for cell in self.cells if cell.is_figure]

    @property
    def names_notes(self) -> bool:
        return any(NOTE_COLUMN(cell.text) for cell in self.cells[:3] if cell.column > 0)


def visible_rows(sheet: Sheet) -> list[Row]:
    rows = []
    for index, values in enumerate(sheet.rows):
        if index not in sheet.hidden_rows:
            cells = [
                cell
                for column, value in enumerate(values)
                if value is not None
                and column not in sheet.hidden_columns
                and (cell := _read_cell(sheet, index, column, value))
            ]
            if cells and not cells[0].is_figure and _is_reference(cells):
                del cells[0]
            if cells:
                rows.append(Row(index, cells))
    return rows


def _is_reference(cells: list[Cell]) -> bool:
    """Whether a row opens with a reference to a standard or an account, which is no part of its label."""
    text = cells[0].text
    if STANDARD.fullmatch(text) or REFERENCE_COLUMN(text):
        return True
    return len(cells) > 1 and bool(CODE.fullmatch(text) and WORD.search(cells[1].text)) and not year_in(text)


def _read_cell(sheet: Sheet, row: int, column: int, value: object) -> Cell | None:
    cell = Cell(column, sheet.merged_until.get((row, column), column), str(value).strip()[:LONGEST_TEXT])
    if isinstance(value, bool):
        return None
    if isinstance(value, ErrorCell) or (isinstance(value, float) and not math.isfinite(value)):
        cell.is_error = True
    elif isinstance(value, (int, float)):
        cell.text = cell.text.removesuffix(".0")
        cell.amount = value / sheet.display_divisors.get((row, column), 1)
    elif isinstance(value, date):
        cell.text = f"{value.day}/{value.month}/{value.year}"
    else:
        compact = "".join(cell.text.split()).translate(THAI_DIGITS)
        if DASH.fullmatch(compact):
            cell.amount = 0
        elif number := NUMBER.fullmatch(compact):
            cell.amount = float(number[2].replace(",", "")) * (-1 if number[1] else 1)
        elif not compact or RULE.fullmatch(compact):
            return None
        cell.is_error = re.fullmatch(r"#[A-Z/0]+[!?]?|#{3,}", compact) is not None
        spaces = len(str(value)) - len(str(value).lstrip())
        cell.indent = column * 100 + sheet.indents.get((row, column), 0) * 3 + spaces
    return cell
