"""The lines as filed, `show --statements`, several companies at once, and an export of some."""

import json

import pytest
from filing_workbooks import Book, Layout
from support import query, read_csv, run, write_csv

OWN_TABLE = """หน่วย: ล้านบาท
รายการ,complete,2566,2567
งบแสดงฐานะการเงิน
เงินสด,true,30,40
เงินกู้ยืมระยะสั้น,true,100,90
รวมสินทรัพย์,true,500,600
รวมส่วนของผู้ถือหุ้น,true,200,300
งบกำไรขาดทุน
รวมรายได้,true,800,"1,000"
ต้นทุนทางการเงิน,true,(4),(5)
กำไร (ขาดทุน) ก่อนภาษีเงินได้,true,50,75
ภาษีเงินได้,true,(10),(15)
net_profit,true,40,60
กำไรต่อหุ้น (บาท),true,0.4,0.6
"""
LAYOUT = Layout("stacked", "thousand")


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    folder = tmp_path_factory.mktemp("statements")
    types = {"TRADER": "general", "BANK": "bank", "OWN": "general"}
    write_csv(folder / "companies.csv", [{"symbol": name, "statement_type": kind} for name, kind in types.items()])
    earlier = Book("trader_en", LAYOUT, year=2023).reword("Other current financial assets", "Short-term investments")
    books = {"TRADER/2023": earlier, "TRADER/2024": Book("trader_en", LAYOUT), "BANK/2024": Book("bank_th", LAYOUT)}
    for name, book in books.items():
        (folder / "filings" / name).mkdir(parents=True)
        (folder / "filings" / name / "FS.XLSX").write_bytes(book.data())
    (folder / "statement_lines_OWN.csv").write_text(OWN_TABLE, encoding="utf-8")
    return build_once("statements", folder)


def show(warehouse, *arguments):
    result = run("show", *arguments, "--warehouse", warehouse)
    assert result.returncode == 0, result.stderr
    return result.stdout


def cells_of(text, label):
    return next(
        line.strip().removeprefix(label).split() for line in text.splitlines() if line.strip().startswith(label)
    )


def test_every_amount_that_was_read_is_a_filed_line(warehouse):
    read = query(warehouse, "select source_file, rows_read from marts.input_files where source_file like 'filings/%'")
    assert set(read) == set(query(warehouse, "select source_file, count(*) from marts.filed_lines group by 1"))


def test_a_line_has_its_printed_amount_and_its_account_if_any(warehouse):
    cells, row = Book("trader_en", LAYOUT).find("Income tax expenses")
    sql = """select amount, account from marts.filed_lines
        where symbol = 'TRADER' and basis = 'consolidated' and period_end = '2024-12-31' and label = ?"""
    assert cells[row, 6] < 0
    assert query(warehouse, sql, "Income tax expenses") == [(cells[row, 6] * 1000, "income_tax")]
    assert [account for _, account in query(warehouse, sql, "Income tax payable")] == [None]


def test_a_later_filings_comparative_is_the_latest(warehouse):
    sql = "select distinct source_file, is_latest from marts.filed_lines where symbol = 'TRADER' and period_end = ?"
    assert dict(query(warehouse, sql, "2023-12-31")) == {
        "filings/TRADER/2023/FS.XLSX": False,
        "filings/TRADER/2024/FS.XLSX": True,
    }


def test_statements_have_periods_across_and_every_filings_lines_in_order(warehouse):
    text = show(warehouse, "TRADER", "--statements")
    for title in ("Balance sheet", "Income statement", "Cash flow statement"):
        assert cells_of(text, title) == ["2022-12-31", "2023-12-31", "2024-12-31"]
    cells, row = Book("trader_en", LAYOUT).find("Total assets")
    assert float(cells_of(text, "Total assets")[-1].replace(",", "")) == pytest.approx(cells[row, 6] / 1000, abs=0.005)
    assert len(cells_of(text, "Short-term investments")) == 1
    assert text.index("Inventories") < text.index("Short-term investments") < text.index("Total current assets")


def test_an_issuers_own_table_gives_statements_and_ratios(warehouse):
    text = show(warehouse, "OWN", "--statements")
    assert cells_of(text, "Total revenue") == ["800.00", "1,000.00"]
    assert cells_of(text, "Basic earnings per share") == ["0.40", "0.60"]
    rows = json.loads(show(warehouse, "OWN", "--rulebook", "common", "--periods", "1", "--format", "json"))
    values = {row["ratio"]: row["value"] for row in rows}
    assert values["revenue_growth_pct"] == pytest.approx(25)
    # The tax is printed in brackets, as the finance costs are.
    assert values["roic_pct"] == pytest.approx(100 * (75 + 5 - 15) / ((90 - 40 + 300 + 100 - 30 + 200) / 2))


def test_companies_stand_side_by_side(warehouse):
    text = show(warehouse, "own", "BANK", "--keys")
    assert text.splitlines()[3].split() == ["Unit", "OWN", "BANK"]
    assert cells_of(text, "efin.roe_pct")[:2] == ["%", f"{100 * 60 / 250:.2f}"]
    assert len(cells_of(text, "efin.roe_pct")) == 3
    assert cells_of(text, "common.net_debt ") == ["m", "baht", "50.00"]
    assert "the usual one is efin's ROE" in text
    assert "the usual one" not in show(warehouse, "OWN", "--rulebook", "sec")


def test_programs_get_each_companys_rows(warehouse):
    one, other, both = (
        json.loads(show(warehouse, *each, "--format", "json")) for each in (["OWN"], ["BANK"], ["OWN", "BANK"])
    )
    assert both == one + other


def test_export_takes_symbols(warehouse, tmp_path):
    tables = ["--tables", "filed_lines", "ratio_catalogue"]
    assert (
        run("export", "bank", "--format", "csv", *tables, "--output", tmp_path, "--warehouse", warehouse).returncode
        == 0
    )
    assert {row["symbol"] for row in read_csv(tmp_path / "filed_lines.csv")} == {"BANK"}
    assert [(len(read_csv(tmp_path / "ratio_catalogue.csv")),)] == query(
        warehouse, "select count(*) from marts.ratio_catalogue"
    )
