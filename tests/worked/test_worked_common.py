"""Every common ratio of every family, for the companies of steady.py at June 2024."""

import pytest
from pytest import approx

from worked.test_worked_rulebooks import AVG, DATED_DEBT, EBIT, EBITDA, EQUITY, JUNE, NOW, TTM, YEAR_AGO_YTD, YTD

GROWTH = 100 * (YTD - YEAR_AGO_YTD) / YEAR_AGO_YTD
NET_DEBT = DATED_DEBT - 31


def for_all(earnings=23 - 2, book=370):
    return {
        "eps": 0.8125,
        "book_value_per_share": book / 50,
        "revenue_growth_pct": GROWTH,
        "earnings_growth_pct": GROWTH,
        "payout_pct": 100 * (11 - 1) / earnings,
    }


def for_lenders(costs, income, credit_losses):
    return for_all() | {
        "cost_to_income_pct": 100 * costs / income,
        "credit_cost_pct": 100 * credit_losses * TTM / (700 * AVG),
        "npl_coverage_pct": 100 * 37 / 22,
    }


COMMON = {
    "GENERAL": for_all()
    | {
        "gross_margin_pct": 100 * (250 - (130 - 1 + 16)) / 250,
        "free_cash_flow": (41 - 15) * TTM,
        "net_debt": NET_DEBT * NOW,
        "net_debt_to_ebitda": NET_DEBT * NOW / (EBITDA * TTM),
        "roic_pct": 100 * (EBIT - 6) * TTM / ((NET_DEBT + EQUITY) * AVG),
    },
    "BANK": for_lenders(71, 29 + 33 + 71, credit_losses=33),
    "LENDER": for_lenders(87, 260 - 7, credit_losses=19),
    "BROKER": for_all(),
    "FUND": for_all(earnings=18, book=EQUITY),
}


@pytest.mark.parametrize("symbol", COMMON)
def test_common(worked, symbol):
    assert worked.ratios(symbol, JUNE, "common") == approx(COMMON[symbol])


def test_earnings_per_share_are_never_added_or_subtracted(worked):
    rows = worked.rows(
        """select cast(period_end as text), ytd_basic_eps, qtr_basic_eps, ttm_basic_eps from workings.int_measures
        where symbol = 'GENERAL' and coalesce(ytd_basic_eps, qtr_basic_eps, ttm_basic_eps) is not null order by 1"""
    )
    assert rows == [("2023-09-30", None, 0.3, None), ("2024-03-31", 0.4, 0.4, None), (JUNE, 0.8125, None, None)]


def test_earnings_per_share_alone_make_no_statement(worked):
    sql = "select account from marts.statement_values where symbol = 'GENERAL' and period_end = ? and months = 6"
    assert worked.rows(sql, JUNE) == [("basic_eps",)]
