"""Reads the marts for one page, and remembers the answers for as long as the file is the same one."""

import threading
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import duckdb

from thai_ratios.warehouse import open_warehouse

Row = dict[str, Any]

ROWS_REMEMBERED = 100_000
_answers: OrderedDict[tuple[object, ...], list[Row]] = OrderedDict()
_answers_lock = threading.Lock()


def file_identity(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


class Marts:
    def __init__(self, path: Path, page: ExitStack) -> None:
        self.path = path
        self._page = page
        self._identity = file_identity(path)

    @cached_property
    def connection(self) -> duckdb.DuckDBPyConnection:
        """Opened by the first question that has no remembered answer, and closed with the page."""
        return self._page.enter_context(open_warehouse(self.path))

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        """Every visitor shares the rows, so callers must not change them."""
        key = (self.path, self._identity, sql, parameters)
        with _answers_lock:
            if key in _answers:
                _answers.move_to_end(key)
                return _answers[key]
        result = self.connection.execute(sql, parameters)
        names = [column[0] for column in result.description]
        rows = [dict(zip(names, values, strict=True)) for values in result.fetchall()]
        with _answers_lock:
            _answers[key] = rows
            while sum(len(answer) + 10 for answer in _answers.values()) > ROWS_REMEMBERED:
                _answers.popitem(last=False)
        return rows


@contextmanager
def read_marts(path: Path) -> Iterator[Marts]:
    with ExitStack() as page:
        yield Marts(path, page)
