from datetime import date

import pytest
from report_companies import backtest_warehouse_fixture, reports_warehouse_fixture  # noqa: F401
from support import query

AUGUST = date(2025, 8, 15)
VALUATION = "select market_cap_date, pe, pbv, pe_status, pbv_status from marts.current_valuation where symbol = ?"


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("S&J", (AUGUST, 2130 / (69 + 123 + 21), 2130 / 650, "ok", "ok")),
        ("NEWCO", (AUGUST, None, None, "missing_input", "not_meaningful")),
        ("EMPTY", (AUGUST, None, None, "missing_input", "missing_input")),
        # Its newest row was skipped, which does not bring back the one before.
        ("TURNED", (date(2025, 8, 18), None, None, "missing_input", "missing_input")),
    ],
)
def test_the_newest_market_cap_is_set_against_the_latest_statements(reports_warehouse, symbol, expected):
    [(day, *rest)] = query(reports_warehouse, VALUATION, symbol)
    assert (day, rest) == (expected[0], pytest.approx(list(expected[1:])))


def test_a_company_with_no_market_cap_has_no_row(reports_warehouse):
    assert query(reports_warehouse, VALUATION, "GAPS") == []


def test_as_of_leaves_out_later_market_caps(backtest_warehouse):
    [(day, pe, *_)] = query(backtest_warehouse, VALUATION, "S&J")
    assert (day, pe) == (date(2025, 2, 14), pytest.approx(1800 / (69 + 123 + 21)))
    assert query(backtest_warehouse, VALUATION, "NEWCO") == []


def test_peers_leave_out_nulls_and_a_price_a_year_old(reports_warehouse):
    ranks = query(
        reports_warehouse,
        """select symbol, peers, percentile, median, peer_rank from marts.current_valuation_ranks
        where ratio = 'pbv' and peer_scope = 'all' order by value""",
    )
    assert ranks == [("ODD", 3, 0, 1200 / 400, 3), ("MOVED", 3, 50, 1200 / 400, 2), ("S&J", 3, 100, 1200 / 400, 1)]
