"""Keeps a user's text from becoming a formula in a spreadsheet."""

import csv
from collections.abc import Iterable, Sequence
from typing import TextIO, TypeVar

Cell = TypeVar("Cell")

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def guard_text(cell: Cell) -> Cell | str:
    """For CSV: text that a spreadsheet would run gets an apostrophe in front. Numbers pass unchanged."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(FORMULA_STARTS) else cell


def guard_text_sql(column: str) -> str:
    """`guard_text` as an expression on a text column."""
    codes = ", ".join(str(ord(start)) for start in FORMULA_STARTS)
    return f"case when unicode({column}) in ({codes}) then '''' || {column} else {column} end"


def write_csv(file: TextIO, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([guard_text(cell) for cell in row] for row in rows)
