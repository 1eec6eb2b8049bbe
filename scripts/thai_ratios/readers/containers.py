"""Turns CSV, web pages and workbooks into rows of text. A file is known by its content, not its extension."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from html.parser import HTMLParser
from itertools import islice
from pathlib import Path

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.limits import MAX_COLUMNS, MAX_DOCUMENT_BYTES, MAX_LINE_BYTES, MAX_TITLE_ROWS
from thai_ratios.readers.numbers import COULD_BE_GROUPED
from thai_ratios.readers.workbook import is_workbook, read_workbook

RowScore = Callable[[Sequence[str]], int]
"""How much a row looks like the header that is wanted. It decides between delimiters."""


@dataclass
class Grid:
    rows: Iterator[list[str]]
    sheet: str | None = None
    is_hidden: bool = False
    delimiter: str = ""
    is_utf8_csv: bool = False


def head_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(2 * MAX_LINE_BYTES)


def read_grids(path: Path, score: RowScore) -> list[Grid]:
    """A grid for each sheet. Text is decoded only as its rows are asked for."""
    head = head_of(path)
    if is_workbook(head):
        return [
            Grid(([_cell_text(cell) for cell in row] for row in sheet.rows), sheet.name, sheet.is_hidden)
            for sheet in read_workbook(_whole(path))
        ]
    encoding = _encoding(head)
    text = head.decode(encoding, errors="replace")
    if "\0" in text or text.startswith("%PDF"):
        raise UnreadableFile("not_a_table")
    if text.lstrip().startswith("<") and re.search(r"<(table|html|!doctype)", text, re.IGNORECASE):
        return [Grid(iter(_html_rows(_whole(path))))]
    delimiter = max(",\t;", key=lambda candidate: _best_score(text, candidate, score))
    return [Grid(_csv_rows(path, encoding, delimiter), delimiter=delimiter, is_utf8_csv=encoding == "utf-8-sig")]


def _whole(path: Path) -> bytes:
    if path.stat().st_size > MAX_DOCUMENT_BYTES:
        raise UnreadableFile("document_too_large", limit=MAX_DOCUMENT_BYTES >> 20)
    return path.read_bytes()


def _cell_text(cell: object) -> str:
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, date):
        return (cell.date() if isinstance(cell, datetime) else cell).isoformat()
    if isinstance(cell, float):
        text = repr(cell).removesuffix(".0")
        # A fourth decimal shows that the point of a numeric cell is no thousands separator.
        return text + "0" if re.fullmatch(COULD_BE_GROUPED, text) else text
    return str(cell)


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    for encoding, high_bytes in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[0:400:2])):
        # In UTF-16 every other byte of Latin text is 00, and of Thai text 0E.
        if high_bytes and high_bytes.count(0) + high_bytes.count(0x0E) > 0.8 * len(high_bytes):
            return encoding
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data)
    except UnicodeDecodeError:
        has_utf8_thai = re.search(rb"(\xe0[\xb8\xb9][\x80-\xbf]){3}", data)
        return "utf-8-sig" if has_utf8_thai or data.startswith(codecs.BOM_UTF8) else "cp874"
    return "utf-8-sig"


def _best_score(text: str, delimiter: str, score: RowScore) -> int:
    try:
        rows = csv.reader(io.StringIO(text[:200_000], newline=""), delimiter=delimiter, skipinitialspace=True)
        return max(map(score, islice(rows, MAX_TITLE_ROWS)), default=0)
    except csv.Error:
        return 0


def _lines(path: Path, encoding: str) -> Iterator[str]:
    all_ascii = True
    with path.open(encoding=encoding, errors="surrogateescape", newline="") as file:
        for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_BYTES + 1), ""), 1):
            if len(line) > MAX_LINE_BYTES:
                raise UnreadableFile("line_too_long", number, limit=MAX_LINE_BYTES >> 20)
            if line.isascii():
                yield line
                continue
            if encoding == "utf-8-sig" and all_ascii and _encoding(line.encode(errors="surrogateescape")) == "cp874":
                # The file's first Thai text came too late for its head to show the encoding.
                yield from islice(_lines(path, "cp874"), number - 1, None)
                return
            if re.search("[\udc80-\udcff]", line):
                raise UnreadableFile("damaged_line", number)
            all_ascii = False
            yield line


def _csv_rows(path: Path, encoding: str, delimiter: str) -> Iterator[list[str]]:
    csv.field_size_limit(MAX_LINE_BYTES)
    count = 0
    try:
        # Spaces after a closing quote are harmless, but strict reading would refuse them.
        lines = (
            re.sub(f'(?<=[^"{delimiter} ]") +(?=[{delimiter}\r\n]|$)', "", line) for line in _lines(path, encoding)
        )
        for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            count += 1
            yield row
    except csv.Error as error:
        raise UnreadableFile("stray_quotation_mark", count + 1, error=error) from None
    except UnicodeError:
        raise UnreadableFile("damaged_utf16", count + 1) from None


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.open_cell: int | None = None
        self.rows_left_in_span: dict[int, int] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self.open_cell = None
            self.rows_left_in_span = {place: n - 1 for place, n in self.rows_left_in_span.items() if n > 1}
        elif tag in ("td", "th") and self.rows:
            row = self.rows[-1]
            while len(row) in self.rows_left_in_span:
                row.append("")
            spans = {name: int(value[:6]) for name, value in attrs if value and value.isdecimal()}
            self.open_cell = len(row)
            row.extend([""] * max(1, spans.get("colspan", 1)))
            if len(row) > MAX_COLUMNS:
                raise UnreadableFile("too_many_columns", len(self.rows), limit=f"{MAX_COLUMNS:,}")
            self.rows_left_in_span.update(dict.fromkeys(range(self.open_cell, len(row)), spans.get("rowspan", 1)))
        elif tag in ("br", "div", "p"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self.open_cell = None

    def handle_data(self, data: str) -> None:
        if self.open_cell is not None:
            self.rows[-1][self.open_cell] += data


def _html_rows(data: bytes) -> list[list[str]]:
    parser = _TableParser()
    try:
        parser.feed(data.decode(_encoding(data)))
    except UnicodeError:
        raise UnreadableFile("damaged_text") from None
    return [[" ".join(cell.split()) for cell in row] for row in parser.rows]
