"""Five issuers' own workbooks, against model-labelled amounts and the ratios that SET published."""

import pytest
from support import known_and_marked, query, read_csv, shared_data


@pytest.fixture(scope="module")
def warehouse(build_once):
    return build_once("real_filings", shared_data("filings") / "input")


@pytest.mark.parametrize(("certainty", "count"), [("plain", 431), ("judgement", 65)])
def test_labelled_amounts(warehouse, certainty, count):
    sql = "select symbol, basis, period_end, months, account, amount from marts.statement_values"
    found = {tuple(str(part or "") for part in row[:5]): row[5] for row in query(warehouse, sql)}
    expected = {
        (row["symbol"], row["basis"], row["period_end"], row["months"], row["account"]): float(row["amount"])
        for row in read_csv(shared_data("filings") / "expected.csv")
        if row["certainty"] == certainty
    }
    assert len(expected) == count
    wrong = {
        key: (found.get(key), amount)
        for key, amount in expected.items()
        if found.get(key) != pytest.approx(amount, abs=0.011, rel=0)
    }
    assert wrong == {}


@pytest.mark.parametrize(
    ("rulebook", "ratio", "published"),
    [
        ("sec", "current_ratio", 1.84),
        ("sec", "debt_to_equity", 1.13),
        ("efin", "inventory_turnover", 10.34),
        ("efin", "roa_pct", 8.20),
        ("efin", "roe_pct", 10.31),
    ],
)
def test_ptt_2023_gives_the_published_ratios(warehouse, rulebook, ratio, published):
    sql = """
        select value from marts.ratio_values
        where symbol = 'PTT' and basis = 'consolidated' and period_end = '2023-12-31' and rulebook = ? and ratio = ?
    """
    assert query(warehouse, sql, rulebook, ratio) == [(pytest.approx(published, abs=0.005),)]


def test_only_the_balance_sheet_with_error_cells_is_unproved(warehouse):
    sql = "select distinct symbol, kind from marts.findings where kind in ('error_cell', 'unproven_statement')"
    assert set(query(warehouse, sql)) == {("BTS", "error_cell"), ("BTS", "unproven_statement")}
    sql = "select count(*) from marts.statement_values where symbol = 'BTS' and account = 'parent_equity'"
    assert query(warehouse, sql) == [(0,)]


def test_gpscs_interest_cover_counts_the_capitalised_interest_that_it_paid(warehouse):
    sql = """select value from marts.ratio_values
        where symbol = 'GPSC' and basis = 'consolidated' and period_end = '2023-12-31' and ratio = 'icr'"""
    assert query(warehouse, sql) == [(pytest.approx(3.71, abs=0.005),)]


def test_dividends_that_itds_subsidiaries_paid_are_no_payout_to_its_owners(warehouse):
    sql = """select value from marts.ratio_values
        where symbol = 'ITD' and basis = 'consolidated' and period_end = '2025-12-31' and ratio = 'payout_pct'"""
    assert query(warehouse, sql) == [(0,)]


def test_caution_is_cheap(warehouse):
    known, marked = known_and_marked(warehouse, ["BTS", "GPSC", "ITD", "PTT", "TRP"])
    known_in_release_2 = 674
    assert known >= 0.99 * known_in_release_2
    assert marked <= 0.05 * known


@pytest.mark.parametrize(
    ("symbol", "shares", "eps"),
    [("GPSC", 2_819_729_367, 1.31), ("PTT", 28_562_996_250, 3.92), ("TRP", 350_000_000, 0.06)],
)
def test_share_counts_and_eps_are_as_printed(warehouse, symbol, shares, eps):
    sql = "select paid_up_shares, ytd_basic_eps from workings.int_measures where symbol = ? and is_latest"
    assert query(warehouse, sql, symbol) == [(shares, eps)]
