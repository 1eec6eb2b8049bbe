"""Reads an xlsx file: its layout by a light scan, and its values with calamine.

calamine is given a copy that holds the cells alone, so no fault in styles, names, drawings or properties can stop it.
"""

import io
import posixpath
from datetime import time, timedelta
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from thai_ratios.readers.sheet import Limits, Sheet, Style
from thai_ratios.readers.xlsx_scan import YES, Errors, count_values, elements, scan_sheet, scan_styles, without_strays

LINK_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
GENERAL_FORMAT, DATE_FORMAT = 0, 14
NO_CELLS = b"<worksheet><sheetData></sheetData></worksheet>"


def read_xlsx(archive: ZipFile, limits: Limits, reads_hidden: bool) -> list[Sheet]:
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def read(part: str) -> bytes:
        return archive.read(parts[part.lower()])

    links = [
        (link.get("Type", "").rpartition("/")[2], link.get("Id"), _part_name(link.get("Target", "")))
        for link in elements(read("xl/_rels/workbook.xml.rels"), "Relationship")
    ]
    targets = {name: target for kind, name, target in links if kind == "worksheet"}
    usual = [(kind, None, f"xl/{kind}.xml") for kind in ("styles", "sharedStrings")]
    shared = {kind: target for kind, _, target in [*usual, *links] if target.lower() in parts}
    styles = scan_styles(read(shared["styles"])) if "styles" in shared else []
    telling_styles = {str(index): style for index, style in enumerate(styles) if style}
    workbook_xml = read("xl/workbook.xml")
    scanned = []
    cells = filled_cells = 0
    for entry in elements(workbook_xml, "sheet"):
        sheet = Sheet(entry.get("name", ""), is_hidden=entry.get("state", "visible") != "visible")
        if entry.get("id") in targets and (reads_hidden or not sheet.is_hidden):
            xml = read(targets.pop(entry["id"]))
            # Counting takes a moment, where scanning millions of cells takes many seconds.
            filled_cells += count_values(xml)
            limits.check(filled_cells=filled_cells)
            errors, extent = scan_sheet(xml, sheet, telling_styles)
            if limits.stray_cells and extent > limits.filled_cells:
                xml = without_strays(xml, limits)
                errors, extent = scan_sheet(xml, sheet, telling_styles)
            cells += extent
            limits.check(cells)
            scanned.append((sheet, errors, _cells_alone(xml) if extent else NO_CELLS))
    strings = read(shared["sharedStrings"]) if "sharedStrings" in shared else b"<sst></sst>"
    is_1904 = any(entry.get("date1904") in YES for entry in elements(workbook_xml, "workbookPr"))
    with CalamineWorkbook.from_filelike(_bare_copy([xml for _, _, xml in scanned], strings, styles, is_1904)) as copy:
        for index, (sheet, errors, _) in enumerate(scanned):
            sheet.rows = [
                [None if value == "" else str(value) if type(value) in (time, timedelta) else value for value in row]
                for row in copy.get_sheet_by_index(index).to_python(skip_empty_area=False)
            ]
            if errors:
                _add_errors(sheet.rows, errors)
    return [sheet for sheet, _, _ in scanned]


def _part_name(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target.replace("\\", "/"))).lstrip("/")


def _bare_copy(sheets: list[bytes], strings: bytes, styles: list[Style | None], is_1904: bool) -> io.BytesIO:
    numbers = range(len(sheets))
    entries = "".join(f'<sheet name="{number}" sheetId="{number + 1}" r:id="s{number}"/>' for number in numbers)
    links = "".join(_link(f"s{number}", "worksheet", f"worksheets/{number}.xml") for number in numbers)
    formats = "".join(
        f'<xf numFmtId="{DATE_FORMAT if style and style.is_date else GENERAL_FORMAT}"/>' for style in styles
    )
    parts: dict[str, bytes | str] = {
        "_rels/.rels": f"<Relationships>{_link('book', 'officeDocument', 'xl/workbook.xml')}</Relationships>",
        "xl/workbook.xml": (
            f'<workbook xmlns:r="{LINK_TYPES}"><workbookPr date1904="{is_1904:d}"/>'
            f"<sheets>{entries}</sheets></workbook>"
        ),
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f"<styleSheet><cellXfs>{formats}</cellXfs></styleSheet>",
        "xl/sharedStrings.xml": strings,
    }
    parts |= {f"xl/worksheets/{number}.xml": xml for number, xml in enumerate(sheets)}
    file = io.BytesIO()
    with ZipFile(file, "w") as copy:
        for name, content in parts.items():
            copy.writestr(name, content)
    file.seek(0)
    return file


def _link(name: str, kind: str, target: str) -> str:
    return f'<Relationship Id="{name}" Type="{LINK_TYPES}/{kind}" Target="{target}"/>'


def _cells_alone(xml: bytes) -> bytes:
    """Without the claimed dimensions, views and widths before them, or the links and print settings after."""
    start = xml.index(b"sheetData")
    end = xml.index(b"sheetData>", start + 1) + len(b"sheetData>")
    return b"<worksheet>%b</worksheet>" % xml[xml.rindex(b"<", 0, start) : end]


def _add_errors(rows: list[list[object]], errors: Errors) -> None:
    width = max(len(rows[0]) if rows else 0, max(column for _, column in errors) + 1)
    rows.extend([] for _ in range(len(rows), max(row for row, _ in errors) + 1))
    for values in rows:
        values.extend([None] * (width - len(values)))
    for (row, column), error in errors.items():
        rows[row][column] = error
