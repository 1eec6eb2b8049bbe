"""Real statements, against the ratios that the Stock Exchange of Thailand published beside them."""

from datetime import date

import pytest
from support import query, read_csv, shared_data

FEBRUARY = "2026-02-28"


@pytest.fixture(scope="module")
def february_warehouse(build_once):
    return build_once("factsheets_february", shared_data("factsheets") / "input", "--as-of", FEBRUARY)


def published_statement_ratios():
    # SET defines P/E and P/BV in its own way.
    rows = read_csv(shared_data("factsheets") / "published_ratios.csv")
    return [row for row in rows if row["ratio"] not in ("pe", "pbv")]


def agreements(warehouse, published):
    """For each published ratio that we have too, whether ours is within 0.011 or 0.5% of it."""
    rows = query(
        warehouse,
        """select symbol, cast(period_end as text), rulebook, ratio, value from marts.ratio_values
        where value is not null and status != 'latest_period_only'""",
    )
    ours = {row[:4]: row[4] for row in rows}
    pairs = [
        (ours.get((row["symbol"], row["period_end"], row["rulebook"], row["ratio"])), float(row["published"]))
        for row in published
    ]
    return [abs(value - theirs) <= max(0.011, abs(theirs) * 0.005) for value, theirs in pairs if value is not None]


def value_of(warehouse, symbol, period_end, rulebook, ratio):
    [(value,)] = query(
        warehouse,
        "select value from marts.ratio_values where symbol = ? and period_end = ? and rulebook = ? and ratio = ?",
        *(symbol, period_end, rulebook, ratio),
    )
    return value


def test_published_ratios_agree(factsheets_warehouse):
    agreed = agreements(factsheets_warehouse, published_statement_ratios())
    print(f"{sum(agreed)} of {len(agreed)} agree")
    assert sum(agreed) >= 8500
    assert sum(agreed) / len(agreed) >= 0.995


def test_published_margins_and_growth_rates_agree(factsheets_warehouse):
    agreed = agreements(factsheets_warehouse, read_csv(shared_data("factsheets") / "published_common.csv"))
    print(f"{sum(agreed)} of {len(agreed)} agree")
    assert sum(agreed) >= 2000
    assert sum(agreed) / len(agreed) >= 0.99


def test_ratios_published_in_february_agree_better_as_of_february(factsheets_warehouse, february_warehouse):
    published = published_statement_ratios()
    early = [row for row in published if row["copied_on"] <= FEBRUARY]
    late = [row for row in published if row["copied_on"] > FEBRUARY]
    agreed = agreements(february_warehouse, early) + agreements(factsheets_warehouse, late)
    print(f"{sum(agreed)} of {len(agreed)} agree")
    assert sum(agreed) > sum(agreements(factsheets_warehouse, published))
    assert sum(agreed) / len(agreed) >= 0.999


@pytest.mark.parametrize(
    ("rulebook", "ratio", "published"),
    [
        ("efin", "roe_pct", 10.31),
        ("efin", "roa_pct", 8.20),
        ("sec", "current_ratio", 1.84),
        ("sec", "debt_to_equity", 1.13),
    ],
)
def test_ptt_in_2023(factsheets_warehouse, rulebook, ratio, published):
    assert round(value_of(factsheets_warehouse, "PTT", "2023-12-31", rulebook, ratio), 2) == published


def test_a_summary_without_long_term_debt_gives_no_debt_ratio(factsheets_warehouse):
    assert value_of(factsheets_warehouse, "PTT", "2023-12-31", "sec", "ibd_to_equity") is None


@pytest.mark.parametrize(("symbol", "before", "after"), [("KBANK", 8.63, 8.80), ("THREL", 8.46, -48.25)])
def test_a_restatement_counts_from_the_day_it_was_known(
    factsheets_warehouse, february_warehouse, symbol, before, after
):
    assert round(value_of(february_warehouse, symbol, "2025-09-30", "efin", "roe_pct"), 2) == before
    assert round(value_of(factsheets_warehouse, symbol, "2025-09-30", "efin", "roe_pct"), 2) == after
    restated = "select period_end, account from marts.restatements where symbol = ?"
    assert (date(2024, 12, 31), "net_profit_parent") in query(factsheets_warehouse, restated, symbol)
    assert query(february_warehouse, restated, symbol) == []


@pytest.mark.parametrize(("symbol", "period_end", "months"), [("TRUE", "2023-12-31", 10), ("GULF", "2025-12-31", 9)])
def test_a_short_year_enters_no_window(factsheets_warehouse, symbol, period_end, months):
    where = "where symbol = ? and period_end = ?"
    lengths = f"select months from marts.statement_values {where} and account = 'total_revenue'"
    assert query(factsheets_warehouse, lengths, symbol, period_end) == [(months,)]
    assert value_of(factsheets_warehouse, symbol, period_end, "set", "net_profit_margin_pct") is None
    assert value_of(factsheets_warehouse, symbol, period_end, "set", "debt_to_equity") > 0
    kinds = query(factsheets_warehouse, f"select kind from marts.findings {where}", symbol, period_end)
    assert ("irregular_period",) in kinds


def test_a_year_may_end_in_february(factsheets_warehouse):
    year_ends = "select period_end, fiscal_year from marts.efin_ratios_finance where symbol = 'AEONTS' and is_year_end"
    assert {(date(2024, 2, 29), 2024), (date(2025, 2, 28), 2025)} <= set(query(factsheets_warehouse, year_ends))
