"""Hands filings to worker processes, one file at a time, so that a death or a hang has a file to name.

multiprocessing's pools cannot tell which task killed a worker, and would run the caller's own script again.
"""

import json
import os
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, cast

from thai_ratios.messages import Message, message
from thai_ratios.readers.batch.readings import LENGTH_BYTES, Reading
from thai_ratios.readers.files import InputFile

SECONDS_FOR_A_FILE = 120
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")
WORKER = [sys.executable, "-P", "-m", "thai_ratios.readers.batch.worker"]
CPU_QUOTA = Path("/sys/fs/cgroup/cpu.max")


def usable_cores() -> int:
    """A container may see all of its host's cores, and be allowed the time of a few."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):
        quota, period = map(int, CPU_QUOTA.read_text().split())
        return min(cores, -(-quota // period))
    return cores


class Workers:
    """Each thread that asks for a reading gets a process of its own, started when it first asks."""

    def __init__(self) -> None:
        self._workers: dict[int, _Worker] = {}

    def read(self, file: InputFile, are_documents_safe: bool = True) -> Reading:
        thread = threading.get_ident()
        if thread not in self._workers:
            self._workers[thread] = _Worker()
        if answer := self._workers[thread].ask(file, are_documents_safe):
            return Reading.unpacked(answer)
        cause = self._workers.pop(thread).stop()
        # Notes that stop a worker must not cost the workbook in their zip.
        if are_documents_safe and not file.name.lower().endswith(WORKBOOK_SUFFIXES):
            return replace(self.read(file, are_documents_safe=False), is_repeatable=False)
        return Reading.of_failure(file.name, cause)

    def close(self) -> None:
        while self._workers:
            self._workers.popitem()[1].stop()


class _Worker:
    def __init__(self) -> None:
        # The worker must find this very copy of the package, however the caller found it.
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
        self.complaints = tempfile.TemporaryFile()  # noqa: SIM115
        self.process = subprocess.Popen(
            WORKER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.complaints, env=environment
        )
        self.requests, self.answers = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        self.is_late = False

    def ask(self, file: InputFile, are_documents_safe: bool) -> bytes | None:
        request = json.dumps([str(file.path), file.name, file.sha256, are_documents_safe, SECONDS_FOR_A_FILE])
        timer = threading.Timer(SECONDS_FOR_A_FILE, self._give_up)
        timer.start()
        try:
            self.requests.write(request.encode() + b"\n")
            self.requests.flush()
            length = int.from_bytes(self.answers.read(LENGTH_BYTES))
            answer = self.answers.read(length)
        except (OSError, ValueError):
            return None
        finally:
            timer.cancel()
        return answer if len(answer) == length and not self.is_late else None

    def _give_up(self) -> None:
        self.is_late = True
        self.process.kill()

    def stop(self) -> Message:
        """Says what became of it, for when it gave no answer."""
        self.process.kill()
        for pipe in (self.requests, self.answers):
            with suppress(OSError):
                pipe.close()
        status = self.process.wait()
        with self.complaints as complaints:
            complaints.seek(0)
            last_words = complaints.read().decode(errors="replace").strip().rpartition("\n")[2][:200]
        if self.is_late:
            return message("reader_too_slow", limit=SECONDS_FOR_A_FILE)
        return message("reader_died", status=f"{status} ({last_words})" if last_words else status)
