"""A company's page leads with what is known, whatever there is of it."""

import re

import pytest
from driving import cards, chart, downloaded, explanation, press, row, rows, settle, switch_on, table
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

RATIOS, RESULTS, ROE = "Ratios by period", "Revenue and profit", "Return on equity (ROE)"


def titles(page, name):
    return [title.split(" | ")[0] for title in rows(page, name)[0][2:]]


def sheet_rows(download):
    with download.path().open("rb") as file:
        return CalamineWorkbook.from_filelike(file).get_sheet_by_index(0).to_python()


def test_each_headline_has_its_date_its_change_and_its_place(page, sparse):
    page.goto(f"{sparse.url}/?symbol=SHEET")
    found = cards(page)
    assert list(found) == ["P/E", "P/BV", "Return on equity", "EBIT margin", "Debt to equity", "Return on assets"]
    # 1,500 / 125, beside RIVAL's 4,000 / 200. A loss has no P/E.
    assert found["P/E"] == [
        "12.00", "times", "Price of 14 Mar 2025", "Market cap +25.00% since 28 Dec 2023", "No. 2 of 2 · median 16.00"
    ]  # fmt: skip
    assert found["Return on equity"] == [
        "12.50", "%", "31 Dec 2024 · efin", "+2.50 points since 31 Dec 2023", "No. 2 of 3 · median 12.50"
    ]  # fmt: skip
    text = explanation(page, page.get_by_role("list").get_by_role("button", name="P/E"))
    assert "1,500,000,000" in text
    assert "125,000,000" in text


def test_a_loss_is_said_and_has_no_change_in_percent(page, sparse):
    page.goto(f"{sparse.url}/?symbol=LOSS")
    assert cards(page)["P/E"] == ["not meaningful", "Price of 14 Mar 2025"]
    assert rows(page, RESULTS)[4][2:] == ["base not positive", "-166.67", "–"]


def test_a_factsheet_is_shown_by_year_with_its_points_joined(page, sparse):
    page.goto(f"{sparse.url}/?symbol=SHEET")
    assert titles(page, RESULTS) == ["2024", "2023", "2022", "2021"]
    assert [cells[2:4] for cells in rows(page, RESULTS)[1:]] == [
        ["1,250.00", "1,200.00"], ["+4.17", "+3.45"], ["125.00", "100.00"], ["+25.00", "+25.00"]
    ]  # fmt: skip
    for span in ("Years", "All periods"):
        press(page, span)
        settle(page)
        line = chart(page, ROE).locator(".mark-line path")
        expect(line).to_have_count(1)
        expect(line).to_have_attribute("d", re.compile(r"^M[^LM]+L[^LM]+L[^LM]+$"))
    assert "125,000,000" in explanation(page, table(page, RESULTS).get_by_role("button", name="125.00"))


def test_a_run_of_quarters_is_shown_by_quarter(page, sparse):
    page.goto(f"{sparse.url}/?symbol=QUARTERLY")
    assert titles(page, RESULTS)[:2] == ["Q4/2024", "Q3/2024"]
    assert [cells[2:4] for cells in rows(page, RESULTS)[3:]] == [["80.00", "70.00"], ["+100.00", "+133.33"]]
    expect(page.get_by_text("P/E and P/BV need a market cap")).to_be_visible()
    press(page, "Years")
    expect(table(page, RESULTS)).not_to_contain_text("Q3/2024")
    assert rows(page, RESULTS)[3][2:] == ["260.00", "100.00"]


def test_a_bank_has_its_interim_period_beside_the_years_and_no_chart_twice(page, sparse):
    page.goto(f"{sparse.url}/?symbol=BANK")
    assert titles(page, RESULTS) == ["9M/2025", "2024", "2023", "2022", "2021"]
    assert rows(page, RESULTS)[1][0] == "Interest income"
    assert rows(page, RESULTS)[4][2] == "+25.00"
    expect(chart(page, ROE)).to_be_visible()
    expect(page.get_by_text(re.compile("Fixed asset turnover|Inventory turnover"))).to_have_count(0)


def test_a_quarter_made_of_two_versions_is_marked(page, sparse):
    page.goto(f"{sparse.url}/?symbol=BANK&span=recent")
    assert row(page, RESULTS, "Net profit of the parent's owners") == ["million baht", "! | 30.00"]
    expect(page.locator("p.warning").first).to_contain_text("was restated for one period")
    assert "! mixed versions" in explanation(page, table(page, RESULTS).get_by_role("button", name="30.00"))


def test_blanks_are_one_line_and_their_reasons_one_click_away(page, sparse):
    page.goto(f"{sparse.url}/?symbol=SHEET")
    assert [cells[0] for cells in rows(page, RATIOS)[1:]] == ["Total asset turnover", "Return on assets (ROA)", ROE]
    assert titles(page, RATIOS) == ["2024", "2023", "2022"]
    line = page.get_by_text("Blank: 11 ratios, 1 period and 1 quarter with only a price.")
    expect(line).to_contain_text("thai-ratios fetch SHEET")
    expect(page.get_by_text("missing input")).to_have_count(0)

    switch_on(page, "Show them and why")
    expect(table(page, RATIOS).get_by_role("row")).to_have_count(1 + 14)
    assert titles(page, RATIOS) == ["Q1/2025", "2024", "2023", "2022", "2021"]
    null = table(page, RATIOS).get_by_role("row", name="Inventory turnover").get_by_role("button").nth(1)
    expect(null).to_have_text("missing input")
    assert "inventories" in explanation(page, null)

    expect(page.get_by_text("by the manual's letter")).to_have_count(0)
    switch_on(page, "Show the manual's literal readings")
    expect(table(page, RATIOS).get_by_text("by the manual's letter")).to_have_count(3)


def test_the_workbook_to_fill_in_asks_for_a_lenders_notes(page, sparse):
    page.goto(f"{sparse.url}/?symbol=LENDER&tab=sec")
    download = downloaded(page, "Workbook to fill in")
    assert download.suggested_filename == "statement_lines_missing_LENDER.xlsx"
    header, *lines = sheet_rows(download)
    asked = {line[header.index("account")]: line[header.index("amount")] for line in lines}
    assert asked["non_performing_loans"] == ""


@pytest.mark.parametrize(
    ("lang", "tab", "button"), [("en", "covenants", "Disclosure workbook"), ("th", "sec", "ไฟล์เปิดเผยอัตราส่วน")]
)
def test_an_issuer_gets_its_disclosure(page, small, lang, tab, button):
    page.goto(f"{small.url}/?symbol=ALPHA&tab={tab}&lang={lang}")
    download = downloaded(page, button)
    assert download.suggested_filename == f"ALPHA_disclosure_{lang}.xlsx"
    lines = sheet_rows(download)
    gearing = next(line for line in lines if "(D/E)" in str(line[:2]))
    assert [cell for cell in gearing[1:] if isinstance(cell, float)] == [1.0, 1.5]
    assert any("Gearing" in str(line) for line in lines)


def test_a_caveat_is_marked_and_said_wherever_its_value_stands(page, sparse):
    page.goto(f"{sparse.url}/?symbol=DOUBT&blanks=on")
    assert cards(page)["P/BV"][2] == "! doubtful market cap"
    assert row(page, RATIOS, "Price to book value (P/BV)")[1] == "! | 1.5e-06"
    assert row(page, RATIOS, ROE)[2] == "10.00"
    said = page.locator("p.warning")
    expect(said).to_contain_text("its unit may be wrong")
    for address, name in [("page=screen", "Ranking"), ("page=compare&symbols=DOUBT,SHEET", "Side by side")]:
        page.goto(f"{sparse.url}/?{address}")
        expect(table(page, name).locator("mark")).to_have_count(2)
        expect(said).to_contain_text("its unit may be wrong")


def test_the_screen_has_todays_valuation_unless_a_quarter_is_chosen(page, sparse):
    screen = f"{sparse.url}/?page=screen&efin_ratios=pe"
    page.goto(f"{screen}&pe_at_least=1")
    assert [(cells[1], cells[-1]) for cells in rows(page, "Ranking")[1:]] == [
        ("RIVAL", "20.00 | 13 Mar 2025"),
        ("SHEET", "12.00 | 14 Mar 2025"),
    ]
    assert "4,000,000,000" in explanation(page, table(page, "Ranking").get_by_role("button", name="20.00"))
    assert "2025-03-13" in downloaded(page, "Download as CSV").path().read_text(encoding="utf-8")
    page.goto(f"{screen}&quarter=2024-12-31")
    assert {cells[-1] for cells in rows(page, "Ranking")[1:]} == {"missing input"}


def test_sectors_are_named_in_the_pages_language(page, sparse):
    page.goto(f"{sparse.url}/?symbol=SHEET")
    expect(page.get_by_text("General business · Energy & Utilities")).to_be_visible()
    page.goto(f"{sparse.url}/?page=screen&lang=th")
    expect(table(page, "การจัดอันดับ")).to_contain_text("พาณิชย์")


def test_a_phone_has_nothing_wider_than_its_screen(page, sparse):
    page.set_viewport_size({"width": 390, "height": 800})
    for address in ("symbol=SHEET&lang=th", "symbol=LENDER&tab=sec", "page=compare", "page=screen"):
        page.goto(f"{sparse.url}/?{address}")
        expect(page.get_by_role("table").first).to_be_visible()
        settle(page)
        assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth - main.clientWidth") == 0, address
