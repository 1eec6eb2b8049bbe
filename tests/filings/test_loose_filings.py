"""Zips that lie straight in filings/, under the names that a browser gave them."""

import shutil

import duckdb
import pytest
from filing_workbooks import ENGLISH, THAI, Book, Layout, zipped
from support import query, run, write_csv

from thai_ratios.readers.company_names import Names
from thai_ratios.readers.folder import find_files, load_input

COMPANIES = {
    "RICE": ("Golden Rice Public Company Limited", "บริษัท ข้าวทอง อินเตอร์เนชั่นแนล จำกัด (มหาชน)"),
    "S&J": ("S & J Enterprises Public Company Limited", ""),
    "TWIN1": ("Twin Towers Public Company Limited", ""),
    "TWIN2": ("TWIN TOWERS PCL", ""),
    "BROKEN": ("Broken Public Company Limited", ""),
}


def filing(name, year):
    text, words = ("trader_en", ENGLISH) if name.isascii() else ("hotel_th", THAI)
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(words, "company", name)
        return Book(text, Layout(), year=year).data()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("loose")
    rows = [{"symbol": key, "name": en, "name_th": th, "sector": "COMM"} for key, (en, th) in COMPANIES.items()]
    write_csv(folder / "listed_companies_fetched.csv", rows)
    (folder / "filings").mkdir()
    for name, filer, year in [
        ("0101FIN190220251747440265T.zip", "บริษัท ข้าวทอง อินเตอร์เนชันแนล จำกัด (มหาชน) และบริษัทย่อย", 2024),
        ("0101FIN190220211747440265E (1).zip", "Former Mill Public Company Limited", 2020),
        ("download!.zip", "S and J ENTERPRISES PCL. and its subsidiaries", 2024),
        ("S&J_2020.zip", "Golden Rice Public Company Limited", 2020),
        ("twin.zip", "Twin Towers Public Company Limited", 2024),
        ("23016979.zip", "Stranger Co., Ltd.", 2022),
    ]:
        (folder / "filings" / name).write_bytes(zipped({"FINANCIAL_STATEMENTS.XLSX": filing(filer, year)}))
    both = {"a.xlsx": filing(COMPANIES["RICE"][0], 2015), "b.xlsx": filing(COMPANIES["S&J"][0], 2012)}
    (folder / "filings" / "both.zip").write_bytes(zipped(both))
    (folder / "filings" / "BROKEN_2024.zip").write_bytes(zipped(both)[:500])
    return folder


@pytest.fixture(scope="module")
def warehouse(folder, build_once):
    return build_once("loose", folder, "--skip-invalid")


def test_each_goes_to_the_company_that_filed_it(warehouse):
    sql = "select distinct split_part(source_file[9:], '.zip', 1), symbol from marts.statement_sources"
    assert dict(query(warehouse, sql)) == {
        "0101FIN190220251747440265T": "RICE",
        "0101FIN190220211747440265E (1)": "RICE",
        "download!": "S&J",
        "S&J_2020": "S&J",
    }
    [(symbol, remark)] = query(
        warehouse, "select symbol, message from marts.findings where kind = 'filer_nearly_named'"
    )
    assert symbol == "RICE" and "RICE,,บริษัท ข้าวทอง อินเตอร์เนชันแนล จำกัด (มหาชน)" in remark


def test_an_error_gives_the_row_that_settles_it(warehouse, folder, tmp_path):
    errors = dict(query(warehouse, "select source_file[9:], message from marts.findings where severity = 'error'"))
    assert errors.keys() == {"twin.zip", "23016979.zip", "both.zip", "BROKEN_2024.zip"}
    assert "holds filings of RICE, S&J" in errors["both.zip"] and "fits TWIN1, TWIN2" in errors["twin.zip"]
    header, rows = (
        "symbol,statement_type,filer_name",
        ["TWIN1,,Twin Towers Public Company Limited", 'SYMBOL,,"Stranger Co., Ltd."'],
    )
    assert f"{header}: {rows[0]}" in errors["twin.zip"] and f"{header}: {rows[1]}" in errors["23016979.zip"]

    (tmp_path / "companies_filers.csv").write_text("\n".join([header, *rows]).replace("SYMBOL", "TWIN2"))
    with duckdb.connect() as connection:
        load_input(find_files(shutil.copytree(folder, tmp_path, dirs_exist_ok=True)), connection, tmp_path / ".scratch")
        sql = "select distinct symbol, split_part(source_file, '!', 1) from raw.filed_lines where symbol like 'TWIN%'"
        assert dict(connection.execute(sql).fetchall()) == {
            "TWIN1": "filings/twin.zip",
            "TWIN2": "filings/23016979.zip",
        }


@pytest.mark.parametrize(("name", "owners"), [("Archive.zip", []), ("0101FIN190220251747440265E.zip", [("RICE",)])])
def test_an_unknown_filer_is_not_given_to_the_company_that_it_was_packed_with(tmp_path, name, owners):
    write_csv(tmp_path / "companies.csv", [{"symbol": "RICE", "statement_type": "general", "name": "Golden Rice PCL"}])
    (tmp_path / "filings").mkdir()
    books = {"a.xlsx": filing("Golden Rice PCL", 2020), "b.xlsx": filing("Stranger PCL", 2024)}
    (tmp_path / "filings" / name).write_bytes(zipped(books))
    with duckdb.connect() as connection:
        errors = load_input(find_files(tmp_path), connection, tmp_path / ".scratch")
        assert connection.execute("select distinct symbol from raw.filed_lines").fetchall() == owners
    assert ["SYMBOL,,Stranger PCL" in str(error) for error in errors] == ([] if owners else [True])


def test_show_says_that_a_company_was_skipped(warehouse):
    result = run("show", "broken", "--warehouse", warehouse)
    assert result.returncode == 1 and "BROKEN was skipped" in result.stderr
    assert "filings/BROKEN_2024.zip: " in result.stderr


@pytest.mark.parametrize(
    ("listed", "printed", "fits"),
    [
        ("Muangthai Capital PCL", "Muang Tai Capital Public Company Limited", True),
        ("Muangthai Capital PCL", "Muangthay Capitals Public Company Limited", False),
        ("บริษัท ไทยฮา จำกัด (มหาชน)", "บริษัท ไทยวา จำกัด (มหาชน)", False),
        ("Hotel Property Fund 1", "Hotel Property Fund 2", False),
    ],
)
def test_a_name_may_be_one_letter_off_unless_it_is_short_or_numbered(listed, printed, fits):
    assert Names([("ONE", listed)]).nearly(printed) == ({"ONE"} if fits else set())
