"""Units and currencies, wherever a table states them."""

import duckdb
import pytest
from support import run, shared_data

from thai_ratios.readers.folder import find_files, load_input
from thai_ratios.readers.units import SIZES

LINE = "A,2024-12-31,cash,5\n"


@pytest.fixture
def read(tmp_path):
    def read(text, table="statement_lines", columns="unit"):
        folder = tmp_path / "in"
        folder.mkdir()
        (folder / "companies.csv").write_text("symbol,statement_type\nA,6\n")
        (folder / "statement_lines.csv").write_text(f"symbol,period_end,account,amount\n{LINE}")
        (folder / f"{table}.csv").write_text(text, encoding="utf-8")
        connection = duckdb.connect()
        if errors := load_input(find_files(folder), connection, tmp_path / "scratch"):
            return errors[0]["detail"]
        rows = f"(from raw.{table} union all by name select null::text as unit where false)"
        return connection.execute(f"select {columns} from {rows} order by source_row, 1").fetchall()

    return read


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        *(
            (f"Market Cap ({remark})", "million")
            for remark in ["MB", "M.Baht", "THB m", "Bt mn", "M", "ลบ.", "ล้าน", "MTHB"]
        ),
        *((f"market_cap ({remark})", "thousand") for remark in ["'000", "THB’000", "000s", "K", "พันบาท"]),
        *((header, "million") for header in ["market_cap_mb", "Market cap [Mil. Baht]", "มูลค่าตลาด ล้านบาท"]),
        *((f"market_cap ({remark})", "billion") for remark in ["THB bn", "พันล้านบาท"]),
        *((header, None) for header in ["market_cap (บาท)", "market_cap (close)", "market_cap_thb"]),
    ],
)
def test_a_header_states_its_unit(read, header, unit):
    assert read(f"symbol,date,{header}\nA,2025-03-31,600\n", "market_caps") == [(unit,)]


@pytest.mark.parametrize(
    ("text", "baht"),
    [
        ("symbol,date,ราคาปิด (บาท),จำนวนหุ้น (ล้านหุ้น)\nA,2025-03-31,6,100", 600e6),
        ("symbol,date,price,shares (พันหุ้น)\nA,2025-03-31,6,100", 600e3),
        ("symbol,date,price (THB/share),shares (M shares),unit\nA,2025-03-31,6,100,baht", 600e6),
        ("symbol,date,price,shares (millions),unit\nA,2025-03-31,6,100,million", 600e6),
        ("symbol,date,price ('000),shares ('000)\nA,2025-03-31,6,100", 600e6),
        ("symbol,date,market_cap (MB),price,shares\nA,2025-03-31,,6,100", 600),
        ("symbol,date,market_cap (MB),price,shares\nA,2025-03-31,7,6,100", 7e6),
        ("symbol,date,market_cap,price,shares (ล้านหุ้น)\nA,2025-03-31,7,6,100", 7),
        ("หน่วย: ล้านบาท\nsymbol,date,price (บาท),shares (หุ้น)\nA,2025-03-31,6,100", 600),
        ("หน่วย: ล้านบาท\nsymbol,date,price,shares\nA,2025-03-31,6,100", 600e6),
        ("symbol,date,price,shares\n,,(บาท),(ล้านหุ้น)\nA,2025-03-31,6,100", 600e6),
    ],
)
def test_price_and_shares_have_units_of_their_own(read, text, baht):
    amount = "price::double * shares::double"
    amount = f"coalesce(market_cap::double, {amount})" if "market_cap" in text else amount
    [(amount, unit)] = read(text + "\n", "market_caps", f"{amount}, unit")
    assert amount * SIZES[unit or "baht"] == baht


def test_each_accounts_column_has_its_own_unit(read):
    text = "หน่วย: พันบาท\nsymbol,period_end,cash (MB),ppe,Profit (loss),inventories (บาท)\nA,2024-12-31,1,2,3,4\n"
    assert read(text, columns="account, unit") == [
        ("Profit (loss)", "thousand"),
        ("cash", "million"),
        ("inventories", "baht"),
        ("ppe", "thousand"),
    ]


@pytest.mark.parametrize(
    ("title", "currency"),
    [
        ("หน่วย: พันดอลลาร์สหรัฐ", "ดอลลาร์สหรัฐ"),
        ("(หน่วย : ล้านเหรียญสหรัฐ)", "เหรียญสหรัฐ"),
        ("หน่วย: ล้านเยนญี่ปุ่น", "เยน"),
        ("Amounts in thousands of US dollars", "US dollars"),
        ("US$'000", "US$"),
        ("EUR million", "EUR"),
        ("EUR", "EUR"),
        ("หน่วย: พันเหรียญ", "เหรียญ"),
        ("Statements 2024 - SGD", "SGD"),
        ("Unit: million Japanese yen", "yen"),
        ("In USD at 35 baht", "USD"),
    ],
)
@pytest.mark.parametrize("is_below", [False, True])
def test_a_title_or_a_remark_in_another_currency_is_refused_by_name(read, title, currency, is_below):
    table = f"symbol,period_end,account,amount\n{LINE}"
    assert f"are in {currency} " in read(f"{table}{title},,,\n" if is_below else f"{title}\n{table}")


@pytest.mark.parametrize(
    "title",
    [
        "Statements of Euro Creations",
        "บริษัท เยนเนอรัล จำกัด",
        "In baht (translated from US dollars)",
        "2024 (aud.)",
        "บริษัท ตู้หยอดเหรียญ จำกัด",
        "Dollar Store Ltd. Unit: baht",
    ],
)
def test_a_title_may_name_a_currency_that_is_not_its_own(read, title):
    assert read(f"{title}\nsymbol,period_end,account,amount\n{LINE}") == [(None,)]


@pytest.mark.parametrize(
    ("table", "text", "currency"),
    [
        ("statement_lines", f"symbol,period_end,account,amount (USD million)\n{LINE}", "USD"),
        ("statement_lines", f"symbol,period_end,account,amount_eur\n{LINE}", "eur"),
        ("statement_lines", f"symbol,period_end,account,amount\n,,,MUSD\n{LINE}", "USD"),
        ("statement_lines", "symbol,period_end,cash ($m)\nA,2024-12-31,5\n", "$"),
        ("market_caps", "symbol,date,ราคา (หยวน),shares\nA,2025-03-31,6,100\n", "หยวน"),
        (
            "collateral",
            "symbol,bond,date,collateral_value (JPY),secured_debt,filing_value\nA,B,2025-03-31,1,2,3\n",
            "JPY",
        ),
    ],
)
def test_a_header_in_another_currency_is_refused_by_name(read, table, text, currency):
    assert f"are in {currency} " in read(text, table)


def test_a_column_in_dollars_beside_the_amount_is_ignored(read):
    assert read("symbol,period_end,account,amount,amount (USD)\nA,2024-12-31,cash,35,1\n", columns="amount") == [
        ("35",)
    ]


@pytest.mark.parametrize(
    ("header", "cell", "column"),
    [("สกุลเงิน", "USD", "currency"), ("สกุลเงิน", "พันบาท", "unit"), ("สกุลที่ใช้", "USD", "unit")],
)
def test_a_column_of_currencies_goes_on_to_be_checked(read, header, cell, column):
    assert read(f"symbol,period_end,account,amount,{header}\nA,2024-12-31,cash,5,{cell}\n", columns=column) == [(cell,)]


def test_a_unit_under_the_rows_is_not_passed_over(read):
    assert "put it above the header" in read(f"symbol,period_end,account,amount\n{LINE}หน่วย: ล้านบาท,,,\n")


@pytest.mark.parametrize(("name", "currency"), [("column", "USD"), ("header", "USD"), ("title", "ดอลลาร์สหรัฐ")])
def test_the_histories_in_dollars_are_refused(tmp_path, name, currency):
    result = run("build", "--input", shared_data("histories") / "dollars" / name, "--output", tmp_path / "out.duckdb")
    assert result.returncode == 1 and currency in result.stderr
