"""What was left in a workbook beside its statements: other periods, drafts, templates and stale headings."""

from datetime import date

import pytest
from filing_workbooks import Book, Layout, figures, kinds, periods, read, trader, zipped

BALANCE_SHEET, INCOME, CASH_FLOW = "Page 1", "Page 2", "Page 3"


def untied():
    """With no cash flow statement, nothing ties to its profits."""
    book = trader()
    del book.sheets[CASH_FLOW]
    return book


def row_of(cells, label):
    return next(row for (row, _), value in cells.items() if str(value).strip() == label)


def with_first(book, name, cells):
    book.sheets = {name: cells, **book.sheets}
    return book


def same(filing, other):
    return sorted(figures(filing), key=str) == sorted(figures(other), key=str)


@pytest.mark.parametrize(
    "stale",
    [trader(year=2023, seed=1), trader(year=2017), trader(Layout(unit="thousand", is_interim=True)), trader(year=2025)],
    ids=["last year", "long ago", "last quarter", "mistyped"],
)
@pytest.mark.parametrize("sheet", [BALANCE_SHEET, INCOME])
def test_a_sheet_of_another_period_is_left_out(stale, sheet):
    filing = read(with_first(trader(), "Sheet1", stale.sheets[sheet]))
    assert same(filing, read(trader()))
    assert set(kinds(filing)) == {"leftover_sheet"}
    assert "of Sheet1" in filing.findings[0]["detail"]


def test_a_whole_older_filing_beside_the_new_one_is_left_out():
    book = trader()
    book.sheets = {f"Last {name}": cells for name, cells in trader(year=2023, seed=1).sheets.items()} | book.sheets
    assert same(read(book), read(trader()))


def test_old_columns_beside_the_comparatives_are_left_out():
    book = trader(Layout(bases=("separate",)))
    expected = read(book)
    cells = book.sheets[INCOME]
    cells |= {(row, 10): 2019 if value == 2023 else value for (row, column), value in cells.items() if column == 8}
    filing = read(book)
    assert same(filing, expected)
    assert "2019-12-31 are no comparatives" in filing.findings[0]["detail"]


def test_comparatives_may_have_pages_of_their_own():
    book = trader(Layout(bases=("separate",)))
    expected = read(book)
    cells = book.sheets[INCOME]
    book.sheets["Earlier"] = {
        (row, column): value.replace("2024", "2023") if isinstance(value, str) else value
        for (row, column), value in cells.items()
        if column != 6
    }
    book.sheets[INCOME] = {place: value for place, value in cells.items() if place[1] != 8 or "Unit" in str(value)}
    assert periods(read(book)) == periods(expected)


@pytest.mark.parametrize("name", ["PL-ไม่ใช้", "PL (do not use)", "not used"])
def test_a_sheet_that_is_named_as_unused_is_left_out(name):
    filing = read(with_first(trader(), name, trader(seed=1).sheets[INCOME]))
    assert same(filing, read(trader()))
    assert "name says not to use it" in filing.findings[0]["detail"]


@pytest.mark.parametrize("sheet", [BALANCE_SHEET, INCOME, CASH_FLOW])
@pytest.mark.parametrize("is_first", [True, False])
def test_of_two_rivals_the_one_that_ties_counts(sheet, is_first):
    book, rival = trader(), trader(seed=1).sheets[sheet]
    book.sheets = {"Other": rival, **book.sheets} if is_first else {**book.sheets, "Other": rival}
    filing = read(book)
    assert same(filing, read(trader()))
    assert kinds(filing) == ["rival_statements"]
    assert "tie to the other statements" in filing.findings[0]["detail"]


def test_a_rival_may_stand_above_on_the_same_sheet():
    book, rival = trader(), trader(seed=1).sheets[INCOME]
    height = max(row for row, _ in rival) + 1
    book.sheets[INCOME] = rival | {
        (row + height, column): value for (row, column), value in book.sheets[INCOME].items()
    }
    assert same(read(book), read(trader()))


def test_a_draft_gives_way_where_nothing_ties():
    filing = read(with_first(untied(), "PL draft", trader(seed=1).sheets[INCOME]))
    assert same(filing, read(untied()))
    assert "named as a draft" in filing.findings[0]["detail"]


def template():
    cells = trader().sheets[INCOME]
    is_amount = lambda place, value: place[1] in (6, 10) and isinstance(value, int) and value != 2024  # noqa: E731
    return {place: 0 if is_amount(place, value) else value for place, value in cells.items()}


def test_an_empty_template_gives_way():
    filing = read(with_first(untied(), "P", template()))
    assert same(filing, read(untied()))
    assert "all zero" in filing.findings[0]["detail"]


def test_an_empty_template_alone_gives_no_zeros():
    book = trader()
    cells = book.sheets[INCOME] = template()
    cells[row_of(cells, "Profit attributable to equity holders of the Company"), 6] = "#DIV/0!"
    filing = read(book)
    assert {line["period_end"].year for line in filing.lines if line["statement"] == "income_statement"} == {2023}
    assert "column is all zero" in filing.findings[0]["detail"]


def test_rivals_with_no_evidence_leave_unknown_the_periods_in_which_they_differ():
    rival = trader().sheets[INCOME]
    rival |= {place: value for place, value in trader(seed=1).sheets[INCOME].items() if place[1] in (6, 10)}
    filing = read(with_first(untied(), "Other", rival))
    assert {line["period_end"].year for line in filing.lines if line["statement"] == "income_statement"} == {2023}
    assert kinds(filing) == ["rival_statements", "missing_statement"]
    assert "differ for 2024-12-31" in filing.findings[0]["detail"]


def test_a_copy_in_thousands_is_no_rival():
    rounded = {
        place: round(value / 1000) if isinstance(value, int) and place[1] > 4 and value not in (2023, 2024) else value
        for place, value in trader().reword("Baht)", "Thousand Baht)").sheets[INCOME].items()
    }
    filing = read(with_first(trader(), "Thousands", rounded))
    assert same(filing, read(trader()))
    assert kinds(filing) == []


def test_a_page_that_is_dated_in_error_gives_no_period_of_its_own():
    book = trader(Layout(is_interim=True))
    cells = list(book.sheets.values())[-1]
    last_title = max(place for place, value in cells.items() if str(value).startswith("For the nine"))
    cells[last_title] = "For the nine-month period ended 30 June 2024"
    filing = read(book)
    assert periods(filing) == periods(read(trader(Layout(is_interim=True))))
    assert {line["complete"] for line in filing.lines if line["statement"] == "cash_flow"} == {False}


def test_cash_flows_under_the_first_quarters_title_do_not_pass_for_three_months():
    book = trader(Layout(is_interim=True))
    book.head("Page 4", "For the three-month period ended 30 September 2024", 2024, 2023)
    filing = read(book)
    assert "cash_flow" not in {line["statement"] for line in filing.lines}
    assert "opens with the profit of 9 months" in filing.findings[0]["detail"]


def test_a_page_with_last_quarters_unit_is_read_in_the_unit_of_those_that_it_ties_to():
    book = trader()
    cells = book.sheets[CASH_FLOW]
    cells |= {place: "(Unit: Thousand Baht)" for place, value in cells.items() if value == "(Unit: Baht)"}
    filing = read(book)
    assert same(filing, read(trader()))
    assert set(kinds(filing)) == {"units_disagree"}


def test_a_missing_statement_is_reported():
    book = trader()
    del book.sheets[CASH_FLOW]
    (finding,) = read(book).findings
    assert (finding["kind"], finding["period_end"]) == ("missing_statement", date(2024, 12, 31))
    assert "no cash flow statement" in finding["detail"]


def test_a_zip_may_hold_a_workbook_for_each_statement():
    members = {}
    for name in (BALANCE_SHEET, INCOME, CASH_FLOW):
        book = Book("trader_en", Layout())
        book.sheets = {name: book.sheets[name]}
        members[f"{name}.xlsx"] = book.data()
    assert kinds(read(zipped(members), "filings/ABC/year.zip")) == []


def read_zip(**books):
    return read(zipped({f"{name}.xlsx": book.data() for name, book in books.items()}), "filings/ABC/filing.zip")


def test_workbooks_of_one_zip_that_differ_leave_the_statements_unknown():
    filing = read_zip(first=trader(), second=trader(seed=1))
    assert filing.lines == []
    assert kinds(filing) == ["rival_statements"] * 6


def test_a_workbook_that_is_named_as_a_draft_loses_to_the_other_in_its_zip():
    filing = read_zip(draft=trader(seed=1), statements=trader())
    assert figures(filing) == figures(read(trader()))
    assert {(each["kind"], each["source_file"]) for each in filing.findings} == {
        ("rival_statements", "filings/ABC/filing.zip!draft.xlsx")
    }


def test_copies_and_other_years_in_a_zip_are_no_rivals():
    assert read_zip(first=trader(), second=trader(), earlier=trader(year=2023, seed=1)).findings == []
