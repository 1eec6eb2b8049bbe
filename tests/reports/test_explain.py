import json
import re
from collections import defaultdict
from datetime import date

import pytest
from report_companies import MILLION, command_fixture, reports_warehouse_fixture, row_of  # noqa: F401
from support import shared_data

from thai_ratios.reports.display import display_width
from thai_ratios.reports.explanation import explain, explain_formula, explain_valuation, render
from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.ledger import month_index
from thai_ratios.reports.lookup import fetch, find_company
from thai_ratios.reports.tracing import Tracer
from thai_ratios.translations import translations
from thai_ratios.warehouse import open_warehouse

HOW = {key.removeprefix("explain.how.") for key in translations() if key.startswith("explain.how.")}
JUNE = date(2025, 6, 30)


@pytest.fixture
def connection(reports_warehouse):
    with open_warehouse(reports_warehouse) as opened:
        yield opened


def find(explanation, label):
    return next(step for top in explanation.steps for step in top.walk() if step.label == label)


def test_a_window_is_this_year_plus_last_year_less_a_year_ago(connection):
    explanation = explain(connection, "S&J", "sec", "roa_pct")
    assert (explanation.period_end, explanation.basis) == (JUNE, "consolidated")
    assert explanation.value == pytest.approx((80 + 140 + 10) * 100 / ((1250 + 1150) / 2))
    window = find(explanation, "ttm(ebit)")
    assert (window.how, window.value) == ("ttm_from_ytd", 230 * MILLION)
    assert [(str(step.period_end), step.months, step.value / MILLION) for step in window.steps] == [
        ("2025-06-30", 6, 80),
        ("2024-12-31", 12, 140),
        ("2024-06-30", 6, -10),
    ]


def test_the_text_has_the_formula_the_thai_name_and_the_rows(command):
    text = command("explain", "s&j.bk", "SEC.roa_pct", "--all").out
    for expected in [
        "ttm(ebit) * 100 / avg(total_assets)",
        "อัตราผลตอบแทนจากสินทรัพย์",
        "19.1667 %",
        "this year to date + last year - the year to date a year ago",
        "= profit_before_tax + finance_costs",
        "not given, so derived",
        f"statement_lines.csv, row {row_of('S&J', '2024-06-30', 'total_assets')}\n",
        f"statement_lines.csv, row {row_of('S&J', '2024-12-31', 'profit_before_tax')}\n",
    ]:
        assert expected in text


def schedule(text):
    """Each line of the terms as its label, with any sign, its value in millions, and its note."""
    found = re.findall(r"^ *(\S.*?)  +(-?[\d,]+)(?:  (.*))?$", text, re.MULTILINE)
    return [(label, int(value.replace(",", "")) / MILLION, note) for label, value, note in found]


def test_it_opens_on_a_schedule_with_the_zeros_folded(command):
    text = command("explain", "S&J", "sec.dscr", "--period", "2024-12-31").out

    def row(account):
        return f"[1] row {row_of('S&J', '2024-12-31', account)}"

    assert schedule(text) == [
        ("ttm(ebitda)", 164, "EBITDA"),
        ("ttm(ebit)", 140, "derived"),
        ("profit_before_tax", 128, row("profit_before_tax")),
        ("+ finance_costs", 12, row("finance_costs")),
        ("+ ttm(depreciation_and_amortisation)", 24, row("depreciation_and_amortisation")),
        ("due", 150, "Interest-bearing debt due within one year"),
        ("current_debt", 150, ""),
        ("short_term_bank_loans", 150, row("short_term_bank_loans")),
        ("+ 3 that are 0", 0, ""),
    ]
    assert "[1] statement_lines.csv\n" in text


def test_the_schedule_subtracts_what_the_window_does(command):
    lines = schedule(command("explain", "S&J", "efin.total_asset_turnover").out)
    assert [line[:2] for line in lines if "months to" in line[0]] == [
        ("6 months to 2025-06-30", 600),
        ("+ 12 months to 2024-12-31", 1200),
        ("- 6 months to 2024-06-30", 600),
    ]


@pytest.mark.parametrize(
    ("day", "quarters"),
    [
        ("2023-12-31", (9, 10, 11, 12)),
        ("2024-03-31", (10, 11, 12, 13)),
        ("2024-09-30", (12, 13, 14, 15)),
    ],
)
def test_a_window_is_retraced_across_a_changed_year_end(connection, day, quarters):
    window = explain(connection, "MOVED", "sec", "roa_pct", period_end=date.fromisoformat(day)).steps[0]
    assert window.value == sum(10 * n for n in quarters) * MILLION == arithmetic(window)


def test_years_to_date_of_different_lengths_are_not_compared(connection):
    explanation = explain(connection, "MOVED", "sec", "revenue_growth_pct", period_end=date(2024, 6, 30))
    assert (explanation.value, [lack.reason for lack in explanation.missing]) == (None, ["unlike_periods"])


def test_a_turned_sign_is_said(command):
    for flags in ([], ["--all"]):
        assert "sign turned" in command("explain", "TURNED", "sec.icr", *flags).out
        assert "sign turned" not in command("explain", "ODD", "sec.icr", *flags).out


def test_a_caveat_stands_under_the_value(command):
    assert "\n! odd sign: " in command("explain", "ODD", "sec.icr").out
    assert "\n! เครื่องหมายผิดปกติ: " in command("explain", "ODD", "sec.icr", "--lang", "th").out
    assert "!" not in command("explain", "ODD", "sec.icr", "--period", "2023-12-31").out
    record = json.loads(command("explain", "ODD", "sec.icr", "--format", "json").out)
    assert [(each["caveat"], each["account"]) for each in record["caveats"]] == [("odd_sign", "finance_costs")]


def test_todays_valuation(connection):
    explanation = explain_valuation(connection, "S&J", "pe")
    assert explanation.value == pytest.approx(2130 / (69 + 123 + 21))
    assert [(step.period_end, step.value / MILLION) for step in explanation.steps] == [
        (date(2025, 8, 15), 2130),
        (JUNE, 69 + 123 + 21),
    ]
    assert [each.caveat for each in explain_valuation(connection, "ODD", "pbv").caveats] == ["doubtful_market_cap"]
    assert [lack.reason for lack in explain_valuation(connection, "TURNED", "pbv").missing] == ["doubted"]


def test_a_covenants_own_formula_takes_its_flows_for_twelve_months(connection):
    [subject] = fetch(
        connection, f"from marts.sec_covenants where symbol = 'S&J' and name = 'Net debt' and period_end = '{JUNE}'"
    )
    subject |= {"ratio": "covenant", "name_en": "Net debt", "name_th": "", "unit": "times"}
    explanation = explain_formula(connection, "sec", subject, "ttm")
    assert explanation.formula == "(ibd - cash) / ttm(ebitda)"
    assert [step.value / MILLION for step in explanation.steps] == [150, 50, 254]


def test_a_restated_line_shows_what_it_replaced(connection):
    explanation = explain(connection, "S&J", "sec", "current_ratio")
    new, old = find(explanation, "current_assets").sources
    assert (new.outcome, new.source_row) == ("used", row_of("S&J", "2025-06-30", "current_assets"))
    assert (old.outcome, old.amount) == ("superseded", 500 * MILLION)
    assert "500,000,000 (not counted: superseded)" in render(explanation, full=True)


def test_each_zero_names_its_rule(connection):
    payables = explain(connection, "S&J", "set", "total_payables")
    assert find(payables, "lease_liabilities_current").how == "zero_if_complete"
    assert find(payables, "accrued_expenses_current").how == "zero_if_absent"
    assert find(explain(connection, "S&J", "sec", "icr"), "ytd(capitalised_interest)").how == "counted_as_zero"


def test_an_account_made_of_parts_shows_each(connection):
    def step(ratio, label):
        return find(explain(connection, "SKIPPED", "set", ratio, period_end=date(2023, 12, 31)), label)

    expenses = step("total_selling_and_admin", "ytd(selling_and_admin_expenses)")
    assert (expenses.how, [source.amount / MILLION for source in expenses.sources]) == ("parts", [30, 45])
    receivables = step("total_receivables", "trade_and_other_receivables")
    assert [part.value / MILLION for part in receivables.walk()] == [70 + 9, 9]
    debt = step("interest_bearing_debt", "long_term_debt_current")
    assert (debt.how, debt.steps[0].label) == ("from_part", "long_term_bank_loans_current")


def test_a_market_cap_has_its_own_date_and_row(connection):
    market_cap = find(explain(connection, "S&J", "efin", "pe", period_end=date(2025, 9, 30)), "market_cap")
    assert market_cap.period_end == date(2025, 8, 15)
    assert [(source.source_file, source.source_row) for source in market_cap.sources] == [("market_caps.csv", 2)]


def test_the_latest_period_fallback(connection):
    explanation = explain(connection, "NEWCO", "sec", "roa_pct")
    assert explanation.status == "latest_period_only"
    assert [(step.how, step.value / MILLION) for step in explanation.steps] == [("annualised", 40), ("closing", 500)]


def test_liquidity_comes_from_the_separate_statements(connection):
    explanation = explain(connection, "TRUE", "sec", "lcr_pct")
    assert (explanation.basis, explanation.value, explanation.missing) == ("consolidated", 150, ())
    assert find(explanation, "liquid_assets").basis == "separate"


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("GAPS", "sec", "roa_pct", None, date(2022, 12, 31)), [("total_assets", "2021-12-31", "no_statement")]),
        (
            ("GAPS", "sec", "icr"),
            [
                ("depreciation_and_amortisation", "2024-12-31", "no_statement"),
                ("finance_costs", "2024-12-31", "not_complete"),
            ],
        ),
        (("SKIPPED", "sec", "ibd_to_equity"), [("deposits", "2024-12-31", "doubted")]),
        (("TRUE", "sec", "tier1_pct"), [("reported_tier1_pct", "2024-12-31", "no_notes")]),
        (
            ("S&J", "efin", "pbv"),
            [("market_cap", "2025-06-30", "no_market_cap"), ("parent_equity", "2025-03-31", "no_statement")],
        ),
    ],
)
def test_a_null_names_the_missing_accounts_and_periods(connection, arguments, expected):
    explanation = explain(connection, *arguments)
    assert [(lack.account, str(lack.period_end), lack.reason) for lack in explanation.missing] == expected
    listed = render(explanation).partition("Missing:")[2]
    assert all(account in listed and day in listed for account, day, _ in expected)


def test_a_null_offers_the_other_way_to_it(command):
    text = command("explain", "TRUE", "sec.nsfr_pct").out
    assert "or instead: available_stable_funding, required_stable_funding" in text


def test_a_period_in_buddhist_years_and_json(command):
    record = json.loads(
        command("explain", "S&J", "set.debt_to_equity", "--period", "2566-12-31", "--format", "json").out
    )
    assert (record["period_end"], record["value"]) == ("2023-12-31", 600 / 500)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["S&J", "sec.roe"], "Nearest: sec.roe_pct"),
        (["S&J", "sec.dcsr"], "sec.dscr"),
        (["S&J", "roe_pct"], "efin.roe_pct"),
        (["SJ", "sec.dscr"], "Nearest: S&J"),
        (["S&J", "sec.dscr", "--period", "2024-12-30"], "Nearest: 2024-12-31"),
        (["S&J", "sec.dscr", "--period", "2025-09-30"], "Nearest: 2025-06-30"),
        (["S&J", "sec.dscr", "--period", "June"], "is not a date"),
        (["S&J", "sec.dscr", "--current"], "--current is for efin.pe"),
        (["GAPS", "efin.pe", "--current"], "no market cap of GAPS"),
        (["TRUE", "set.debt_to_equity"], "for general businesses"),
    ],
)
def test_what_is_not_there_is_a_clear_error(command, arguments, message):
    result = command("explain", *arguments)
    assert result.status != 0
    assert message in result.err


def arithmetic(step):
    """What a reader gets by doing as the step says with the values under it; None if it says nothing to do."""
    values = [part.value or 0 for part in step.steps]
    if step.how in ("prev", "year_ago", "last_four", "previous_four", "ytd_from_quarter"):
        return sum(values)
    if step.how in ("ttm_from_quarters", "ttm_across_years"):
        return sum(values)
    if step.how in ("avg", "closing", "from_part"):
        return sum(values) / len(values)
    if step.how in ("ttm_from_ytd", "qtr_from_ytd"):
        return sum(values[:-1]) - values[-1]
    if step.how == "given":
        return next(source.amount for source in step.sources if source.outcome == "used")
    if step.how.startswith("zero_") or step.how == "no_minority":
        return 0
    if step.formula and step.how != "annualised" and not re.search("coalesce|case|separate|/", step.formula):
        formula = step.formula.replace("if_known", "")
        for part in sorted(step.steps, key=lambda part: -len(part.label)):
            formula = formula.replace(part.label, f"({part.value or 0:f})")
        return eval(formula)
    return None


def check_company(connection, symbol, table):
    """Traces every value of one company, and returns the kinds of step that it met."""
    company, met = find_company(connection, symbol), set()
    groups = defaultdict(list)
    for row in fetch(connection, f"select * from marts.{table} where symbol = '{symbol}'"):
        groups[row["rulebook"], row["basis"]].append(row)
    for (rulebook, basis), rows in groups.items():
        rules = Rulebook(connection, rulebook, company)
        tracer = Tracer(connection, company, rules, basis)
        steps = set()
        for row in rows:
            top = tracer.ratio(row["ratio"], month_index(row["period_end"]))
            assert (top.value, top.status) == (row["value"], row["status"]), row
            assert bool(top.missing) == (row["status"] == "missing_input"), row
            steps.update(top.walk())
        for step in steps:
            met.add(step.how)
            assert "_" not in step.name_th, f"{step.label} has no name"
            if step.value is not None and (expected := arithmetic(step)) is not None:
                assert step.value == pytest.approx(expected, abs=0.011), (symbol, step)
    return met


def test_every_ratio_of_the_sample_adds_up_as_explained(sample_warehouse):
    with open_warehouse(sample_warehouse) as connection:
        companies = fetch(
            connection, "select min(symbol) as one from marts.companies group by statement_type, sec_group"
        )
        met = set().union(*(check_company(connection, row["one"], "latest_ratios") for row in companies))
    assert {"avg", "ttm_from_ytd", "market_cap"} <= met <= HOW


def test_awkward_statements_add_up_as_explained(conformance_warehouse):
    with open_warehouse(conformance_warehouse) as connection:
        companies = fetch(connection, "select min(symbol) as one from marts.companies group by statement_type")
        met = set().union(*(check_company(connection, row["one"], "ratio_values") for row in companies))
    assert {"derived", "ytd_from_quarter", "qtr_from_ytd", "annualised", "closing"} <= met <= HOW


def test_a_changed_year_end_adds_up_as_explained(connection):
    assert {"ttm_from_ytd", "ytd_from_quarter"} <= check_company(connection, "MOVED", "ratio_values") <= HOW


def test_untidy_histories_add_up_as_explained(build_once):
    with open_warehouse(build_once("histories", shared_data("histories") / "input")) as connection:
        symbols = ["YEARCHANGE", "MERGED", "LONGFIRST", "ROUNDED", "SUMMARY", "LENDER"]
        met = set().union(*(check_company(connection, symbol, "ratio_values") for symbol in symbols))
    assert {"ttm_across_years", "ttm_from_ytd", "net_loans"} <= met <= HOW


@pytest.mark.parametrize("symbol", ["MOVED", "GAPS"])
def test_the_deepest_ratio_fits_one_screen(connection, symbol):
    for row in fetch(
        connection, f"select * from marts.latest_ratios where symbol = '{symbol}' and ratio like '%cycle%'"
    ):
        explanation = explain(connection, symbol, row["rulebook"], row["ratio"])
        assert len(render(explanation, full=True).splitlines()) > 40
        for lang in ("en", "th"):
            lines = render(explanation, lang).splitlines()
            assert len(lines) <= 32
            assert max(map(display_width, lines)) <= 100
