"""Reads the marts for one page, and remembers the answers for as long as the file is the same one."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar, cast

import duckdb

from thai_ratios.warehouse import open_warehouse

Row = dict[str, Any]
Answer = TypeVar("Answer")

ROWS_REMEMBERED = 100_000
_answers: OrderedDict[tuple[object, ...], object] = OrderedDict()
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

    def remembered(self, question: tuple[object, ...], find: Callable[[], Answer]) -> Answer:
        """Every visitor shares the answer, so callers must not change it."""
        key = (self.path, self._identity, *question)
        with _answers_lock:
            if key in _answers:
                _answers.move_to_end(key)
                return cast(Answer, _answers[key])
        answer = find()
        with _answers_lock:
            _answers[key] = answer
            while sum(map(_weight, _answers.values())) > ROWS_REMEMBERED:
                _answers.popitem(last=False)
        return answer

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        def find() -> list[Row]:
            result = self.connection.execute(sql, parameters)
            names = [column[0] for column in result.description]
            return [dict(zip(names, values, strict=True)) for values in result.fetchall()]

        return self.remembered((sql, parameters), find)


def _weight(answer: object) -> int:
    return len(answer) + 10 if isinstance(answer, list) else 100


@contextmanager
def read_marts(path: Path) -> Iterator[Marts]:
    with ExitStack() as page:
        yield Marts(path, page)
