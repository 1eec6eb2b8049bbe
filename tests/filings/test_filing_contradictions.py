"""Statements of one filing must agree: in the opening profit, the closing cash and a comparative's date."""

import pytest
from filing_workbooks import Book, Layout, kinds, periods, read, trader, zipped
from worked.doubts import swap_columns

BALANCE_SHEET, INCOME, CASH_FLOW = "Page 1", "Page 2", "Page 3"
BASES, YEARS = [(6, 10), (8, 12)], [(6, 8), (10, 12)]
CLOSING = "Cash and cash equivalents at end of period"


def in_doubt(filing):
    return {(row["statement"], row["basis"], row["period_end"].year) for row in filing.contradictions}


def changed(book, label, change):
    cells, row = book.find(label)
    cells[row, 6] = change(cells[row, 6])
    return book


@pytest.mark.parametrize("text", ["trader_en", "maker_en", "hotel_th", "bank_th", "insurer_th"])
@pytest.mark.parametrize("is_interim", [False, True])
def test_statements_that_agree_are_in_no_doubt(text, is_interim):
    assert read(Book(text, Layout(is_interim=is_interim))).contradictions == []


@pytest.mark.parametrize("sheet", [INCOME, CASH_FLOW])
@pytest.mark.parametrize("pairs", [BASES, YEARS], ids=["bases", "years"])
def test_headers_the_wrong_way_round_put_the_whole_filing_in_doubt(sheet, pairs):
    book = trader()
    swap_columns(book.sheets[sheet], pairs)
    filing = read(book)
    assert len(in_doubt(filing)) == 3 * 2 * 2
    assert kinds(filing).count("statements_disagree") == 1


def test_cash_flows_of_another_filing_are_the_odd_one_out_even_in_a_workbook_of_their_own():
    book, other = trader().reword("Bank overdrafts and ", ""), trader(seed=1)
    del book.sheets[CASH_FLOW]
    other.sheets = {CASH_FLOW: other.sheets[CASH_FLOW]}
    filing = read(zipped({"BS.xlsx": book.data(), "CF.xlsx": other.data()}), "filings/ABC/2025-02-20.zip")
    assert {(row["statement"], row["source_file"][-7:]) for row in filing.contradictions} == {("cash_flow", "CF.xlsx")}


@pytest.mark.parametrize(("label", "other"), [("Profit before tax", "income_statement"), (CLOSING, "balance_sheet")])
def test_a_plain_difference_puts_its_two_columns_in_doubt_unless_it_is_a_trifle(label, other):
    filing = read(changed(trader(), label, lambda amount: amount * 50))
    assert in_doubt(filing) == {("cash_flow", "consolidated", 2024), (other, "consolidated", 2024)}
    assert read(changed(trader(), label, lambda amount: round(amount * 1.009))).contradictions == []


@pytest.mark.parametrize(
    ("old", "new", "sign"),
    [("Inventories", "Assets held for sale", 1), ("Trust receipts", "Bank overdrafts", -1)],
)
def test_cash_that_the_balance_sheet_shows_apart_is_no_contradiction(old, new, sign):
    book = trader().reword(old, new)
    cells, row = book.find(new)
    apart = min(cells[row, 6], cells[book.find("Cash and cash equivalents")[1], 6]) // 2
    assert read(changed(book, CLOSING, lambda cash: cash + sign * apart)).contradictions == []


@pytest.mark.parametrize("sheet", [BALANCE_SHEET, INCOME, CASH_FLOW])
@pytest.mark.parametrize("is_interim", [False, True])
def test_a_comparative_whose_header_was_left_a_year_behind_is_left_out(sheet, is_interim):
    book = trader(Layout("cell", is_interim=is_interim))
    cells = book.sheets[sheet]
    cells.update({place: text.replace("\n2023", "\n2022") for place, text in cells.items() if isinstance(text, str)})
    filing = read(book)
    assert {end.year for _, end, _ in periods(filing)} == {2023, 2024}
    assert "leftover_sheet" in kinds(filing)
