import math

import pytest

from worked.suspects import PAIRS

SEPTEMBER = "2021-09-30"


def caveats(untidy, symbol):
    sql = """select cast(period_end as text), rulebook || '.' || ratio, caveat, account
        from marts.ratio_caveats where symbol = ?"""
    return sorted(untidy.rows(sql, symbol))


def warnings(untidy, symbol):
    return untidy.rows("select kind, message from marts.findings where symbol = ? and kind != 'gap'", symbol)


@pytest.mark.parametrize("symbol", PAIRS)
def test_exactly_the_values_that_move_with_a_suspect_figure_have_a_caveat(untidy, symbol):
    marked = {(period_end, name) for period_end, name, _, _ in caveats(untidy, f"{symbol}A")}
    known = {key[2:]: value for key, (value, _) in untidy.cells.items() if key[0] == f"{symbol}A" and value is not None}
    moved = set()
    for (period_end, rulebook, ratio), value in known.items():
        other = untidy.value(f"{symbol}B", period_end, f"{rulebook}.{ratio}")
        if other is None or not math.isclose(value, other, rel_tol=1e-12):
            moved.add((period_end, f"{rulebook}.{ratio}"))
    assert moved <= marked
    # Nothing divided by a suspect figure is still 0.
    assert {untidy.value(f"{symbol}A", *cell) for cell in marked - moved} <= {0}


def test_the_pairs_reach_far(untidy):
    sql = """select count(distinct symbol), count(distinct rulebook || ratio)
        from marts.ratio_caveats where symbol like 'PAIR%A'"""
    [(companies, ratios)] = untidy.rows(sql)
    assert companies > len(PAIRS) * 0.75 and ratios > 30


def test_the_terms_that_caveats_follow_add_up_to_their_windows(untidy):
    totals = untidy.rows(
        """select sum(factor * amount), max(case input when 'ytd_costs' then ytd_costs else qtr_costs end)
        from workings.int_suspect_window_figures join workings.int_flow_windows using (symbol, basis, month_index)
        where input in ('ytd_costs', 'qtr_costs') group by symbol, basis, month_index, input"""
    )
    assert len(totals) > 10 and all(total == window for total, window in totals)


def test_a_revised_half_year_beside_its_old_year_is_mixed_and_so_is_what_is_built_on_it(untidy):
    assert untidy.cell("HALFCUT", SEPTEMBER, "efin.roe_pct") == ((70 + 150 - 40) / 10, "ok")
    assert caveats(untidy, "HALFCUT") == [
        (SEPTEMBER, "efin.roe_pct", "mixed_versions", "net_profit_parent"),
        ("2021-12-31", "efin.pe", "mixed_versions", "net_profit_parent"),
    ]
    [(kind, message)] = warnings(untidy, "HALFCUT")
    assert kind == "mixed_versions" and "revised on 2021-11-10 from 60 million baht to 40 million baht" in message


def test_covenants_and_todays_valuation_have_their_caveats(untidy):
    covenants = "select symbol, cast(period_end as text), name, caveat from marts.covenant_caveats order by 1"
    assert untidy.rows(covenants) == [
        ("BONDONLY", SEPTEMBER, "Gains", "mixed_versions"),
        ("HALFCUT", SEPTEMBER, "Return", "mixed_versions"),
        ("VIATOTAL", SEPTEMBER, "ROA", "mixed_versions"),
    ]
    assert [kind for kind, _ in warnings(untidy, "BONDONLY")] == ["mixed_versions"]
    valuations = "select ratio, caveat from marts.valuation_caveats where symbol = ? order by 1"
    assert untidy.rows(valuations, "HALFCUT") == [("pe", "mixed_versions")]
    assert untidy.rows(valuations, "TINYCAP") == [("pbv", "doubtful_market_cap"), ("pe", "doubtful_market_cap")]


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("FULLCUT", [(SEPTEMBER, "efin.roe_pct", "mixed_versions", "net_profit_parent")]),
        ("VIATOTAL", [(SEPTEMBER, f"{rulebook}.roa_pct", "mixed_versions", "ebit") for rulebook in ("efin", "sec")]),
        ("SOLDOFF", [("2021-12-31", "efin.net_profit_margin_pct", "mixed_versions", "total_revenue")]),
        ("REFUND", [("2021-06-30", "efin.dividend_coverage", "odd_sign", "dividends_paid")]),
        ("TINYCAP", [("2021-03-31", f"efin.{ratio}", "doubtful_market_cap", "market_cap") for ratio in ("pbv", "pe")]),
        (
            "SHARES",
            [
                ("2020-12-31", name, "does_not_add_up", "net_profit")
                for name in ("efin.net_profit_margin_ytd_pct", "set.net_profit_margin_pct")
            ],
        ),
    ],
)
def test_each_cause_marks_only_what_rests_on_it_and_warns_once(untidy, symbol, expected):
    assert caveats(untidy, symbol) == expected
    assert [kind for kind, _ in warnings(untidy, symbol)] == [expected[0][2]]


@pytest.mark.parametrize(
    ("symbol", "period_end", "name"),
    [
        *((symbol, SEPTEMBER, "efin.roe_pct") for symbol in ("ONEPERCENT", "BOTHMOVED", "CONFIRMED")),
        ("SWAPPED", SEPTEMBER, "efin.roa_pct"),
        ("STEADY", "2021-06-30", "efin.dividend_coverage"),
    ],
)
def test_trifles_rounding_and_figures_that_were_filed_again_are_no_cause(untidy, symbol, period_end, name):
    assert untidy.value(symbol, period_end, name) is not None
    assert caveats(untidy, symbol) == warnings(untidy, symbol) == []


def test_debt_above_liabilities_marks_the_equity_that_was_derived_from_them(untidy):
    marked = {name for _, name, _, _ in caveats(untidy, "OVERDRAWN")}
    assert {"sec.ibd_to_equity", "sec.debt_to_equity", "set.interest_bearing_debt"} <= marked
    assert "sec.current_ratio" not in marked
    figures = untidy.rows("select distinct shows_in from workings.int_suspect_figures where symbol = 'OVERDRAWN'")
    assert {row[0] for row in figures} == {
        "total_liabilities",
        "long_term_debt_noncurrent",
        "total_equity",
        "parent_equity",
    }


def test_whole_millions_excuse_only_a_small_miss(untidy):
    assert [kind for kind, _ in warnings(untidy, "TYPEDOFF")] == ["unbalanced"]
    assert ("2020-12-31", "sec.debt_to_equity", "does_not_add_up") in [row[:3] for row in caveats(untidy, "TYPEDOFF")]
    assert warnings(untidy, "TYPEDROUND") == caveats(untidy, "TYPEDROUND") == []


def test_a_gap_on_two_bases_is_told_once(untidy):
    assert untidy.rows("select kind from marts.findings where symbol = 'GAPS'") == [("gap",)]


def test_quarters_that_disagree_are_told_once_and_only_if_a_ratio_could_move(untidy):
    assert warnings(untidy, "NEARLY") == []
    [(kind, message)] = warnings(untidy, "ASTRAY")
    assert kind == "quarters_disagree"
    assert "is 1,025 million baht, but its quarters make 1,000 million baht, which is 25 million baht less" in message
    assert "3 other periods" in message
