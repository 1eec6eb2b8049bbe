"""Market caps from prices, through splits, and each day's valuation. The companies are in priced_companies.py."""

import re
import shutil
from datetime import date

import pytest
from pytest import approx
from support import PROJECT, query, run, shared_data, write_csv

CHANGED = "share_count_changed"


def days_of(warehouse, symbol, columns):
    rows = query(
        warehouse, f"select cast(date as text), {columns} from marts.valuation_history where symbol = ?", symbol
    )
    return {row[0]: row[1:] for row in rows}


def test_a_day_is_set_against_what_was_filed_before_it(priced):
    assert days_of(priced, "FULL", "market_cap, year(period_end), pe, pe_status, caveat") == {
        "2024-01-02": (20_000, None, None, "missing_input", None),
        "2025-02-20": (20_000, 2023, 20, "ok", None),
        # The close as traded wins over Yahoo's, and a given market cap over both.
        "2025-02-21": (20_000, 2024, 10, "ok", None),
        "2025-04-11": (25_000, 2024, 10, "ok", None),
        "2026-06-30": (20_000, 2024, 8, "ok", "stale_statements"),
    }


def test_dividend_yield_and_enterprise_value(priced):
    columns = "pbv, dividend_yield_pct, ev, ev_to_ebitda, ev_status"
    ev = 20_000 + (3500 - 500) + 700
    expected = (20_000 / 8000, (900 - 100) * 100 / 20_000, ev, ev / (3000 + 950), "ok")
    assert days_of(priced, "FULL", columns)["2025-02-21"] == expected
    assert query(priced, f"select {columns} from marts.current_valuation where symbol = 'FULL'") == [expected]
    assert days_of(priced, "BANK", columns) == {"2025-03-03": (2, None, None, None, "not_meaningful")}


@pytest.mark.parametrize(
    "symbol, before, between, after",
    [
        ("SPLIT", (40_000, None), (40_000, CHANGED), 50_000),
        ("BONUS", (40_000, None), (40_000, CHANGED), 5500),
        ("RIGHTS", (40_000, None), (40_000, CHANGED), 10_000),
        ("TRADED", (40_000, None), (40_000, CHANGED), 50_000),
        ("DATED", (40_000, None), (40_000, None), 50_000),
        ("SMALL", (40_000, CHANGED), (40_000, CHANGED), 5500),
        ("BOTH", None, None, 15_000),
        ("LARGE", None, None, 25_000),
        ("OLDFILE", None, None, None),
        ("LATE", None, None, None),
        ("COLUMN", None, None, None),
    ],
)
def test_a_change_of_shares_gives_the_right_market_cap_or_says_so(priced, symbol, before, between, after):
    days = days_of(priced, symbol, "round(market_cap, 4), caveat")
    assert (days.get("2023-12-31"), days.get("2024-03-01")) == (before, between)
    assert days.get("2025-03-03", [None])[0] == after
    warned = query(
        priced, "select 1 from marts.findings where kind = 'price_without_market_cap' and symbol = ?", symbol
    )
    assert bool(warned) == (before is None)


def test_after_a_split_on_an_unknown_day_a_traded_close_is_marked(priced):
    assert days_of(priced, "DATED", "market_cap, caveat")["2024-06-03"] == (40_000, None)
    assert CHANGED in days_of(priced, "TRADED", "caveat")["2024-06-03"][0]
    marked = (
        "select ratio from marts.ratio_caveats where symbol = 'TRADED' and caveat = ? and period_end = '2024-03-31'"
    )
    assert set(query(priced, marked, CHANGED)) == {("pe",), ("pbv",)}


def test_a_split_after_the_newest_count_marks_every_later_day(priced):
    marked = "select symbol, day(date) from marts.valuation_history where symbol in ? and contains(caveat, ?)"
    assert sorted(query(priced, marked, ["LEAP", "FLOOR", "PENNY"], CHANGED)) == [("LEAP", 10), ("LEAP", 11)]
    today = "select caveat from marts.valuation_caveats where symbol = 'LEAP' and ratio = 'pe'"
    assert query(priced, today) == [(CHANGED,)]


def test_as_of_does_not_trust_a_close_that_a_later_split_divided(build_once, priced_folder):
    then = build_once("priced_as_of", priced_folder, "--skip-invalid", "--as-of", "2024-04-01", "--no-history")
    # No count ever shows the split of LATE, which is a limit that the docs state.
    caps = dict(query(then, "select symbol, market_cap from marts.current_valuation where symbol != 'LATE'"))
    assert caps == {"TRADED": 40_000, "DATED": 40_000, "FULL": 20_000}
    assert query(then, "select count(*) from marts.valuation_history") == [(0,)]


def test_other_securities_are_one_count_and_faults_name_their_rows(priced):
    [(message,)] = query(priced, "select message from marts.findings where kind = 'other_securities'")
    assert "3 prices of 3 symbols" in message
    errors = query(priced, "select kind, source_file, source_row from marts.findings where severity = 'error'")
    assert sorted(errors) == [
        ("conflicting_prices", "prices/eod/2025-03-03.csv", 3),
        ("conflicting_prices", "prices/eod/2025-03-03.csv", 4),
        ("unreadable_amount", "prices/eod/2025-03-04.csv", 3),
    ]
    assert days_of(priced, "TYPO", "market_cap") == {}


def test_explain_names_the_price_file(priced):
    result = run("explain", "TRADED", "efin.pe", "--period", "2024-03-31", "--warehouse", priced)
    assert "prices/TRADED.csv" in result.stdout, result.stdout + result.stderr


def test_own_ratios_have_a_history_unless_they_need_a_price(priced):
    own = "select ratio, value from marts.ratio_history where symbol = 'FULL' and rulebook = 'own' order by known_from"
    assert query(priced, own) == [("profit_to_cash", profit / 500) for profit in (1000, 2000, 2500)]


def test_the_backtest_of_the_docs_sees_only_what_was_known(priced):
    page = (PROJECT / "docs" / "queries.md").read_text(encoding="utf-8")
    sql = re.search(r"## A backtest\n.*?```sql\n(.*?)```", page, re.DOTALL)[1]
    assert query(priced, sql) == [("CHEAP", date(2024, 12, 31), date(2025, 2, 20), False, 20_000 / 2000, 2000 / 100)]


def test_real_prices_beside_real_filings(build_once, tmp_path):
    for name, symbol in [("series", "CPALL"), ("filings", "PTT"), ("lenders", "SAWAD")]:
        filings = shared_data(name) / "input" / "filings" / symbol
        shutil.copytree(filings, tmp_path / "filings" / symbol, copy_function=shutil.copyfile)
    shutil.copytree(shared_data("prices"), tmp_path / "prices", copy_function=shutil.copyfile)
    types = {"CPALL": "general", "PTT": "general", "SAWAD": "finance"}
    write_csv(tmp_path / "companies.csv", [{"symbol": name, "statement_type": kind} for name, kind in types.items()])
    # Invented closes: 44 before SAWAD's real stock dividend of one for ten, as Yahoo would show it afterwards.
    closes = [{"Symbol": "SAWAD.BK", "Date": day, "Close": 40} for day in ("2024-12-31", "2026-03-02")]
    (tmp_path / "prices").chmod(0o755)
    write_csv(tmp_path / "prices" / "more.csv", closes)
    warehouse = build_once("real_prices", tmp_path)

    market_cap, pe = days_of(warehouse, "CPALL", "market_cap, pe")["2020-12-27"]
    assert market_cap == approx(58.25 * 8_983_101_348, rel=1e-7)
    assert pe == approx(market_cap / ((12_529.841 + 22_343.085 - 16_175.634) * 1e6)) == approx(27.99, abs=0.005)
    assert days_of(warehouse, "PTT", "market_cap")["2025-05-22"] == (30.50 * 28_562_996_250,)
    sawad = days_of(warehouse, "SAWAD", "market_cap, caveat")
    # Fractions of a share are not issued, so the counts differ by a hair under a tenth.
    assert sawad["2024-12-31"] == (approx(44 * 1_510_464_313, rel=1e-5), None)
    assert sawad["2026-03-02"][0] == approx(40 * 1_661_506_929)
