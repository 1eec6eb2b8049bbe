"""Reads an xls file from the few kinds of record that hold its cells and their layout.

The rest (styles, fonts, names, formulas, drawings, macros) is stepped over unread. Real files often have faults
there that Excel forgives and that stop the libraries, so xlrd only opens the container.
"""

import codecs
import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

from xlrd.biffh import error_text_from_code
from xlrd.compdoc import CompDoc
from xlrd.sheet import unpack_RK
from xlrd.xldate import xldate_as_datetime

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.sheet import ErrorCell, Limits, Sheet, Style, style_of

# The kinds of record, by their names in Microsoft's specification, [MS-XLS].
BOF, EOF, CONTINUE, FILE_PASS, CODE_PAGE, DATE_1904 = 0x809, 0x0A, 0x3C, 0x2F, 0x42, 0x22
BOUND_SHEET, FORMAT, XF, SST = 0x85, 0x41E, 0xE0, 0xFC
ROW, COL_INFO, MERGE_CELLS = 0x208, 0x7D, 0xE5
LABEL_SST, LABEL, RICH_LABEL, STRING = 0xFD, 0x204, 0xD6, 0x207
NUMBER, RK, MUL_RK, FORMULA, BOOL_ERR = 0x203, 0x27E, 0xBD, 0x06, 0x205

BOOK_RECORDS = frozenset({CONTINUE, FILE_PASS, CODE_PAGE, DATE_1904, BOUND_SHEET, FORMAT, XF, SST})
CELL_RECORDS = frozenset({LABEL_SST, LABEL, RICH_LABEL, NUMBER, RK, FORMULA, BOOL_ERR})
SHEET_RECORDS = CELL_RECORDS | {MUL_RK, STRING, ROW, COL_INFO, MERGE_CELLS}
EXCEL_97 = b"\x00\x06"
LAST_COLUMN = 255

_record_head = struct.Struct("<HH").unpack_from
_cell_head = struct.Struct("<HHH").unpack_from
_long = struct.Struct("<I").unpack_from
_double = struct.Struct("<d").unpack_from


@dataclass
class _Book:
    stream: bytes
    # Excel 95 keeps its text in a code page; later versions keep Unicode.
    is_unicode: bool
    encoding: str = "cp874"
    date_mode: int = 0
    strings: list[str] = field(default_factory=list)
    styles: dict[int, Style] = field(default_factory=dict)
    sheets: list[tuple[Sheet, int]] = field(default_factory=list)

    def text(self, data: bytes, start: int, count_size: int = 2) -> str:
        count = _integer(data, start, count_size)
        start += count_size
        if not self.is_unicode:
            return data[start : start + count].decode(self.encoding, "replace")
        return _characters(data, start + 1, count, _integer(data, start, 1))


def read_xls(data: bytes, limits: Limits, reads_hidden: bool) -> list[Sheet]:
    book = _read_book(_workbook_stream(data))
    sheets = []
    cells = filled_cells = 0
    for sheet, start in book.sheets:
        if reads_hidden or not sheet.is_hidden:
            values = _read_cells(book, sheet, start)
            for place in limits.strays(values):
                del values[place]
            height = max((row + 1 for row, _ in values), default=0)
            width = max((column + 1 for _, column in values), default=0)
            cells += height * width
            filled_cells += len(values)
            limits.check(cells, filled_cells)
            sheet.rows = [[None] * width for _ in range(height)]
            for (row, column), value in values.items():
                sheet.rows[row][column] = value
            sheets.append(sheet)
    return sheets


def _workbook_stream(data: bytes) -> bytes:
    container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for name in ("Workbook", "Book"):
        memory, start, size = container.locate_named_stream(name)
        if memory:
            return bytes(memory[start : start + size])
    raise ValueError("it holds no workbook")


def _records(stream: bytes, position: int, wanted: frozenset[int]) -> Iterator[tuple[int, bytes]]:
    """The wanted records of one part of the stream, without those of the charts inside it."""
    if _record_head(stream, position)[0] != BOF:
        raise ValueError("a sheet is not where its list says")
    depth = 0
    is_kept = False
    while True:
        kind, size = _record_head(stream, position)
        position += 4 + size
        is_kept = kind in wanted and depth == 1 and (is_kept or kind != CONTINUE)
        if is_kept:
            yield kind, stream[position - size : position]
        elif kind == BOF:
            depth += 1
        elif kind == EOF:
            depth -= 1
            if not depth:
                return


def _integer(data: bytes, start: int, size: int = 2) -> int:
    return int.from_bytes(data[start : start + size], "little")


def _characters(data: bytes, start: int, count: int, flags: int) -> str:
    if flags & 1:
        return data[start : start + 2 * count].decode("utf-16-le", "replace")
    return data[start : start + count].decode("latin-1")


def _read_book(stream: bytes) -> _Book:
    book = _Book(stream, is_unicode=stream[4:6] == EXCEL_97)
    formats = {}
    styles = []
    string_parts = []
    continued = 0
    for kind, data in _records(stream, 0, BOOK_RECORDS):
        if kind == XF:
            styles.append((_integer(data, 2), _integer(data, 8, 1) & 0x0F if book.is_unicode else 0))
        elif kind == FORMAT:
            formats[_integer(data, 0)] = book.text(data, 2, 2 if book.is_unicode else 1)
        elif kind == SST or (kind == CONTINUE and continued == SST):
            string_parts.append(data)
        elif kind == BOUND_SHEET and data[5] == 0:
            book.sheets.append((Sheet(book.text(data, 6, 1), is_hidden=data[4] & 3 != 0), _integer(data, 0, 4)))
        elif kind == CODE_PAGE and not book.is_unicode:
            book.encoding = _encoding(_integer(data, 0)) or book.encoding
        elif kind == DATE_1904:
            book.date_mode = _integer(data, 0) & 1
        elif kind == FILE_PASS:
            raise UnreadableFile("password_protected_xls")
        continued = continued if kind == CONTINUE else kind
    book.strings = list(_shared_strings(string_parts)) if string_parts else []
    for index, (number, indent) in enumerate(styles):
        if style := style_of(indent, number, formats.get(number)):
            book.styles[index] = style
    return book


def _encoding(code_page: int) -> str | None:
    try:
        return codecs.lookup(f"cp{code_page}").name
    except LookupError:
        return None


def _shared_strings(parts: list[bytes]) -> Iterator[str]:
    """A string may run on into the next record, which then says anew how wide its characters are."""
    data, *later = parts
    later.reverse()
    position = 8
    for _ in range(_integer(data, 4, 4)):
        while position >= len(data):
            if not later:
                return
            position, data = position - len(data), later.pop()
        count, flags = _integer(data, position), data[position + 2]
        position += 3
        formatting = 0
        if flags & 8:
            formatting, position = 4 * _integer(data, position), position + 2
        if flags & 4:
            formatting, position = formatting + _integer(data, position, 4), position + 4
        text = ""
        while (room := (len(data) - position) >> (flags & 1)) < count:
            text += _characters(data, position, room, flags)
            data = later.pop()
            count, flags, position = count - room, data[0], 1
        yield text + _characters(data, position, count, flags)
        position += (count << (flags & 1)) + formatting


def _read_cells(book: _Book, sheet: Sheet, start: int) -> dict[tuple[int, int], object]:
    cells: list[tuple[int, int, int, object]] = []
    for kind, data in _records(book.stream, start, SHEET_RECORDS):
        if kind in CELL_RECORDS:
            cells.append((*_cell_head(data), _value(book, kind, data)))
        elif kind == MUL_RK:
            row, first = _record_head(data)
            numbers = enumerate(struct.iter_unpack("<H4s", data[4:-2]), first)
            cells += [(row, column, style, unpack_RK(number)) for column, (style, number) in numbers]
        elif kind == STRING:
            # The text that the formula before it gave.
            cells[-1] = (*cells[-1][:3], book.text(data, 0))
        else:
            _read_layout(sheet, kind, data)
    values = {}
    for row, column, index, value in cells:
        if value != "" and column <= LAST_COLUMN:
            if style := book.styles.get(index):
                sheet.set_style(row, column, style)
                if style.is_date and isinstance(value, float):
                    value = _date(value, book.date_mode)
            values[row, column] = value
    return values


def _value(book: _Book, kind: int, data: bytes) -> object:
    if kind == LABEL_SST:
        return book.strings[_long(data, 6)[0]]
    if kind == RK:
        return unpack_RK(data[6:10])
    if kind == NUMBER or (kind == FORMULA and data[12:14] != b"\xff\xff"):
        return _double(data, 6)[0]
    if kind == BOOL_ERR:
        return _error(data[6]) if data[7] else bool(data[6])
    if kind == FORMULA:
        return {1: bool(data[8]), 2: _error(data[8])}.get(data[6], "")
    return book.text(data, 6)


def _error(code: int) -> ErrorCell:
    return ErrorCell(error_text_from_code.get(code, "#N/A"))


def _date(serial: float, date_mode: int) -> object:
    try:
        moment = xldate_as_datetime(serial, date_mode)
    except (OverflowError, ValueError):
        return serial
    return moment.date() if serial.is_integer() else moment


def _read_layout(sheet: Sheet, kind: int, data: bytes) -> None:
    if kind == ROW:
        if len(data) > 12 and data[12] & 0x20:
            sheet.hidden_rows.add(_integer(data, 0))
    elif kind == COL_INFO:
        if _integer(data, 8, 1) & 1 or data[4:6] == b"\0\0":
            sheet.hidden_columns.update(range(_integer(data, 0), min(_integer(data, 2), LAST_COLUMN) + 1))
    else:
        for start in range(2, len(data) - 7, 8):
            row, _, first, last = struct.unpack_from("<4H", data, start)
            sheet.merged_until[row, first] = max(first, last)
