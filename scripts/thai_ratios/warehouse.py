"""Opens a built warehouse for reading."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from thai_ratios.diagnosis import diagnose, require_file
from thai_ratios.errors import NotAWarehouse as NotAWarehouse
from thai_ratios.errors import UserError
from thai_ratios.errors import WarehouseLocked as WarehouseLocked
from thai_ratios.migration import migrate

DEFAULT_WAREHOUSE = Path("warehouse.duckdb")
FORMAT_VERSION = 3


def add_warehouse_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--warehouse", type=Path, default=DEFAULT_WAREHOUSE, metavar="FILE", help="default: %(default)s"
    )


def sql_text(text: object) -> str:
    """A string literal, for the few places where DuckDB takes no parameter."""
    return "'" + str(text).replace("'", "''") + "'"


def sql_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def open_warehouse(path: Path, as_stored: bool = False) -> Iterator[duckdb.DuckDBPyConnection]:
    """A read-only connection for one use. An older format reads as today's, unless `as_stored`.

    The file is attached, because `duckdb.connect(path)` would keep showing a replaced file
    for as long as any other connection in the process has it open.
    """
    require_file(path)
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        try:
            connection.execute(f"attach {sql_text(path.resolve())} as warehouse (type duckdb, read_only)")
            connection.execute("use warehouse")
            [(version,)] = connection.execute("select format_version from marts.build_info").fetchall()
        except (duckdb.Error, ValueError) as error:
            raise diagnose(path, error) from None
        if version > FORMAT_VERSION:
            raise UserError(f"{path} has format version {version}: upgrade thai-ratios to read it.")
        if version < FORMAT_VERSION and not as_stored:
            migrate(connection, version)
        yield connection
