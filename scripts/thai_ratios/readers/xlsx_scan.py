"""A light pass over an xlsx file's XML, for what calamine does not tell, and for sizes before it allocates."""

import posixpath
import re
from functools import lru_cache
from html import unescape
from zipfile import ZipFile

from thai_ratios.readers.sheet import ErrorCell, Sheet, check_cell_count, display_divisor

LAST_COLUMN = 16384
ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
# Rows and cells, less the empty cells that only carry a style.
ROW_OR_CELL = re.compile(
    rb'<(?:\w+:)?(?:(row)|c(?! r="[^<>]*/>))(?=[\s/>])(?: r="([A-Z]*)(\d+)")?([^<>]*)>'
    rb"\s*(<(?:\w+:)?f\b(?:[^<>]*/>|[^<]*<[^<>]*>))?\s*(?:<(?:\w+:)?(?:v(?:\s[^<>/]*)?>([^<]*)|(is)\b))?"
)
REFERENCE = re.compile(r"([A-Z]*)(\d+)")
YES = ("1", "true")


def scan_xlsx(archive: ZipFile, max_cells: int) -> list[tuple[Sheet, dict[tuple[int, int], ErrorCell]]]:
    """Each worksheet without its values, and its error cells."""
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def read(part: str) -> bytes:
        return archive.read(parts[part.lower()])

    targets = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
        for link in _elements(read("xl/_rels/workbook.xml.rels"), "Relationship")
        if link["Type"].endswith("/worksheet")
    }
    styles = _styles(read("xl/styles.xml")) if "xl/styles.xml" in parts else {}
    scanned = []
    cells = 0
    for entry in _elements(read("xl/workbook.xml"), "sheet"):
        if entry["id"] in targets:
            sheet = Sheet(entry["name"], is_hidden=entry.get("state", "visible") != "visible")
            xml = read(targets.pop(entry["id"]))
            errors, extent = _scan_cells(xml, sheet, styles)
            cells += extent
            check_cell_count(cells, max_cells)
            _scan_columns(xml, sheet)
            scanned.append((sheet, errors))
    return scanned


@lru_cache(maxsize=4096)
def _attributes(text: bytes) -> dict[str, str]:
    found = ATTRIBUTE.findall(text.decode("utf-8", "replace"))
    return {name.rpartition(":")[2]: unescape(double or single) for name, double, single in found}


def _elements(xml: bytes, tag: str) -> list[dict[str, str]]:
    return [_attributes(text) for text in re.findall(rb"<(?:\w+:)?%b\s((?:[^<>\"]|\"[^\"<]*\")*)>" % tag.encode(), xml)]


def _inside(xml: bytes, tag: bytes) -> bytes:
    return xml[max(xml.find(tag), 0) : max(xml.rfind(tag), 0)]


@lru_cache(maxsize=4096)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _styles(xml: bytes) -> dict[str, tuple[int, int]]:
    """The indent and display divisor of the cell styles that have either."""
    formats = _elements(_inside(xml, b"numFmts"), "numFmt")
    divisors = {entry.get("numFmtId"): display_divisor(entry.get("formatCode", "")) for entry in formats}
    styles = {}
    for index, style in enumerate(re.split(rb"<(?:\w+:)?xf\b", _inside(xml, b"cellXfs"))[1:]):
        indent = re.search(rb'\bindent="(\d+)"', style)
        number_format = re.search(rb'numFmtId="(\d+)"', style)
        divisor = divisors.get(number_format[1].decode(), 1) if number_format else 1
        if indent or divisor > 1:
            styles[str(index)] = (int(indent[1]) if indent else 0, divisor)
    return styles


def _scan_cells(
    xml: bytes, sheet: Sheet, styles: dict[str, tuple[int, int]]
) -> tuple[dict[tuple[int, int], ErrorCell], int]:
    errors = {}
    row = column = last_row = last_column = -1
    for match in ROW_OR_CELL.finditer(xml):
        is_row, letters, digits, rest, formula, value, is_inline = match.groups()
        attributes = _attributes(rest)
        if digits:
            row, column = int(digits) - 1, _column_index(letters.decode())
        elif reference := REFERENCE.fullmatch(attributes.get("r", "").upper()):
            row, column = int(reference[2]) - 1, _column_index(reference[1])
        else:
            row, column = (row + 1, -1) if is_row else (row, column + 1)
        if is_row:
            if attributes.get("hidden") in YES or attributes.get("ht") == "0":
                sheet.hidden_rows.add(row)
            continue
        if value is None and not formula and not is_inline:
            continue
        last_row, last_column = max(last_row, row), max(last_column, column)
        if attributes.get("t") == "e":
            errors[row, column] = ErrorCell((value or b"#N/A").decode("utf-8", "replace"))
        elif formula and not value and not is_inline and attributes.get("t") != "str":
            errors[row, column] = ErrorCell("#UNCALCULATED")
        if style := styles.get(attributes.get("s", "0")):
            if style[0]:
                sheet.indents[row, column] = style[0]
            if style[1] > 1:
                sheet.display_divisors[row, column] = style[1]
    return errors, (last_row + 1) * (last_column + 1)


def _scan_columns(xml: bytes, sheet: Sheet) -> None:
    for columns in _elements(xml[: max(xml.find(b"sheetData"), 0)], "col")[:LAST_COLUMN]:
        if columns.get("hidden") in YES or columns.get("width") == "0":
            sheet.hidden_columns.update(range(max(int(columns["min"]) - 1, 0), min(int(columns["max"]), LAST_COLUMN)))
    for merged in _elements(_inside(xml, b"mergeCells"), "mergeCell"):
        corners = REFERENCE.findall(merged.get("ref", ""))
        if len(corners) == 2:
            sheet.merged_until[int(corners[0][1]) - 1, _column_index(corners[0][0])] = _column_index(corners[1][0])
