"""Cells and their layout come out of xls and xlsx files, whatever is wrong with the rest."""

import io
import struct
from datetime import date

import pytest
import xlrd
import xlsxwriter
import xlwt
from filing_workbooks import with_part_changed
from python_calamine import CalamineWorkbook
from support import shared_data

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.workbook import ErrorCell, read_workbook

STYLE, FONT, NAME, FILE_PASS = 0x293, 0x31, 0x18, 0x2F
LONE_SURROGATE = b"\x00\xd8"


def record(kind, data):
    return struct.pack("<HH", kind, len(data)) + data


def saved(workbook):
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def small_xls(monkeypatch=None, extra=b""):
    if extra:
        monkeypatch.setattr(xlwt.BIFFRecords.UseSelfsRecord, "get", lambda self: extra)
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("งบดุล")
    sheet.write(0, 0, "เงินสด", xlwt.easyxf("align: horiz left, indent 2"))
    sheet.write(0, 1, 1234567.89, xlwt.easyxf(num_format_str="#,##0,"))
    sheet.write(0, 2, date(2024, 12, 31), xlwt.easyxf(num_format_str="d mmm yyyy"))
    for column, value in enumerate([-12, 0.25, 7]):
        sheet.write(1, column, value)
    sheet.row(2).set_cell_error(1, "#REF!")
    sheet.write_merge(3, 3, 0, 2, "Merged")
    sheet.row(1).hidden = sheet.col(2).hidden = True
    return saved(workbook)


def small_xlsx():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet("งบดุล")
        sheet.write(0, 0, "เงินสด", workbook.add_format({"indent": 2}))
        sheet.write(0, 1, 1234567.89, workbook.add_format({"num_format": "#,##0,"}))
        sheet.write(0, 2, date(2024, 12, 31), workbook.add_format({"num_format": "d mmm yyyy"}))
        sheet.write_row(1, 0, [-12, 0.25, 7])
        sheet.write_formula(2, 1, "=1/0", None, "#REF!")
        sheet.merge_range(3, 0, 3, 2, "Merged")
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column(2, 2, options={"hidden": True})
        workbook.define_name("Cash", "=งบดุล!$B$1")
    return file.getvalue()


def assert_is_whole(data):
    (sheet,) = read_workbook(data)
    assert sheet.name == "งบดุล"
    assert sheet.rows == [
        ["เงินสด", 1234567.89, date(2024, 12, 31)],
        [-12, 0.25, 7],
        [None, ErrorCell("#REF!"), None],
        ["Merged", None, None],
    ]
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.merged_until) == ({1}, {2}, {(3, 0): 2})
    assert (sheet.indents, sheet.display_divisors) == ({(0, 0): 2}, {(0, 1): 1000})


@pytest.mark.parametrize(
    "fault",
    [
        b"",
        record(STYLE, b"\x10\x00\x01\x00\x01" + LONE_SURROGATE),
        record(STYLE, b"\x10"),
        record(FONT, bytes(14) + b"\x01\x01" + LONE_SURROGATE),
        record(NAME, b"\xff" * 20),
    ],
    ids=["none", "style name", "short style", "font name", "defined name"],
)
def test_no_cosmetic_fault_costs_an_xls_file(monkeypatch, fault):
    data = small_xls(monkeypatch, fault)
    assert fault in data
    assert_is_whole(data)


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("xl/styles.xml", b'name="Normal"', b'name="\xff\xfe&#xD800;"'),
        ("xl/styles.xml", b"</fonts>", b"</font>"),
        ("xl/styles.xml", b'<xf numFmtId="0"', b'<xf numFmtId="general"'),
        ("xl/workbook.xml", b'name="Cash">', b'name="Cash">&nothing;'),
        ("xl/worksheets/sheet1.xml", b'<dimension ref="A1', b'<dimension ref="??'),
        ("xl/worksheets/sheet1.xml", b"<cols>", b'<cols><col hidden="1" min="x"/>'),
        ("xl/worksheets/sheet1.xml", b"<pageMargins", b"</headerFooter><pageMargins"),
        ("xl/_rels/workbook.xml.rels", b"theme/theme1.xml", b"theme/lost.xml"),
        ("docProps/core.xml", b"<cp:", b"<<"),
    ],
)
def test_no_cosmetic_fault_costs_an_xlsx_file(part, old, new):
    assert_is_whole(with_part_changed(small_xlsx(), part, old, new))


def test_texts_run_on_across_the_records_of_an_xls_file():
    texts = [f"{'สินทรัพย์' if number % 3 else 'Assets'} {number} " * (number % 50 + 1) for number in range(400)]
    texts.append("ยาว" * 10_000)
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Texts")
    for row, text in enumerate(texts):
        if row % 7:
            sheet.write(row, 0, text)
        else:
            sheet.write_rich_text(row, 0, [text[:3], (text[3:], xlwt.easyfont("bold on"))])
    assert read_workbook(saved(workbook))[0].rows == [[text] for text in texts]


def test_excel_95_text_and_the_results_of_formulas():
    def start(kind):
        return record(0x809, struct.pack("<HHHH", 0x500, kind, 0x96C, 1995))

    def formula(column, result):
        return record(0x06, struct.pack("<HHH", 0, column, 0) + result + bytes(8))

    def text(words, size="<H"):
        return struct.pack(size, len(words)) + words.encode("cp874")

    def book(offset):
        sheet = record(0x85, struct.pack("<IH", offset, 0) + text("งบดุล", "B"))
        return start(5) + record(0x42, struct.pack("<H", 874)) + record(0xE0, bytes(16)) + sheet + record(0x0A, b"")

    cells = [
        record(0x204, bytes(6) + text("เงินสด")),
        formula(1, struct.pack("<d", 1500.5)),
        formula(2, b"\x02\x00\x17\x00\x00\x00\xff\xff"),
        formula(3, bytes(6) + b"\xff\xff") + record(0x207, text("รวม")),
    ]
    file = io.BytesIO()
    xlwt.CompoundDoc.XlsDoc().save(file, book(len(book(0))) + start(0x10) + b"".join(cells) + record(0x0A, b""))
    peer = xlrd.open_workbook(file_contents=file.getvalue(), logfile=io.StringIO()).sheet_by_name("งบดุล")
    assert peer.row_values(0) == ["เงินสด", 1500.5, 0x17, "รวม"]
    (sheet,) = read_workbook(file.getvalue())
    assert (sheet.name, sheet.rows) == ("งบดุล", [["เงินสด", 1500.5, ErrorCell("#REF!"), "รวม"]])


def test_a_broken_character_costs_only_itself():
    data = small_xls().replace("เงิน".encode("utf-16-le"), LONE_SURROGATE + "งิน".encode("utf-16-le"))
    assert read_workbook(data)[0].rows[0][0] == "\ufffdงินสด"


def test_an_encrypted_xls_file_is_refused_as_such(monkeypatch):
    with pytest.raises(UnreadableFile, match="password-protected"):
        read_workbook(small_xls(monkeypatch, record(FILE_PASS, bytes(6))))


def test_real_xls_files_have_the_cells_that_calamine_finds():
    paths = [path for path in shared_data("series").rglob("*") if path.suffix.lower() == ".xls"]
    assert len(paths) == 20
    for path in paths:
        with CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes())) as peer:
            for sheet in read_workbook(path.read_bytes()):
                theirs = peer.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                assert filled(sheet.rows) == filled(theirs), (path, sheet.name)


def filled(rows):
    """calamine gives an error as an empty cell."""
    cells = {(row, column): value for row, values in enumerate(rows) for column, value in enumerate(values)}
    return {place: value for place, value in cells.items() if value not in (None, "") and type(value) is not ErrorCell}
