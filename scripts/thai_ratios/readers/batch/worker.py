"""A process that reads filings: a line of JSON in for each, and a length and a reading out."""

import faulthandler
import gc
import hashlib
import json
import os
import signal
import sys
from pathlib import Path

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import message
from thai_ratios.readers.batch.readings import LENGTH_BYTES, Reading
from thai_ratios.readers.filings import read_filing

# More than a usual workbook makes, so that few are ever searched for garbage while in use.
OBJECTS_BETWEEN_COLLECTIONS = 50_000


def read(path: Path, name: str, sha256: str, are_documents_safe: bool) -> Reading:
    try:
        filing = read_filing(path, name)
        tables = {"reader_findings": filing.findings, "year_ends": filing.year_ends}
        tables |= {"seen_years": filing.seen_years, "filers": filing.filers, "contradictions": filing.contradictions}
        noted = []
        if filing.documents:
            # A worker that meets no notes is spared their library's import.
            from thai_ratios.readers.notes.documents import read_documents

            noted = [(amount,) for amount in read_documents(filing, are_documents_safe)]
        reading = Reading.of_lines({"filed_lines": filing.line_parts, "note_amounts": noted}, tables)
    except UnreadableFile as error:
        is_the_files_fault = not isinstance(error.__cause__, OSError | MemoryError)
        reading = Reading.of_failure(name, error.message, error.row, is_the_files_fault)
    except Exception as error:
        return Reading.of_failure(name, message("reader_failed", error=f"{type(error).__name__}: {error}"))
    # A file that changed since it was hashed must not be kept under its old content.
    reading.is_repeatable = reading.is_repeatable and _sha256(path) == sha256
    return reading


def _sha256(path: Path) -> str | None:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def serve() -> None:
    # The build handles Ctrl-C, and this process ends when the build's pipe closes.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Nothing that a library prints may get into the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    for request in sys.stdin.buffer:
        path, name, sha256, are_documents_safe, seconds = json.loads(request)
        # The build ends a worker that hangs. This ends one whose build has been killed.
        faulthandler.dump_traceback_later(2 * seconds, exit=True)
        answer = read(Path(path), name, sha256, are_documents_safe).packed()
        faulthandler.cancel_dump_traceback_later()
        answers.write(len(answer).to_bytes(LENGTH_BYTES) + answer)
        answers.flush()


if __name__ == "__main__":
    serve()
