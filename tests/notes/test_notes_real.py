"""A bank's, four lenders' and two general companies' own notes, against model-labelled amounts and published ratios."""

import pytest
from note_filings import ACCOUNTS
from support import query, read_csv, shared_data


@pytest.fixture(scope="module")
def warehouse(build_once):
    return build_once("real_notes", shared_data("notes") / "input")


def sec(warehouse, symbol, period_end, ratio):
    sql = """
        select value from marts.ratio_values
        where symbol = ? and basis = 'consolidated' and period_end = ? and rulebook = 'sec' and ratio = ?
    """
    return query(warehouse, sql, symbol, period_end, ratio)[0][0]


def test_the_notes_give_the_labelled_amounts_and_no_others(warehouse):
    sql = """
        select symbol, basis, period_end, months, account, amount from marts.statement_values as known
        where list_contains(?, account) and exists (
            from marts.statement_sources as sources
            where (sources.symbol, sources.basis, sources.period_end, sources.account)
                = (known.symbol, known.basis, known.period_end, known.account)
                and sources.source_file like '%NOTES%' and sources.outcome = 'used'
        )
    """
    rows = query(warehouse, sql, list(ACCOUNTS.values()))
    expected = read_csv(shared_data("notes") / "expected.csv")
    assert {tuple(str(part or "") for part in row[:5]): float(row[5]) for row in rows} == {
        tuple(row.values())[:5]: float(row["amount"]) for row in expected
    }
    assert query(warehouse, "select message from marts.findings where kind like '%note%'") == []


def test_npl_is_as_the_issuers_published_it(warehouse):
    published = [row for row in read_csv(shared_data("notes") / "published.csv") if row["rulebook"] == "sec"]
    assert len(published) == 7
    for row in published:
        assert f"{sec(warehouse, row['symbol'], row['period_end'], row['ratio']):.2f}" == row["published"]


def test_the_common_ratios_are_as_the_issuers_published_them(warehouse):
    published = [row for row in read_csv(shared_data("notes") / "published.csv") if row["rulebook"] == "common"]
    assert len(published) == 4
    for row in published:
        sql = f"""select {row["ratio"]} from marts.common_ratios_lender
            where symbol = ? and period_end = ? and basis = 'consolidated'"""
        [(value,)] = query(warehouse, sql, row["symbol"], row["period_end"])
        assert f"{value:.1f}" == row["published"]


def test_the_banks_shares_and_eps_are_as_printed(warehouse):
    sql = "select paid_up_shares, ytd_basic_eps from workings.int_measures where symbol = 'KBANK' and is_latest"
    assert query(warehouse, sql) == [(2_369_327_593, 5.67)]


def test_the_bank_needs_no_typing(warehouse):
    ratios = {"special_mention_pct": 100 * 217_960 / 2_450_885, "tier1_pct": 18.55, "car_pct": 20.52}
    assert {ratio: sec(warehouse, "KBANK", "2025-03-31", ratio) for ratio in ratios} == pytest.approx(ratios)


def test_a_lender_has_its_margin(warehouse):
    sql = """
        select account, sum(amount) from marts.statement_values
        where symbol = 'MTC' and basis = 'consolidated' and coalesce(months, 12) = 12
            and (period_end = '2025-12-31' or (period_end = '2024-12-31' and months is null))
        group by account
    """
    of = {account: float(amount) for account, amount in query(warehouse, sql)}
    earning = (183_223_096_000 + 164_242_365_000 + of["investments"] + of["interbank_assets"]) / 2
    margin = 100 * (of["interest_income"] - of["finance_costs"]) / earning
    assert sec(warehouse, "MTC", "2025-12-31", "nim_pct") == pytest.approx(margin)
