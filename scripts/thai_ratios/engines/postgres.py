"""PostgreSQL: the marts are ordinary tables, and one transaction refills them all."""

import sys
import zlib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
import psycopg2

from thai_ratios.engines.engine import SIGNATURE, Schemas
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

    def quoted(self, name: str) -> str:
        return sql_name(name)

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
        self.query("begin; set constraints all deferred")
        # Most marts are views, which run here. As for the models: see macros/engines/loading.sql.
        self.query("set local jit = off; set local enable_nestloop = off; set local enable_mergejoin = off")
        self.query(f"create schema if not exists {schema}")
        self._refuse_to_change_other_tables(marts)
        for mart, comment in marts.items():
            self._refill(f"{schema}.{sql_name(mart)}", f"{self.schemas.marts}.{sql_name(mart)}", comment)
        for table in retired:
            self._drop(f"{schema}.{sql_name(table)}")
        self.query("commit")

    def _refuse_to_change_other_tables(self, marts: Collection[str]) -> None:
        """Refilling deletes every row, which a foreign key would pass on to its own table."""
        keys = self.query(
            "select conname, conrelid::regclass::text, confrelid::regclass::text "
            "from pg_constraint inner join pg_class as mart on mart.oid = confrelid "
            "where contype = 'f' and confdeltype in ('c', 'n', 'd') "
            f"and relname in ({', '.join(map(sql_text, marts))}) "
            f"and relnamespace = to_regnamespace({sql_text(sql_name(self.schemas.published))}) order by 2, 1"
        )
        if keys:
            named = "; ".join(f"{key} on {table}, which refers to {mart}" for key, table, mart in keys)
            raise UserError(
                f"A rebuild would delete or blank rows of yours, through the foreign key {named}. Nothing was "
                "published. Drop the key, or make it `on delete no action deferrable`."
            )

    def _refill(self, table: str, built: str, comment: str) -> None:
        """Unlike truncating or renaming, deleting keeps grants and views, and readers neither wait nor see a gap."""
        columns = self._columns(built)
        shape = {name: kind for name, kind, _ in columns}
        # A table of somebody else's gets here only with --overwrite, and nothing of it is kept.
        if self._kind(table) != "table" or not self._comment(table).endswith(SIGNATURE):
            self._drop(table)
            self.query(f"create table {table} ()")
        old_shape = {name: kind for name, kind, _ in self._columns(table)}
        self._warn_of_lost_values(table, old_shape.keys() - shape.keys())
        # A table cannot be altered while deferred checks of it are pending, so that comes before the delete.
        changes = [
            f"alter {name} type {kind} using null" if name in old_shape else f"add {name} {kind}"
            for name, kind in shape.items()
            if old_shape.get(name) != kind
        ]
        if self._lacks_replica_identity(table):
            changes.append("replica identity full")
        names = ", ".join(shape)
        statements = [
            *(f"alter table {table} {change}" for change in changes),
            f"delete from {table}",
            f"insert into {table} ({names}) select {names} from {built}",
            f"comment on table {table} is {sql_text(comment)}",
            *(f"comment on column {table}.{name} is {sql_text(note)}" for name, _, note in columns if note),
            f"analyze {table}",
        ]
        self.query("; ".join(statements))

    def _warn_of_lost_values(self, table: str, added: Collection[str]) -> None:
        """A column that the user added stays, but a refill can give it only its default or its generated value."""
        generated = self.query(
            "select quote_ident(attname) from pg_attribute "
            f"where attrelid = to_regclass({sql_text(table)}) and attgenerated != ''"
        )
        for name in sorted(set(added) - {name for (name,) in generated}):
            if self.query(f"select 1 from {table} where {name} is not null limit 1"):
                print(f"warning: your column {table}.{name} is kept, but a rebuild resets its values.", file=sys.stderr)

    def _lacks_replica_identity(self, table: str) -> bool:
        """A publication sends each delete, and so must be able to tell the row."""
        return bool(
            self.query(
                f"select 1 from pg_class where oid = to_regclass({sql_text(table)}) and relreplident != 'f' "
                "and not exists (select from pg_index where indrelid = pg_class.oid and indimmediate "
                "and (indisreplident or indisprimary and relreplident = 'd')) "
                "and exists (select from pg_publication_tables "
                "where tablename = relname and quote_ident(schemaname) = relnamespace::regnamespace::text)"
            )
        )

    def _comment(self, table: str) -> str:
        return self.query(f"select obj_description(to_regclass({sql_text(table)}), 'pg_class')")[0][0] or ""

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
