"""SET's own files: the company list, pasted factsheets, and what settfex saves."""

import shutil
from datetime import date

import duckdb
import pytest
from support import query, read_csv, shared_data, write_csv

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.factsheets import read_factsheet
from thai_ratios.readers.folder import find_files, load_input
from thai_ratios.readers.settfex import read_settfex

PASTED = [
    ["งบกำไรขาดทุน", "งบปี 2567", "งบ 6 เดือน/2568"],
    ["", "01 เม.ย. 2566 - 31 มี.ค. 2567 งบปรับปรุง (30 ก.ย. 2567)", "01 เม.ย. 2567 - 30 ก.ย. 2567"],
    ["ประเภทงบ", "งบรวม", "งบเฉพาะกิจการ"],
    ["รวมรายได้", "1,200.50", "-"],
    [],
    ["อัตราการเติบโต (%)", "งบปี 2567 01 เม.ย. 2566 - 31 มี.ค. 2567 | งบรวม"],
    ["รวมรายได้", "7.5"],
]
SETTFEX = [["period", "year", "quarter", "account_name", "amount"], ["Q9 2024", "2024", "Q9", "Total Assets", "5.0"]]


def test_headings_give_period_basis_restatement_and_year_end():
    sheet = read_factsheet(PASTED, "A", "factsheets/A.csv")
    facts = ["period_start", "period_end", "basis", "filed_on", "amount", "unit", "statement"]
    assert [[line[fact] for fact in facts] for line in sheet.lines] == [
        [
            date(2023, 4, 1),
            date(2024, 3, 31),
            "consolidated",
            date(2024, 9, 30),
            "1,200.50",
            "million",
            "income_statement",
        ],
        [date(2024, 4, 1), date(2024, 9, 30), "separate", None, "-", "million", "income_statement"],
    ]
    assert {year_end["fiscal_year_end_month"] for year_end in sheet.year_ends} == {3}
    assert sheet.unread_rows == [6]


@pytest.mark.parametrize(
    ("headings", "years"),
    [
        (["งบปี 2567 01 เม.ย. 2567 - 31 ธ.ค. 2567"], [("2024-04-01", "2024-12-31")]),
        (["YE/2024 1 Oct 2023 - 31 Dec 2024"], [("2023-10-01", "2024-12-31")]),
        (["งบ 9 เดือน/2568 01 มี.ค. 2567 - 30 พ.ย. 2567"], []),
        (["ไตรมาส 3/2567 01 ก.ค. 2567 - 30 ก.ย. 2567", "ไตรมาส 2/2567 01 เม.ย. 2567 - 30 มิ.ย. 2567"], []),
        # A first year that is not over yet, and a short one that only the next year's start shows.
        (["งบ 9 เดือน/2568 01 เม.ย. 2568 - 30 ก.ย. 2568"], [("2025-04-01", "2025-12-31")]),
        (["9M 1 Apr 2024 - 31 Dec 2024", "Q1/2025 1 Jan 2025 - 31 Mar 2025"], [("2024-04-01", "2024-12-31")]),
    ],
)
def test_headings_show_whole_fiscal_years(headings, years):
    rows = [["", *(f"{heading} | งบรวม" for heading in headings)], ["รวมรายได้", *("5" for _ in headings)]]
    seen = read_factsheet(rows, "A", "factsheets/A.csv").seen_years
    assert [(str(year["period_start"]), str(year["period_end"])) for year in seen] == years


def test_a_column_of_remarks_is_passed_over():
    rows = [[*row, remark] for row, remark in zip(PASTED, ["Remarks", "", "", "checked"], strict=False)]
    assert [line["amount"] for line in read_factsheet(rows, "A", "factsheets/A.csv").lines] == ["1,200.50", "-"]


def test_a_heading_without_its_basis_is_refused():
    with pytest.raises(UnreadableFile, match="basis"):
        read_factsheet(PASTED[:2] + PASTED[3:], "A", "factsheets/A.csv")


def test_settfex_periods_need_a_december_year_end():
    [line] = read_settfex(SETTFEX, "A", "factsheets/A.csv", 12)
    assert (line["period_end"], line["months"], line["unit"]) == (date(2024, 12, 31), 12, "thousand")
    for month in (None, 3):
        with pytest.raises(UnreadableFile, match="no dates"):
            read_settfex(SETTFEX, "A", "factsheets/A.csv", month)


@pytest.mark.parametrize(
    ("symbol", "years", "is_refused"),
    [
        ("A", [("2025-04-01", "2025-12-31")], True),
        ("was.bk", [("01/04/2567", "31/12/2567")], True),
        ("A", [("2022-01-01", "2022-03-31")], True),
        ("A", [("2021-04-01", "2022-03-31"), ("2025-01-01", "2025-12-31")], True),
        ("A", [("2021-04-01", "2022-03-31"), ("2024-01-01", "2024-12-31")], False),
        ("A", [("2022-10-01", "2023-12-31")], False),
        ("B", [("2025-04-01", "2025-12-31")], False),
    ],
)
def test_settfex_periods_are_dated_only_once_years_are_calendar_years(tmp_path, symbol, years, is_refused):
    folder = tmp_path / "input"
    write_csv(folder / "companies.csv", [{"symbol": "A", "statement_type": "general", "former_symbols": "WAS"}])
    write_csv(folder / "fiscal_years.csv", [{"symbol": symbol, "start": start, "end": end} for start, end in years])
    write_csv(folder / "factsheets" / "A.csv", [dict(zip(*SETTFEX, strict=True))])
    with duckdb.connect() as connection:
        errors = load_input(find_files(folder), connection, tmp_path / "scratch")
    assert ['"Q9 2024" may not start in January' in error["detail"] for error in errors] == [True] * is_refused


@pytest.fixture(scope="module")
def as_saved(build_once, tmp_path_factory):
    """The saved files, and beside them the February lines of the same companies under other symbols."""
    folder = tmp_path_factory.mktemp("as_saved") / "input"
    shutil.copytree(shared_data("as_saved"), folder, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    clean = shared_data("factsheets") / "input"
    twins = {"PTT": "PTT_CLEAN", "KBANK": "KBANK_CLEAN", "AEONTS": "AEONTS_CLEAN"}
    lines, companies = (
        [row | {"symbol": twins[row["symbol"]]} for row in read_csv(clean / name) if row["symbol"] in twins]
        for name in ("statement_lines_2026-02-24.csv", "companies.csv")
    )
    write_csv(folder / "statement_lines.csv", lines)
    companies = [company | {"sec_group": ""} for company in companies]
    write_csv(folder / "companies.csv", [*companies, {"symbol": "cpall.bk", "name": "My own name"}])
    return build_once("as_saved", folder)


@pytest.mark.parametrize("symbol", ["PTT", "KBANK", "AEONTS"])
def test_a_pasted_factsheet_gives_the_ratios_of_its_clean_lines(as_saved, symbol):
    ratios = "select * exclude (symbol) from marts.ratio_values where symbol = ? order by all"
    pasted = query(as_saved, ratios, symbol)
    assert any(row[-1] == "ok" for row in pasted)
    assert pasted == query(as_saved, ratios, f"{symbol}_CLEAN")


def test_the_company_list_fills_what_the_user_left_out(as_saved):
    facts = "select statement_type, fiscal_year_end_month, is_property_developer from marts.companies where symbol = ?"
    assert query(as_saved, facts, "AEONTS") == [("finance", 2, False)]
    assert query(as_saved, facts, "LH") == [("general", 12, True)]
    assert query(as_saved, "select name, market from marts.companies where symbol = 'CPALL'") == [
        ("My own name", "SET")
    ]


def test_no_statement_type_that_the_list_settles_differs_from_the_factsheet(as_saved):
    settled = dict(
        query(as_saved, "select symbol, statement_type from marts.companies where statement_type is not null")
    )
    companies = read_csv(shared_data("factsheets") / "input" / "companies.csv")
    known = {row["symbol"]: row["statement_type"] for row in companies if row["symbol"] in settled}
    assert len(known) > 220
    assert {symbol: settled[symbol] for symbol in known} == known


def test_settfex_amounts_are_thousands_and_nothing_is_left_unknown(as_saved):
    assets = "select amount from marts.statement_values where (symbol, account, period_end) = (?, ?, ?)"
    assert query(as_saved, assets, "CPALL", "total_assets", date(2025, 6, 30)) == [(931_772_208_000,)]
    assert query(as_saved, "select kind, message from marts.findings") == []
