"""Reads an xlsx or xls workbook from memory, within limits."""

import io
from datetime import time, timedelta
from typing import Any
from zipfile import ZipFile

import xlrd
from python_calamine import CalamineWorkbook

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.sheet import ErrorCell, Sheet, check_cell_count, display_divisor
from thai_ratios.readers.xlsx_scan import scan_xlsx

__all__ = ["ErrorCell", "Sheet", "check_archive", "is_workbook", "read_workbook"]

MAX_CELLS = 20_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
ZIP_SIGNATURE = b"PK\x03\x04"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
PASSWORD_PROTECTED = "it is password-protected; save a copy without the password"


def is_workbook(head: bytes) -> bool:
    """Whether a file's first eight bytes are those of an xlsx (a zip) or an xls file."""
    return head.startswith((ZIP_SIGNATURE, OLE_SIGNATURE))


def read_workbook(data: bytes, max_cells: int = MAX_CELLS, max_bytes: int = MAX_UNPACKED_BYTES) -> list[Sheet]:
    """Every worksheet, with rows of equal length that start at A1."""
    if not is_workbook(data):
        raise UnreadableFile("it is damaged, or is not an Excel workbook")
    try:
        return _read_xlsx(data, max_cells, max_bytes) if data.startswith(ZIP_SIGNATURE) else _read_xls(data, max_cells)
    except (UnreadableFile, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    # The parsers fail in many ways on damaged bytes, and a panic in calamine is no Exception.
    except BaseException as error:
        if "encrypted" in str(error).lower() or "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableFile(PASSWORD_PROTECTED) from error
        raise UnreadableFile(f"it is damaged, or is not an Excel workbook ({error})") from error


def check_archive(archive: ZipFile, max_bytes: int) -> None:
    """Sizes are as claimed, which is safe: zipfile stops at the claim, and then fails the checksum."""
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise UnreadableFile(PASSWORD_PROTECTED)
    if sum(member.file_size for member in archive.infolist()) > max_bytes:
        raise UnreadableFile(f"it unpacks to more than {max_bytes // 1_000_000:,} MB")


def _read_xlsx(data: bytes, max_cells: int, max_bytes: int) -> list[Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        check_archive(archive, max_bytes)
        # calamine unpacks for itself, so prove the claimed sizes first.
        if damaged := archive.testzip():
            raise UnreadableFile(f"it is damaged (its part {damaged} fails its checksum)")
        scanned = scan_xlsx(archive, max_cells)
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        for sheet, errors in scanned:
            values = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            sheet.rows = [[_xlsx_value(value) for value in row] for row in values]
            if errors:
                _add_errors(sheet.rows, errors)
    return [sheet for sheet, _ in scanned]


def _xlsx_value(value: object) -> object:
    if value == "":
        return None
    return str(value) if isinstance(value, (time, timedelta)) else value


def _add_errors(rows: list[list[object]], errors: dict[tuple[int, int], ErrorCell]) -> None:
    width = max(len(rows[0]) if rows else 0, max(column for _, column in errors) + 1)
    rows.extend([] for _ in range(len(rows), max(row for row, _ in errors) + 1))
    for values in rows:
        values.extend([None] * (width - len(values)))
    for (row, column), error in errors.items():
        rows[row][column] = error


def _read_xls(data: bytes, max_cells: int) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    divisors = {key: display_divisor(entry.format_str or "") for key, entry in book.format_map.items()}
    sheets = []
    cells = 0
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        filled = [
            (row, column)
            for row in range(source.nrows)
            for column, kind in enumerate(source.row_types(row))
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
        ]
        height = max((row + 1 for row, _ in filled), default=0)
        width = max((column + 1 for _, column in filled), default=0)
        cells += height * width
        check_cell_count(cells, max_cells)
        sheet = Sheet(
            source.name,
            is_hidden=source.visibility != 0,
            rows=[[None] * width for _ in range(height)],
            hidden_rows={row for row, info in source.rowinfo_map.items() if info.hidden},
            hidden_columns={column for column, info in source.colinfo_map.items() if info.hidden or not info.width},
            merged_until={(row, first): end - 1 for row, _, first, end in source.merged_cells},
        )
        for row, column in filled:
            cell = source.cell(row, column)
            sheet.rows[row][column] = _xls_value(cell, book.datemode)
            style = book.xf_list[cell.xf_index]
            if style.alignment.indent_level:
                sheet.indents[row, column] = style.alignment.indent_level
            if divisors.get(style.format_key, 1) > 1:
                sheet.display_divisors[row, column] = divisors[style.format_key]
        sheets.append(sheet)
        book.unload_sheet(index)
    return sheets


def _xls_value(cell: Any, date_mode: int) -> object:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ErrorCell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        except (OverflowError, ValueError):
            return cell.value
        return moment.date() if moment.time() == time() else moment
    return None if cell.value == "" else cell.value
