"""PostgreSQL: the marts are ordinary tables, and one transaction refills them all."""

import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
import psycopg2

from thai_ratios.engines.engine import Schemas
from thai_ratios.errors import BuildInProgress, UserError
from thai_ratios.warehouse import sql_name, sql_text

# The plans suit whole tables: see macros/engines/loading.sql.
SETTINGS = "set jit = off; set enable_nestloop = off; set lock_timeout = '2min'; set standard_conforming_strings = on"


class Postgres:
    def __init__(self, handle: Any, schemas: Schemas, work: Path) -> None:
        self.handle, self.schemas, self.work = handle, schemas, work
        # The profile's `set role` may have opened a transaction.
        handle.commit()
        handle.autocommit = True
        handle.set_client_encoding("UTF8")
        self.query(SETTINGS)
        if self.query("show server_encoding") != [("UTF8",)]:
            raise UserError("The database's encoding must be UTF8, or Thai labels would not match.")

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        with self.handle.cursor() as cursor:
            cursor.execute(sql)
            return list(cursor.fetchall()) if cursor.description else []

    @contextmanager
    def reserved(self) -> Iterator[None]:
        # The server frees the lock when its holder's connection ends, however that happens.
        key = zlib.crc32(self.schemas.prefix.encode())
        if self.query(f"select pg_try_advisory_lock({key})") != [(True,)]:
            raise BuildInProgress(
                f"Another build is writing the schema {self.schemas.published}: try again when it has finished."
            )
        drop_scratch = f"drop schema if exists {', '.join(self.schemas.scratch)} cascade"
        try:
            self.query(f"{drop_scratch}; create schema {self.schemas.raw}")
            yield
        finally:
            # If the server has gone, the next build clears up.
            with suppress(psycopg2.Error):
                self.query("rollback")
                self.query(drop_scratch)
            self.handle.close()

    def comments(self, schema: str) -> dict[str, str]:
        return dict(
            self.query(
                "select relname, coalesce(obj_description(oid, 'pg_class'), '') from pg_class "
                f"where relnamespace = to_regnamespace({sql_text(sql_name(schema))}) "
                "and relkind in ('r', 'p', 'v', 'm', 'f') order by 1"
            )
        )

    def load(self, table: str, rows: duckdb.DuckDBPyRelation) -> None:
        name, path = f"{self.schemas.raw}.{sql_name(table)}", self.work / f"{table}.csv"
        rows.write_csv(str(path), header=False, quoting="all")
        self.query(f"create unlogged table {name} ({', '.join(f'{sql_name(column)} text' for column in rows.columns)})")
        with path.open("rb") as file, self.handle.cursor() as cursor:
            cursor.copy_expert(f"copy {name} from stdin (format csv)", file, size=2**20)
        path.unlink()
        self.query(f"analyze {name}")

    def publish(self, marts: Mapping[str, str], retired: Collection[str]) -> None:
        schema = sql_name(self.schemas.published)
        self.query("begin")
        self.query(f"create schema if not exists {schema}")
        for mart, comment in marts.items():
            self._refill(f"{schema}.{sql_name(mart)}", f"{self.schemas.marts}.{sql_name(mart)}", comment)
        for table in retired:
            self._drop(f"{schema}.{sql_name(table)}")
        self.query("commit")

    def _refill(self, table: str, built: str, comment: str) -> None:
        """Unlike truncating or renaming, deleting keeps grants and views, and readers neither wait nor see a gap."""
        columns, old_columns = self._columns(built), self._columns(table)
        shape, old_shape = ([(name, kind) for name, kind, _ in listed] for listed in (columns, old_columns))
        if self._kind(table) == "table" and set(old_shape) <= set(shape):
            self.query(f"delete from {table}")
        else:
            self._drop(table)
            self.query(f"create table {table} ()")
            old_shape = []
        statements = [f"alter table {table} add {name} {kind}" for name, kind in shape if (name, kind) not in old_shape]
        names = ", ".join(name for name, _ in shape)
        statements += [
            f"insert into {table} ({names}) select {names} from {built}",
            f"comment on table {table} is {sql_text(comment)}",
            *(f"comment on column {table}.{name} is {sql_text(note)}" for name, _, note in columns if note),
            f"analyze {table}",
        ]
        self.query("; ".join(statements))

    def _columns(self, table: str) -> list[tuple[Any, ...]]:
        return self.query(
            "select quote_ident(attname), format_type(atttypid, atttypmod), col_description(attrelid, attnum) "
            f"from pg_attribute where attrelid = to_regclass({sql_text(table)}) and attnum > 0 and not attisdropped "
            "order by attnum"
        )

    def _kind(self, table: str) -> str | None:
        kinds = {"v": "view", "m": "materialized view", "f": "foreign table"}
        found = self.query(f"select relkind from pg_class where oid = to_regclass({sql_text(table)})")
        return kinds.get(found[0][0], "table") if found else None

    def _drop(self, table: str) -> None:
        # Never with cascade: a user's view on it stops the build, and is named in the message.
        if kind := self._kind(table):
            self.query(f"drop {kind} {table}")
