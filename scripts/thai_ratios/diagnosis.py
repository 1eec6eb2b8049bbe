"""Why a warehouse cannot be opened."""

import re
from pathlib import Path

import duckdb

from thai_ratios.errors import NotAWarehouse, UserError, WarehouseDamaged, WarehouseLocked


def require_file(path: Path) -> None:
    try:
        if not path.is_file():
            path.stat()
            raise FileNotFoundError
    except (FileNotFoundError, NotADirectoryError):
        raise UserError(
            f"There is no warehouse at {path}: run `thai-ratios build` first, or give --warehouse."
        ) from None
    except OSError as error:
        raise UserError(f"{path} cannot be reached: {error.strerror}. Check the folders above it.") from None


def diagnose(path: Path, error: Exception) -> UserError:
    """`error` is what came of attaching the file and reading its build_info."""
    log = Path(f"{path.resolve()}.wal")
    # The path is the user's text, so no word in it may be taken for DuckDB's.
    said = " ".join(str(error).replace(str(log), "the WAL").replace(str(path.resolve()), "the file").split())
    if isinstance(error, duckdb.IOException) and re.search(r"\block\b|already open|used by another process", said):
        return WarehouseLocked(f"Another program has {path} open for writing: open it read-only there.")
    try:
        with path.open("rb") as file:
            is_duckdb = file.read(12)[8:] == b"DUCK"
    except OSError as refusal:
        return UserError(f"{path} cannot be read: {refusal.strerror}. Check its owner, group and mode.")
    if is_duckdb and log.exists() and "WAL" in said:
        return UserError(
            f"{path} cannot be opened with {log.name}, which a program that had it open for writing left beside it. "
            "Close that program, and remove the .wal file or build again."
        )
    if not is_duckdb or isinstance(error, duckdb.CatalogException | duckdb.BinderException):
        return NotAWarehouse(f"{path} is not a thai-ratios warehouse.")
    if re.search(r"version number|newer version", said):
        return UserError(f"{path} was written by a later DuckDB than {duckdb.__version__}: upgrade thai-ratios.")
    if isinstance(error, duckdb.OutOfMemoryException):
        return UserError(f"{path} cannot be opened: {said[:200]}")
    return WarehouseDamaged(f"{path} is damaged or cut short ({said[:200]}).")
