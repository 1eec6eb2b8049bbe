import re

import pytest
from driving import choose, explanation, press, row, rows, settle, table
from playwright.sync_api import expect
from small_market import MARKUP, THAI_NAME

RATIOS, GEARING = "Ratios by period", "Debt to equity (D/E)"


def test_the_first_page_has_a_company_and_its_address(page, small):
    page.goto(small.url)
    expect(page.get_by_role("heading", level=1)).to_have_text(f"ALPHA {THAI_NAME}")
    expect(page).to_have_url(f"{small.url}/?symbol=ALPHA")
    expect(page.get_by_role("tab")).to_have_text(["efin", "SET", "SEC", "Covenants"])


def test_search_finds_a_symbol_or_a_thai_name_and_the_address_brings_it_back(page, small):
    page.goto(f"{small.url}/?symbol=beta")
    heading = page.get_by_role("heading", level=1)
    expect(heading).to_have_text("BETA =1+1")
    choose(page, "symbol or name", "น้ำผึ้ง")
    expect(heading).to_contain_text("ALPHA")
    choose(page, "symbol or name", "s&j")
    expect(heading).to_contain_text("S&J")
    settle(page)
    page.get_by_role("tab", name="SEC").click()
    expect(table(page, RATIOS)).to_contain_text("Current ratio")
    press(page, "ไทย")
    expect(table(page, "อัตราส่วนรายงวด")).to_be_visible()

    page.goto(page.url)
    expect(heading).to_contain_text("S&J")
    assert row(page, "อัตราส่วนรายงวด", "หนี้สินรวมต่อส่วนของผู้ถือหุ้นรวม (D/E)") == ["เท่า", "4.00"]
    assert rows(page, "อัตราส่วนรายงวด")[0][2] == "2567 | 31 ธ.ค. 2567"


def test_back_returns_to_the_company_before(page, small):
    page.goto(f"{small.url}/?symbol=BETA")
    heading = page.get_by_role("heading", level=1)
    expect(heading).to_contain_text("BETA")
    choose(page, "symbol or name", "SUNK")
    expect(heading).to_contain_text("SUNK")
    settle(page)
    page.go_back()
    expect(heading).to_contain_text("BETA")


def test_a_gap_shows_in_the_table_and_breaks_the_line(page, small):
    page.goto(f"{small.url}/?symbol=ALPHA&tab=sec&sec_charts=debt_to_equity")
    assert [title[:7] for title in rows(page, RATIOS)[0][2:]] == ["Q4/2024", "Q3/2024", "…", "Q1/2024", "Q4/2023"]
    assert row(page, RATIOS, GEARING) == ["times", "1.50", "1.40", "", "1.20", "1.00"]
    lines = page.locator(".mark-line path")
    expect(lines).to_have_count(2)
    assert [line.get_attribute("d").count("L") for line in lines.all()] == [1, 1]

    press(page, "Years")
    expect(table(page, RATIOS)).not_to_contain_text("Q3/2024")
    expect(lines).to_have_count(1)
    assert row(page, RATIOS, GEARING) == ["times", "1.50", "1.00"]
    press(page, "Separate")
    expect(table(page, RATIOS)).to_contain_text("0.90")


def test_a_chart_has_the_sectors_median_and_quartiles(page, small):
    page.goto(f"{small.url}/?symbol=S%26J&tab=sec&sec_charts=debt_to_equity")
    page.locator(".mark-symbol path").hover(force=True)
    # Food has 1.5, 2.001 and 4. Negative equity does not count.
    expect(page.locator("#vg-tooltip-element td.value")).to_have_text(
        ["S&J · 31 Dec 2024", "4.00 times", "2.00 times", "1.75 times … 3.00 times", "3"]
    )


@pytest.mark.parametrize(("symbol", "shown"), [("BLANK", "missing input"), ("SUNK", "-3.00 | negative denominator")])
def test_a_null_or_a_doubtful_value_says_why(page, small, symbol, shown):
    page.goto(f"{small.url}/?symbol={symbol}&tab=sec&blanks=on")
    assert row(page, RATIOS, GEARING) == ["times", shown]


def test_a_value_and_a_null_open_their_explanations(page, small):
    page.goto(f"{small.url}/?symbol=ALPHA&tab=sec&blanks=on")
    value = table(page, RATIOS).get_by_role("row", name=GEARING).get_by_role("button", name="1.40")
    assert re.search(r"total_liabilities +140,000,000 .* row 10", explanation(page, value))
    text = explanation(page, value, every_step=True)
    assert "total_liabilities at 2024-09-30 = 140,000,000" in text
    assert "statement_lines.csv, row 10" in text
    null = table(page, RATIOS).get_by_role("row", name="Inventory turnover").get_by_role("button").first
    assert "inventories" in explanation(page, null).split("Missing")[1]


def test_set_has_five_themes_with_their_changes(page, small):
    page.goto(f"{small.url}/?symbol=ALPHA&tab=set&blanks=on")
    changes = "Year-on-year changes"
    themes = ["Revenue quality", "Profitability", "Cash cycle", "Asset valuation", "Borrowing"]
    assert [cells[0] for cells in rows(page, changes) if len(cells) == 1] == [*themes, "Main lines"]
    assert row(page, changes, GEARING) == ["times", "1.50", "1.00", "+0.50", "+50.00%"]
    assert row(page, changes, "Total revenue") == ["million baht", "500.00", "400.00", "+100.00", "+25.00%"]
    text = explanation(page, table(page, changes).get_by_role("button", name="400.00"), every_step=True)
    assert "ytd(total_revenue) 12 months to 2023-12-31 = 400,000,000" in text

    choose(page, "Period", "Q3/2024")
    expect(table(page, changes)).to_contain_text("30 Sep 2024")
    assert row(page, changes, GEARING) == ["times", "1.40", "no statement", "nothing to compare", ""]


@pytest.mark.parametrize(
    ("symbol", "shown"),
    [
        ("ALPHA", ["1.50", "+0.50", "Met"]),
        ("BETA", ["2.001", "-0.001", "Not met"]),
        ("SUNK", ["-3.00 | negative denominator", "negative denominator", "Not met"]),
    ],
)
def test_a_covenant_shows_its_headroom(page, small, symbol, shown):
    page.goto(f"{small.url}/?symbol={symbol}&tab=covenants")
    assert row(page, "Covenants", "Gearing | total_liabilities / total_equity") == ["times", "≤ 2", *shown]


def test_a_covenants_own_formula_is_explained(page, small):
    page.goto(f"{small.url}/?symbol=ALPHA&tab=covenants")
    assert row(page, "Covenants", f"{MARKUP} | total_revenue / total_equity")[1:] == ["≥ 6", "5.00", "-1.00", "Not met"]
    text = explanation(page, table(page, "Covenants").get_by_role("button", name="5.00"))
    assert MARKUP in text
    assert "ttm(total_revenue) / total_equity" in text
    assert "500,000,000" in text


def test_a_covenant_on_an_amount_is_in_millions_of_baht(page, sample):
    page.goto(f"{sample.url}/?symbol=FAKELAND&tab=covenants")
    # Its latest equity is 20,119.05 million, and it has no goodwill.
    assert row(page, "Covenants", "Minimum equity less goodwill | total_equity - goodwill") == [
        "million baht", "≥ 12,000", "20,119.05", "+8,119.05", "Met"
    ]  # fmt: skip
    value = table(page, "Covenants").get_by_role("button", name="20,119.05")
    assert "20,119,050,000" in explanation(page, value)


@pytest.mark.parametrize(("symbol", "tabs"), [("DEMOBANK", ["efin", "SEC"]), ("DEMOREIT", ["efin"])])
def test_only_the_rulebooks_that_apply_have_a_tab(page, sample, symbol, tabs):
    page.goto(f"{sample.url}/?symbol={symbol}&tab=set")
    expect(table(page, RATIOS)).to_be_visible()
    expect(page.get_by_role("tab")).to_have_text(tabs)


def test_a_thai_browser_gets_thai(browser, small):
    with browser.new_context(locale="th-TH") as context:
        page = context.new_page()
        page.goto(small.url)
        # This company has no efin ratio, so it opens on SET's tab, which ends with the changes.
        headings = ["รายได้และกำไร", "อัตราส่วนรายงวด", "การเปลี่ยนแปลงจากปีก่อน"]
        expect(page.get_by_role("heading", level=2)).to_have_text(headings)
