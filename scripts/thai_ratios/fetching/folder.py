"""The input folder as `fetch` sees it: which files are its own, and how they are written.

A journal holds the hash of everything written. A file with any other hash is the user's, and is left alone.
"""

import csv
import hashlib
import io
import json
import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from thai_ratios.errors import UserError
from thai_ratios.reports.spreadsheet import write_csv

# `build` passes over names that start with a dot.
OWN_FOLDER = ".fetch"
SYMBOL = re.compile(r"[A-Z0-9][A-Z0-9&-]{0,19}")
WINDOWS_DEVICES = re.compile(r"CON|PRN|AUX|NUL|(COM|LPT)\d")

Entry = dict[str, str]


class FetchInProgress(UserError):
    exit_status = 3


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def folder_of(symbol: str) -> str:
    """Windows keeps COM7 for a device. `build` reads a folder's name up to its first underscore."""
    return f"filings/{symbol}_" if WINDOWS_DEVICES.fullmatch(symbol) else f"filings/{symbol}"


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._journal = root / OWN_FOLDER / "journal.jsonl"
        self._hashes: dict[str, set[str]] = defaultdict(set)
        self._entries: dict[str, list[Entry]] = defaultdict(list)
        self._sources: dict[str, list[str]] = defaultdict(list)
        self.dead_links: set[str] = set()
        for line in self._journal.read_bytes().splitlines() if self._journal.exists() else ():
            # A kill may have cut a line short.
            with suppress(ValueError, KeyError, TypeError):
                self._take_in(json.loads(line))

    def _take_in(self, entry: Entry) -> None:
        if entry["file"]:
            self._hashes[entry["file"]].add(entry["sha256"])
        if "source" in entry:
            self._entries[entry["source"]].append(entry)
            self._sources[entry["source"].split(" ")[0]].append(entry["source"])
        if "dead_link" in entry:
            self.dead_links.add(entry["dead_link"])

    def note(self, entry: Entry) -> None:
        with self._journal.open("ab") as file:
            file.write(b"\n" + json.dumps(entry).encode())
            file.flush()
            os.fsync(file.fileno())
        self._take_in(entry)

    def held(self, source: str) -> Entry | None:
        """The newest download from this source that is still there, or that had nothing to keep."""
        entries = reversed(self._entries.get(source, []))
        return next((entry for entry in entries if not entry["file"] or (self.root / entry["file"]).exists()), None)

    def filings_of(self, symbol: str) -> list[Entry]:
        """The company's downloads that are still there, the latest first."""
        held = map(self.held, dict.fromkeys(reversed(self._sources[symbol])))
        return [entry for entry in held if entry and entry["file"]]

    def has_statements(self, symbol: str, statements: str) -> bool:
        """Whether these very workbooks are held for this company, from any address."""
        return any(entry["statements"] == statements for entry in self.filings_of(symbol))

    def _hash_of(self, name: str) -> str | None:
        path = self.root / name
        return digest(path.read_bytes()) if path.is_file() and not path.is_symlink() else None

    def is_ours(self, name: str) -> bool:
        return self._hash_of(name) in self._hashes.get(name, ())

    def free_name(self, stem: str, suffix: str, data: bytes | None = None) -> str:
        """The first name that is unused, ours, or taken by these very bytes."""
        names = (f"{stem}{f'_{number}' * (number > 1)}{suffix}" for number in count(1))
        return next(
            name
            for name in names
            if not os.path.lexists(self.root / name)
            or self.is_ours(name)
            or (data is not None and self._hash_of(name) == digest(data))
        )

    def write(self, name: str, data: bytes, **facts: str) -> None:
        """Whole or not at all. The journal comes first, so that no file of ours is ever taken for the user's."""
        path = self.root / name
        self.note({"file": name, "sha256": digest(data), **facts})
        if self._hash_of(name) == digest(data):
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        # Always the same name, so the next write clears what a kill left.
        part = path.with_name(".fetch.part")
        try:
            with part.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            os.replace(part, path)
        finally:
            part.unlink(missing_ok=True)

    def rename(self, entry: Entry, name: str) -> None:
        self.note(entry | {"file": name})
        os.replace(self.root / entry["file"], self.root / name)

    def retire(self, name: str) -> None:
        """Moves a file of ours to where `build` does not read it."""
        if self.is_ours(name):
            path = self.root / name
            kept = self.root / OWN_FOLDER / "replaced" / path.parent.name
            kept.mkdir(parents=True, exist_ok=True)
            data = path.read_bytes()
            (kept / f"{path.stem}_{digest(data)[:8]}{path.suffix}").write_bytes(data)
            path.unlink()


class Table:
    """A CSV file that grows from run to run. One that the user has edited stays as it is, and another is begun."""

    def __init__(self, folder: Folder, stem: str, columns: Sequence[str], key_length: int) -> None:
        self._folder, self._stem, self._columns, self._key_length = folder, stem, columns, key_length
        self._is_changed = False
        self.rows: dict[tuple[str, ...], list[str]] = {}
        path = folder.root / folder.free_name(stem, ".csv")
        if path.exists():
            with path.open(encoding="utf-8", newline="") as file:
                for record in csv.DictReader(file):
                    row = [record.get(column) or "" for column in columns]
                    self.rows[tuple(row[:key_length])] = row

    def put(self, *row: str) -> bool:
        """Whether it is new or changed."""
        is_new = self.rows.get(row[: self._key_length]) != list(row)
        self.rows[row[: self._key_length]] = list(row)
        self._is_changed |= is_new
        return is_new

    def get(self, key: str, column: str) -> str:
        """A cell of a table whose key is one column."""
        row = self.rows.get((key,))
        return row[self._columns.index(column)] if row else ""

    def update(self, key: str, **cells: str) -> None:
        self.put(key, *(cells.get(column, self.get(key, column)) for column in self._columns[1:]))

    def save(self) -> None:
        if self._is_changed:
            text = io.StringIO()
            write_csv(text, self._columns, sorted(self.rows.values()))
            data = text.getvalue().encode(errors="replace")
            self._folder.write(self._folder.free_name(self._stem, ".csv", data), data)
            self._is_changed = False


@contextmanager
def open_folder(root: Path) -> Iterator[Folder]:
    if root.exists() and not root.is_dir():
        raise UserError(f"{root} is a file, not a folder.")
    (root / OWN_FOLDER).mkdir(parents=True, exist_ok=True)
    lock = FileLock(root / OWN_FOLDER / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise FetchInProgress(f"Another fetch is filling {root}: try again when it has finished.") from None
    try:
        yield Folder(root)
    finally:
        lock.release()
