"""What users stored with a release opens, whole, today."""

import hashlib
import shutil

import duckdb
import pytest
from releases import RELEASES
from support import query, run

from thai_ratios.warehouse import FORMAT_VERSION

SETTLED = {
    "statement_values": ("symbol, basis, period_end, months, account", "amount, null"),
    "ratio_values": ("symbol, basis, period_end, rulebook, family, ratio", "value, status"),
}


def test_a_warehouse_records_its_format(commit, released_warehouse, todays_warehouse):
    assert query(released_warehouse, "select format_version from marts.build_info") == [(RELEASES[commit],)]
    assert query(todays_warehouse, "select format_version from marts.build_info") == [(FORMAT_VERSION,)]


def test_a_build_over_a_released_warehouse_is_compared_with_it(released_warehouse, todays_warehouse):
    [(released_at,)] = query(released_warehouse, "select built_at from marts.build_info")
    assert (released_at,) in query(todays_warehouse, "select first_seen_at from marts.findings")
    assert query(todays_warehouse, "select message from marts.changes where needs_attention or symbol = 'DEMO'") == []


def test_a_later_format_is_refused_with_the_way_out(released_warehouse, tmp_path):
    later = shutil.copy(released_warehouse, tmp_path / "later.duckdb")
    with duckdb.connect(later) as connection:
        connection.execute(f"update marts.build_info set format_version = {FORMAT_VERSION + 1}")
    result = run("show", "DEMO", "--warehouse", later)
    assert result.returncode == 1
    assert "upgrade thai-ratios" in result.stderr


@pytest.mark.parametrize("mart", SETTLED)
def test_a_released_input_folder_gives_the_same_figures(released_warehouse, todays_warehouse, mart):
    key, figure = SETTLED[mart]
    # What a workbook's wording means may be corrected, so of that company only the totals are held.
    held = "account like 'total%' or account like 'net_profit%'" if mart == "statement_values" else "ratio = 'roe_pct'"
    select = f"select ({key}), {figure} from marts.{mart} where symbol != 'MAKER' or {held}"
    before, now = ({row[0]: row[1:] for row in query(file, select)} for file in (released_warehouse, todays_warehouse))
    assert {"DEMO", "MAKER", "SHEET", "OWN"} <= {place[0] for place in before}
    assert {place: now.get(place) for place in before if now.get(place) != pytest.approx(before[place])} == {}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "DEMO"], "DEMO"),
        (["show", "SHEET", "--lang", "th"], "SHEET"),
        (["show", "DEMO", "--changes"], "DEMO"),
        (["show", "MAKER", "--statements"], "Cash flow statement"),
        (["show", "DEMO", "MAKER"], "MAKER"),
        (["explain", "DEMO", "sec.dscr"], "statement_lines.csv"),
        (["explain", "DEMO", "efin.pe", "--period", "2025-12-31"], "market_caps.csv"),
        (["explain", "MAKER", "efin.roe_pct"], "FS.XLSX"),
        (["explain", "SHEET", "sec.ibd_to_equity"], "long_term_debt_noncurrent"),
        (["missing", "SHEET"], "SHEET"),
        (["disclose", "DEMO", "--lang", "en"], "Wrote"),
        (["disclose", "MAKER", "--lang", "en"], "Wrote"),
    ],
)
def test_a_released_warehouse_answers_and_is_left_as_it_was(released_warehouse, tmp_path, arguments, words):
    before = hashlib.sha256(released_warehouse.read_bytes()).digest()
    result = run(*arguments, "--warehouse", released_warehouse, cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert words in result.stdout
    assert hashlib.sha256(released_warehouse.read_bytes()).digest() == before


def test_a_released_warehouse_is_exported_whole(released_warehouse, tmp_path):
    assert run("export", "--warehouse", released_warehouse, "--output", tmp_path).returncode == 0
    marts = query(released_warehouse, "select table_name from information_schema.tables where table_schema = 'marts'")
    assert len(marts) >= 34
    for (mart,) in marts:
        exported = duckdb.read_parquet(str(tmp_path / f"{mart}.parquet")).count("*").fetchall()
        assert exported == query(released_warehouse, f"select count(*) from marts.{mart}"), mart
