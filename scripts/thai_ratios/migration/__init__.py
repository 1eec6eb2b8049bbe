"""Makes an older warehouse read as today's, so that no report needs to know of formats.

The file stays as it is. Views in memory supply what its format lacks, and come before it on the search path.
"""

from pathlib import Path

from duckdb import DuckDBPyConnection

SEARCH_PATH = "warehouse.main,migrated.marts,migrated.workings,warehouse.marts,warehouse.workings"


def migrate(connection: DuckDBPyConnection, version: int) -> None:
    """`format_<version>.sql` takes a file that is attached as `warehouse` all the way to today's format."""
    # Hidden, so that a listing of tables gives the file's own.
    connection.execute("attach ':memory:' as migrated (hidden true)")
    connection.execute("create schema migrated.marts; create schema migrated.workings")
    connection.execute(Path(__file__).with_name(f"format_{version}.sql").read_text(encoding="utf-8"))
    connection.execute(f"set search_path = '{SEARCH_PATH}'")
