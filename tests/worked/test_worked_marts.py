"""Covenants, collateral and the views for analysts, on the companies of cases.py."""

from datetime import date

import pytest
from pytest import approx

from worked.cases import DECEMBER, JUNE, MARCH, SEPTEMBER

DEBT_TO_EQUITY = "rulebook = 'sec' and ratio = 'debt_to_equity' and quarter_end = '2024-12-31'"


@pytest.mark.parametrize(
    ("period_end", "met", "headroom_under_cap"),
    [
        # 0.3 / 0.1 is 3 exactly, though not in binary.
        (MARCH, {"<": False, "<=": True, "own": True, ">": False, ">=": True}, 0),
        (JUNE, {"<": False, "<=": False, "own": False, ">": True, ">=": True}, 3 - 4),
        # Negative equity: -4 is under the cap, and still does not meet it.
        (SEPTEMBER, {"<": False, "<=": False, "own": False, ">": False, ">=": False}, 3 + 4),
        (DECEMBER, dict.fromkeys(["<", "<=", "own", ">", ">="]), None),
    ],
)
def test_covenants_at_the_boundary_past_it_with_negative_equity_and_unknown(
    worked, period_end, met, headroom_under_cap
):
    rows = worked.rows(
        "select name, is_met, headroom from marts.sec_covenants where symbol = 'ISSUER' and period_end = ?", period_end
    )
    assert {name: is_met for name, is_met, _ in rows} == met
    for name, _, headroom in rows:
        assert headroom == (-headroom_under_cap if headroom_under_cap and ">" in name else headroom_under_cap)


def test_a_bonds_own_formula_is_never_annualised(worked):
    assert worked.rows(
        "select name, value, status from marts.sec_covenants where symbol = 'YOUNG' and period_end = ? order by 1",
        SEPTEMBER,
    ) == [("named", 12, "latest_period_only"), ("own", None, "missing_input")]


def test_collateral(worked):
    assert worked.rows(
        """select bond, date, collateral_value, collateral_to_debt, collateral_to_debt_status, collateral_value_pct
        from marts.sec_collateral order by date"""
    ) == [
        ("ISSUER27A", date(2024, 6, 30), 150e6, 150 / 100, "ok", 100 * 150 / 160),
        ("ISSUER27A", date(2025, 6, 30), 120e6, None, "zero_denominator", 100 * 120 / 160),
    ]


@pytest.mark.parametrize(
    ("symbol", "basis", "period_end", "debt_to_equity"),
    [
        # A later note alone is not a latest period.
        ("W8", "consolidated", date(2024, 11, 30), 8),
        # The newer period wins over the better basis.
        ("WMAI", "equity_method", date(2024, 12, 31), 16),
        # Nor is a quarter with only a market cap.
        ("PRICED", "consolidated", date(2024, 12, 31), None),
    ],
)
def test_the_latest_period_on_the_preferred_basis(worked, symbol, basis, period_end, debt_to_equity):
    periods = "select basis, period_end from marts.latest_periods where symbol = ?"
    assert worked.rows(periods, symbol) == [(basis, period_end)]
    assert worked.rows(
        """select basis, period_end, value from marts.latest_ratios
        where symbol = ? and rulebook = 'set' and ratio = 'debt_to_equity'""",
        symbol,
    ) == [(basis, period_end, debt_to_equity)]


def test_fiscal_years_are_the_rows_of_year_ends(worked):
    assert worked.rows(
        """select fiscal_year, period_end, value from marts.fiscal_year_ratios
        where symbol = 'FEBRUARY' and ratio = 'net_profit_margin_ytd_pct'"""
    ) == [(2024, date(2024, 2, 29), (1 + 2 + 4 + 8) / 4)]


def test_peer_statistics_count_a_company_once_and_leave_out_negative_denominators_and_other_families(worked):
    assert worked.rows(
        f"""select peer_scope, peer_group, family, peers, lower_quartile, median, upper_quartile
        from marts.peer_statistics where {DEBT_TO_EQUITY} and peer_scope != 'all' order by all"""
    ) == [
        ("market", "Test", "asset_management", 1, 50, 50, 50),
        ("market", "Test", "general", 5, 2, 4, 8),  # 1, 2, 4, 8, 16
        ("sector", "Gadgets", "general", 1, 16, 16, 16),
        ("sector", "Widgets", "asset_management", 1, 50, 50, 50),
        ("sector", "Widgets", "general", 4, 1.75, 3, 5),  # 1, 2, 4, 8
    ]


def test_peer_ranks(worked):
    assert worked.rows(
        f"""select symbol, peers, percentile, peer_rank from marts.peer_ranks
        where {DEBT_TO_EQUITY} and peer_group = 'Widgets' order by symbol"""
    ) == [
        ("W1", 4, 0, 4),
        ("W2", 4, approx(100 / 3), 3),
        ("W4", 4, approx(200 / 3), 2),
        ("W8", 4, 100, 1),
        ("WAMC", 1, None, 1),
    ]


@pytest.mark.parametrize(
    ("symbol", "period_end", "ratio", "accounts"),
    [
        ("ISSUER", DECEMBER, "sec.debt_to_equity", {"total_equity"}),
        ("PRICED", DECEMBER, "efin.pbv", {"market_cap"}),
        ("DASHES", DECEMBER, "efin.rol_pct", {"ebit", "long_term_debt_noncurrent"}),
        ("DASHES", DECEMBER, "set.total_inventories", None),
        ("SUMMARY", DECEMBER, "set.total_inventories", {"inventories"}),
        # These lack only the year before.
        ("YOUNG", DECEMBER, "sec.roa_pct", set()),
        ("BANK", "2022-12-31", "sec.nim_pct", set()),
    ],
)
def test_missing_inputs_name_only_what_would_help(worked, symbol, period_end, ratio, accounts):
    rows = worked.rows(
        "select account from marts.missing_inputs where symbol = ? and period_end = ? and rulebook = ? and ratio = ?",
        *(symbol, period_end, *ratio.split(".")),
    )
    assert worked.cell(symbol, period_end, ratio)[1] == ("ok" if accounts is None else "missing_input")
    assert {account for (account,) in rows} == (accounts or set())


def test_coverage_counts_the_values_that_an_account_costs(worked):
    """NONCR, with two periods, is the only broker that lacks it."""
    assert worked.rows(
        "select values_lost, latest_values_lost, companies from marts.coverage where account = 'reported_ncr_pct'"
    ) == [(2, 1, 1)]
