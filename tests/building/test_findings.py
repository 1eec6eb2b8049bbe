"""One folder with every kind of fault: refused as it is, and published with --skip-invalid."""

import hashlib
from datetime import date

import pytest
from support import query, read_csv, run, write_csv

HOSTILE = "{{ 1/0 }} {count}'); drop table x; -- ไทย"


def line(symbol, account, amount, **facts):
    return {"symbol": symbol, "period_end": "2024-12-31", "account": account, "amount": amount} | facts


def sheet(symbol, *lines):
    """A complete balance sheet, on which an absent inventories line would be zero."""
    return [line(symbol, "total_assets", 100, complete=True), *lines]


FAULTS = {
    "unreadable_amount": sheet("AMOUNT", line("AMOUNT", "inventories", "12x")),
    "unreadable_date": sheet("DATE", line("DATE", "inventories", 5, period_end="2024-02-30")),
    "unreadable_unit": sheet("UNIT", line("UNIT", "inventories", 5, unit="dollars")),
    "unreadable_basis": sheet("BASIS", line("BASIS", "inventories", 5, basis="mixed")),
    "conflicting_amounts": sheet("CONFLICT", line("CONFLICT", "inventories", 5), line("CONFLICT", "สินค้าคงเหลือ", 6)),
    "missing_length": [line("LENGTH", "net_profit", 5)],
    "unknown_symbol": [line("NOBODY", "cash", 5)],
    "unknown_label": [line("LABEL", "Total asets", 1), line("LABEL", "total  asets", 2), line("LABEL", HOSTILE, 3)],
    "ambiguous_label": [line("BOTH", "ค่าเสื่อมราคาและค่าตัดจำหน่าย", 4, months=12), line("BOTH", "ebit", 9, months=12)],
    "unbalanced": [
        line("UNEVEN", a, n) for a, n in [("total_assets", 1000), ("total_liabilities", 600), ("total_equity", 300)]
    ],
    "quarters_disagree": [
        line("SUMS", "net_profit", 100, period_end="2024-03-31", months=3),
        line("SUMS", "net_profit", 100, period_end="2024-06-30", months=3),
        line("SUMS", "net_profit", 250, period_end="2024-06-30", months=6),
    ],
    "irregular_period": [line("SHORT", "net_profit", 5, months=10)],
    "gap": [line("GAP", "cash", 5, period_end=end) for end in ("2024-03-31", "2024-09-30")],
    "unit_jump": [line("JUMP", "total_assets", 500, period_end="2023-12-31"), line("JUMP", "total_assets", 510_000)],
    "not_month_end": [line("WEEKS", "cash", 5, period_end="2025-01-04")],
}
FINE = [
    line(" fine.bk", "• รวม\u200bสินทรัพย์\u00a0", 1000, unit="พันบาท", basis="งบเฉพาะกิจการ"),
    line("FINE", "total_liabilities", 600, unit="thousand", basis="separate"),
    line("FINE", "total_equity", 399, unit="thousand", basis="separate"),
    line("FINE", "กําไรสุทธิ", 1, months=12, basis="separate", filed_on="2025-02-01"),
    line("FINE", "net_profit", 2, months=12, basis="separate", filed_on="2025-03-01"),
    line("FINE", "Till money", 7, basis="separate"),
    line("FINE", "ค่าเสื่อมราคาและค่าตัดจำหน่าย", 3, months=12, basis="separate", statement="งบกระแสเงินสด"),
    line("FINE", "ทุนจดทะเบียน", 1, basis="separate"),
]
LINES = [row for rows in FAULTS.values() for row in rows] + [line("TWICE", "cash", 1), line("TYPE", "cash", 1)]
YEARS = [
    ("2010-04-01", "2010-12-31", None),
    ("2010-04-01", "2010-12-31", None),
    ("2012-12-31", "2012-04-01", "does not end after it starts"),
    ("2014-01-01", "2016-03-31", "more than 24 months"),
    ("2018-01-01", "2018-09-30", "overlaps another"),
    ("2018-07-01", "2018-12-31", "overlaps another"),
    ("2020-01-01", "soon", 'the end "soon"'),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults") / 'in [a]* "it\'s" {{ x }} ไทย'
    write_csv(folder / "statement_lines_{{ a }}.csv", LINES)
    write_csv(folder / "statement_lines_fine.csv", FINE)
    symbols = sorted({row["symbol"] for row in LINES} - {"NOBODY", "TYPE"})
    companies = [{"symbol": symbol, "statement_type": "general"} for symbol in symbols]
    companies += [
        {"symbol": "FINE", "statement_type": "ทั่วไป", "name": HOSTILE},
        {"symbol": "TWICE", "statement_type": "bank"},
        {"symbol": "TYPE", "statement_type": "pawnshop"},
        {"symbol": "YEARS", "statement_type": "general"},
        {"symbol": "GROUP", "statement_type": "6", "sec_group": "other"},
    ]
    write_csv(folder / "companies.csv", companies)
    write_csv(folder / "account_aliases.csv", [{"label": "till  money", "account": "cash", "symbol": "FINE"}])
    covenant = {"symbol": "FINE", "name": "Cap", "denominator": "total_equity", "operator": "<=", "threshold": 2}
    write_csv(folder / "covenants.csv", [covenant | {"numerator": "ibd; select 1"}])
    write_csv(folder / "fiscal_years.csv", [{"symbol": "YEARS", "start": start, "end": end} for start, end, _ in YEARS])
    (folder / "notes.txt").write_text("not an input")
    return folder


@pytest.fixture(scope="module")
def warehouse(build_once, folder):
    return build_once("faults {{ 'x' }} [1]", folder, "--skip-invalid")


def test_errors_stop_the_build_and_name_file_row_value_and_mend(folder, tmp_path):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    result = run("build", "--input", folder, "--output", tmp_path / "out.duckdb")
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    assert 'statement_lines_{{ a }}.csv, row 3: Cannot use the amount "12x". Write a plain number' in result.stderr
    assert not (tmp_path / "out.duckdb").exists()
    assert str(tmp_path / "out.duckdb.errors.csv") in result.stderr
    assert {row["kind"] for row in read_csv(tmp_path / "out.duckdb.errors.csv")} == {
        *list(FAULTS)[:7],
        *("conflicting_company", "unknown_statement_type", "unknown_sec_group", "invalid_covenant"),
        "invalid_fiscal_year",
    }
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize("kind", FAULTS)
def test_each_fault_is_a_finding_at_its_row(warehouse, kind):
    of_lines = "select symbol, source_file, source_row from marts.findings where kind = ? and symbol != 'YEARS'"
    found = query(warehouse, of_lines, kind)
    assert found
    for symbol, source_file, source_row in found:
        assert (symbol, source_file) == (FAULTS[kind][0]["symbol"], "statement_lines_{{ a }}.csv")
        assert LINES[source_row - 2] in FAULTS[kind]


@pytest.mark.parametrize("symbol", ["AMOUNT", "DATE", "UNIT", "BASIS", "CONFLICT"])
def test_a_skipped_amount_is_unknown_even_on_a_complete_statement(warehouse, symbol):
    values = dict(query(warehouse, "select account, amount from marts.statement_values where symbol = ?", symbol))
    assert values["ppe"] == 0
    assert "inventories" not in values


def test_a_fiscal_year_that_cannot_be_is_an_error_at_its_row(warehouse):
    found = dict(query(warehouse, "select source_row, message from marts.findings where symbol = 'YEARS'"))
    causes = {row: cause for row, (_, _, cause) in enumerate(YEARS, 2) if cause}
    assert found.keys() == causes.keys()
    assert all(cause in found[row] for row, cause in causes.items())


def test_a_label_that_fits_two_accounts_gives_neither(warehouse):
    accounts = {row[0] for row in query(warehouse, "select account from marts.statement_values where symbol = 'BOTH'")}
    assert "ebit" in accounts
    assert not accounts & {"depreciation_expense", "depreciation_and_amortisation"}


def test_an_unknown_label_is_told_once_with_its_count_and_nearest(warehouse):
    messages = [row[0] for row in query(warehouse, "select message from marts.findings where kind = 'unknown_label'")]
    assert len(messages) == 2
    assert any("(2 lines)" in message and '"Total assets"' in message for message in messages)
    assert any(HOSTILE in message for message in messages)


def test_thai_words_loose_labels_and_rounding_are_no_fault(warehouse):
    values = dict(query(warehouse, "select account, amount from marts.statement_values where symbol = 'FINE'"))
    wanted = {"total_assets": 1_000_000, "net_profit": 2, "cash": 7, "depreciation_and_amortisation": 3}
    assert {account: values[account] for account in wanted} == wanted
    assert query(warehouse, "select kind from marts.findings where symbol = 'FINE'") == [("invalid_covenant",)]
    assert query(warehouse, "select name from marts.companies where symbol = 'FINE'") == [(HOSTILE,)]


def test_a_52_week_year_goes_to_the_nearest_month_end(warehouse):
    assert query(warehouse, "select period_end from marts.latest_periods where symbol = 'WEEKS'") == [
        (date(2024, 12, 31),)
    ]


def test_the_warehouse_records_how_it_was_made(warehouse, folder):
    counts = (
        "select sha256, rows_read, rows_used, rows_superseded, rows_unused from marts.input_files where source_file = ?"
    )
    digest = hashlib.sha256((folder / "statement_lines_fine.csv").read_bytes()).hexdigest()
    assert query(warehouse, counts, "statement_lines_fine.csv") == [(digest, 8, 6, 1, 1)]
    assert query(warehouse, "select source_file from marts.findings where kind = 'unread_file'") == [("notes.txt",)]
    assert query(warehouse, "select format_version, skip_invalid, as_of from marts.build_info") == [(3, True, None)]


def test_no_usable_line_stops_even_a_lenient_build(tmp_path):
    write_csv(tmp_path / "in" / "companies.csv", [{"symbol": "A", "statement_type": 6}])
    write_csv(tmp_path / "in" / "statement_lines.csv", [line("A", "cash", f"bad {n}") for n in range(30)])
    result = run("build", "--input", tmp_path / "in", "--output", tmp_path / "out.duckdb", "--skip-invalid")
    assert result.returncode == 1
    assert "31 errors" in result.stderr and "and 11 more" in result.stderr
    assert not (tmp_path / "out.duckdb").exists()


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (None, "There is no input folder"),
        ({"companies.csv": ""}, "no statement_lines file"),
        ({"statement_lines.csv": ""}, "no companies file"),
        (
            {"statement_lines.csv": "symbol,period_end,account,amount\n", "companies.csv": "symbol\nA\n"},
            "statement_type",
        ),
    ],
)
def test_a_missing_folder_file_or_column_gets_one_sentence(tmp_path, files, cause):
    for name, content in (files or {}).items():
        (tmp_path / "in").mkdir(exist_ok=True)
        (tmp_path / "in" / name).write_text(content)
    result = run("build", "--input", tmp_path / "in", "--output", tmp_path / "out.duckdb")
    assert result.returncode == 1
    assert cause in result.stderr and len(result.stderr.splitlines()) == 1
