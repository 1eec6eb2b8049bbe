"""Spark: every mart is written beside the old one, and then each is renamed into place. That is not atomic."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb

from thai_ratios.engines.engine import Schemas
from thai_ratios.errors import BuildFailed, BuildInProgress

# Tables cannot be renamed from one schema into another.
INCOMING = "thai_ratios_incoming_"


def _text(value: str) -> str:
    return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'"


class Spark:
    def __init__(self, handle: Any, schemas: Schemas, staging: Path) -> None:
        self.handle, self.schemas, self.staging = handle, schemas, staging

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        cursor = self.handle.cursor()
        cursor.execute(sql)
        return [tuple(row) for row in cursor.fetchall()] if cursor.description else []

    def quoted(self, name: str) -> str:
        return f"`{name}`"

    @contextmanager
    def reserved(self) -> Iterator[None]:
        # Spark has no locks, but only one of two builds can create a schema.
        if self._has_schema(self.schemas.raw):
            raise BuildInProgress(
                f"Another build is writing the schema {self.schemas.published}: try again when it has finished. "
                f"If it was killed, run `drop schema {self.schemas.raw} cascade`."
            )
        self.query(f"create schema {self.schemas.raw}")
        try:
            self._clear(self.schemas.marts, self.schemas.workings)
            yield
        finally:
            # If the cluster has gone, the failure to report is the first one.
            with suppress(Exception):
                self._clear(*self.schemas.scratch)

    def comments(self, schema: str) -> dict[str, str]:
        return {table: self._details(schema, table).get("Comment", "") for table in self._tables(schema)}

    def load(self, table: str, rows: duckdb.DuckDBPyRelation) -> None:
        folder = self.staging / table
        folder.mkdir()
        rows.write_parquet(str(folder / "rows.parquet"))
        self.query(f"create table {self.schemas.raw}.{table} using parquet location {_text(f'file:{folder}')}")

    def publish(self, marts: Mapping[str, str], retired: Collection[str]) -> None:
        schema = f"`{self.schemas.published}`"
        # As for the models: see macros/engines/loading.sql.
        self.query("set spark.sql.constraintPropagation.enabled = false")
        self.query(f"create schema if not exists {schema}")
        for mart, comment in marts.items():
            select = f"select * from {self.schemas.marts}.{mart}"
            self.query(f"create table {schema}.{INCOMING}{mart} comment {_text(comment)} as {select}")

        # build_info goes first and comes back last: while it is there, all the marts are of one build.
        present = self._tables(self.schemas.published)
        try:
            for table in ["build_info", *retired]:
                if table in present:
                    self._drop(table)
            for mart in sorted(marts, key=lambda name: name == "build_info"):
                if mart in present and mart != "build_info":
                    self._drop(mart)
                self.query(f"alter table {schema}.{INCOMING}{mart} rename to {schema}.{mart}")
        except Exception as error:
            raise BuildFailed(f"Only some marts were replaced, so build again before reading them. {error}") from None

    def _has_schema(self, schema: str) -> bool:
        return bool(self.query(f"show schemas like '{schema}'"))

    def _tables(self, schema: str) -> list[str]:
        listed = self.query(f"show tables in `{schema}`") if self._has_schema(schema) else []
        return sorted(table for _, table, is_temporary in listed if not is_temporary)

    def _details(self, schema: str, table: str) -> dict[str, str]:
        return {row[0]: row[1] for row in self.query(f"describe extended `{schema}`.`{table}`")}

    def _drop(self, table: str) -> None:
        is_view = self._details(self.schemas.published, table).get("Type") == "VIEW"
        self.query(f"drop {'view' if is_view else 'table'} `{self.schemas.published}`.`{table}`")

    def _clear(self, *schemas: str) -> None:
        for table in self._tables(self.schemas.published):
            if table.startswith(INCOMING):
                self._drop(table)
        for schema in schemas:
            self.query(f"drop schema if exists {schema} cascade")
