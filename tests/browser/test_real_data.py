"""The pages on SET's factsheets and on filed workbooks. Skipped without ../shared/data."""

import re

import pytest
from driving import cards, row, rows, serving, settle, table
from playwright.sync_api import expect
from support import read_csv, shared_data


@pytest.fixture(scope="module")
def factsheets(factsheets_warehouse, tmp_path_factory):
    with serving(factsheets_warehouse, tmp_path_factory.mktemp("server")) as server:
        yield server


def draws(page, server, address):
    page.goto(f"{server.url}/?{address}")
    expect(page.get_by_role("table").first).to_be_visible()
    settle(page)
    assert page.get_by_test_id("stException").all_inner_texts() == [], address


def test_ptt_opens_on_what_is_known(page, factsheets):
    draws(page, factsheets, "symbol=PTT")
    assert page.get_by_text("missing input").count() <= 15
    assert list(cards(page))[:5] == ["P/E", "P/BV", "Return on equity", "EBIT margin", "Debt to equity"]
    # As SET published it for 2023.
    assert rows(page, "Ratios by period")[0][4] == "2023 | 31 Dec 2023"
    assert row(page, "Ratios by period", "Return on equity (ROE)")[3] == "10.31"
    expect(page.get_by_text("Energy & Utilities").first).to_be_visible()


def test_every_family_draws_and_a_bank_has_three_different_charts(page, factsheets):
    for address in ("3BBIF", "TLI&lang=th", "BYD&tab=sec", "AEONTS&tab=sec&span=all", "GULF&tab=set", "KBANK"):
        draws(page, factsheets, f"symbol={address}")
    # Its 2024 was restated, so the P/E that today's is held against has a caveat.
    assert cards(page)["P/E"][3].endswith("since 31 Dec 2025 (then: ! mixed versions)")
    lines = page.locator(".mark-line path")
    expect(lines).to_have_count(3)
    assert len({line.get_attribute("d") for line in lines.all()}) == 3


def test_cpall_is_shown_by_quarter_and_its_findings_in_thai(page, build_once, tmp_path):
    series = shared_data("series")
    with serving(build_once("series", series / "input"), tmp_path) as server:
        draws(page, server, "symbol=CPALL")
        header, *_, profits, _ = rows(page, "Revenue and profit")
        assert header[2] == "Q1/2023 | 31 Mar 2023"
        published = read_csv(series / "quarterly_profit.csv")
        latest = [f"{float(each['net_profit_parent_million']):,.2f}" for each in reversed(published[-3:])]
        assert profits[2:5] == latest

        draws(page, server, "page=quality&view=findings&lang=th")
        expect(table(page, "ข้อสังเกต")).not_to_contain_text(re.compile(r"\b[a-z]{2,} [a-z]{2,} [a-z]{2,}\b"))


def test_a_lender_draws(page, build_once, tmp_path):
    with serving(build_once("lenders", shared_data("lenders") / "input"), tmp_path) as server:
        draws(page, server, "symbol=MTC&tab=sec")
        # As MTC published it for 2025.
        assert "2.53" in row(page, "Ratios by period", "Non-performing loans (NPL ratio)")
        assert "NPL ratio" in cards(page)
