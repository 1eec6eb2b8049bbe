"""A real DuckDB 1.4, as in the drivers of BI tools, reads every row of every table and view."""

import os
import pickle
import subprocess
import sys

import pytest
from support import SAMPLE, build

OLDEST_CLIENT = "1.4.0"
READ_EVERYTHING = """
import duckdb, pickle, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
connection.execute("set enable_progress_bar = false")
found = {}
for (name,) in connection.execute("select table_schema || '.' || table_name from information_schema.tables").fetchall():
    try:
        result = connection.execute(f"select * from {name} order by all")
        found[name] = [(column[0], str(column[1])) for column in result.description], result.fetchall()
    except duckdb.Error as error:
        found[name] = str(error)[:300], []
pickle.dump((duckdb.__version__, found), sys.stdout.buffer)
"""


@pytest.fixture(scope="module")
def old_client(tmp_path_factory):
    site = tmp_path_factory.mktemp("old_client")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--only-binary=:all:", "--target", site]
    subprocess.run([*pip, f"duckdb=={OLDEST_CLIENT}"], check=True)
    return os.environ | {"PYTHONPATH": str(site)}


@pytest.fixture(scope="module", params=["sample", "untidy"])
def warehouse(request, tmp_path_factory):
    """Models leave out the steps that an input does not need, so the views of the two differ."""
    folder = tmp_path_factory.mktemp("old_client_input")
    if request.param == "sample":
        return build(SAMPLE, folder / "sample.duckdb")
    from engines.mixed_input import mixed_input

    return build(mixed_input(folder / "input"), folder / "untidy.duckdb", "--skip-invalid")


def read_everything(warehouse, environment=None):
    command = [sys.executable, "-c", READ_EVERYTHING, warehouse]
    return pickle.loads(subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout)


def nearly(value):
    return pytest.approx(value, rel=1e-12) if isinstance(value, float) else value


def test_the_oldest_client_reads_what_todays_does(warehouse, old_client):
    (version, old), (_, today) = read_everything(warehouse, old_client), read_everything(warehouse)
    assert version == OLDEST_CLIENT
    assert old.keys() == today.keys() >= {"marts.ratio_values", "workings.int_measures"}
    assert {name: columns for name, (columns, _) in old.items() if isinstance(columns, str)} == {}
    for name, (columns, rows) in today.items():
        assert old[name][0] == columns, name
        for old_row, row in zip(old[name][1], rows, strict=True):
            # Floating-point sums may be taken in another order.
            assert old_row == row or old_row == tuple(map(nearly, row)), name
