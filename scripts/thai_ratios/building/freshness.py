"""Whether the output already is what a build would make, and whether a build may replace it."""

import hashlib
import shutil
from pathlib import Path

import duckdb

from thai_ratios.building.project import mart_names
from thai_ratios.cache import recall, remember
from thai_ratios.errors import UserError, WarehouseLocked
from thai_ratios.progress import say
from thai_ratios.warehouse import open_warehouse, sql_name


def is_up_to_date(output: Path, fingerprint: str | None, work: Path, overwrite: bool) -> bool:
    """Refuses an output that may be somebody else's file, unless told to overwrite it."""
    if not output.exists() or output.stat().st_size == 0:
        return False
    try:
        # A SQL client that opened the file for writing locks out readers, and its log can keep the file from
        # opening. Neither may block a build, so then a copy is examined.
        if Path(f"{output}.wal").exists():
            return _copy_matches(output, None, work)
        try:
            return _matches(output, fingerprint, output)
        except WarehouseLocked:
            return _copy_matches(output, fingerprint, work)
    except UserError as error:
        if overwrite:
            return False
        raise UserError(f"{error} Choose another --output, or give --overwrite to replace it.") from None


def note_whole(file: Path, output: Path) -> None:
    """Hashing a file is many times quicker than reading its tables, so the hash of a sound one is kept."""
    with open_warehouse(file, as_stored=True) as connection:
        built_at = _built_at(connection)
    remember("published", output, {built_at: _digest(file)})


def _built_at(connection: duckdb.DuckDBPyConnection) -> str:
    return str(connection.execute("select built_at from marts.build_info").fetchall()[0][0])


def _copy_matches(output: Path, fingerprint: str | None, work: Path) -> bool:
    copy = work / "published.duckdb"
    try:
        return _matches(shutil.copyfile(output, copy), fingerprint, output)
    except PermissionError as error:
        raise UserError(f"{output} cannot be read: {error.strerror}.") from None
    except UserError as error:
        raise UserError(str(error).replace(str(copy), str(output))) from None
    finally:
        copy.unlink(missing_ok=True)


def _matches(file: Path, fingerprint: str | None, output: Path) -> bool:
    with open_warehouse(file, as_stored=True) as connection:
        try:
            built_from = connection.execute("select fingerprint from marts.build_info").fetchall()
            if not fingerprint or built_from != [(fingerprint,)]:
                return False
            # Another user may have built it since, and a hash says nothing of another build.
            if published := (recall("published", output) or {}).get(_built_at(connection)):
                if not (is_whole := bool(published == _digest(file))):
                    say(f"{output} was damaged or edited after it was built, so it is built again.")
                return is_whole
            _read_everything(connection)
        except duckdb.Error:
            say(f"{output} is damaged, so it is built again.")
            return False
    note_whole(file, output)
    return True


def _read_everything(connection: duckdb.DuckDBPyConnection) -> None:
    """DuckDB checks each block's checksum as it reads it."""
    connection.execute("set enable_progress_bar = false")
    tables = connection.execute("select schema_name, table_name from duckdb_tables()").fetchall()
    for schema, table in tables:
        connection.execute(f"select bit_xor(hash(columns(*))) from {sql_name(schema)}.{sql_name(table)}").fetchall()
    for mart in mart_names():
        connection.execute(f"describe select * from marts.{sql_name(mart)}").fetchall()


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
