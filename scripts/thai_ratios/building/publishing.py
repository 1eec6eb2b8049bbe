"""Whatever happens, the output path holds the last good warehouse or the complete new one."""

import os
import re
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from thai_ratios.errors import BuildInProgress, UserError
from thai_ratios.replacing import replace_file, why_not_replaced

_BUILD_ID = os.urandom(4).hex()


@contextmanager
def locked(output: Path) -> Iterator[None]:
    """Keeps other builds of the output away. The system drops the lock when its holder dies."""
    path = output.with_name(f".{output.name}.lock")
    busy = BuildInProgress(f"Another build is writing {output}: try again when it has finished.")
    if sys.platform == "win32":
        from filelock import FileLock, Timeout

        lock = FileLock(path)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            raise busy from None
        try:
            yield
        finally:
            lock.release()
    else:
        import fcntl

        with os.fdopen(_opened_lock(path), "rb") as file:
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise busy from None
            yield


def _opened_lock(path: Path) -> int:
    """filelock must write to its file, which another user's forbids. To read it is enough for a lock."""
    try:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, 0o664)
    except PermissionError:
        try:
            return os.open(path, os.O_RDONLY | os.O_NOFOLLOW)
        except FileNotFoundError:
            raise UserError(f"This user has no permission to write in {path.parent}.") from None
        except PermissionError:
            raise UserError(f"This user cannot read the lock {path}: remove it while no build runs.") from None
    with suppress(OSError):
        os.fchmod(descriptor, 0o664)
    return descriptor


@contextmanager
def work_folder(output: Path) -> Iterator[Path]:
    """An empty folder for a build that holds the lock. It is beside the output if DuckDB can work there."""
    for left in output.parent.iterdir():
        if re.fullmatch(rf"\.{re.escape(output.name)}\.building(-\w+)?", left.name):
            shutil.rmtree(left, ignore_errors=True)
    beside = _staging_folder(output)
    try:
        beside.mkdir()
    except PermissionError:
        raise UserError(f"This user has no permission to write in {output.parent}.") from None
    # DuckDB takes what follows a ? for a URL's query, and cannot place its log.
    work = Path(tempfile.mkdtemp(prefix="thai-ratios-")).resolve() if "?" in str(beside) else beside

    def clear() -> None:
        for folder in {work, beside}:
            shutil.rmtree(folder, ignore_errors=True)

    def stop(number: int, _frame: object) -> None:
        # dbt catches KeyboardInterrupt and waits for the running query, so leave at once.
        with suppress(OSError):
            # A progress bar may hold the terminal's line.
            os.write(2, b"\nInterrupted.\n" if os.isatty(2) else b"Interrupted.\n")
        # dbt's thread is still running, and may write a new file behind the removal.
        for _ in range(100):
            clear()
            if not work.exists():
                break
        os._exit(128 + number)

    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield work
    finally:
        clear()
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _staging_folder(output: Path) -> Path:
    # A name of its own, as what another user's killed build left may be beyond this one's power to remove.
    return output.with_name(f".{output.name}.building-{_BUILD_ID}")


def unpublished_path(output: Path) -> Path:
    return output.with_name(f"{output.name}.new")


def publish(built: Path, output: Path) -> None:
    if built.parent != _staging_folder(output):
        built = Path(shutil.move(built, _staging_folder(output)))
    with built.open("r+b") as file:
        os.fsync(file.fileno())
    kept, log = unpublished_path(output), Path(f"{output}.wal")
    try:
        replace_file(built, output)
    except PermissionError:
        os.replace(built, kept)
        raise UserError(f"{why_not_replaced(output)} The new warehouse is {kept}: rename it, or build again.") from None
    with suppress(OSError):
        kept.unlink()
    # A log that a SQL client left belongs to the old file.
    try:
        log.unlink(missing_ok=True)
    except PermissionError:
        raise UserError(f"{output} was built, but {log} belongs to the old file and must be removed.") from None
    # Windows cannot open a folder to flush it.
    with suppress(OSError):
        folder = os.open(output.parent, os.O_RDONLY)
        os.fsync(folder)
        os.close(folder)
