"""Zips inside zips, formats that are not read, and sheets that only seem huge."""

import pytest
from filing_workbooks import Layout, figures, kinds, read, trader, with_part_changed, zipped

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers import filings, skipped_files, xlsx
from thai_ratios.readers.workbook import read_workbook

ZIP = "filings/ABC/all.zip"
BOOK = trader().data()
OTHERS = {
    ".ods": zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": ""}),
    ".xlsb": zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}),
}


def sources(filing):
    return {(line["source_file"].removeprefix(ZIP), str(line["filed_on"])) for line in filing.lines}


def test_each_zip_inside_a_zip_is_read_with_its_own_date():
    inner = zipped({"FS.XLSX": BOOK, "0999FIN190220251747440265T.DOCX": ""})
    filing = read(zipped({"2024-02-20/FS.XLSX": trader(year=2023).data(), "a.zip": zipped({"b.ZIP": inner})}), ZIP)
    assert sources(filing) == {("!2024-02-20/FS.XLSX", "2024-02-20"), ("!a.zip!b.ZIP!FS.XLSX", "2025-02-19")}
    assert filing.findings == []


@pytest.mark.parametrize("inner", [zipped({"FS.XLSX": BOOK})[:99], zipped({"FS.XLSX": BOOK[:99]})], ids=["zip", "book"])
def test_a_damaged_inner_zip_is_named_and_costs_only_itself(inner):
    filing = read(zipped({"FS.XLSX": BOOK, "new.zip": inner}), ZIP)
    assert figures(filing) == figures(read(BOOK))
    assert kinds(filing) == ["unreadable_file"] and "!new.zip" in filing.findings[0]["source_file"]


def test_the_limits_hold_for_all_zips_together(monkeypatch):
    deep = BOOK
    for name in ["FS.xlsx", *["a.zip"] * 5]:
        deep = zipped({name: deep})
    with pytest.raises(UnreadableFile, match="inside 4 other zips"):
        read(deep, ZIP)
    monkeypatch.setattr(filings, "MAX_BYTES", 1_000_000)
    with pytest.raises(UnreadableFile, match="b.zip: .*unpacks to more than 1 MB"):
        read(zipped(dict.fromkeys(["a.zip", "b.zip"], zipped({"notes.pdf": bytes(600_000)}))), ZIP)


@pytest.mark.parametrize("suffix", OTHERS)
def test_another_format_is_refused_by_its_name_wherever_it_is(suffix):
    other = OTHERS[suffix]
    for attempt in (
        lambda: read_workbook(other),
        lambda: read(other, "filings/ABC/renamed.xlsx"),
        lambda: read(zipped({f"FS{suffix}": other}), ZIP),
    ):
        with pytest.raises(UnreadableFile, match=rf"\({suffix}\), is not read"):
            attempt()
    beside = read(zipped({"old.xlsx": BOOK, f"FS{suffix}": other, "figures.csv": "", "NOTES.DOC": ""}), ZIP)
    assert sorted(kinds(beside)) == ["skipped_file", "unread_file"]


@pytest.mark.parametrize("encoding", ["cp874", "utf-8"])
def test_thai_names_in_a_zip_that_does_not_name_their_encoding(encoding):
    written = "งบการเงิน".encode(encoding)
    data = zipped({"x" * len(written) + ".xlsx": BOOK}).replace(b"x" * len(written), written)
    assert {name for name, _ in sources(read(data, ZIP))} == {"!งบการเงิน.xlsx"}


@pytest.mark.parametrize(
    ("is_xls", "place", "value"),
    [
        (False, (1_048_000, 12), " "),
        (False, (1_048_000, 16_000), 1),
        (False, (9000, 999), "#REF!"),
        (True, (65_000, 250), " "),
    ],
)
def test_a_stray_cell_far_away_costs_nothing(is_xls, place, value):
    book = trader(Layout(is_xls=is_xls))
    book.sheets["Page 1"][place] = value
    assert figures(read(book)) == figures(read(BOOK))


def test_a_sheet_of_too_many_values_is_refused_before_it_is_scanned(monkeypatch):
    monkeypatch.setattr(xlsx, "scan_sheet", None)
    cells = b"<row>%b</row></sheetData>" % (b"<c><v>1</v></c>" * 200_001)
    with pytest.raises(UnreadableFile, match="more than 200,000 filled cells"):
        read(with_part_changed(BOOK, "xl/worksheets/sheet1.xml", b"</sheetData>", cells))


def test_a_skipped_file_is_known_by_its_path_its_sec_number_or_its_cells(tmp_path):
    symbols, filers = {"ABC", "TRUE", "XYZ"}, [{"symbol": "XYZ", "source_file": "filings/XYZ/0999FIN190220251T.zip"}]
    assert skipped_files.of_filing("filings/abc_2024.zip", symbols, filers) == {"ABC"}
    assert skipped_files.of_filing("filings/0999FIN100320251T.zip", symbols, filers) == {"XYZ"}
    assert skipped_files.of_filing("filings/0998FIN100320251T.zip", symbols, filers) == set()
    table = tmp_path / "statement_lines_XYZ.csv"
    table.write_text('ticker;complete\n"abc";TRUE', encoding="utf-16")
    assert skipped_files.of_table(table, symbols) == {"ABC", "XYZ"}
