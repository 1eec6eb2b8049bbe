"""Growth, and changes since about a year earlier."""

from datetime import date

from pytest import approx

GROWTH = """select qtr_amount, qtr_year_ago_amount, qtr_change_pct, ytd_amount, ytd_year_ago_amount, ytd_change_pct
    from marts.revenue_and_profit where symbol = ? and period_end = ? and account = ?"""


def test_revenue_grows_on_the_quarter_and_on_the_year_to_date(worked):
    [row] = worked.rows(GROWTH, "GENERAL", "2024-06-30", "total_revenue")
    assert row == approx((260 * 19, 260 * 15, 100 * 4 / 15, 260 * (18 + 19), 260 * (14 + 15), 100 * 8 / 29))


def test_there_is_no_growth_from_a_loss(worked):
    assert worked.rows(GROWTH, "GEARED", "2023-06-30", "net_profit") == [(10, -5, None, None, None, None)]


def test_three_months_are_not_set_against_nine_after_a_change_of_year_end(untidy):
    assert untidy.rows(GROWTH, "SHIFTED", "2022-03-31", "total_revenue") == [(300, 300, 0, 300, None, None)]


def test_a_ratio_is_set_against_the_known_value_nearest_to_a_year_earlier(worked):
    assert worked.rows(
        """select period_end, earlier_date, change from marts.ratio_changes
        where symbol = 'GEARED' and rulebook = 'sec' and ratio = 'debt_to_equity' order by period_end"""
    ) == [
        (date(2022, 6, 30), date(2021, 12, 31), 2 - 1),
        (date(2023, 6, 30), date(2022, 6, 30), 4 - 2),
        (date(2023, 9, 30), date(2022, 6, 30), 8 - 2),
        # Equity was negative a year earlier. Both Junes are six months from then, and the later one counts.
        (date(2023, 12, 31), date(2023, 6, 30), 16 - 4),
    ]


def test_todays_valuation_is_set_against_the_one_nearest_to_a_year_earlier(worked):
    assert worked.rows(
        """select item, earlier_date, change, change_pct from marts.current_valuation_changes
        where symbol = 'GEARED' order by item"""
    ) == [
        ("market_cap", date(2022, 9, 28), 500 - 400, approx(25)),
        ("pbv", date(2022, 9, 30), 500 / 100 - 400 / 100, approx(25)),
    ]
