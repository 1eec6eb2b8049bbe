"""What a build needs of an engine, and the names that it uses there."""

import re
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any, Protocol

import duckdb

from thai_ratios.errors import UserError
from thai_ratios.warehouse import sql_name

# The end of a table's comment. It tells our tables from any others in the schema.
SIGNATURE = "Published by thai-ratios."


@dataclass(frozen=True)
class Schemas:
    """Readers use `published`. The others last only as long as a build."""

    published: str

    def __post_init__(self) -> None:
        # With the longest suffix, this still fits PostgreSQL's 63 characters.
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,35}", self.published):
            raise UserError("--marts-schema takes up to 36 lower-case letters, digits and underscores, a letter first.")

    @property
    def prefix(self) -> str:
        return f"{self.published}_thai_ratios_build_"

    @property
    def raw(self) -> str:
        return f"{self.prefix}raw"

    @property
    def workings(self) -> str:
        return f"{self.prefix}workings"

    @property
    def marts(self) -> str:
        return f"{self.prefix}marts"

    @property
    def scratch(self) -> tuple[str, ...]:
        return self.marts, self.workings, self.raw


class Engine(Protocol):
    def query(self, sql: str) -> list[tuple[Any, ...]]: ...

    def quoted(self, name: str) -> str: ...

    def reserved(self) -> AbstractContextManager[None]:
        """Keeps other builds out, provides an empty raw schema, and drops the scratch schemas afterwards."""

    def comments(self, schema: str) -> dict[str, str]:
        """Each table and view of a schema, with its comment."""

    def load(self, table: str, rows: duckdb.DuckDBPyRelation) -> None: ...

    def publish(self, marts: Mapping[str, str], retired: Collection[str]) -> None:
        """Copies the built marts, each with the given comment, and drops the tables that are marts no longer."""


def raw_tables(connection: duckdb.DuckDBPyConnection) -> dict[str, duckdb.DuckDBPyRelation]:
    """The input with every column as text, the one type that all engines read alike."""
    listed = connection.execute(
        "select table_name, list((column_name, data_type) order by ordinal_position) "
        "from information_schema.columns where table_schema = 'raw' group by 1 order by 1"
    ).fetchall()
    return {
        table: connection.sql(f"select {', '.join(_as_text(*column) for column in columns)} from raw.{sql_name(table)}")
        for table, columns in listed
    }


def _as_text(column: str, data_type: str) -> str:
    value = f"{sql_name(column)}::double" if data_type == "FLOAT" else sql_name(column)
    # PostgreSQL's text cannot hold a NUL.
    return f"replace({value}::varchar, chr(0), chr(65533)) as {sql_name(column)}"
