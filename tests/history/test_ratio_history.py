"""ratio_history against what had been filed by each day.

A build for each day would take an hour. So each company has a twin for each of its filing days, such as R1-20230215,
which is given only what had been filed by then. One build with --as-of shows that this comes to the same.
"""

import shutil
from collections import defaultdict
from datetime import date

import pytest
from random_filings import Filer
from support import query, shared_data, write_csv
from worked.folder import Folder

CELL = "basis, period_end, rulebook, family, ratio, value, status"
NEED_A_PRICE = "('pe', 'pbv', 'peg', 'pbv_as_printed', 'peg_as_printed')"
FILERS = [Filer(seed) for seed in range(9)]
SOME_DAY = date(2023, 6, 30)


def twin(symbol, day):
    return f"{symbol}-{day:%Y%m%d}"


def grouped(rows):
    groups = defaultdict(set)
    for key, *cell in rows:
        groups[key].add(tuple(cell))
    return groups


def history_by_twin(warehouse):
    key = "symbol || strftime(known_from, '-%Y%m%d')"
    return grouped(query(warehouse, f"select {key}, {CELL} from marts.ratio_history where symbol not like '%-%'"))


def latest_cells(warehouse, condition):
    return grouped(
        query(
            warehouse,
            f"""select symbol, {CELL} from marts.ratio_values semi join marts.latest_periods using (symbol, period_end)
            where ratio not in {NEED_A_PRICE} and {condition}""",
        )
    )


def assert_same(found, expected):
    assert found.keys() == expected.keys()
    assert {key: sorted(found[key] ^ expected[key], key=str)[:4] for key in found if found[key] != expected[key]} == {}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = Folder()
    for filer in FILERS:
        filer.add_to(folder, filer.symbol)
        for day in filer.days():
            filer.add_to(folder, twin(filer.symbol, day), until=day)
    folder.company("UNDATED")("2024-12-31", total_assets=100, total_equity=50)
    return folder.write(tmp_path_factory.mktemp("filers"))


@pytest.fixture(scope="module")
def warehouse(build_once, folder):
    return build_once("filers", folder)


@pytest.mark.parametrize("flags", [[], ["--first-reported"]])
def test_each_filing_day_has_the_ratios_of_what_was_filed_by_then(build_once, folder, flags):
    warehouse = build_once("filers" + "".join(flags), folder, *flags)
    history = history_by_twin(warehouse)
    assert_same(history, latest_cells(warehouse, "symbol like '%-%'"))
    assert len(history) > 100
    assert sum(cell[-2] is not None for cells in history.values() for cell in cells) > 2000


def test_it_is_what_as_of_gives_and_no_history_leaves_it_out(build_once, folder, warehouse):
    then = build_once("filers_as_of", folder, "--as-of", SOME_DAY, "--no-history")
    known = f"""select symbol, {CELL} from marts.ratio_history
        where known_from <= $1 and coalesce(known_until > $1, true) and symbol not like '%-%'"""
    assert_same(grouped(query(warehouse, known, SOME_DAY)), latest_cells(then, "regexp_full_match(symbol, 'R[0-9]+')"))
    assert query(then, "select count(*) from marts.ratio_history") == [(0,)]


def test_a_later_filing_changes_no_earlier_row_but_its_end(warehouse):
    columns = f"{CELL}, known_from, is_preferred, is_estimated"
    rows = grouped(query(warehouse, f"select symbol, {columns} from marts.ratio_history"))
    for filer in FILERS:
        for day in filer.days():
            assert rows[twin(filer.symbol, day)] == {row for row in rows[filer.symbol] if row[-3] <= day}


def test_each_day_lasts_until_the_next(warehouse):
    for filer in FILERS:
        days = filer.days()
        spans = "select distinct known_from, known_until from marts.ratio_history where symbol = ? order by 1"
        assert query(warehouse, spans, filer.symbol) == list(zip(days, [*days[1:], None], strict=True))


def test_the_newest_preferred_rows_are_the_latest_ratios(warehouse):
    newest = f"select symbol, {CELL} from marts.ratio_history where known_until is null and is_preferred"
    latest = f"select symbol, {CELL} from marts.latest_ratios where ratio not in {NEED_A_PRICE} and symbol != 'UNDATED'"
    assert_same(grouped(query(warehouse, newest)), grouped(query(warehouse, latest)))


def test_the_real_series_on_every_filing_day(build_once, tmp_path):
    filings = sorted((shared_data("series") / "input" / "filings" / "CPALL").iterdir())
    symbols = {"CPALL": filings} | {f"CPALL-{n}": filings[:n] for n in range(1, len(filings) + 1)}
    for symbol, given in symbols.items():
        for filing in given:
            shutil.copytree(filing, tmp_path / "filings" / symbol / filing.name, copy_function=shutil.copyfile)
    write_csv(tmp_path / "companies.csv", [{"symbol": symbol, "statement_type": "general"} for symbol in symbols])
    warehouse = build_once("series_twins", tmp_path)
    nth = "'CPALL-' || dense_rank() over (order by known_from)"
    history = grouped(query(warehouse, f"select {nth}, {CELL} from marts.ratio_history where symbol = 'CPALL'"))
    assert_same(history, latest_cells(warehouse, "symbol != 'CPALL'"))
    # The last quarter of 2018 needs that year's nine months, first printed in November 2019.
    margin = """select distinct value from marts.ratio_history
        where symbol = 'CPALL' and rulebook = 'efin' and ratio = 'net_profit_margin_pct'
            and period_end = '2018-12-31'"""
    assert query(warehouse, margin) == [(None,)]
