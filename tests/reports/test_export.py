import io
from datetime import datetime

import duckdb
import openpyxl
import pytest
from report_companies import COMPANIES, command_fixture, reports_warehouse_fixture  # noqa: F401
from support import query, read_csv

from thai_ratios.reports import exports, workbooks
from thai_ratios.reports.spreadsheet import write_csv

NAMES = {company["symbol"]: company.get("name") for company in COMPANIES}


def test_parquet_has_every_mart_as_it_is(command, reports_warehouse, tmp_path):
    folder = tmp_path / "it's new" / "ไทย"
    assert command("export", "--output", folder).status == 0
    marts = query(reports_warehouse, "select table_name from information_schema.tables where table_schema = 'marts'")
    assert sorted(path.name for path in folder.iterdir()) == sorted(f"{mart}.parquet" for (mart,) in marts)
    for mart in ("ratio_values", "companies", "sec_covenants", "sec_ratios_leasing"):
        exported = duckdb.execute("select * from read_parquet(?)", [str(folder / f"{mart}.parquet")]).fetchall()
        assert exported == query(reports_warehouse, f"select * from marts.{mart} order by all")


def test_csv_opens_in_thai_excel_and_runs_nothing(command, tmp_path):
    tables = ["companies", "sec_ratios_general", "sec_ratios_leasing"]
    assert command("export", "--output", tmp_path, "--format", "csv", "--tables", *tables).status == 0
    for table in tables:
        assert (tmp_path / f"{table}.csv").read_bytes().startswith(b"\xef\xbb\xbfsymbol,")
    names = {row["symbol"]: row["name"] for row in read_csv(tmp_path / "companies.csv")}
    assert (names["TRUE"], names["FUND"]) == ("ธนาคารสมมติ", "")
    for symbol in ("S&J", "GAPS", "ABROAD", "SKIPPED"):
        assert names[symbol] == f"'{NAMES[symbol]}"
    ratios = {row["symbol"]: row for row in read_csv(tmp_path / "sec_ratios_general.csv")}
    assert float(ratios["NEWCO"]["debt_to_equity"]) == 600 / (500 - 600)


def test_the_csv_guard_leaves_numbers_alone():
    file = io.StringIO()
    write_csv(file, ["text", "number"], [["-1+1", -1.5], ["\t=1", None], ["a=1", 0]])
    assert file.getvalue() == "text,number\n'-1+1,-1.5\n'\t=1,\na=1,0\n"


def test_workbooks_keep_text_as_text_and_numbers_as_numbers(command, tmp_path):
    command("export", "--output", tmp_path, "--format", "xlsx", "--tables", "companies", "marts.sec_collateral")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["companies.xlsx", "sec_collateral.xlsx"]
    sheet = openpyxl.load_workbook(tmp_path / "companies.xlsx").active
    assert {row[0]: row[2] for row in list(sheet.values)[1:]} == NAMES
    assert "f" not in {cell.data_type for row in sheet for cell in row}
    rows = list(openpyxl.load_workbook(tmp_path / "sec_collateral.xlsx").active.values)
    assert rows[-1][:5] == ("S&J", "+SJ27A", datetime(2025, 6, 30), 1.4, 87.5)


@pytest.mark.parametrize(("limit", "sizes"), [(6, [5, 5, 2]), (7, [6, 6]), (12, [11, 1]), (13, [12])])
def test_rows_past_the_limit_go_on_further_sheets(command, tmp_path, monkeypatch, limit, sizes):
    monkeypatch.setattr(exports, "EXCEL_ROWS", limit)
    result = command("export", "--output", tmp_path, "--format", "xlsx", "--tables", "companies")
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "companies.xlsx")]
    assert [(rows[0][0], len(rows) - 1) for rows in sheets] == [("symbol", size) for size in sizes]
    assert [row[0] for rows in sheets for row in rows[1:]] == sorted(NAMES)
    assert (f"on {len(sizes)} sheets" in result.err) == (len(sizes) > 1)


def test_a_csv_too_long_for_excel_is_whole_and_says_so(command, tmp_path, monkeypatch):
    monkeypatch.setattr(exports, "EXCEL_ROWS", len(NAMES))
    result = command("export", "--output", tmp_path, "--format", "csv", "--tables", "companies")
    assert len(read_csv(tmp_path / "companies.csv")) == len(NAMES)
    assert "Excel opens only" in result.err


def test_a_text_too_long_for_a_cell_is_not_cut_in_silence(command, tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "CELL_LIMIT", len(NAMES["S&J"]) - 1)
    result = command("export", "--output", tmp_path, "--format", "xlsx", "--tables", "companies")
    assert "1 of its texts cut" in result.err


def test_a_failure_leaves_the_older_export_whole(command, tmp_path, monkeypatch):
    def fail_on_findings(connection, mart, path, symbols):
        if mart == "findings":
            raise duckdb.IOException("No space left on device")
        return exports.write_csv(connection, mart, path, symbols)

    monkeypatch.setitem(exports.WRITERS, "csv", fail_on_findings)
    (tmp_path / "companies.csv").write_text("older")
    result = command("export", "--output", tmp_path, "--format", "csv", "--tables", "companies", "findings")
    assert result.status == 4
    assert "findings.csv could not be written" in result.err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("companies.csv", "older")]


def test_clear_errors(command, tmp_path):
    assert "Nearest: companies" in command("export", "--output", tmp_path, "--tables", "company").err
    assert "no warehouse" in command("export", "--output", tmp_path / "new", warehouse=tmp_path / "none.duckdb").err
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "file").touch()
    assert "is a file, not a folder" in command("export", "--output", tmp_path / "file").err
