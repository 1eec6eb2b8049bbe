import pytest
from driving import choose, explanation, press, rows, settle, table
from playwright.sync_api import expect
from small_market import MARKUP, THAI_NAME
from support import read_csv

SCREEN = "/?page=screen&rulebook=sec&sec_ratios=debt_to_equity,current_ratio"


def ranking(page):
    return [(rank, symbol, value) for rank, symbol, _, _, value, *_ in rows(page, "Ranking")[1:]]


def test_ties_share_a_rank_and_negative_equity_has_none(page, small):
    page.goto(f"{small.url}{SCREEN}")
    unranked = [("–", "BLANK", "missing input"), ("–", "SUNK", "-3.00 | negative denominator")]
    assert ranking(page) == [
        ("1", "S&J", "4.00"), ("2", "BETA", "2.00"), ("3", "ALPHA", "1.50"), ("3", "O'HARA", "1.50"), *unranked
    ]  # fmt: skip
    press(page, "Lowest first")
    expect(table(page, "Ranking").get_by_role("link").first).to_have_text("ALPHA")
    assert ranking(page)[2:] == [("3", "BETA", "2.00"), ("4", "S&J", "4.00"), *unranked]


def test_limits_and_sector_narrow_the_list(page, small):
    page.goto(f"{small.url}{SCREEN}")
    links = table(page, "Ranking").get_by_role("link")
    expect(links).to_have_count(6)
    settle(page)
    limit = page.get_by_label("Debt to equity (D/E) · times: At most")
    limit.fill("1.5")
    limit.press("Enter")
    expect(links).to_have_text(["ALPHA", "O'HARA"])
    choose(page, "Sector", "Steel")
    expect(links).to_have_text(["O'HARA"])
    limit.fill("0")
    limit.press("Enter")
    expect(page.get_by_text("No company matches")).to_be_visible()


def test_a_limit_on_an_amount_is_in_the_unit_shown(page, sample):
    page.goto(f"{sample.url}/?page=screen&rulebook=set&set_ratios=total_inventories")
    amounts = [float(value.replace(",", "")) for _, _, value in ranking(page)]
    page.goto(f"{page.url}&total_inventories_at_least={(amounts[1] + amounts[2]) / 2}")
    expect(table(page, "Ranking").get_by_role("link")).to_have_count(2)


def test_a_quarter_has_each_company_once_on_its_preferred_basis(page, small):
    page.goto(f"{small.url}{SCREEN}&quarter=2024-12-31")
    assert [entry for entry in ranking(page) if entry[1] == "ALPHA"] == [("3", "ALPHA", "1.50")]
    choose(page, "Period", "31 Dec 2023")
    expect(page.get_by_role("heading", name="2 of 2 companies")).to_be_visible()
    expect(table(page, "Ranking").get_by_role("link")).to_have_count(2)
    assert ranking(page) == [("1", "ALPHA", "1.00"), ("2", "BETA", "0.50")]
    text = explanation(page, table(page, "Ranking").get_by_role("button", name="0.50"), every_step=True)
    assert "total_liabilities at 2023-12-31 = 50,000,000" in text


def test_a_symbol_leads_to_its_company(page, small):
    page.goto(f"{small.url}{SCREEN}")
    page.get_by_role("link", name="S&J").click()
    expect(page.get_by_role("heading", level=1)).to_have_text(f"S&J {MARKUP}")
    expect(page.get_by_role("tab", selected=True)).to_have_text("SEC")


def test_the_plot_has_the_companies_with_both_values(page, small):
    page.goto(f"{small.url}{SCREEN}&view=plot")
    expect(page.locator(".mark-symbol path")).to_have_count(4)
    expect(page.get_by_text("Plotted: 4. Outliers left out: 0. Lacking a value: 2.")).to_be_visible()
    page.locator(".mark-symbol path[aria-label*='S&J']").hover(force=True)
    expect(page.locator("#vg-tooltip-element td.value")).to_have_text(
        [f"S&J · {MARKUP}", "Debt to equity (D/E): 4.00 times", "Current ratio: 8.00 times"]
    )


def test_the_download_is_the_list_unrounded_and_safe_in_a_spreadsheet(page, small):
    page.goto(f"{small.url}{SCREEN}&debt_to_equity_at_most=3&sector=Food")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as CSV").click()
    assert download.value.suggested_filename == "sec_general_latest.csv"
    assert download.value.path().read_bytes().startswith(b"\xef\xbb\xbf")
    saved = [(row["rank"], row["name"], float(row["debt_to_equity"])) for row in read_csv(download.value.path())]
    assert saved == [("1", "'=1+1", pytest.approx(2.001)), ("2", THAI_NAME, 1.5)]


def test_data_quality_shows_files_coverage_findings_and_restatements(page, small):
    page.goto(small.url)
    expect(table(page, "Ratios by period")).to_be_visible()
    press(page, "Data quality")
    expect(page.get_by_text("Built on")).to_be_visible()
    read = {cells[0]: cells[1] for cells in rows(page, "Input files")[1:]}
    assert read == {"companies.csv": "6", "covenants.csv": "4", "statement_lines.csv": str(9 * 4 + 7)}

    def opened(name):
        settle(page)
        page.get_by_role("tab", name=name).click()
        return rows(page, name)[1:]

    assert [cells[-1] for cells in opened("Coverage") if cells[1] == "total_equity"] == ["1"]
    assert opened("Restatements") == [
        [
            "ALPHA | Consolidated",
            "31 Dec 2024",
            "Total liabilities | total_liabilities",
            "145,000,000.00 | filed 1 Feb 2025",
            "150,000,000.00 | filed 1 Mar 2025",
            "+5,000,000.00",
        ]
    ]
    assert ["Warning | Gap", "ALPHA"] in [cells[:2] for cells in opened("Findings")]
    choose(page, "Kind", "Unknown label")
    expect(table(page, "Findings").get_by_role("row")).to_have_count(2)
    [_, (*_, message, source)] = rows(page, "Findings")
    assert MARKUP in message
    assert source == "statement_lines.csv | row 44"


def test_a_thai_finding_keeps_the_users_own_words(page, small):
    page.goto(f"{small.url}/?page=quality&view=findings&kind=unknown_label&lang=th")
    [_, (kind, *_, message, _)] = rows(page, "ข้อสังเกต")
    assert kind == "คำเตือน | ไม่รู้จักชื่อรายการ"
    assert message.startswith(f'ชื่อรายการ "{MARKUP}" (1 แถว)')


@pytest.mark.parametrize("lang", ["en", "th"])
def test_every_page_of_the_sample_draws(page, sample, lang):
    addresses = [f"symbol=DEMO&tab={tab}&span=all" for tab in ("efin", "set", "sec", "covenants")]
    addresses += [f"page=screen&rulebook={rulebook}" for rulebook in ("efin", "set", "sec")]
    addresses += ["page=screen&view=plot", "page=compare&symbols=DEMO,DEMOBANK,FAUXRICE&rulebook=set"]
    addresses += [f"page=quality&view={view}" for view in ("files", "coverage", "findings", "restatements")]
    for address in addresses:
        page.goto(f"{sample.url}/?lang={lang}&{address}")
        expect(page.locator("table, .mark-symbol, [role=tabpanel] .notice").first).to_be_visible()
        settle(page)
        assert page.get_by_test_id("stException").all_inner_texts() == [], address


@pytest.mark.parametrize(
    ("rulebook", "family", "ratio", "expected", "input_shown"),
    [
        ("common", "other", "book_value_per_share", 9078.77 / 750, "750,000,000"),
        ("own", "fund", "dupont_leverage", (13437.75 + 13579.63) / (9055.54 + 9078.77), "13,437,750,000"),
    ],
)
def test_common_and_own_ratios_are_ranked_and_explained(page, sample, rulebook, family, ratio, expected, input_shown):
    page.goto(f"{sample.url}/?page=screen&rulebook={rulebook}&family={family}&{rulebook}_ratios={ratio}")
    value = table(page, "Ranking").get_by_role("row", name="DEMOREIT").get_by_role("button")
    expect(value).to_have_text(f"{expected:.2f}")
    assert input_shown in explanation(page, value)
    page.get_by_role("link", name="DEMOREIT").click()
    expect(table(page, "Ratios by period")).to_be_visible()
