"""Where readers put rows for DuckDB to read."""

import csv
import glob
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from pathlib import Path

import duckdb

from thai_ratios.readers.limits import MAX_LINE_BYTES
from thai_ratios.warehouse import sql_text


def literal_path(path: Path) -> str:
    """DuckDB reads a path as a pattern, so `*` and `[` are escaped."""
    return sql_text(glob.escape(str(path.resolve())))


def csv_source(path: Path, columns: Sequence[str], delimiter: str = ",") -> str:
    """Nothing is sniffed: sniffing turns the ticker TRUE into a boolean."""
    types = ", ".join(f"{sql_text(column)}: 'varchar'" for column in columns)
    return (
        f"read_csv({literal_path(path)}, columns = {{{types}}}, delim = {sql_text(delimiter)}, header = true, "
        "auto_detect = false, quote = '\"', escape = '\"', strict_mode = true, compression = 'none', "
        f"hive_partitioning = false, max_line_size = {4 * MAX_LINE_BYTES}, buffer_size = {16 * MAX_LINE_BYTES})"
    )


def parquet_source(*paths: Path) -> str:
    return f"read_parquet([{', '.join(map(literal_path, paths))}], hive_partitioning = false)"


class Scratch:
    def __init__(self, connection: duckdb.DuckDBPyConnection, folder: Path) -> None:
        self.connection = connection
        self.folder = folder
        self.file_count = 0
        folder.mkdir(parents=True, exist_ok=True)

    def new_path(self, suffix: str) -> Path:
        self.file_count += 1
        return self.folder / f"{self.file_count}{suffix}"

    def store(self, select: str) -> str:
        """Runs a query once, so that later passes parse no text. Returns the source to read it from."""
        return parquet_source(self._as_parquet(select))

    def _as_parquet(self, select: str) -> Path:
        path = self.new_path(".parquet")
        self.connection.execute(
            f"copy ({select}) to {sql_text(path.resolve())} (format parquet, write_bloom_filter false)"
        )
        return path

    def csv_as_parquet(self, path: Path, columns: Sequence[str]) -> Path:
        stored = self._as_parquet(f"from {csv_source(path, columns)}")
        path.unlink()
        return stored

    def store_rows(self, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
        path = self.new_path(".csv")
        with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
            # DuckDB takes the first line break for the kind that ends a row, so the first must not be a value's.
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows(chain([columns], rows))
        return parquet_source(self.csv_as_parquet(path, columns))

    def store_records(self, records: Sequence[Mapping[str, object]]) -> str:
        columns = list(dict.fromkeys(key for record in records for key in record))
        return self.store_rows(columns, ([record.get(column) for column in columns] for record in records))
