"""Each form of a file must give the rows of the clean one."""

import tracemalloc
from datetime import date

import duckdb
import openpyxl
import pytest
import xlwt

from thai_ratios.readers import tables
from thai_ratios.readers.folder import find_files, load_input

HEADER = ["symbol", "period_end", "months", "account", "amount"]
ROWS = [["TRUE", "2024-12-31", "12", "รวมรายได้", "1234567.5"], ["S&J", "2024-02-29", "3", "net_profit", "-20.125"]]
EXPECTED = [
    ("S&J", date(2024, 2, 29), 3, "net_profit", -20.125),
    ("TRUE", date(2024, 12, 31), 12, "รวมรายได้", 1234567.5),
]
THAI = [
    ["งบการเงิน"],
    [],
    ["หลักทรัพย์", " วันสิ้นงวด", "จำนวนเดือน", "รายการ", "จำนวนเงิน"],
    ["TRUE", "๓๑ ธ.ค. ๒๕๖๗", "๑๒", "รวมรายได้", "1,234,567.50"],
    ["", "", "", "", ""],
    ["S&J", "29/02/2567", "3", "net_profit", "(20.125)"],
]


def text(rows, delimiter=",", newline="\r\n"):
    return "".join(delimiter.join(f'"{c}"' if delimiter in c else c for c in row) + newline for row in rows)


@pytest.fixture
def read(tmp_path):
    folder = tmp_path / "in [1]* '{{ x }}' ไทย"
    folder.mkdir()
    (folder / "companies.csv").write_text("symbol,statement_type\nTRUE,6\n")
    (folder / "~$statement_lines.xlsx").write_bytes(b"\0lock")

    def read(
        content, columns="symbol, period_end::date, months::int, account, amount::double", name="statement_lines.xls"
    ):
        path = folder / name
        path.write_bytes(content) if isinstance(content, bytes) else content(path)
        connection = duckdb.connect()
        if errors := load_input(find_files(folder), connection, tmp_path / "scratch [*]"):
            return errors[0]
        return connection.execute(f"select {columns} from raw.{path.stem} order by all").fetchall()

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp874"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("rows", [[HEADER, *ROWS], THAI], ids=["clean", "thai"])
def test_text_files(read, rows, delimiter, encoding):
    assert read(text(rows, delimiter).encode(encoding)) == EXPECTED


def test_decimal_commas(read):
    rows = [HEADER, [*ROWS[0][:4], "1.234.567,5"], [*ROWS[1][:4], "-20,125"]]
    assert read(text(rows, ";").encode()) == EXPECTED


def test_a_web_page_saved_as_xls(read):
    cells = "".join(
        "<tr>" + "".join(f"<td>{cell.replace('&', '&amp;')}</td>" for cell in row) + "</tr>" for row in THAI
    )
    assert read(f"<table>{cells}</table>".encode("cp874")) == EXPECTED


def test_workbooks_with_booleans_and_excel_dates(read):
    rows = [["Statements"], [h.upper() for h in HEADER], [True, date(2567, 12, 31), 12, "รวมรายได้", 1234567.5]]
    rows.append(["S&J", date(2024, 2, 29), 3, "net_profit", -20.125])
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    sheet = old.add_sheet("lines")
    for r, row in enumerate(rows):
        new.active.append(row)
        for c, cell in enumerate(row):
            sheet.write(r, c, cell, xlwt.easyxf(num_format_str="D/M/YYYY" if isinstance(cell, date) else "General"))
    assert read(new.save) == EXPECTED
    assert read(lambda path: old.save(str(path))) == EXPECTED


def test_clean_csv_and_parquet_do_not_pass_through_python(read, monkeypatch, tmp_path):
    monkeypatch.setattr(tables, "_numbered_rows", None)
    assert read(text([HEADER, *ROWS]).encode()) == EXPECTED
    parquet = tmp_path / "typed.parquet"
    duckdb.sql(
        "select 'TRUE' as Symbol, date '2567-12-31' as period_end, 12 as months, "
        "'รวมรายได้' as account, 1234567.5 as amount"
    ).write_parquet(str(parquet))
    assert read(parquet.read_bytes()) == EXPECTED[1:]


def test_a_column_for_each_account_with_the_unit_in_the_title(read):
    rows = [
        ["งบเฉพาะกิจการ (หน่วย: พันบาท)"],
        ["symbol", "period_end", "cash", "รวมสินทรัพย์"],
        ["A", "31-Dec-24", "–", "1,500"],
    ]
    assert read(text(rows).encode(), "account, amount, unit, basis, source_row") == [
        ("cash", "-", "thousand", "separate", 3),
        ("รวมสินทรัพย์", "1500", "thousand", "separate", 3),
    ]


def test_units_and_bases_under_unfamiliar_thai_headers_are_not_ignored(read):
    rows = [[*HEADER, "หน่วยนับ", "ชนิดของงบ", "หมายเหตุ"], [*ROWS[0], "ล้านบาท", "งบเฉพาะกิจการ", "สอบทานแล้ว"]]
    assert read(text(rows).encode(), "unit, basis") == [("ล้านบาท", "งบเฉพาะกิจการ")]


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_line_break_in_the_first_value(read, newline):
    content = (
        f'symbol,period_end,account,amount{newline}A,2024-12-31,"Total\nassets",5{newline}A,2024-12-31,cash,1{newline}'
    )
    assert read(content.encode(), "source_row, account") == [(2, "Total\nassets"), (3, "cash")]


def test_other_input_files_are_read_the_same_way(read):
    read(text([HEADER, *ROWS]).encode())
    rows = [["ชื่อย่อ", "วันที่", "มูลค่าตลาด (ล้านบาท)"], ["TRUE", "30 ธันวาคม 2567", "383,500.25"]]
    assert read(text(rows, "\t").encode("utf-16"), "date, market_cap, unit", "market_caps.txt") == [
        ("2024-12-30", "383500.25", "million")
    ]


def test_rows_keep_the_numbers_that_a_spreadsheet_shows(read):
    assert read(text([HEADER, ROWS[0], [], ROWS[1]]).encode(), "source_row") == [(2,), (4,)]
    assert read(text([HEADER, *ROWS, [], []]).encode(), "source_row") == [(2,), (3,)]


def test_thai_that_first_appears_late_in_a_windows_file(read):
    rows = [HEADER, *[ROWS[1]] * 60_000, ROWS[0]]
    assert read(text(rows).encode("cp874"), "distinct account") == [("net_profit",), ("รวมรายได้",)]


@pytest.mark.parametrize(
    ("content", "row", "cause"),
    [
        ("symbol,period_end,account\nA,2024-12-31,cash\n", 1, "no column amount"),
        ("symbol,period_end,account,amount,Amount\n", 1, "amount twice"),
        ("symbol,period_end,account,amount\nA,2024-12-31,cash,1,234\n", 2, "5 cells"),
        ('symbol,period_end,account,amount\nA,2024-12-31,"cash,1\nA,2024-12-31,ppe,1\n', 2, "quotation mark"),
        ("symbol,period_end,account,amount,unit\nA,2024-12-31,cash,12", 2, "cut short"),
        ("symbol,period_end,account,amount\nA,01/02/2024,cash,1\n", None, "day or the month"),
        ("symbol;period_end;account;amount\nA;2024-12-31;cash;1.234\n", None, "decimal mark"),
        ("symbol,period_end," + "x," * 2500 + "\n", 1, "limit is 2,000"),
        ("", None, "no header row"),
        ("PAR1 and no more", None, "damaged Parquet"),
    ],
    ids=lambda value: value if isinstance(value, str) and 0 < len(value) < 20 else "",
)
def test_a_file_that_cannot_be_trusted_is_refused_by_name(read, content, row, cause):
    error = read(content.encode())
    assert (error["source_file"], error["source_row"]) == ("statement_lines.xls", row)
    assert cause in error["detail"]


def test_an_endless_line_is_refused_in_little_memory(read):
    content = b"symbol,period_end,account,amount\n" + b"x" * 100_000_000
    tracemalloc.start()
    error = read(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "longer than the limit" in error["detail"]
    assert peak < len(content) / 4


def test_a_file_past_the_size_limit_is_refused_unread(read, monkeypatch):
    monkeypatch.setattr("thai_ratios.readers.files.MAX_FILE_BYTES", 100)
    assert "over the limit" in read(b"x" * 101)["detail"]
