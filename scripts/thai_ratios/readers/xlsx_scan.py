"""A light pass over an xlsx file's XML, for what calamine does not tell, and for sizes before it allocates."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape

from thai_ratios.readers.sheet import ErrorCell, Limits, Sheet, Style, style_of

LAST_COLUMN = 16384
ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
# Rows and cells, less the empty cells that only carry a style.
_ROW_OR_CELL = (
    rb'<PREFIX(?:c(?! r="[^<>]*+(?<=/)>)|(row))(?=[\s/>])(?: r="([A-Z]*+)(\d++)")?+([^<>]*+)>\s*+'
    rb"(<PREFIXf\b[^<>]*+(?:(?<=/)>|>[^<]*+<[^<>]*+>))?+\s*+(?:<PREFIX(?:v(?:\s[^<>/]*)?>([^<]*+)|(is)\b))?"
)
ROW_OR_CELL = re.compile(_ROW_OR_CELL.replace(b"PREFIX", b""))
PREFIXED_ROW_OR_CELL = re.compile(_ROW_OR_CELL.replace(b"PREFIX", rb"(?:\w+:)?"))
FILLED_CELL = re.compile(rb'<((?:\w+:)?c)\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*+(?<!/)>(?:[^<]++|<(?!/?\1[\s>]))++</\1>')
REFERENCE = re.compile(r"([A-Z]*)(\d+)")
STYLE_START = re.compile(rb"<(?:\w+:)?xf\b")
INDENT = re.compile(rb"""indent=["'](\d{1,3})["']""")
FORMAT_NUMBER = re.compile(rb"""numFmtId=["'](\d{1,9})["']""")
YES = ("1", "true")

Errors = dict[tuple[int, int], ErrorCell]


def elements(xml: bytes, tag: str) -> list[dict[str, str]]:
    """The attributes of each element of a name."""
    pattern = rb"<(?:\w+:)?%b\s((?:[^<>\"]++|\"[^\"<]*+\")*+)>" % tag.encode()
    return [_attributes(text) for text in re.findall(pattern, xml)]


def scan_styles(xml: bytes) -> list[Style | None]:
    formats = elements(_inside(xml, b"numFmts"), "numFmt")
    codes = {entry.get("numFmtId"): entry.get("formatCode") for entry in formats}
    styles = []
    for text in STYLE_START.split(_inside(xml, b"cellXfs"))[1:]:
        indent, number = (int(found[1]) if found else 0 for found in (INDENT.search(text), FORMAT_NUMBER.search(text)))
        styles.append(style_of(indent, number, codes.get(str(number))))
    return styles


def count_values(xml: bytes) -> int:
    prefix = re.search(rb"<(\w+:)?sheetData", xml)
    return sum(xml.count(b"</%b%b>" % (prefix[1] or b"", tag)) for tag in (b"v", b"is")) if prefix else 0


def without_strays(xml: bytes, limits: Limits) -> bytes:
    def place(cell: re.Match[bytes]) -> tuple[int, int]:
        return int(cell[3]) - 1, _column_index(cell[2])

    strays = limits.strays(set(map(place, FILLED_CELL.finditer(xml))))
    return FILLED_CELL.sub(lambda cell: b"" if place(cell) in strays else cell[0], xml)


def scan_sheet(xml: bytes, sheet: Sheet, styles: dict[str, Style]) -> tuple[Errors, int]:
    """Gives the sheet its layout, and returns its error cells and the number of cells that it spans."""
    errors = {}
    row = column = last_row = last_column = -1
    pattern = ROW_OR_CELL if b"<sheetData" in xml else PREFIXED_ROW_OR_CELL
    for match in pattern.finditer(xml):
        is_row, letters, digits, rest, formula, value, is_inline = match.groups()
        attributes = _attributes(rest)
        if digits:
            row, column = int(digits) - 1, _column_index(letters)
        elif reference := REFERENCE.fullmatch(attributes.get("r", "").upper()):
            row, column = int(reference[2]) - 1, _column_index(reference[1].encode())
        else:
            row, column = (row + 1, -1) if is_row else (row, column + 1)
        if is_row:
            if attributes.get("hidden") in YES or attributes.get("ht") == "0":
                sheet.hidden_rows.add(row)
        elif value is not None or formula or is_inline:
            last_row = row if row > last_row else last_row
            last_column = column if column > last_column else last_column
            if attributes.get("t") == "e":
                errors[row, column] = ErrorCell((value or b"#N/A").decode("utf-8", "replace"))
            elif formula and not value and not is_inline and attributes.get("t") != "str":
                errors[row, column] = ErrorCell("#UNCALCULATED")
            if style := styles.get(attributes.get("s", "0")):
                sheet.set_style(row, column, style)
    for first, last in _hidden_columns(xml):
        sheet.hidden_columns.update(range(max(first - 1, 0), min(last, LAST_COLUMN)))
    for merged in elements(_inside(xml, b"mergeCells"), "mergeCell"):
        corners = REFERENCE.findall(merged.get("ref", ""))
        if len(corners) == 2:
            first, last = (_column_index(letters.encode()) for letters, _ in corners)
            sheet.merged_until[int(corners[0][1]) - 1, first] = max(first, last)
    return errors, (last_row + 1) * (last_column + 1)


def _hidden_columns(xml: bytes) -> Iterator[tuple[int, int]]:
    for columns in elements(xml[: max(xml.find(b"sheetData"), 0)], "col")[:LAST_COLUMN]:
        first = columns.get("min", "")
        last = columns.get("max", first)
        if (columns.get("hidden") in YES or columns.get("width") == "0") and first.isdecimal() and last.isdecimal():
            yield int(first), int(last)


@lru_cache(maxsize=4096)
def _attributes(text: bytes) -> dict[str, str]:
    found = ATTRIBUTE.findall(text.decode("utf-8", "replace"))
    return {name.rpartition(":")[2]: unescape(double or single) for name, double, single in found}


def _inside(xml: bytes, tag: bytes) -> bytes:
    start = xml.find(tag)
    return xml[start : max(xml.find(tag + b">", start + 1), start)] if start >= 0 else b""


@lru_cache(maxsize=4096)
def _column_index(letters: bytes) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + letter - ord("A") + 1
    return index - 1
