"""The reader of filed workbooks on its own: headings, what it skips, and what it refuses."""

from dataclasses import replace
from datetime import date

import pytest
from filing_workbooks import Book, Layout, figures, periods, read, trader, with_part_changed, zipped
from hypothesis import given, settings
from hypothesis import strategies as st

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers import filings
from thai_ratios.readers.workbook import ErrorCell, read_workbook

INTERIM = Layout(is_interim=True)
BOTH_FORMATS = pytest.mark.parametrize("layout", [Layout(), Layout(is_xls=True)], ids=["xlsx", "xls"])


@pytest.mark.parametrize("header", ["title", "stacked", "cell"])
@pytest.mark.parametrize("is_merged", [True, False])
@pytest.mark.parametrize("bases", [("separate", "consolidated"), ("equity_method", "separate"), ("consolidated",)])
def test_each_column_finds_its_basis_and_period(header, is_merged, bases):
    book = Book("hotel_th", Layout(header, bases=bases, is_interim=True, is_side_by_side=True, is_merged=is_merged))
    filing = read(book)
    found = {
        (line["basis"], line["period_end"], line["months"], "net_profit"): line["amount"]
        for line in filing.lines
        if line["section"] == "profit_total"
    }
    assert found == {key: amount for key, amount in book.expected.items() if key[3] == "net_profit"}
    assert periods(filing) == {key[:3] for key in book.expected}
    assert filing.findings == []


def test_a_basis_that_is_not_understood_is_left_out():
    filing = read(trader().reword("Separate financial statements", "Pro forma"))
    assert {basis for basis, _, _ in periods(filing)} == {"consolidated"}
    assert "the basis of a column was not found" in filing.findings[0]["detail"]


@pytest.mark.parametrize("year", ["2,023", "２０２３", "๒๕๖๖"])
def test_a_year_may_be_typed_as_text(year):
    book = trader().head("Page 2", "For the year ended 31 December 2024", 2024, year)
    assert figures(read(book)) == figures(read(trader()))


@pytest.mark.parametrize("heading", ["", "#REF!"])
def test_a_column_that_lost_its_year_is_reported_and_costs_no_other(heading):
    book = trader()
    book.sheets["Page 2"] |= {
        place: heading for place, value in book.sheets["Page 2"].items() if (place[1], value) == (8, 2023)
    }
    filing = read(book)
    assert len({(line["basis"], line["period_end"]) for line in filing.lines if line["section"] == "profit"}) == 3
    assert "has no year above it" in filing.findings[0]["detail"]


def test_workings_in_a_spacer_column_change_nothing():
    book = trader()
    book.sheets["Page 2"] |= {(row, 7): 5000 + row for row in range(9, 24)}
    filing = read(book)
    assert (figures(filing), filing.findings) == (figures(read(trader())), [])


def test_dashes_among_the_headings_are_a_ruled_line():
    book = trader()
    book.sheets["Page 2"] |= {(5, column): "---" for column in (6, 8, 10, 12)}
    assert figures(read(book)) == figures(read(trader()))


def test_with_no_basis_named_a_group_is_consolidated():
    book = Book("lender_th", Layout(bases=("separate",)))
    assert {basis for basis, _, _ in periods(read(book))} == {"separate"}
    book.reword("(มหาชน)", "(มหาชน) และบริษัทย่อย")
    assert {basis for basis, _, _ in periods(read(book))} == {"consolidated"}


def test_a_statement_with_no_title_is_known_by_its_lines():
    book = trader().reword("Cash flow statement", "")
    book.sheets = {name: book.sheets[name] for name in ["Page 1", "Page 2"]}
    expected = figures(read(book))
    assert figures(read(book.reword("Statement of comprehensive income", ""))) == expected


def test_a_length_that_is_not_given_is_taken_only_where_it_is_certain():
    book = trader(Layout("stacked", is_interim=True)).reword("nine-month ", "").reword("three-month ", "")
    filing = read(book)
    assert {(line["statement"], line["months"]) for line in filing.lines} == {("balance_sheet", None), ("cash_flow", 9)}
    assert "the length of a column was not found" in filing.findings[0]["detail"]


@BOTH_FORMATS
def test_hidden_sheets_rows_and_columns_are_skipped(layout):
    book = trader(layout)
    expected = figures(read(book))
    stale = Book("trader_en", layout, year=2011)
    book.sheets = {**book.sheets, "Stale": stale.sheets["Page 1"]}
    book.hidden_sheets, book.hidden_rows, book.hidden_columns = {"Stale"}, {8}, {14}
    book.sheets["Page 1"] |= {(8, 0): "Inventories", (8, 6): 5000, (8, 8): 6000, (7, 14): 2009, (12, 14): 7000}
    assert figures(read(book)) == expected


def test_signatures_and_repeated_headings_do_not_disturb_the_lines():
    book = Book("hotel_th", Layout())
    expected = figures(read(book))
    book.reword("หมายเหตุประกอบงบการเงินเป็นส่วนหนึ่งของงบการเงินนี้", "(ผู้ลงนาม)").reword(" (ต่อ)", "")
    book.reword("บริษัท ตัวอย่าง จำกัด (มหาชน)", "กลุ่มตัวอย่าง")
    cells, row = book.find("ส่วนของเจ้าของ")
    del cells[row, 0]
    assert figures(read(book)) == expected


def test_an_opening_balance_is_dated_the_day_before():
    book = trader(Layout("stacked", bases=("separate",)))
    book.merges.clear()
    book.sheets = {"Page 1": book.sheets["Page 1"]}
    cells = book.sheets["Page 1"]
    for row in [row for (row, column), value in cells.items() if column == 8 and value == 2023]:
        cells[row - 1, 8], cells[row, 8] = "As at 1", "January 2024"
    assert {end for _, end, _ in periods(read(book))} == {date(2024, 12, 31), date(2023, 12, 31)}


def test_a_bare_year_under_an_interim_title_is_the_last_year_end():
    balances = {end for _, end, months in periods(read(trader(INTERIM))) if months is None}
    assert balances == {date(2024, 9, 30), date(2023, 12, 31)}


def test_a_total_above_its_parts_is_a_subtotal():
    text = (
        "# balance_sheet | Balance sheet\nInventories | +\n  Raw materials | +\n  Goods | +\nCash | +\nTotal assets | +"
    )
    book = Book(text, Layout(bases=("separate",)))
    cells, first = book.find("Inventories")
    for row, amount in enumerate([900, 400, 500, 70, 970], first):
        cells[row, 6] = cells[row, 8] = amount
    assert [line["is_subtotal"] for line in read(book).lines[:5]] == [True, False, False, False, True]


def test_a_translation_or_a_second_copy_does_not_add_up():
    book = trader()
    expected = figures(read(book))
    book.sheets |= {f"Copy {name}": cells for name, cells in book.sheets.items()}
    book.sheets |= {f"Thai {name}": cells for name, cells in trader().sheets.items()}
    for name, cells in book.sheets.items():
        if name.startswith("Thai"):
            cells |= {(row, 0): f"รายการที่ {'ก' * row}" for row, column in cells if column == 6 and row > 8}
    assert figures(read(book)) == expected


@pytest.mark.parametrize("currency", ["US Dollar", "พันดอลลาร์สหรัฐ", "Kyat"])
def test_another_currency_is_refused_by_name(currency):
    with pytest.raises(UnreadableFile, match=f"its amounts are in {currency}"):
        read(trader().reword("Unit: Baht", f"Unit: {currency}"))


def test_baht_is_taken_from_a_workbook_in_two_currencies():
    book, dollars = trader(), Book("trader_en", Layout(), seed=9).reword("Unit: Baht", "Unit: US Dollar")
    expected = figures(read(book))
    book.sheets = {f"USD {name}": cells for name, cells in dollars.sheets.items()} | book.sheets
    assert figures(read(book)) == expected


def test_baht_columns_are_taken_from_beside_dollar_columns():
    book = trader().reword("(Unit: Baht)", "").reword("Consolidated financial statements", "Unit: US Dollar")
    filing = read(book.reword("Separate financial statements", "Unit: Baht"))
    assert {line["source_cell"].split("!")[1][0] for line in filing.lines} == {"K", "M"}


def test_a_workbook_with_no_unit_is_refused():
    with pytest.raises(UnreadableFile, match="name no unit"):
        read(trader().reword("(Unit: Baht)", ""))


@BOTH_FORMATS
def test_an_error_cell_is_unknown_and_unproves_its_column_alone(layout):
    book = trader(layout)
    cells, row = book.find("Inventories")
    cells[row, 8] = "#REF!"
    filing = read(book)
    assert [line["source_cell"] for line in filing.lines if line["amount"] is None] == [f"'Page 1'!I{row + 1}"]
    unproved = {(line["basis"], line["period_end"], line["months"]) for line in filing.lines if not line["complete"]}
    assert unproved == {("consolidated", date(2023, 12, 31), None)}
    assert [finding["kind"] for finding in filing.findings] == ["error_cell", "unproven_statement"]


@pytest.mark.parametrize(
    "label",
    ["Trust receipts", "Share premium", "Cost of sales", "Equity holders of the Company", "Dividend paid"],
)
def test_a_missing_row_is_noticed(label):
    book = trader()
    cells, row = book.find(label)
    for column in range(13):
        cells.pop((row, column), None)
    assert "unproven_statement" in {finding["kind"] for finding in read(book).findings}


def test_a_line_that_is_rounded_apart_from_its_total_still_adds_up():
    book = trader()
    for label in ["Inventories", "Cost of sales", "Dividend paid"]:
        cells, row = book.find(label)
        cells[row, 6] += 1
    assert read(book).findings == []


@pytest.mark.parametrize(
    ("layout", "name", "filed_on"),
    [
        (Layout(), "filings/ABC/a.xlsx", date(2025, 2, 28)),
        (INTERIM, "filings/ABC/a.xlsx", date(2024, 11, 14)),
        (INTERIM, "filings/ABC/2024-11-08/deep/a.xlsx", date(2024, 11, 8)),
        (INTERIM, "filings/ABC_2567-11-08.xlsx", date(2024, 11, 8)),
    ],
)
def test_symbol_filing_date_and_year_end(layout, name, filed_on):
    filing = read(trader(layout), name)
    assert {(line["symbol"], line["filed_on"]) for line in filing.lines} == {("ABC", filed_on)}
    assert [row["fiscal_year_end_month"] for row in filing.year_ends] == [12]


def test_a_fiscal_year_shows_in_an_interim_workbook():
    book = trader(replace(INTERIM, header="cell")).reword("31 December\n2023", "31 March\n2024").reword("nine", "six")
    assert [row["fiscal_year_end_month"] for row in read(book).year_ends] == [3]


def test_a_zip_is_read_in_memory_and_its_documents_are_left_for_later():
    members = {"../FINANCIAL_STATEMENTS.XLSX": trader().data(), "NOTES.DOCX": b"words", "__MACOSX/._a.xlsx": b"x"}
    filing = read(zipped(members), "filings/ABC/q4.zip")
    assert {line["source_file"] for line in filing.lines} == {"filings/ABC/q4.zip!../FINANCIAL_STATEMENTS.XLSX"}
    assert filing.findings == []


def test_a_pdf_is_only_a_warning():
    assert [finding["kind"] for finding in read(b"%PDF-1.7", "filings/ABC/report.pdf").findings] == ["unread_file"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "damaged"),
        (b"<html>Not found</html>", "damaged"),
        (trader().data()[:3000], "damaged"),
        (trader(Layout(is_xls=True)).data()[:3000], "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"), "password-protected"),
        (zipped({"NOTES.DOC": b"words"}), "holds no workbook"),
        (zipped({"a.xlsx": b"words"}), "a.xlsx: it is damaged"),
        (Book("# other | Price list\nPens | +", Layout()).data(), "no balance sheet"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_gets_its_cause(data, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read(data)


def test_sizes_are_capped(monkeypatch):
    far_cells = b"".join(b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (n, n) for n in range(900_000, 900_100))
    with pytest.raises(UnreadableFile, match="span more than 5,000,000 cells"):
        read(
            with_part_changed(trader().data(), "xl/worksheets/sheet1.xml", b"</sheetData>", far_cells + b"</sheetData>")
        )
    monkeypatch.setattr(filings, "MAX_BYTES", 1_000_000)
    with pytest.raises(UnreadableFile, match="unpacks to more than 1 MB"):
        read(zipped({"a.xlsx": bytes(2_000_000)}))


def test_claimed_dimensions_are_not_trusted():
    data = trader().data()
    claims = with_part_changed(data, "xl/worksheets/sheet1.xml", b'<dimension ref="A1:M', b'<dimension ref="A1:XFD1000')
    assert figures(read(claims)) == figures(read(data))


def test_a_formula_that_was_never_calculated_is_unknown():
    formula = b'<row r="200"><c r="B200"><f>1+1</f><v></v></c></row></sheetData>'
    data = with_part_changed(trader().data(), "xl/worksheets/sheet1.xml", b"</sheetData>", formula)
    assert read_workbook(data)[0].rows[199][1] == ErrorCell("#UNCALCULATED")


STRAY_VALUES = [
    "",
    "-",
    "#N/A",
    "Total",
    "รวม",
    2024,
    0,
    17.5,
    "31 May 2024",
    "Balance sheet",
    "Net profit",
    "Assets",
    "Note",
]


@settings(max_examples=20)
@given(st.lists(st.tuples(st.integers(0, 200), st.integers(0, 13), st.sampled_from(STRAY_VALUES)), max_size=30))
def test_stray_cells_never_crash_the_reader(strays):
    book = trader(Layout(is_one_sheet=True))
    book.sheets["FS"] |= {(row, column): value for row, column, value in strays}
    assert read(book).lines
