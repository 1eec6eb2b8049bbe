"""Whatever happens, the output path holds the last good warehouse or the complete new one."""

import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from thai_ratios.errors import BuildInProgress, UserError
from thai_ratios.warehouse import NotAWarehouse, WarehouseLocked, open_warehouse


@contextmanager
def work_folder(output: Path) -> Iterator[Path]:
    """An empty folder beside the output, which no other build has while this one lives."""
    output.parent.mkdir(parents=True, exist_ok=True)
    # The system drops the lock when its holder dies, so the file never needs removing.
    lock = FileLock(output.with_name(f".{output.name}.lock"))
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise BuildInProgress(f"Another build is writing {output}: try again when it has finished.") from None
    work = output.with_name(f".{output.name}.building")

    def stop(number: int, _frame: object) -> None:
        # dbt catches KeyboardInterrupt and waits for the running query, so leave at once.
        os.write(sys.stderr.fileno(), b"Interrupted.\n")
        # dbt's thread is still running, and may write a new file behind the removal.
        for _ in range(100):
            shutil.rmtree(work, ignore_errors=True)
            if not work.exists():
                break
        os._exit(128 + number)

    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        shutil.rmtree(work, ignore_errors=True)
        work.mkdir()
        yield work
    finally:
        shutil.rmtree(work, ignore_errors=True)
        for number, handler in handlers.items():
            signal.signal(number, handler)
        lock.release()


def published_fingerprint(output: Path, work: Path, overwrite: bool) -> str | None:
    """Refuses an output that is somebody else's file, unless told to overwrite it."""
    if not output.exists() or output.stat().st_size == 0:
        return None
    try:
        try:
            return _fingerprint(output)
        except WarehouseLocked:
            # A SQL client that opened it for writing locks out readers, but must not block the build.
            with tempfile.TemporaryDirectory(dir=work) as folder:
                return _fingerprint(Path(shutil.copy(output, folder)))
    except UserError as error:
        if overwrite:
            return None
        reason = f"{output} is not a thai-ratios warehouse." if isinstance(error, NotAWarehouse) else str(error)
        raise UserError(f"{reason} Choose another --output, or give --overwrite to replace it.") from None


def _fingerprint(path: Path) -> str | None:
    with open_warehouse(path) as connection:
        fingerprint: str | None = connection.execute("select fingerprint from marts.build_info").fetchall()[0][0]
        return fingerprint


def publish(built: Path, output: Path) -> None:
    with built.open("r+b") as file:
        os.fsync(file.fileno())
    if output.exists():
        shutil.copymode(output, built)
    try:
        os.replace(built, output)
    except PermissionError:
        raise UserError(f"{output} cannot be replaced. On Windows, close the programs that have it open.") from None
    # A log that a SQL client left belongs to the old file.
    Path(f"{output}.wal").unlink(missing_ok=True)
    # Windows cannot open a folder to flush it.
    with suppress(OSError):
        folder = os.open(output.parent, os.O_RDONLY)
        os.fsync(folder)
        os.close(folder)
