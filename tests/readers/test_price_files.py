"""The forms in which prices are downloaded, read without a build."""

import duckdb
import openpyxl
import pytest

from thai_ratios.readers.folder import find_files, load_input

YAHOO = "Date,Open,High,Low,Close,Adj Close,Volume\n"


@pytest.fixture
def read(tmp_path):
    folder = tmp_path / "input"
    (folder / "prices").mkdir(parents=True)
    (folder / "companies.csv").write_text(
        "symbol,statement_type\nABC,general\nSE,general\nSE-ED,general\nTRUE,general\n"
    )
    (folder / "statement_lines.csv").write_text("symbol,period_end,account,amount\nABC,2024-12-31,cash,1\n")

    def rows_of(files):
        for name, text in files.items():
            (folder / "prices" / name).parent.mkdir(exist_ok=True)
            text.save(folder / "prices" / name) if hasattr(text, "save") else (folder / "prices" / name).write_text(
                text, "utf-8"
            )
        with duckdb.connect() as connection:
            faults = load_input(find_files(folder), connection, tmp_path / "scratch")
            columns = "symbol, date, try_cast(close as double), is_adjusted::boolean, source_row::int"
            rows = connection.execute(f"select {columns} from raw.prices order by all").fetchall()
        return rows, [(fault["source_file"], fault["source_row"], fault["detail"]) for fault in faults]

    return rows_of


@pytest.mark.parametrize(
    "name, text, expected",
    [
        ("ABC.BK.csv", YAHOO + "2024-01-02,1,1,1,34.25,30.1,5\n", ("ABC", "2024-01-02", 34.25, True, 2)),
        ("ABC.csv", YAHOO + "2024-01-02,null,null,null,null,null,null\n", ("ABC", "2024-01-02", None, True, 2)),
        ("abc (1).csv", YAHOO + "\n13/1/2016,1,1,1,34.25,30.1,5", ("ABC", "2016-01-13", 34.25, True, 3)),
        ("ABC/2024.csv", "date,close\n2024-01-02 00:00:00+07:00,5\n", ("ABC", "2024-01-02", 5, False, 2)),
        (
            "SE-ED-SET-6M.csv",
            'ราคาย้อนหลัง\nวันที่,ราคาปิด\n22 พ.ค. 2568,"1,030.50"\n',
            ("SE-ED", "2025-05-22", 1030.5, False, 3),
        ),
        ("ABC-W1.csv", "date,close\n2024-01-02,5\n", ("ABC-W1", "2024-01-02", 5, False, 2)),
        ("ABC/ABC-W1.csv", "date,close\n2024-01-02,5\n", ("ABC-W1", "2024-01-02", 5, False, 2)),
        ("ABC/ABCD.csv", "date,close\n2024-01-02,5\n", ("ABCD", "2024-01-02", 5, False, 2)),
        ("ABC_W1.csv", "date,close\n2024-01-02,5\n", ("ABC_W1", "2024-01-02", 5, False, 2)),
        ("ABC.csv", "date,close\n2024-01-01 17:00:00+00:00,5\n", ("ABC", "2024-01-02", 5, False, 2)),
        ("ABC.csv", "date,close\n2024-01-02T09:30:00Z,5\n", ("ABC", "2024-01-02", 5, False, 2)),
        ("ABC.csv", YAHOO + "2024-01-02,1,1,1,36.363636,30,5\n", ("ABC", "2024-01-02", 36.363636, True, 2)),
        ("day.csv", "<TICKER>,<DTYYYYMMDD>,<CLOSE>\n!X,20161230,7.1234\n", ("!X", "2016-12-30", 7.1234, False, 2)),
        ("ABCD.csv", "date,close\n2024-01-02,5\n", ("ABCD", "2024-01-02", 5, False, 2)),
        ("day.csv", "<TICKER>,<DTYYYYMMDD>,<CLOSE>\nTRUE,20161230,7.15\n", ("TRUE", "2016-12-30", 7.15, False, 2)),
        ("all.csv", "symbol;date;close\nABC;30/12/2567;7,15\n", ("ABC", "2024-12-30", 7.15, False, 2)),
        (
            "ABC.csv",
            "Date,Close,Dividends,Stock Splits\n2024-01-02,34.299999,0,0\n",
            ("ABC", "2024-01-02", 34.299999, True, 2),
        ),
        (
            "ABC.csv",
            YAHOO + '"Mar 6, 2024",1.2 Dividend\n"Mar 5, 2024",1,1,1,34,33,5\n',
            ("ABC", "2024-03-05", 34, True, 3),
        ),
    ],
)
def test_one_close(read, name, text, expected):
    assert read({name: text}) == ([expected], [])


def test_yfinance_with_a_row_of_tickers(read):
    text = "Price,Adj Close,Adj Close,Close,Close\nTicker,ABC.BK,SE.BK,ABC.BK,SE.BK\nDate,,,,\n2024-01-02,1,2,3,4\n"
    assert read({"all.csv": text}) == ([("ABC.BK", "2024-01-02", 3, True, 4), ("SE.BK", "2024-01-02", 4, True, 4)], [])


def test_among_sheets_an_index_does_not_take_the_symbol_of_the_file(read):
    workbook = openpyxl.Workbook()
    for name, close in [("ABC", 5), ("SET Index", 1200)]:
        sheet = workbook.create_sheet(name)
        sheet.append(["Date", "Close"])
        sheet.append(["2024-01-02", close])
    rows, _ = read({"ABC.xlsx": workbook})
    assert [(row[0], row[2]) for row in rows] == [("ABC", 5), ("SET Index", 1200)]


@pytest.mark.parametrize(
    "text, row, cause",
    [
        ("Date,Close,Dividends,Stock Splits\n2024-01-02,33.417236,0,0\n", 2, "auto_adjust=False"),
        ("Date,Open,High,Low,Close,Volume\n2024-01-02,1,1,1,33.417236,5\n", 2, "auto_adjust=False"),
        ("Date,Ticker,Close\n2024-01-02,ABC.BK,33.417236\n", 2, "auto_adjust=False"),
        ("Date,Adj Close\n2024-01-02,33\n", 1, "no column close"),
        ("Date,Close (USD)\n2024-01-02,33\n", 1, "USD"),
        ("Date,Close\n1/2/2024,33\n", None, "1/2/2024"),
        ("Date,Close\n2024-01-02,1,033.5\n", 2, "3"),
    ],
)
def test_a_faulty_file_is_named_and_the_others_are_read(read, text, row, cause):
    others = {f"SE_{day}.csv": f"Date,Close\n2024-01-0{day},{day}\n2024-02-0{day},9\n" for day in range(1, 5)}
    rows, [(file, at, detail)] = read({"ABC.csv": text, **others})
    assert (file, at) == ("prices/ABC.csv", row) and cause in detail
    assert [(close, number) for _, _, close, _, number in rows] == [(day, 2) for day in range(1, 5)] + [(9, 3)] * 4
