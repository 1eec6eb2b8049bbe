"""Tells how far a long job has come. The job matters more than the telling, so a failed write never stops it."""

import errno
import math
import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, Protocol, TextIO, cast

SECONDS_BETWEEN_LOG_LINES = 15.0
# Before this share is done, the time is mostly that of starting, and says little about the rest.
SHARE_BEFORE_ESTIMATE = 0.05
_BAR_FORMAT = "{desc}: {percentage:3.0f}%|{bar}| {n:,}/{total:,} {unit} [{elapsed}]"
_BAR_WITH_ESTIMATE = _BAR_FORMAT.replace("]", ", {remaining} left]")
_bars: list[Any] = []


class Advance(Protocol):
    def __call__(self, count: int = 1, /) -> None: ...


class _Forgiving:
    """A stream that drops what it cannot write, as when its reader has gone or its disk is full."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def isatty(self) -> bool:
        return self._stream is not None and not self._stream.closed and self._stream.isatty()

    def write(self, text: str) -> int:
        if self._stream is not None:
            try:
                self._stream.write(text)
                self._stream.flush()
            except OSError as error:
                self._give_up(self._stream, error)
            except ValueError:
                pass  # The stream is closed, or cannot encode the text.
        return len(text)

    def flush(self) -> None:
        self.write("")

    @staticmethod
    def _give_up(stream: TextIO, error: OSError) -> None:
        # Python flushes the stream once more as it exits, and would then report a failure.
        with suppress(OSError, ValueError), open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
            if error.errno != errno.EPIPE and stream is sys.__stdout__:
                _forgiving(sys.stderr).write(f"warning: standard output cannot be written: {error.strerror}.\n")


def _forgiving(stream: TextIO | None) -> TextIO:
    return cast(TextIO, stream if isinstance(stream, _Forgiving) else _Forgiving(stream))


@contextmanager
def forgiving_output() -> Iterator[None]:
    """No `print` in the block can fail, nor can a library's log."""
    with redirect_stdout(_forgiving(sys.stdout)), redirect_stderr(_forgiving(sys.stderr)):
        yield


def say(line: str) -> None:
    """Prints a line, above the bar if there is one."""
    for bar in _bars:
        bar.clear()
    _forgiving(sys.stdout).write(f"{line}\n")
    for bar in _bars:
        bar.refresh()


@contextmanager
def progress_bar(description: str, total: int, unit: str, is_even: bool = True) -> Iterator[Advance]:
    """Yields `advance(count=1)`, which any thread may call. `unit` is a plural, such as "files".

    A terminal gets a bar on standard error. A log gets a line now and then on standard output, and none for a short
    job: cron mails whatever goes to standard error. The time left is told only if the job `is_even`, with steps that
    take about equally long.
    """
    estimate_from = total * SHARE_BEFORE_ESTIMATE if is_even else math.inf
    if total <= 0 or not _forgiving(sys.stderr).isatty():
        yield _LogLines(description, total, unit, estimate_from)
        return
    layout = {"bar_format": _BAR_FORMAT, "dynamic_ncols": True, "miniters": 1, "smoothing": 0.05, "leave": False}
    with _tqdm()(desc=description, total=total, unit=unit, file=_forgiving(sys.stderr), **layout) as bar:

        def advance(count: int = 1, /) -> None:
            with bar.get_lock():
                if bar.n + count >= estimate_from:
                    bar.bar_format = _BAR_WITH_ESTIMATE
                bar.update(min(count, total - bar.n))

        _bars.append(bar)
        try:
            yield advance
        finally:
            _bars.pop()


def _tqdm() -> Any:
    from tqdm import tqdm

    # Its watching thread, and its lock between processes, would be copied into forked workers.
    if tqdm.monitor_interval:
        tqdm.monitor_interval = 0
        tqdm.set_lock(threading.RLock())
    return tqdm


class _LogLines:
    def __init__(self, description: str, total: int, unit: str, estimate_from: float) -> None:
        self.description, self.total, self.unit, self.estimate_from = description, total, unit, estimate_from
        self.done = 0
        self.started = self.last_told = time.monotonic()
        self.lock = threading.Lock()

    def __call__(self, count: int = 1, /) -> None:
        with self.lock:
            self.done += count
            now = time.monotonic()
            if now - self.last_told < SECONDS_BETWEEN_LOG_LINES or not 0 < self.done < self.total:
                return
            self.last_told = now
            seconds = (now - self.started) * (self.total - self.done) / self.done
            left = f"{seconds:.0f} s" if seconds < 100 else f"{seconds / 60:.0f} min"
            estimate = f", about {left} left" * (self.done >= self.estimate_from)
            say(f"{self.description}: {self.done:,} of {self.total:,} {self.unit}{estimate}")
