"""An issuer's own table, with accounts down and periods across."""

import duckdb
import openpyxl
import pytest

from thai_ratios.readers.folder import find_files, load_input


@pytest.fixture
def read(tmp_path):
    """Gives the lines as text, and the findings. `sheets` is a CSV file's text, or rows by a sheet's name."""

    def read_file(sheets, name="statement_lines.csv", companies="ABC,general,12"):
        folder = tmp_path / "input"
        folder.mkdir()
        (folder / "companies.csv").write_text(f"symbol,statement_type,fiscal_year_end_month\n{companies}\n")
        if isinstance(sheets, str):
            (folder / name).write_text(sheets, encoding="utf-8")
        else:
            workbook = openpyxl.Workbook(write_only=True)
            for title, rows in sheets.items():
                sheet = workbook.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            workbook.save(folder / name)
        with duckdb.connect() as connection:
            load_input(find_files(folder), connection, tmp_path / "scratch")
            tables = {name for (name,) in connection.execute("select view_name from duckdb_views()").fetchall()}
            found = (
                connection.execute("select detail from raw.reader_findings").fetchall()
                if "reader_findings" in tables
                else []
            )
            rows = connection.execute("from raw.statement_lines")
            lines = [dict(zip([each[0] for each in rows.description], row, strict=True)) for row in rows.fetchall()]
        columns = ("symbol", "period_end", "months", "account", "amount", "unit", "basis", "statement", "complete")
        return sorted(" ".join(str(line[key]) for key in columns if line.get(key)) for line in lines), [
            text for (text,) in found
        ]

    return read_file


def test_an_accountants_workbook_is_read_as_it_is(read):
    rows = [
        ["บริษัท ตัวอย่าง จำกัด"],
        ["งบแสดงฐานะการเงิน"],
        ["ณ วันที่ 31 ธันวาคม"],
        [None, None, "(หน่วย: พันบาท)"],
        [None, None, "งบการเงินรวม", None, "งบการเงินเฉพาะกิจการ"],
        [None, "หมายเหตุ", 2567, 2566, 2567],
        ["สินทรัพย์"],
        ["เงินสด", 5, 2024, 2023, "-"],
        ["งบกำไรขาดทุน"],
        ["หน่วย: บาท"],
        ["ต้นทุนขาย", None, "(1,200.50)", None, 7],
    ]
    assert read({"งบ": rows}, "statement_lines.xlsx") == (
        [
            "ABC 2023-12-31 12 เงินสด 2023 thousand consolidated balance_sheet",
            "ABC 2024-12-31 12 ต้นทุนขาย -1200.50 baht consolidated income_statement",
            "ABC 2024-12-31 12 ต้นทุนขาย 7 baht separate income_statement",
            "ABC 2024-12-31 12 เงินสด - thousand separate balance_sheet",
            "ABC 2024-12-31 12 เงินสด 2024 thousand consolidated balance_sheet",
        ],
        [],
    )


@pytest.mark.parametrize(
    ("heading", "period"),
    [
        ("2567", "2024-03-31 12"),
        ("FY2024", "2024-03-31 12"),
        ("ปี ๒๕๖๗", "2024-03-31 12"),
        ("6M/2568", "2024-09-30 6"),
        ("31/03/2567", "2024-03-31 12"),
        ("9 เดือน 31 ธ.ค. 2567", "2024-12-31 9"),
        # A flow of no stated length is then an error that names its row.
        ("2024-06-30", "2024-06-30"),
    ],
)
def test_a_heading_is_a_period_of_the_companys_fiscal_year(read, heading, period):
    assert read(f"account,{heading}\nebit,5\n", companies="ABC,general,3") == ([f"ABC {period} ebit 5"], [])


def test_rows_may_give_their_own_symbol_unit_and_completeness(read):
    text = "symbol,account,unit,complete,2024 (MB)\nABC,cash,,true,5\nXYZ,cash,baht,,6\n"
    assert read(text, companies="ABC,6,12\nXYZ,6,6") == (
        ["ABC 2024-12-31 12 cash 5 million true", "XYZ 2024-06-30 12 cash 6 baht"],
        [],
    )


def test_the_files_name_tells_the_company(read):
    lines, _ = read("account;2024\ncash;5\n", "statement_lines_SE-ED.csv", "SE,6,12\nSE-ED,6,12")
    assert lines == ["SE-ED 2024-12-31 12 cash 5"]


def test_a_mistyped_amount_is_passed_on_to_be_reported(read):
    assert read("account,2024\ncash,about 5\n") == (["ABC 2024-12-31 12 cash about 5"], [])


@pytest.mark.parametrize("top", ["หน่วย: พันบาท\naccount,unit,2024", "account,unit,2024 (พันบาท)"])
def test_a_share_count_does_not_take_the_unit_of_the_tables_money(read, top):
    lines, [finding] = read(f"{top}\npaid_up_shares,,7000\nจำนวนหุ้นสามัญที่ออกและชำระแล้ว,baht,8000\n")
    assert lines == ["ABC 2024-12-31 12 จำนวนหุ้นสามัญที่ออกและชำระแล้ว 8000 baht"]
    assert "number of shares was not read" in finding


def test_a_column_that_is_no_period_is_reported(read):
    lines, [finding] = read("account,2024,Budget 2025,Change\ncash,5,6,1\n")
    assert lines == ["ABC 2024-12-31 12 cash 5"] and '"Budget 2025" was not read' in finding


@pytest.mark.parametrize(
    ("text", "companies", "words"),
    [
        ("account,2024\ncash,5\n", "ABC,6,12\nXYZ,6,12", "does not say whose it is"),
        ("สำหรับงวดหกเดือน\naccount,2568\nebit,5\n", "ABC,6,12", "would be a whole fiscal year"),
        ("As at 30 June\naccount,2025\ncash,5\n", "ABC,6,12", "would be a whole fiscal year"),
        ("account,2023,2024\n,(พันบาท),(ล้านบาท)\ncash,5,6\n", "ABC,6,12", "unit"),
        ("Unit: USD\naccount,2024\ncash,5\n", "ABC,6,12", "USD"),
        ("symbol,when,account,amount\nABC,2024-12-31,cash,\n", "ABC,6,12", "period_end"),
    ],
)
def test_what_cannot_be_told_is_refused(read, text, companies, words):
    lines, [finding] = read(text, companies=companies)
    assert lines == [] and words in finding
