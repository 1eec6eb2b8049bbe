"""Rounding, sources, former symbols, signs and first-reported figures, on the companies of line_cases.py."""

import shutil
from datetime import date

import pytest
from line_cases import ASSETS, END, FIRST, HISTORY_COUNT, MILLION, SECOND, THIRD, random_history, write_line_cases
from pytest import approx
from support import PROJECT, query, shared_data, write_csv
from worked.folder import Results


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = write_line_cases(tmp_path_factory.mktemp("lines"))
    if (data := PROJECT.parent / "shared" / "data").exists():
        write_csv(
            folder / "companies_real.csv", [{"symbol": symbol, "statement_type": 6} for symbol in ("PTT", "CPALL")]
        )
        shutil.copyfile(data / "as_saved/factsheets/PTT.csv", folder / "factsheets/PTT.csv")
        for name, pattern in [("filings", "PTT/*"), ("series", "CPALL/202[23]_*/*")]:
            for path in (data / name / "input/filings").glob(pattern):
                copy = folder / path.relative_to(data / name / "input")
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
    return folder


@pytest.fixture(scope="module")
def latest(build_once, folder):
    return Results(build_once("lines", folder, "--skip-invalid"))


@pytest.fixture(scope="module")
def first(build_once, folder):
    return Results(build_once("lines_first", folder, "--skip-invalid", "--first-reported"))


def findings(results, symbol, columns="kind"):
    """The small workbooks have no statement but a balance sheet."""
    sql = f"select {columns} from marts.findings where symbol = ? and kind != 'missing_statement' order by all"
    return [row[0] if len(row) == 1 else row for row in results.rows(sql, symbol)]


def restatements(results, symbol):
    sql = (
        "select account, old_amount, new_amount from marts.restatements where symbol = ? and period_end = ? order by 1"
    )
    return results.rows(sql, symbol, END)


def used(results, symbol, account):
    sql = "select amount from marts.statement_sources where (symbol, period_end, account, outcome) = (?, ?, ?, 'used')"
    return sorted(amount for (amount,) in results.rows(sql, symbol, END, account))


@pytest.mark.parametrize("symbol", ["COARSER", "FINER", "SAMEDAY", "DRIFTS", "CRUMB"])
def test_one_figure_in_several_units_keeps_the_finest_and_is_no_news(latest, first, symbol):
    for results in (latest, first):
        assert results.accounts(symbol, END)["total_assets"] == ASSETS
        assert used(results, symbol, "total_assets") == [ASSETS]
        assert restatements(results, symbol) == findings(results, symbol) == []


@pytest.mark.parametrize(
    ("symbol", "old", "new"),
    [
        ("TWOSTEPS", 7_654_320_000, 7_654_322_000),
        ("ONEUNIT", 7_654_322_000, 7_654_323_000),
        ("THROUGH", ASSETS, ASSETS + 300),
    ],
)
def test_two_steps_or_any_change_in_one_unit_is_a_restatement(latest, first, symbol, old, new):
    assert restatements(latest, symbol) == [("total_assets", old, new)]
    assert [results.accounts(symbol, END)["total_assets"] for results in (first, latest)] == [old, new]


def test_random_histories_keep_the_finest_print_of_the_first_and_the_last_true_amount(latest, first):
    for seed in range(HISTORY_COUNT):
        prints = {}
        for _, amount, _, printed in random_history(seed):
            prints.setdefault(amount, []).append(printed)
        finest = [min(printed, key=lambda one: abs(one - amount)) for amount, printed in prints.items()]
        symbol = f"RANDOM{seed}"
        assert [results.accounts(symbol, END)["cash"] for results in (first, latest)] == [finest[0], finest[-1]], seed
        assert len(restatements(latest, symbol)) == len(finest) - 1, seed


def test_a_real_workbook_is_neither_restated_nor_unbalanced_by_its_factsheet(latest):
    shared_data("as_saved")
    assert latest.rows("from marts.restatements where symbol = 'PTT'") == []
    assert "unbalanced" not in findings(latest, "PTT")
    files = """select distinct source_file like 'factsheets/%' from marts.statement_sources
        where (symbol, basis, period_end, account, outcome) = ('PTT', 'consolidated', '2023-12-31', ?, 'used')"""
    assert latest.rows(files, "short_term_bank_loans") == [(False,)]
    assert latest.rows(files, "operating_cash_flow") == [(True,)]


def test_real_quarters_in_thousands_do_not_restate_the_year_in_baht(latest):
    shared_data("series")
    assert latest.rows("from marts.restatements where symbol = 'CPALL' and abs(change) < 2000") == []
    totals = """select amount % 1000 != 0, outcome from marts.statement_sources
        where (symbol, basis, period_end, account) = ('CPALL', 'consolidated', '2022-12-31', 'total_assets')
        order by filed_on"""
    assert latest.rows(totals) == [(True, "used"), (False, "superseded")]


def test_real_factsheets_give_gross_loans_for_a_bank_and_none_for_a_card_lender(factsheets_warehouse):
    sql = "select amount from marts.statement_values where (symbol, period_end, account) = (?, ?, 'loans_gross')"
    assert query(factsheets_warehouse, sql, "TISCO", END) == [(232_200_010_000,)]
    assert query(factsheets_warehouse, sql, "KTC", END) == []


def test_undated_amounts_beyond_rounding_still_conflict(latest):
    assert findings(latest, "CLASH") == ["conflicting_amounts"] * 2
    assert "total_assets" not in latest.accounts("CLASH", END)


def test_a_line_that_rounds_to_nothing_and_rounded_parts_keep_the_finer_amount(latest):
    assert latest.accounts("CRUMB", END)["inventories"] == 300
    assert latest.accounts("ROUNDPARTS", END)["selling_and_admin_expenses"] == 30_400 + 12_400
    assert used(latest, "ROUNDPARTS", "selling_and_admin_expenses") == [12_400, 30_400]


@pytest.mark.parametrize("symbol", ["NOTES", "EARLYNOTES", "LATENOTES"])
def test_an_own_line_fills_what_no_workbook_prints_whatever_its_date(latest, first, symbol):
    for results in (latest, first):
        accounts = results.accounts(symbol, END)
        assert [accounts[name] / MILLION for name in ("loans_gross", "inventories", "ppe")] == [90, 7, 470]
        assert used(results, symbol, "loans_gross") == [90 * MILLION]
        assert restatements(results, symbol) == findings(results, symbol) == []


@pytest.mark.parametrize("symbol", ["LOSES", "TIES", "EARLIER"])
def test_an_own_line_that_loses_to_a_different_printed_amount_is_reported(latest, symbol):
    assert used(latest, symbol, "short_term_bank_loans") == [300 * MILLION]
    [(kind, file, message)] = findings(latest, symbol, "kind, source_file, message")
    assert (kind, file) == ("line_overruled", "statement_lines.csv")
    assert all(words in message for words in ("short_term_bank_loans", "333,000,000", "300,000,000"))
    assert bool(restatements(latest, symbol)) == (symbol == "EARLIER")


def test_a_later_or_a_finer_own_line_replaces_a_printed_one(latest):
    assert latest.accounts("CORRECTS", END)["short_term_bank_loans"] == 333 * MILLION
    assert latest.accounts("EXACT", END)["short_term_bank_loans"] == 300 * MILLION + 123
    assert findings(latest, "CORRECTS") == ["printed_amount_replaced"]
    assert findings(latest, "EXACT") == restatements(latest, "EXACT") == []


def test_an_own_line_does_not_bring_back_what_a_later_workbook_moved(latest):
    accounts = latest.accounts("MOVED", END)
    assert (accounts["inventories"], accounts["cash"]) == (0, 400 * MILLION)
    assert findings(latest, "MOVED") == ["line_overruled"]


@pytest.mark.parametrize("symbol", ["COPIED", "PASTED"])
def test_a_factsheet_gives_way_to_a_complete_statement_with_one_warning(latest, first, symbol):
    for results in (latest, first):
        accounts = results.accounts(symbol, END)
        assert [accounts[name] / MILLION for name in ("total_assets", "short_term_bank_loans", "inventories")] == [
            1000,
            300,
            0,
        ]
        assert restatements(results, symbol) == []
        [(kind, message)] = findings(results, symbol, "kind, message")
        assert kind == "sources_disagree" and "total_assets" not in message
        assert "short_term_bank_loans at 2024-12-31 is 120 million baht against 300 million baht" in message
        assert "inventories at 2024-12-31 is 8 million baht against 0 baht" in message


def test_a_factsheet_supplies_what_is_unknown_but_not_what_is_derived(latest):
    accounts = latest.accounts("SUPPLIED", END)
    assert (accounts["current_liabilities"], accounts["total_equity"]) == (250 * MILLION, (1000 - 600) * MILLION)
    assert findings(latest, "SUPPLIED") == ["sources_disagree"]


def test_what_is_derived_follows_the_statement_type(latest, first):
    assert first.accounts("LATETOTALBANK", END)["total_revenue"] == 70
    assert first.accounts("LATETOTALFINANCE", END)["total_revenue"] == 75
    assert [results.accounts("ALONE", END, "separate")["net_profit_parent"] for results in (first, latest)] == [9, 4]


def test_a_later_factsheet_replaces_lines_that_are_not_complete(latest):
    assert restatements(latest, "NEWER") == [("total_assets", 1000 * MILLION, 1100 * MILLION)]


@pytest.mark.parametrize(
    ("symbol", "loans"), [("NET", None), ("RESHAPED", None), ("GROSS", 90 * MILLION), ("OWNLOANS", 90)]
)
def test_a_factsheets_loans_count_only_beside_their_allowance(latest, symbol, loans):
    assert latest.accounts(symbol, END).get("loans_gross") == loans


def test_every_input_under_a_former_symbol_is_the_companys_own(latest):
    assert latest.accounts("TODAY", "2022-12-31")["cash"] == 5
    assert latest.value("TODAY", "2025-03-31", "efin.pbv") == approx(900 / 450)
    covenant = "select value, threshold from marts.sec_covenants where symbol = 'TODAY' and period_end = ?"
    assert latest.rows(covenant, END) == [(approx(550 / 450), 2.5)]
    for symbol in ("TODAY", "ONCE", "TWICE"):
        assert findings(latest, symbol) == []


def test_a_former_symbol_that_could_be_anothers_is_an_error(latest):
    for symbol in ("HEIR", "RIVAL", "USURPER"):
        assert findings(latest, symbol, "severity, kind") == [("error", "conflicting_company")]
        assert latest.accounts(symbol, END) == {}


def test_first_reported_keeps_what_was_given_absent_or_derived_at_first(latest, first):
    names = ("total_liabilities", "total_equity", "ppe", "inventories", "cash")
    assert [latest.accounts("RESTATED", END)[name] for name in names] == [700, 300, 0, 9, 5]
    assert [first.accounts("RESTATED", END)[name] for name in names] == [600, 1000 - 600, 80, 0, 5]
    assert [first.accounts("GREW", END)[name] for name in ("total_assets", "inventories")] == [1000, 9]
    assert used(first, "RESTATED", "total_liabilities") == [600]
    assert [results.rows("select first_reported from marts.build_info") for results in (latest, first)] == [
        [(False,)],
        [(True,)],
    ]


@pytest.mark.parametrize(("symbol", "millions"), [("LOSES", 300), ("TIES", 300), ("EARLIER", 333), ("CORRECTS", 300)])
def test_first_reported_takes_an_own_line_before_a_printed_one_only_if_dated_earlier(first, symbol, millions):
    assert first.accounts(symbol, END)["short_term_bank_loans"] == millions * MILLION


@pytest.mark.parametrize(
    ("symbol", "period_end", "day", "is_estimated"),
    [
        ("RESTATED", END, FIRST, False),
        ("NOTES", END, FIRST, False),
        ("COPIED", END, FIRST, False),
        ("DEADLINE", END, "2025-02-28", True),
        ("UNDATED", END, SECOND, True),
        ("UNDATED", "2023-12-31", None, None),
    ],
)
def test_filing_dates(latest, symbol, period_end, day, is_estimated):
    sql = "select first_filed_on, is_estimated from marts.filing_dates where symbol = ? and period_end = ?"
    assert latest.rows(sql, symbol, period_end) == [(day and date.fromisoformat(day), is_estimated)]


def test_sources_mark_an_estimated_date(latest):
    sql = "select distinct is_filed_on_estimated from marts.statement_sources where symbol = ?"
    assert [latest.rows(sql, symbol) for symbol in ("DEADLINE", "LATENOTES")] == [[(True,)], [(False,)]]
    assert latest.rows("select max(filed_on)::text from marts.statement_sources where symbol = 'LATENOTES'") == [
        (THIRD,)
    ]


def test_signs_are_turned_for_each_expense_that_is_negative_throughout_a_table(latest):
    names = ("costs", "selling_and_admin_expenses", "finance_costs", "other_income")
    assert [latest.accounts("PRINTED", END)[name] for name in names] == [600, 30 + 12, 50, -7]
    assert latest.accounts("PRINTED", "2023-12-31")["finance_costs"] == -5
    assert latest.accounts("PRINTED", "2022-12-31")["costs"] == 400
    [message] = [text for kind, text in findings(latest, "PRINTED", "kind, message") if kind == "signs_turned"]
    assert "costs, selling_and_admin_expenses in this table" in message


@pytest.mark.parametrize("symbol", ["HALTED", "ZEROTOO", "TWOUNITS", "INBAHT"])
def test_a_quote_of_zero_or_a_rounded_repeat_is_passed_over(latest, symbol):
    assert latest.value(symbol, "2025-03-31", "efin.pbv") == 100 / 50
    assert findings(latest, symbol) == []


def test_a_row_in_another_currency_is_an_error_that_names_it(latest):
    found = findings(latest, "INDOLLARS", "source_file, severity, message")
    assert [row[:2] for row in found] == [
        (f"{name}.csv", "error") for name in ("collateral", "market_caps", "statement_lines")
    ]
    assert all('currency "USD"' in message for *_, message in found)
    assert "ppe" not in latest.accounts("INDOLLARS", END)


def test_a_covenant_is_read_as_a_prospectus_prints_it(latest):
    sql = "select value, threshold from marts.sec_covenants where symbol = 'HALTED'"
    assert latest.rows(sql) == [((80 - 30) / 50, 2)]


def test_a_period_of_days_is_a_warning_only_if_it_is_the_first(latest):
    assert findings(latest, "NEWBORN", "severity, kind") == [("warning", "short_first_period")]
    assert "ebit" not in latest.accounts("NEWBORN", END)
    assert findings(latest, "SLIP", "severity, kind") == [("error", "unreadable_length")]


def test_a_row_with_no_amount_does_nothing(latest):
    assert latest.rows("select distinct period_end::text from marts.ratio_values where symbol = 'BLANKS'") == [(END,)]
    accounts = latest.accounts("BLANKS", END)
    assert accounts["cash"] == 1 and "ppe" not in accounts
    assert findings(latest, "BLANKS") == findings(latest, "UNLISTED") == []
