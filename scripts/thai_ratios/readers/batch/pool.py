"""Hands filings to worker processes, one file at a time, so that a death or a hang has a file to name.

multiprocessing's pools cannot tell which task killed a worker, and would run the caller's own script again.
"""

import json
import os
import subprocess
import sys
import threading
from contextlib import suppress
from typing import IO, cast

from thai_ratios.readers.batch.readings import Reading
from thai_ratios.readers.batch.worker import LENGTH_BYTES
from thai_ratios.readers.files import InputFile

SECONDS_FOR_A_FILE = 120
WORKER = [sys.executable, "-P", "-m", "thai_ratios.readers.batch.worker"]


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """Each thread that asks for a reading gets a process of its own, started when it first asks."""

    def __init__(self) -> None:
        self._processes: dict[int, subprocess.Popen[bytes]] = {}

    def read(self, file: InputFile) -> Reading:
        thread = threading.get_ident()
        if thread not in self._processes:
            self._processes[thread] = _start()
        process = self._processes[thread]
        is_late = threading.Event()

        def give_up() -> None:
            is_late.set()
            process.kill()

        timer = threading.Timer(SECONDS_FOR_A_FILE, give_up)
        timer.start()
        try:
            answer = _ask(process, [str(file.path), file.name, file.sha256, SECONDS_FOR_A_FILE])
        finally:
            timer.cancel()
        if answer and not is_late.is_set():
            return Reading.unpacked(answer)
        status = _stop(self._processes.pop(thread))
        if is_late.is_set():
            return Reading.of_failure(file.name, f"Reading it took over {SECONDS_FOR_A_FILE} seconds, and was stopped.")
        return Reading.of_failure(file.name, f"The process that was reading it died, with status {status}.")

    def close(self) -> None:
        for process in list(self._processes.values()):
            _stop(process)


def _start() -> subprocess.Popen[bytes]:
    # The worker must find this very copy of the package, however the caller found it.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    return subprocess.Popen(
        WORKER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    )


def _ask(process: subprocess.Popen[bytes], request: list[object]) -> bytes | None:
    requests, answers = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
    try:
        requests.write(json.dumps(request).encode() + b"\n")
        requests.flush()
        length = int.from_bytes(answers.read(LENGTH_BYTES))
        answer = answers.read(length)
    except (OSError, ValueError):
        return None
    return answer if len(answer) == length else None


def _stop(process: subprocess.Popen[bytes]) -> int:
    process.kill()
    for pipe in (process.stdin, process.stdout):
        with suppress(OSError):
            cast(IO[bytes], pipe).close()
    return process.wait()
