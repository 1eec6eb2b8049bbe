import re
from datetime import date

import pytest
from support import shared_data

from worked.calendars import SPLITS, day, split


def calendar_of(untidy, symbol):
    sql = """select cast(period_end as text), fiscal_year, fiscal_quarter, is_year_end
        from marts.efin_ratios_general where symbol = ? order by 1"""
    return {period_end: tuple(place) for period_end, *place in untidy.rows(sql, symbol)}


def proposed_rows(untidy, symbol):
    sql = "select message from marts.findings where kind = 'irregular_period' and symbol = ? order by period_end"
    return [re.findall(rf"{symbol},([\d-]+,[\d-]+)", message) for (message,) in untidy.rows(sql, symbol)]


@pytest.mark.parametrize("symbol", SPLITS)
def test_splitting_the_same_quarters_into_any_fiscal_years_changes_no_ttm(untidy, symbol):
    profits, ends = split(symbol)
    windows = untidy.rows(
        """select period_end, qtr_net_profit, ytd_net_profit, ttm_net_profit, is_year_end
        from workings.int_measures where symbol = ? and has_lines order by 1""",
        symbol,
    )
    expected = []
    for month, profit in profits.items():
        opens_after = max(end for end in ends if end < month)
        ytd = sum(profits[earlier] for earlier in range(month, opens_after, -3))
        ttm = sum(profits[month - back] for back in (0, 3, 6, 9)) if month - 9 in profits else None
        expected.append((day(month), profit, ytd, ttm, month in ends))
    assert windows == expected
    assert untidy.rows("select kind from marts.findings where symbol = ?", symbol) == []


def test_years_before_an_irregular_one_keep_their_month_and_quarters_count_back(untidy):
    calendar = calendar_of(untidy, "SHIFTED")
    assert [calendar[end] for end in ("2020-09-30", "2021-06-30", "2021-09-30", "2021-12-31", "2022-03-31")] == [
        (2021, 1, False),
        (2021, 4, True),
        (2021, 3, False),
        (2021, 4, True),
        (2022, 1, False),
    ]
    assert untidy.rows("select kind from marts.findings where symbol = 'SHIFTED'") == []


def test_a_year_to_date_is_compared_only_with_one_of_its_length(untidy):
    sql = "select item, year_ago_value from marts.set_changes where symbol = 'SHIFTED' and period_end = ?"
    unlike, like = dict(untidy.rows(sql, "2022-12-31")), dict(untidy.rows(sql, "2023-12-31"))
    assert (unlike["total_revenue"], unlike["net_profit_margin_pct"]) == (None, None)
    assert (unlike["total_assets"], unlike["debt_to_equity"]) == (1024, 500 / 524)
    assert (like["total_revenue"], like["net_profit_margin_pct"]) == (1200, 10)
    assert untidy.cell("SHIFTED", "2022-12-31", "sec.revenue_growth_pct") == (None, "missing_input")
    assert untidy.cell("SHIFTED", "2021-12-31", "sec.revenue_growth_pct") == (0, "ok")


def test_a_first_year_of_ten_months(untidy):
    assert [quarter for _, quarter, _ in calendar_of(untidy, "TENMONTHS").values()] == [1, 2, 3, 4, 1, 2]
    assert untidy.value("TENMONTHS", "2020-03-31", "sec.ebit_margin_pct") == 10
    assert untidy.cell("TENMONTHS", "2020-09-30", "sec.roa_pct") == (7 * 12, "latest_period_only")
    assert untidy.cell("TENMONTHS", "2020-12-31", "sec.roa_pct") == (None, "missing_input")
    ttm = "select ttm_ebit from workings.int_measures where symbol = 'TENMONTHS' and has_lines order by period_end"
    assert [row[0] for row in untidy.rows(ttm)] == [None] * 4 + [9 * 7 + 3 * 8, 6 * 7 + 6 * 8]


def test_with_no_month_given_years_end_where_all_twelve_month_flows_do(untidy):
    months = dict(untidy.rows("select symbol, fiscal_year_end_month from marts.companies"))
    assert [months[symbol] for symbol in ("ANNUAL", "TRAILING", "SHIFTED", "HEADED")] == [8, 12, 12, 12]
    assert untidy.value("ANNUAL", "2021-08-31", "efin.net_profit_margin_ytd_pct") == 10


def test_a_flow_that_fits_no_window_is_told_the_row_that_would_place_it(untidy):
    assert proposed_rows(untidy, "INFANT") == [["2020-02-01,2020-12-31"]]
    assert proposed_rows(untidy, "AMALGAM") == [["2021-05-01,2021-12-31", "2021-01-01,2021-04-30"]]
    assert proposed_rows(untidy, "UNTOLD")[0] == ["2021-07-01,2021-12-31"]


def test_a_change_of_year_end_is_read_from_a_factsheet_alone(untidy):
    calendar = calendar_of(untidy, "HEADED")
    assert list(calendar.values()) == [(2022, 4, True), (2023, 4, True), (2024, 4, True), (2025, 2, False)]
    assert [untidy.value("HEADED", end, "sec.ebit_margin_pct") for end in calendar] == [10, 20, 30, 40]
    assert untidy.rows("select kind from marts.findings where symbol = 'HEADED'") == []


def test_a_change_of_year_end_is_read_from_workbooks_alone(untidy):
    calendar = calendar_of(untidy, "FILED")
    assert calendar == {
        end: (int(end[:4]), 4, True) for end in ("2020-03-31", "2021-03-31", "2022-12-31", "2023-12-31")
    }
    for end in calendar:
        accounts = untidy.accounts("FILED", end)
        margin = untidy.value("FILED", end, "efin.net_profit_margin_ytd_pct")
        assert margin == pytest.approx(100 * accounts["net_profit"] / accounts["total_revenue"])


@pytest.mark.parametrize(("symbol", "year", "published"), [("TRUE", 2023, 4.51), ("GULF", 2025, 92.6)])
def test_real_short_years_give_the_margins_that_set_published(untidy, symbol, year, published):
    shared_data("factsheets")
    margin = untidy.value(symbol, str(date(year, 12, 31)), "sec.ebit_margin_pct")
    assert margin == pytest.approx(published, abs=0.011)
