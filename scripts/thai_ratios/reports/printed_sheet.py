"""A sheet that is filled from the top down, and prints on A4."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import ceil
from typing import Any

from thai_ratios.reports.display import display_width
from thai_ratios.reports.workbooks import write_text

# Tahoma has Thai, and comes with Windows and macOS.
# Column widths count digits of the workbook's own font, which is a little larger than that of the cells.
WORKBOOK_FONT = {"font_name": "Tahoma", "font_size": 10}
FONT = {"font_size": 9, "valign": "top", "text_wrap": True}
LETTERS_A_DIGIT = 1.1
TITLE = {"bold": True, "font_size": 13}
HEADING = {"bold": True, "font_size": 10}
WARNING = {"bold": True, "font_color": "#B00020"}
BOXED = {"border": 1, "border_color": "#999999", "valign": "vcenter"}
CENTRED = {"align": "center"}
COLUMN_HEADING = {**CENTRED, "bold": True, "bg_color": "#E8ECF1"}
A4 = 9
POINTS_A_LINE = 13
# A4's short side less the margins, in points.
PAGE_HEIGHT = 515
TALLEST_ROW = 409


@dataclass(frozen=True)
class Cell:
    value: str | float
    style: Mapping[str, object]


class PrintedSheet:
    """Sets each row's height, since spreadsheets do not fit merged cells, and with the heights, the page breaks."""

    def __init__(self, workbook: Any, name: str, widths: list[int], footer: str) -> None:
        self._workbook = workbook
        self._widths = widths
        self._row = 0
        self._used = 0.0
        self._breaks: list[int] = []
        self._sheet = workbook.add_worksheet(name)
        self._sheet.set_paper(A4)
        self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_margins(left=0.5, right=0.5, top=0.45, bottom=0.6)
        self._sheet.hide_gridlines(2)
        self._sheet.set_footer(f'&L&"Tahoma"&8 {footer[:60].replace("&", "&&")}&R&"Tahoma"&8&P / &N')
        for column, width in enumerate(widths):
            self._sheet.set_column(column, column, width)

    def _height(self, cells: list[Cell], widths: list[int]) -> float:
        lines = max(
            sum(ceil(display_width(line) / (width * LETTERS_A_DIGIT)) or 1 for line in cell.value.split("\n"))
            if isinstance(cell.value, str)
            else 1
            for cell, width in zip(cells, widths, strict=False)
        )
        return min(lines * POINTS_A_LINE + 3, TALLEST_ROW)

    def _make_room(self, height: float) -> bool:
        """Whether that took a new page."""
        if self._used == 0 or self._used + height <= PAGE_HEIGHT:
            return False
        self._breaks.append(self._row)
        self._sheet.set_h_pagebreaks(self._breaks)
        self._used = 0
        return True

    def _write(self, cells: list[Cell], height: float, is_merged: bool = False) -> None:
        for column, cell in enumerate(cells):
            style = self._workbook.add_format({**FONT, **cell.style})
            if is_merged and len(self._widths) > 1:
                self._sheet.merge_range(self._row, 0, self._row, len(self._widths) - 1, "", style)
            if isinstance(cell.value, str):
                write_text(self._sheet, self._row, column, cell.value, style)
            else:
                self._sheet.write_number(self._row, column, cell.value, style)
        self._sheet.set_row(self._row, height)
        self._row += 1
        self._used += height

    def line(self, text: str, style: Mapping[str, object] | None = None) -> None:
        cells = [Cell(text, style or {})]
        # Larger letters take more room both ways.
        scale = 1.4 if style == TITLE else 1
        height = self._height(cells, [int(sum(self._widths) / scale)]) * scale
        self._make_room(height)
        self._write(cells, height, is_merged=True)

    def heading(self, text: str, room_below: int = 3) -> None:
        """Never the last thing on a page: `room_below` lines must fit under it."""
        if not self._make_room((room_below + 2) * POINTS_A_LINE):
            self._write([], POINTS_A_LINE / 2)
        self.line(text, HEADING)

    def table(self, headings: list[str], rows: list[list[Cell]]) -> None:
        """The headings are repeated on each page."""
        top = [Cell(heading, COLUMN_HEADING) for heading in headings]
        for number, row in enumerate(rows):
            top_height, height = self._height(top, self._widths), self._height(row, self._widths)
            if self._make_room(height + (0 if number else top_height)) or not number:
                self._write([Cell(cell.value, {**BOXED, **cell.style}) for cell in top], top_height)
            self._write([Cell(cell.value, {**BOXED, **cell.style}) for cell in row], height)
