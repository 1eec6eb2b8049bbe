"""Windows, absent lines, parts, restatements and statuses, on the companies of cases.py."""

from datetime import date

import pytest
from pytest import approx

from worked.cases import DECEMBER, JUNE, MARCH, SEPTEMBER

MISSING = (None, "missing_input")


@pytest.mark.parametrize(
    ("symbol", "period_end", "qtr", "ytd", "ttm"),
    [
        ("QUARTERLY", JUNE, 32, (16 + 32) / 2, 4 + 8 + 16 + 32),
        ("QUARTERLY", "2023-09-30", 4, (1 + 2 + 4) / 3, None),
        ("CUMULATIVE", JUNE, 48 - 16, 48 / 2, 48 + 15 - 3),
        ("CUMULATIVE", MARCH, 16, 16, None),
        ("CUMULATIVE", "2023-12-31", None, 15 / 4, None),
        ("FEBRUARY", "2024-02-29", 8, (1 + 2 + 4 + 8) / 4, None),
        ("FEBRUARY", "2024-05-31", 16, 16, 2 + 4 + 8 + 16),
        ("FEBRUARY", "2024-08-31", 32, (16 + 32) / 2, 4 + 8 + 16 + 32),
        # Four rows back from March would reach over the gap.
        ("GAP", MARCH, 16, 16, None),
        ("GAP", "2023-09-30", 4, None, None),
        ("GAP", SEPTEMBER, 64, (16 + 32 + 64) / 3, 8 + 16 + 32 + 64),
        # The audited year is 20, though its quarters add up to 15.
        ("AUDITED", JUNE, 32, (16 + 32) / 2, (16 + 32) + 20 - (1 + 2)),
        ("TWELVE", JUNE, 32, (16 + 32) / 2, 77),
        ("SHORT", DECEMBER, None, None, None),
    ],
)
def test_flow_windows(worked, symbol, period_end, qtr, ytd, ttm):
    """Assets are 100, so ROA is the trailing profit, once there is a balance a year earlier."""
    ratios = worked.ratios(symbol, period_end, "efin")
    seen = [ratios["net_profit_margin_pct"], ratios["net_profit_margin_ytd_pct"], ratios["roa_pct"]]
    assert seen == approx([qtr, ytd, ttm])


def test_quarterly_profits_and_cumulative_cash_flows_add_up(worked):
    assert worked.value("MIXED", JUNE, "set.ebitda_margin_pct") == approx(100 * (10 + 20 + 8) / 200)


def test_a_fiscal_year_is_named_after_the_year_in_which_it_ends(worked):
    assert worked.rows(
        """select period_end, fiscal_year, fiscal_quarter, is_year_end from marts.efin_ratios_general
        where symbol = 'FEBRUARY' and period_end between '2023-11-01' and '2024-05-31' order by 1"""
    ) == [
        (date(2023, 11, 30), 2024, 3, False),
        (date(2024, 2, 29), 2024, 4, True),
        (date(2024, 5, 31), 2025, 1, False),
    ]


def test_a_gap_has_no_row(worked):
    assert worked.ratios("GAP", "2023-06-30", "efin") == {}


def test_prices_meet_the_quarter_before_even_with_no_new_statement(worked):
    assert worked.cell("PRICED", "2025-03-31", "efin.pe") == (150 / 10, "ok")
    assert worked.cell("PRICED", "2025-03-31", "efin.pbv") == (150 / 50, "ok")
    assert worked.ratios("PRICED", "2025-03-31", "set") == worked.ratios("PRICED", "2025-06-30", "efin") == {}


def test_a_market_cap_of_an_earlier_quarter_is_not_used(worked):
    assert worked.cell("PRICED", DECEMBER, "efin.pbv") == MISSING


def test_only_the_sec_annualises_and_only_an_interim_period_with_no_line_a_year_earlier(worked):
    assert worked.cell("YOUNG", SEPTEMBER, "sec.roa_pct") == (approx(100 * (90 * 12 / 9) / 1000), "latest_period_only")
    assert worked.cell("YOUNG", SEPTEMBER, "efin.roa_pct") == MISSING
    assert worked.cell("YOUNG", DECEMBER, "sec.roa_pct") == MISSING
    assert worked.cell("NOTED", SEPTEMBER, "sec.roa_pct") == MISSING


def test_an_absent_line_of_a_summary_is_unknown_unless_it_is_a_rare_one(worked):
    accounts = worked.accounts("SUMMARY", DECEMBER)
    assert not {"long_term_debt_noncurrent", "inventories", "cash", "parent_equity"} & accounts.keys()
    assert accounts["government_receivables"] == 0
    assert worked.cell("SUMMARY", DECEMBER, "sec.ibd_to_equity") == MISSING


def test_an_absent_line_of_a_complete_statement_is_its_part_or_zero(worked):
    accounts = worked.accounts("COMPLETE", DECEMBER)
    assert (accounts["long_term_debt_current"], accounts["inventories"]) == (60, 0)
    assert not {"cash", "finance_costs", "finance_income"} & accounts.keys()
    assert worked.cell("COMPLETE", DECEMBER, "sec.ibd_to_equity") == ((100 + 60) / (1000 - 600), "ok")


def test_a_dash_is_zero_only_where_zero_is_plausible(worked):
    accounts = worked.accounts("DASHES", DECEMBER)
    assert accounts["inventories"] == 0
    assert not {"cash", "ppe"} & accounts.keys()


def test_a_part_never_takes_the_value_of_its_whole(worked):
    assert "long_term_bank_loans_current" not in worked.accounts("DASHES", DECEMBER)


@pytest.mark.parametrize(
    ("symbol", "basis", "account", "amount"),
    [
        ("DERIVED", "consolidated", "total_equity", 300 + 50),
        ("SUMMARY", "consolidated", "total_equity", 1000 - 600),
        ("DERIVED", "consolidated", "net_profit", 30 + 5),
        ("DERIVED", "consolidated", "profit_before_tax", 50 - 8),
        ("DERIVED", "consolidated", "total_revenue", 400 + 3 - 7),
        ("DERIVED", "consolidated", "dividends_paid", 9),
        ("DERIVED", "separate", "parent_equity", 280),
        ("DERIVED", "separate", "net_profit_parent", 25),
        ("DERIVED", "separate", "ebit", 31 + 2),
        ("DERIVEDBANK", "consolidated", "total_revenue", 70 + 20 + 4),
    ],
)
def test_totals_are_derived(worked, symbol, basis, account, amount):
    assert worked.accounts(symbol, DECEMBER, basis)[account] == amount


def test_bases_never_mix(worked):
    assert worked.value("DERIVED", DECEMBER, "set.debt_to_equity") == approx(600 / 350)
    assert worked.cell("DERIVED", DECEMBER, "set.debt_to_equity", basis="separate") == MISSING


@pytest.mark.parametrize(
    ("symbol", "amount"),
    [("PARTS", 30 + 12), ("TOTAL", 45), ("TWICE", 30 + 12), ("NEWPARTS", 30 + 12), ("NEWPART", 45)],
)
def test_parts_add_up_once_and_yield_to_a_total_unless_they_restate_it(worked, symbol, amount):
    assert worked.accounts(symbol, DECEMBER)["selling_and_admin_expenses"] == amount


def test_two_names_for_one_account_count_once(worked):
    assert worked.accounts("TWICE", DECEMBER)["cash"] == 10


def test_later_lines_replace_one_by_one_and_the_statement_stays_complete(worked):
    accounts = worked.accounts("PATCHED", DECEMBER)
    assert [accounts[name] for name in ("total_liabilities", "cash", "ppe", "inventories")] == [700, 5, 80, 0]


def test_a_later_complete_statement_replaces_the_whole(worked):
    accounts = worked.accounts("REPLACED", DECEMBER)
    assert [accounts.get(name) for name in ("total_liabilities", "cash", "ppe")] == [700, None, 0]


def test_restatements_show_old_beside_new(worked):
    first, second = date(2025, 2, 20), date(2025, 8, 15)
    assert worked.rows(
        """select symbol, account, old_filed_on, old_amount, new_filed_on, new_amount, change
        from marts.restatements where symbol not like 'RANDOM%' order by 1, 2"""
    ) == [
        ("NEWPARTS", "selling_and_admin_expenses", first, 45, second, 42, -3),
        ("PARTLEFT", "long_term_debt_current", first, 100, second, 80, -20),
        ("PATCHED", "total_liabilities", first, 600, second, 700, 100),
        ("REPLACED", "cash", first, 5, second, None, None),
        ("REPLACED", "ppe", first, 80, second, 0, -80),
        ("REPLACED", "total_liabilities", first, 600, second, 700, 100),
        ("UNDATED", "cash", None, 1, first, 2, 1),
    ]


def test_as_of_leaves_out_later_filings_prices_and_valuations(worked, worked_in_march):
    assert worked.value("REPLACED", DECEMBER, "set.debt_to_equity") == approx(700 / 300)
    assert worked_in_march.value("REPLACED", DECEMBER, "set.debt_to_equity") == approx(600 / 400)
    assert worked_in_march.value("PRICED", "2025-03-31", "efin.pe") == 100 / 10
    assert worked_in_march.rows("select distinct symbol from marts.restatements") == [("UNDATED",)]
    assert worked_in_march.rows("select date from marts.sec_collateral") == [(date(2024, 6, 30),)]


@pytest.mark.parametrize(
    ("symbol", "period_end", "ratio", "value", "status"),
    [
        ("LOSS", "2025-03-31", "efin.pe", None, "not_meaningful"),
        ("LOSS", "2025-03-31", "efin.pbv", None, "not_meaningful"),
        ("LOSS", DECEMBER, "efin.roe_pct", None, "not_meaningful"),
        ("LOSS", DECEMBER, "efin.cash_to_net_profit_pct", 100 * 6 / -30, "negative_denominator"),
        # Its growth is not meaningful, but a missing P/E comes first.
        ("LOSS", DECEMBER, "efin.peg", None, "missing_input"),
        # In binary, 0.1 + 0.1 + 0.05 + 0.05 - 0.3 is not zero.
        ("CANCELS", DECEMBER, "sec.icr", None, "zero_denominator"),
        ("NOSTOCK", DECEMBER, "set.inventory_turnover", None, "zero_denominator"),
        ("NOSTOCK", DECEMBER, "set.inventory_days", 0, "ok"),
        ("NOSTOCK", DECEMBER, "set.cash_cycle_days", 20 + 0 - 365 * 4 / -73, "negative_denominator"),
    ],
)
def test_statuses(worked, symbol, period_end, ratio, value, status):
    assert worked.cell(symbol, period_end, ratio) == (value, status)


def test_a_change_from_a_loss_has_no_percentage(worked):
    assert worked.rows(
        """select value, year_ago_value, change, change_pct from marts.set_changes
        where symbol = 'LOSS' and item = 'net_profit' order by period_end"""
    ) == [(-10, None, None, None), (-30, -10, -20, None)]
