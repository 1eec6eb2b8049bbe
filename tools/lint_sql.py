"""Runs sqlfluff (`lint FILE...`, `fix`, `render`; by default it lints all) with the loops over seeds written out.

Models write a column for each account and ratio, and none while the seeds are absent. So the linter gets a database
with a few rows of each seed: with all of them, one wide model takes it a minute.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb

PROJECT = Path(__file__).resolve().parents[1]
# Two rows of each group make a loop write its separator too.
GROUPS = {"accounts": "kind", "ratio_names": "rulebook"}
# dbt's own command lifts sqlparse's limit on a model's length. sqlfluff's templater leaves it in place.
SQLFLUFF = """
import sqlparse.engine.grouping
from sqlfluff.cli.commands import cli
sqlparse.engine.grouping.MAX_GROUPING_TOKENS = None
cli()
"""


def load_some_seed_rows(database: Path) -> None:
    with duckdb.connect(database) as connection:
        connection.execute("create schema workings")
        for seed in (PROJECT / "seeds").glob("*.csv"):
            connection.execute(
                f"create table workings.{seed.stem} as from read_csv(?, header = true) "
                f"qualify row_number() over (partition by {GROUPS.get(seed.stem, 'true')}) <= 2",
                [str(seed)],
            )


def main(*arguments: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        database = Path(folder, "lint.duckdb")
        load_some_seed_rows(database)
        command = [sys.executable, "-c", SQLFLUFF, *(arguments or ["lint", "--processes=2", "models", "tests/dbt"])]
        return subprocess.call(command, cwd=PROJECT, env=os.environ | {"THAI_RATIOS_DBT_DATABASE": str(database)})


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
