"""Every ratio of every family, for the companies of steady.py at June 2024."""

import pytest
from pytest import approx

JUNE = "2024-06-30"

# What each window multiplies a base by.
NOW, PREV, YEAR_AGO = 19, 18, 15
AVG = (NOW + YEAR_AGO) / 2
YTD, YEAR_AGO_YTD = 18 + 19, 14 + 15
TTM, PREV_TTM, YEAR_AGO_TTM = 16 + 17 + 18 + 19, 15 + 16 + 17 + 18, 12 + 13 + 14 + 15

EBIT = 29 + 7
EBITDA = EBIT + 13
EQUITY = 370 + 40
CURRENT_DEBT = 53 + 17 + 43 + 5
DATED_DEBT = CURRENT_DEBT + 211 + 19
UNDATED_DEBT = 47 + 101 + 9


def efin(debt, profit=23, income=260, earnings=23 - 2, book=370, fixed_assets=1000, inventory_turnover=0):
    pe = 20_000 / (earnings * PREV_TTM)
    return {
        "fixed_asset_turnover": income * TTM / (fixed_assets * AVG),
        "total_asset_turnover": income * TTM / (1000 * AVG),
        "inventory_turnover": inventory_turnover,
        "pe": pe,
        "pbv": 20_000 / (book * PREV),
        "roa_pct": 100 * profit * TTM / (1000 * AVG),
        "rol_pct": 100 * profit * TTM / (debt * AVG),
        "roe_pct": 100 * earnings * TTM / (book * AVG),
        "cash_to_net_profit_pct": 100 * 31 * AVG / (23 * TTM),
        "cash_earning_ratio": (41 + 6) / 23,
        "peg": pe / (100 * (TTM - YEAR_AGO_TTM) / YEAR_AGO_TTM),
        "dividend_coverage": (23 - 2) / 11,
        "net_profit_margin_pct": 100 * 23 / 260,
        "net_profit_margin_ytd_pct": 100 * 23 / 260,
        "pbv_as_printed": 20_000 / (book * (15 + 16 + 17 + 18)),
        "cash_to_net_profit_pct_as_printed": 100 * 23 * AVG / (31 * (16 + 17 + 18 + 19)),
        "peg_as_printed": pe / (earnings * (TTM + YEAR_AGO_TTM) / 2),
        "cash_earning_ratio_after_interest": (41 - 6) / 23,
    }


EFIN = {
    "GENERAL": efin(53 + 43 + 211, profit=EBIT, fixed_assets=450, inventory_turnover=130 * TTM / (139 * AVG)),
    "BANK": efin(401 + 101, income=29 + 33 + 71),
    "LEASING": efin(59 + 53 + 43 + 211),
    "BROKER": efin(47 + 101),
    "INSURER": efin(47 + 101),
    "FUND": efin(53 + 17 + 223, profit=18, earnings=18, book=EQUITY),
}


@pytest.mark.parametrize("symbol", EFIN)
def test_efin(worked, symbol):
    assert worked.ratios(symbol, JUNE, "efin") == approx(EFIN[symbol])


def turnovers(revenue, costs, receivables, inventories, payables):
    return {
        "receivable_turnover": revenue / receivables,
        "inventory_turnover": costs / inventories,
        "payable_turnover": costs / payables,
        "collection_days": 365 * receivables / revenue,
        "inventory_days": 365 * inventories / costs,
        "payment_days": 365 * payables / costs,
        "cash_cycle_days": 365 * (receivables / revenue + (inventories - payables) / costs),
    }


@pytest.mark.parametrize(("symbol", "inventories"), [("GENERAL", 139), ("DEVELOPER", 139 + 67)])
def test_set(worked, symbol, inventories):
    receivables, payables = 113 + 1 + 2 + 4 + 8, 97 + 3 + 5 + 6 + 12 + 24
    costs, overheads = 130 - 1 + 16 + 2 + 4 + 8, 35 + 9 + 3
    debt_service = CURRENT_DEBT * NOW + 6 * TTM
    expected = turnovers(250 * TTM, costs * TTM, receivables * NOW, inventories * NOW, payables * NOW) | {
        "total_receivables": receivables * NOW,
        "total_inventories": inventories * NOW,
        "total_payables": payables * NOW,
        "total_costs": costs * YTD,
        "total_selling_and_admin": overheads * YTD,
        "other_gains_and_losses": (21 - 1 - 14 - 4 + 10) * YTD,
        "interest_bearing_debt": DATED_DEBT * NOW,
        "debt_service": debt_service,
        "gross_margin_before_da_pct": 100 * (250 - costs + 13) / 250,
        "operating_margin_before_da_pct": 100 * (250 - costs - overheads + 13) / 250,
        "ebitda_margin_pct": 100 * EBITDA / 260,
        "net_profit_margin_pct": 100 * 23 / 260,
        "impairment_to_assets_pct": 100 * (14 - 3 - 5) * YTD / (1000 * NOW),
        "cash_flow_impairment_to_assets_pct": 100 * (7 + 2 + 1) * YTD / (1000 * NOW),
        "debt_to_equity": 590 / EQUITY,
        "ibd_to_ebitda": DATED_DEBT * NOW / (EBITDA * TTM),
        "cash_debt_service_coverage": (41 * TTM + 31 * NOW) / debt_service,
        "cash_interest_coverage": 41 / 6,
    }
    assert worked.ratios(symbol, JUNE, "set") == approx(expected)


def test_set_is_for_general_businesses_and_a_fund_has_no_sec_group(worked):
    assert worked.ratios("BANK", JUNE, "set") == worked.ratios("FUND", JUNE, "sec") == {}


SEC_FOR_ALL = {
    "ebit_margin_pct": 100 * EBIT / 260,
    "ebitda_margin_pct": 100 * EBITDA / 260,
    "roa_pct": 100 * EBIT * TTM / (1000 * AVG),
    "roe_pct": 100 * EBIT * TTM / (EQUITY * AVG),
    "roe_net_profit_pct": 100 * 23 * TTM / (EQUITY * AVG),
}


def borrower(ibd, due, bank_loans, interest=7):
    return {
        "icr": EBITDA / interest,
        "ibd_to_ebitda": ibd * NOW / (EBITDA * TTM),
        "dscr": due and EBITDA * TTM / (due * NOW),
        "ibd_to_equity": ibd / EQUITY,
        "loan_to_ibd_pct": 100 * bank_loans / ibd,
    }


def lender(earning_assets):
    return {
        "nim_pct": 100 * (190 - 7) * TTM / (earning_assets * AVG),
        "npl_pct": 100 * 22 / 700,
        "special_mention_pct": 100 * 45 / 700,
    }


SEC = {
    "GENERAL": {
        **borrower(DATED_DEBT, CURRENT_DEBT, 53 + 14 + 83, interest=7 + 2),
        **turnovers(250 * TTM, (130 - 1 + 16) * TTM, (113 - 12) * AVG, 139 * AVG, (97 - 15) * AVG),
        "current_ratio": 410 / 270,
        "quick_ratio": (410 - 139) / 270,
        "debt_to_equity": 590 / EQUITY,
        "ibd_due_within_one_year_pct": 100 * CURRENT_DEBT / DATED_DEBT,
    },
    "BANK": {
        **lender(61 + 127 + 700),
        # Both come from the separate notes: the consolidated LCR is ignored, and a reported NSFR wins.
        "lcr_pct": 100 * 300 / 200,
        "nsfr_pct": 121.5,
        "tier1_pct": 0.8 * NOW,
        "car_pct": 0.9 * NOW,
    },
    "BROKER": {**borrower(UNDATED_DEBT, 73, 47), "current_ratio": 410 / 270, "ncr_pct": 3 * NOW},
    "INSURER": {
        "loan_to_ibd_pct": 100 * 47 / UNDATED_DEBT,
        "car_pct": 16 * NOW,
        "capital_change_pct": -0.5 * NOW,
        "underwriting_expense_pct": 100 * 27 / 205,
        "investment_assets_to_reserves_pct": 100 * 880 / 420,
    },
    "LEASING": {
        # Nothing says when its deposits fall due.
        **borrower(DATED_DEBT + 59, None, 53 + 14 + 83),
        **lender(61 + 127 + 700),
        "revenue_growth_pct": 100 * (YTD - YEAR_AGO_YTD) / YEAR_AGO_YTD,
    },
    "LENDER": {**borrower(DATED_DEBT, CURRENT_DEBT, 163), **lender(810), "allowance_to_loans_pct": 100 * 37 / 700},
    "AMC": {**borrower(DATED_DEBT, CURRENT_DEBT, 53 + 14 + 83), "debt_to_equity": 590 / EQUITY},
}


@pytest.mark.parametrize("symbol", SEC)
def test_sec(worked, symbol):
    assert worked.ratios(symbol, JUNE, "sec") == approx(SEC_FOR_ALL | SEC[symbol])


def test_covenants_of_both_kinds(worked):
    rows = worked.rows(
        """select name, formula, is_met, value, headroom from marts.sec_covenants
        where symbol = 'GENERAL' and period_end = ? order by name""",
        JUNE,
    )
    net_debt = (DATED_DEBT - 31) * NOW / (EBITDA * TTM)
    assert rows == [
        ("cover", "ytd(ebitda) / ytd(interest_expense)", False, approx(EBITDA / 9), approx(EBITDA / 9 - 6)),
        ("net debt", "(ibd - cash) / ebitda", True, approx(net_debt), approx(2 - net_debt)),
        ("payout", "dividends_paid / (net_profit + finance_costs)", True, approx(11 / 30), approx(1 - 11 / 30)),
    ]


def test_changes_compare_the_year_to_date_with_the_one_before(worked):
    [row] = worked.rows(
        """select value, year_ago_value, change, change_pct from marts.set_changes
        where symbol = 'GENERAL' and period_end = ? and item = 'net_profit'""",
        JUNE,
    )
    assert row == approx((23 * YTD, 23 * YEAR_AGO_YTD, 23 * 8, 100 * 8 / YEAR_AGO_YTD))


def test_rulebooks_stand_side_by_side(worked):
    rows = worked.rows(
        """select ratio, efin_value, set_value, sec_value from marts.rulebook_comparison
        where symbol = 'GENERAL' and period_end = ?""",
        JUNE,
    )
    compared = {ratio: values for ratio, *values in rows}
    assert compared["roe_pct"] == approx([EFIN["GENERAL"]["roe_pct"], None, SEC_FOR_ALL["roe_pct"]])
    assert compared["inventory_turnover"] == approx(
        [130 * TTM / (139 * AVG), 159 * TTM / (139 * NOW), 145 * TTM / (139 * AVG)]
    )
    assert "pe" not in compared
