"""Keeps readings between builds. Whatever is wrong with the cache, the worst outcome is that a file is read again."""

import hashlib
import os
import sys
import uuid
from contextlib import suppress
from datetime import date
from importlib.metadata import version
from pathlib import Path

from thai_ratios import messages
from thai_ratios.building.project import NOTE_WORDS
from thai_ratios.readers.batch.readings import Reading

MAX_BYTES = 10**9
_READERS = Path(__file__).resolve().parents[1]
_LIBRARIES = ("python-calamine", "xlrd", "firecrawl-anydoc")
_SEAL_BYTES = hashlib.sha256().digest_size


def reader_version() -> str:
    """The code and its seeds, so that no change can be forgotten. This year decides what a two-digit year means."""
    code = b"".join(path.read_bytes() for path in [*sorted(_READERS.rglob("*.py")), *messages.sources(), NOTE_WORDS])
    libraries = [version(library) for library in _LIBRARIES]
    return f"{hashlib.sha256(code).hexdigest()} {libraries} {sys.version_info[:2]} {date.today().year}"


def _seal(key: str, data: bytes) -> bytes:
    return hashlib.sha256(key.encode() + data).digest()


class Cache:
    """An entry is written whole under a name that its content decides, so two builds need no lock."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.version = reader_version()
        self.keys_in_use: set[str] = set()
        self.has_grown = False

    def key(self, *ingredients: object) -> str:
        key = hashlib.sha256(ascii((self.version, ingredients)).encode()).hexdigest()[:40]
        self.keys_in_use.add(key)
        return key

    def get(self, key: str) -> Reading | None:
        try:
            entry = (self.folder / key).read_bytes()
        except OSError:
            return None
        seal, data = entry[:_SEAL_BYTES], entry[_SEAL_BYTES:]
        if seal != _seal(key, data):
            return None
        return Reading.unpacked(data)

    def renew(self) -> None:
        """Marks this build's entries as used, also those that a bundle stood in for: its next change needs them."""
        for key in self.keys_in_use:
            with suppress(OSError):
                os.utime(f"{self.folder}/{key}")

    def put(self, key: str, reading: Reading) -> None:
        if not reading.is_repeatable:
            return
        data, draft = reading.packed(), self.folder / f"{uuid.uuid4().hex}.part"
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            try:
                draft.write_bytes(_seal(key, data) + data)
                draft.replace(self.folder / key)
                self.has_grown = True
            finally:
                draft.unlink(missing_ok=True)

    def prune(self) -> None:
        """Drops the entries longest unused until the rest fit, but none of this build's, however large its market."""
        if not self.has_grown:
            return
        entries = []
        with suppress(OSError):
            for entry in list(os.scandir(self.folder)):
                with suppress(OSError):
                    entries.append((entry.stat().st_mtime, entry.stat().st_size, entry.name))
        excess = sum(size for _, size, _ in entries) - MAX_BYTES
        for _, size, name in sorted(entries):
            if excess > 0 and name not in self.keys_in_use:
                with suppress(OSError):
                    (self.folder / name).unlink()
                excess -= size
