"""A real company's history, real lenders, and layouts and leftovers that have been met, through one build."""

import shutil
from datetime import date

import pytest
from support import known_and_marked, query, read_csv, shared_data

FOLDERS = ["series", "lenders", "layouts", "odd_filings"]


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    folder = tmp_path_factory.mktemp("histories")
    for name in FOLDERS:
        given = shared_data(name) / "input"
        for company in (given / "filings").iterdir():
            shutil.copytree(company, folder / "filings" / company.name, copy_function=shutil.copyfile)
        for table in given.glob("*.csv"):
            shutil.copyfile(table, folder / f"{table.stem}_{name}.csv")
    return build_once("filing_histories", folder)


def amount(warehouse, symbol, account, period_end, months=None):
    sql = """
        select amount from marts.statement_values
        where symbol = ? and account = ? and period_end = ? and months is not distinct from ?
        order by basis limit 1
    """
    return next((found for (found,) in query(warehouse, sql, symbol, account, period_end, months)), None)


def ratio(warehouse, symbol, period_end, rulebook, name):
    """Consolidated, where there is such a statement."""
    sql = """
        select value from marts.ratio_values
        where symbol = ? and period_end = ? and rulebook = ? and ratio = ? order by basis limit 1
    """
    return query(warehouse, sql, symbol, period_end, rulebook, name)[0][0]


def files_with(warehouse, kind):
    return {file for (file,) in query(warehouse, "select source_file from marts.findings where kind = ?", kind)}


def test_every_workbook_is_read_and_only_the_misdated_statement_is_unproved(warehouse):
    sql = "select count(*) from marts.input_files where source_file like 'filings/CPALL/%' and rows_read > 0"
    assert query(warehouse, sql) == [(22,)]
    assert query(warehouse, "select message from marts.findings where severity = 'error'") == []
    assert files_with(warehouse, "unproven_statement") == {"filings/CPALL/2011_Q2/FINANCIAL_STATEMENTS.XLS"}
    messages = query(warehouse, "select message from marts.findings where kind = 'unproven_statement'")
    assert all("cash flow" in message for (message,) in messages)


@pytest.mark.parametrize(("folder", "count"), [("series", 3), ("lenders", 8)])
def test_published_ratios_agree_to_the_digits_given(warehouse, folder, count):
    rows = read_csv(shared_data(folder) / "published.csv")
    found = [ratio(warehouse, row["symbol"], row["period_end"], row["rulebook"], row["ratio"]) for row in rows]
    digits = [len(row["published"].partition(".")[2]) for row in rows]
    assert len(rows) == count
    assert [f"{value:.{places}f}" for value, places in zip(found, digits, strict=True)] == [
        row["published"] for row in rows
    ]


def test_cpall_earns_the_published_profit_in_each_quarter(warehouse):
    rows = read_csv(shared_data("series") / "quarterly_profit.csv")
    assert len(rows) == 9
    for row in rows:
        end = date.fromisoformat(row["period_end"])
        profit = amount(warehouse, "CPALL", "net_profit_parent", end, 12 if end.month == 12 else 3)
        if end.month == 12:
            profit -= amount(warehouse, "CPALL", "net_profit_parent", date(end.year, 9, 30), 9)
        assert float(profit) / 1e6 == pytest.approx(float(row["net_profit_parent_million"]), abs=0.002), end


@pytest.mark.parametrize(
    ("name", "account"),
    [
        ("Cash And Cash Equivalents", "cash"),
        ("A/R Net", "trade_and_other_receivables"),
        ("Inventories", "inventories"),
        ("Current Assets", "current_assets"),
        ("PP&E Net", "ppe"),
        ("Total Assets", "total_assets"),
        ("OD", "short_term_bank_loans"),
        ("A/P Net", "trade_and_other_payables"),
        ("Current portion of LT", "long_term_debt_current"),
        ("Current Liabilities", "current_liabilities"),
        ("Total Liabilities", "total_liabilities"),
        ("Shareholders' Equity", "parent_equity"),
        ("Minority Interest", "non_controlling_interests"),
    ],
)
def test_cpalls_balance_sheet_of_2022_is_sets(warehouse, name, account):
    rows = read_csv(shared_data("as_saved") / "factsheets" / "CPALL_balance_sheet.csv")
    (thousands,) = [float(row["amount"]) for row in rows if (row["period"], row["account_name"]) == ("Q9 2022", name)]
    assert float(amount(warehouse, "CPALL", account, "2022-12-31")) == pytest.approx(thousands * 1000, abs=1000)


def test_a_lenders_typed_notes_give_the_ratios_that_its_workbook_cannot(warehouse):
    # In thousands: the notes' loans and allowance, and the printed interest income and finance costs.
    found = {
        name: ratio(warehouse, "MTC", "2025-12-31", "sec", name)
        for name in ("nim_pct", "special_mention_pct", "allowance_to_loans_pct")
    }
    assert found == {
        "nim_pct": pytest.approx(100 * (30_009_816.452 - 6_166_922.020) / ((183_223_096 + 164_242_365) / 2)),
        "special_mention_pct": pytest.approx(100 * 13_416_680 / 183_223_096),
        "allowance_to_loans_pct": pytest.approx(100 * 6_618_353 / 183_223_096),
    }


def test_every_layout_gives_the_same_figures_and_no_other_period(warehouse):
    expected = {
        (row["symbol"], row["basis"], row["period_end"], row["months"], row["account"]): float(row["amount"])
        for row in read_csv(shared_data("layouts") / "expected.csv")
    }
    symbols = {key[0] for key in expected}
    sql = "select symbol, basis, period_end, months, account, amount from marts.statement_values"
    found = {tuple(str(part or "") for part in row[:5]): row[5] for row in query(warehouse, sql) if row[0] in symbols}
    assert len(symbols) == 22
    assert {key: found.get(key) for key in expected} == expected
    assert {key[:4] for key in found} == {key[:4] for key in expected}


def test_whatever_was_left_out_is_reported(warehouse):
    files = files_with(warehouse, "leftover_sheet") | files_with(warehouse, "rival_statements")
    assert {file.split("/")[1] for file in files} == {
        *("DRAFTSHEET", "SKELETONSHEET", "STALESHEET", "STACKEDUNITS"),
        *("STALEQUARTER", "STALEYEAR", "CPALL"),
    }


@pytest.mark.parametrize(
    ("symbol", "account", "period_end", "months", "thousands"),
    [
        ("DEVELOPER", "inventories", "2025-12-31", None, 19_862_968),
        ("INSURER", "investments", "2025-12-31", None, 228_406_025),
        ("INSURER", "production_and_service_expenses", "2025-12-31", 12, 0),
        ("BROKER", "revenue_from_operations", "2025-12-31", 12, 1_422_442),
        ("OLDBANK", "fee_income", "2010-12-31", 12, 19_281_467),
        ("STALEQUARTER", "net_profit", "2020-06-30", 3, 5_981_582),
        ("STALEYEAR", "net_profit", "2019-09-30", 12, 22_834_317),
    ],
)
def test_odd_filings(warehouse, symbol, account, period_end, months, thousands):
    assert amount(warehouse, symbol, account, period_end, months) == thousands * 1000


def test_expenses_by_nature_leave_the_costs_known(warehouse):
    assert ratio(warehouse, "BYNATURE", "2025-09-30", "set", "total_costs") > 0
    assert not any("BYNATURE" in file for file in files_with(warehouse, "line_not_understood"))


def test_a_new_filer_under_an_old_symbol_is_reported(warehouse):
    sql = "select symbol from marts.findings where kind = 'filer_changed' order by symbol"
    # CPALL was C.P. Seven Eleven until 2007.
    assert query(warehouse, sql) == [("CPALL",), ("NEWENTITY",)]


def test_an_amendment_wins_by_the_secs_date(warehouse):
    sql = """
        select distinct filed_on, is_filed_on_estimated, source_file from marts.statement_sources
        where symbol = ? and outcome = 'used'
    """
    amendment = "filings/AMENDED/0999FIN100320260900000001T.zip!FINANCIAL_STATEMENTS.XLSX"
    assert query(warehouse, sql, "AMENDED") == [(date(2026, 3, 10), False, amendment)]
    assert {(day.weekday() < 5, is_estimated) for day, is_estimated, _ in query(warehouse, sql, "CPALL")} == {
        (True, True)
    }


@pytest.mark.parametrize(("folder", "known_in_release_2"), [("series", 2838), ("lenders", 351)])
def test_caution_is_cheap(warehouse, folder, known_in_release_2):
    symbols = [company.name.split("_")[0] for company in (shared_data(folder) / "input" / "filings").iterdir()]
    known, marked = known_and_marked(warehouse, symbols)
    assert known >= 0.99 * known_in_release_2
    assert marked <= 0.05 * known


@pytest.mark.parametrize(
    ("symbol", "period_end", "shares"),
    [
        ("CPALL", "2023-03-31", 8_983_101_000),
        ("CPALL", "2004-12-31", 440_000_000),
        ("SAWAD", "2025-12-31", 1_661_506_929),
        ("SAWAD", "2024-12-31", 1_510_464_313),
        ("TIDLOR", "2025-12-31", 2_895_929_570),
        # Most of its capital was then a line for the coming restructuring, which counts no shares.
        ("TIDLOR", "2024-12-31", None),
        # The count in its label does not fit the amount.
        ("OLDBANK", "2010-12-31", None),
    ],
)
def test_share_counts_are_read_from_the_label_of_the_paid_up_capital(warehouse, symbol, period_end, shares):
    sql = """select paid_up_shares from workings.int_measures
        where symbol = ? and basis = 'consolidated' and period_end = ?"""
    assert query(warehouse, sql, symbol, period_end) == [(shares,)]


def test_a_filing_with_no_count_takes_one_from_the_day_on_which_another_printed_it(warehouse):
    sql = """select amount, source_file, filed_on from marts.statement_sources
        where symbol = 'CPALL' and basis = 'consolidated' and period_end = '2019-06-30'
            and account = 'paid_up_shares'"""
    assert query(warehouse, sql) == [
        (8_983_101_348, "filings/CPALL/2019_Year/FINANCIAL_STATEMENTS.XLSX", date(2020, 3, 2))
    ]


@pytest.mark.parametrize(
    ("symbol", "period_end", "eps"), [("CPALL", "2023-03-31", 0.45), ("SAWAD", "2025-12-31", 3.02)]
)
def test_eps_is_in_baht_on_a_page_in_thousands(warehouse, symbol, period_end, eps):
    assert ratio(warehouse, symbol, period_end, "common", "eps") == eps
