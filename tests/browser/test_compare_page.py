from driving import chart, choose, explanation, press, row, rows, table
from playwright.sync_api import expect

TABLE, ROE = "Side by side", "Return on equity (ROE)"


def test_it_opens_on_the_company_and_its_largest_peers(page, sparse):
    page.goto(f"{sparse.url}/?symbol=SHEET")
    expect(table(page, "Ratios by period")).to_be_visible()
    press(page, "Compare")
    assert rows(page, TABLE)[0][2:] == [f"{symbol} | 31 Dec 2024" for symbol in ("SHEET", "RIVAL", "LOSS")]
    assert row(page, TABLE, ROE) == ["%", "12.50", "20.00", "-4.00"]
    assert row(page, TABLE, "Price to earnings (P/E)")[1:] == [
        "12.00 | 14 Mar 2025", "20.00 | 13 Mar 2025", "not meaningful"
    ]  # fmt: skip
    assert row(page, TABLE, "Profit")[1] == "125.00 | 12 months · +25.00% on the year"
    expect(chart(page, ROE).locator(".role-mark.mark-line path")).to_have_count(3)
    assert "RIVAL" in explanation(page, table(page, TABLE).get_by_role("row", name=ROE).get_by_role("button").nth(1))
    assert "125,000,000" in explanation(page, table(page, TABLE).get_by_role("button", name="125.00"))


def test_companies_of_other_families_and_dates_can_be_added_and_lined_up(page, sparse):
    page.goto(f"{sparse.url}/?page=compare&symbols=sheet&rulebook=sec")
    expect(table(page, TABLE).get_by_role("link")).to_have_text(["SHEET"])
    choose(page, "Companies to compare", "BANK")
    page.keyboard.press("Escape")
    expect(table(page, TABLE).get_by_role("link")).to_have_text(["SHEET", "BANK"])
    page.goto(page.url)
    assert row(page, TABLE, "Debt to equity (D/E)") == ["times", "2.00", "does not apply"]
    expect(page.get_by_text("are of different dates")).to_be_visible()
    choose(page, "Period", "31 Dec 2023")
    expect(table(page, TABLE)).to_contain_text("31 Dec 2023")
    assert [cell.split(" | ")[0] for cell in row(page, TABLE, "Profit")[1:]] == ["100.00", "80.00"]
