"""Workbooks are read by workers and kept between builds, and neither changes a result."""

import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from itertools import count

import duckdb
import pytest
from filed_market import Company, write_filed_market
from support import build, every_mart

from thai_ratios.readers.batch import bundles, cache, pool
from thai_ratios.readers.batch.readings import Reading
from thai_ratios.readers.folder import find_files, load_input
from thai_ratios.readers.scratch import Scratch

FIRST = "filings/F0000/2025-08-11/FINANCIAL_STATEMENTS.XLSX"
FAULTY_WORKER = """
import os, time
from thai_ratios.readers.batch import worker
read_filing = worker.read_filing
def faulty(path, name):
    if name == {name!r}:
        {fault}
    return read_filing(path, name)
worker.read_filing = faulty
worker.serve()
"""


@pytest.fixture(scope="session")
def market(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filed_market")
    write_filed_market(folder, companies=2, filings=3)
    return folder


@pytest.fixture
def folder(market, tmp_path):
    return shutil.copytree(market, tmp_path / "input")


@pytest.fixture
def entries(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return lambda: sorted((tmp_path / "cache" / "thai-ratios" / "readings").iterdir())


@pytest.fixture
def load(folder, entries, tmp_path, monkeypatch):
    """Gives the input layer, and the names of the files that had to be read for it."""
    were_read, read, numbers = [], pool.Workers.read, count()
    monkeypatch.setattr(pool.Workers, "read", lambda self, file: were_read.append(file.name) or read(self, file))

    def load():
        were_read.clear()
        with duckdb.connect() as connection:
            load_input(find_files(folder), connection, tmp_path / f"scratch{next(numbers)}", "fingerprint")
            names = connection.execute("select view_name from duckdb_views() where schema_name = 'raw'").fetchall()
            tables = {name: connection.execute(f"from raw.{name} order by all").fetchall() for (name,) in names}
        return tables, sorted(were_read)

    return load


def test_every_mart_is_the_same_with_the_cache_cold_warm_and_damaged(folder, entries, tmp_path):
    def marts():
        return every_mart(build(folder, tmp_path / "w.duckdb", "--force"))

    cold = marts()
    assert len(cold["ratio_values"]) > 1000
    assert marts() == cold
    damages = [lambda data: data[:-9], lambda data: b"", lambda data: data[:-300] + b"0" + data[-299:] + b"\0"]
    for number, entry in enumerate(sorted(entries()[0].parents[1].glob("*/*"))):
        entry.write_bytes(damages[number % 3](entry.read_bytes()))
    assert marts() == cold


def test_only_a_new_changed_or_moved_workbook_is_read(folder, load):
    cold, were_read = load()
    assert len(were_read) == 6
    assert load() == (cold, [])

    (folder / "account_aliases.csv").write_text("label,account\nGoodwill,unused\n")
    assert load()[1] == []

    new = Company(1, seed=1).write_filing(folder, 0).relative_to(folder).as_posix()
    assert load()[1] == [new]

    Company(0, seed=2).write_filing(folder, 37)
    changed, were_read = load()
    assert were_read == [FIRST]
    assert not set(cold["filed_lines"]) <= set(changed["filed_lines"])

    # The path gives the filing date.
    (folder / FIRST).parent.rename(folder / "filings/F0000/2025-08-12")
    moved, were_read = load()
    assert were_read == [FIRST.replace("08-11", "08-12")]
    assert any(str(date(2025, 8, 12)) in map(str, line) for line in moved["filed_lines"])


def test_a_folder_that_grows_into_a_market_is_bundled_anew_but_not_read_again(load, entries, monkeypatch):
    monkeypatch.setattr(bundles, "BUNDLES", 1)
    tables, _ = load()
    assert len(entries()) == 6 + 1
    monkeypatch.setattr(bundles, "FILES_OF_A_MARKET", 6)
    assert load() == (tables, [])
    assert len(entries()) == 6 + 1 + 2


def test_a_build_marks_every_reading_that_it_relies_on_as_used(load, entries):
    load()
    for entry in entries():
        os.utime(entry, (0, 0))
    load()
    assert min(entry.stat().st_mtime for entry in entries()) > 0


def test_another_version_of_the_reader_reads_everything_again(load, monkeypatch):
    load()
    monkeypatch.setattr(cache, "reader_version", lambda: "another")
    assert len(load()[1]) == 6


def test_entries_that_changed_places_are_not_believed(load, entries):
    cold = load()
    contents = [entry.read_bytes() for entry in entries()]
    for entry, content in zip(entries(), contents[1:] + contents[:1], strict=True):
        entry.write_bytes(content)
    assert load() == cold


def test_a_cache_that_cannot_be_written_only_costs_time(load, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    blocked = load()
    (tmp_path / "cache").unlink()
    assert load() == blocked


def test_two_builds_share_it(load):
    with ThreadPoolExecutor(2) as threads:
        first, second = (tables for tables, _ in threads.map(lambda _: load(), range(2)))
    assert load() == (first, [])
    assert first == second


def test_it_keeps_to_its_size_but_never_drops_what_the_build_uses(folder, load, entries, monkeypatch):
    monkeypatch.setattr(cache, "MAX_BYTES", 1)
    load()
    kept = len(entries())
    for seed in (2, 3):
        Company(0, seed).write_filing(folder, 37)
        assert load()[1] == [FIRST]
        assert len(entries()) == kept


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("print('no memory', flush=True); os._exit(9)", "died, with status 9 (no memory)"),
        ("time.sleep(600)", "took over 5 seconds"),
        ("1 / 0", "ZeroDivisionError"),
    ],
)
def test_a_worker_that_fails_is_an_error_that_names_its_file_and_is_tried_again(load, monkeypatch, fault, words):
    with monkeypatch.context() as patch:
        patch.setattr(pool, "WORKER", [sys.executable, "-c", FAULTY_WORKER.format(name=FIRST, fault=fault)])
        if "sleep" in fault:
            patch.setattr(pool, "SECONDS_FOR_A_FILE", 5)
        tables, _ = load()
    [error] = [row for row in tables["reader_findings"] if "unreadable_file" in row]
    assert FIRST in error
    assert words in str(error)
    assert "fingerprint" not in tables["build_info"][0]

    tables, were_read = load()
    assert were_read == [FIRST]
    assert "fingerprint" in tables["build_info"][0]


def test_awkward_text_comes_through_as_it_is(tmp_path):
    labels = ['a "b", c', "two\nlines\r\n", "เงินสด\\", None]
    of_file = {"source_file": "f"}
    reading = Reading.of_lines({"filed_lines": [(of_file, {"label": label}) for label in labels]}, {})
    with duckdb.connect() as connection:
        bundle = bundles._bundled([reading], Scratch(connection, tmp_path), lambda: None)
        (tmp_path / "all.parquet").write_bytes(bundle.lines["filed_lines"])
        assert connection.read_parquet(str(tmp_path / "all.parquet")).fetchall() == [("f", label) for label in labels]


def test_a_container_gets_a_worker_for_each_core_that_it_may_use(tmp_path, monkeypatch):
    monkeypatch.setattr(pool.os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(pool, "CPU_QUOTA", tmp_path / "cpu.max")
    for quota, workers in {"max 100000": 64, "250000 100000": 3}.items():
        pool.CPU_QUOTA.write_text(quota)
        assert pool.usable_cores() == workers
