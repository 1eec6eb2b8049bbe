"""Runs the command as a user would, and reads what it built."""

import csv
import subprocess
import sys
from pathlib import Path

import pytest

from thai_ratios.warehouse import open_warehouse

PROJECT = Path(__file__).resolve().parents[2]
SAMPLE = PROJECT / "examples" / "sample"
COMMAND = [sys.executable, "-m", "thai_ratios"]


def shared_data(name):
    folder = PROJECT.parent / "shared" / "data" / name
    if not folder.exists():
        pytest.skip(f"../shared/data/{name} is not beside this checkout")
    return folder


def run(*arguments, **options):
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)


def build(folder, output, *flags, **options):
    result = run("build", "--input", folder, "--output", output, *flags, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return output


def query(warehouse, sql, *parameters):
    with open_warehouse(warehouse) as connection:
        return connection.execute(sql, parameters).fetchall()


def known_and_marked(warehouse, symbols):
    """How many of the three rulebooks' values are known for some companies, and how many of those carry a caveat."""
    where = "where list_contains(?, symbol) and rulebook in ('efin', 'set', 'sec')"
    ((known,),) = query(warehouse, f"select count(value) from marts.ratio_values {where}", symbols)
    sql = f"select distinct symbol, basis, period_end, rulebook, ratio from marts.ratio_caveats {where}"
    return known, len(query(warehouse, sql, symbols))


def every_mart(warehouse):
    names = query(warehouse, "select table_name from information_schema.tables where table_schema = 'marts'")
    columns = "columns(lambda name: name not in ('built_at', 'first_seen_at'))"
    return {name: query(warehouse, f"select {columns} from marts.{name} order by all") for (name,) in names}


def write_csv(path, rows):
    """Rows are dicts; a key that a row lacks is an empty cell."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
