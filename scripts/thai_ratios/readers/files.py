"""Finds the files of an input folder, and what each one is."""

import hashlib
import os
import stat
import time
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from thai_ratios.cache import recall, remember
from thai_ratios.errors import UserError
from thai_ratios.messages import Message, message
from thai_ratios.readers.columns import TABLES, header_key
from thai_ratios.readers.limits import MAX_FILE_BYTES

FOLDERS = ("filings", "factsheets", "prices")
# A file that changed this lately could change again without its times moving: some disks count in steps of 2 s.
SETTLING_NANOSECONDS = 3 * 10**9


@dataclass(frozen=True)
class InputFile:
    name: str
    """Its path inside the input folder."""
    path: Path
    kind: str | None
    """An input table, one of FOLDERS, or None for a file that is not read."""
    size: int = 0
    modified: int = 0
    sha256: str | None = None
    line_count: int = 0
    ends_with_newline: bool = True
    refusal: Message | None = None
    is_link: bool = False

    def has_changed(self) -> bool:
        """A file that was only touched, or copied over itself, has not."""
        if self.sha256 is None:
            return False
        try:
            now = self.path.stat()
            if now.st_size != self.size:
                return True
            return now.st_mtime_ns != self.modified and _read_through(str(self.path))[0] != self.sha256
        except OSError:
            return True

    def is_at(self, resolved: Path) -> bool:
        # Resolving each of a market's paths would take seconds.
        return (self.is_link or self.path.name == resolved.name) and Path(os.path.realpath(self.path)) == resolved


@dataclass(frozen=True)
class _Found:
    name: str
    entry: os.DirEntry[str]
    kind: str | None
    refusal: Message | None = None


def find_files(folder: Path, ignored: Collection[Path] = (), trust_times: bool = True) -> list[InputFile]:
    """With `trust_times`, a file whose size, times and inode are as they were at the last build is not hashed again."""
    try:
        found = list(_walk(folder.absolute()))
    except (FileNotFoundError, NotADirectoryError):
        raise UserError(f"There is no input folder {folder}.") from None
    except OSError as error:
        raise UserError(f"The input folder {folder} cannot be opened: {error.strerror}.") from None
    ignored_names = {path.name for path in ignored}
    found = [
        item
        for item in found
        if item.entry.name not in ignored_names or Path(os.path.realpath(item.entry)) not in ignored
    ]
    kinds = {item.kind for item in found}
    if not kinds & {"statement_lines", "filings", "factsheets"}:
        raise UserError(f"{folder} has no statement_lines file, and nothing under filings/ or factsheets/.")
    if not kinds & {"companies", "listed_companies"}:
        raise UserError(f"{folder} has no companies file, and no listedCompanies file from SET.")

    hashes = _Hashes(trust_times and recall("hashes", folder.resolve()) or {})
    files = [_examined(item, hashes) for item in found]
    if hashes.settled != hashes.known:
        remember("hashes", folder.resolve(), hashes.settled)
    return files


def is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


def _entries(folder: Path | os.DirEntry[str]) -> list[os.DirEntry[str]]:
    with os.scandir(folder) as entries:
        return sorted((entry for entry in entries if not is_litter(entry.name)), key=lambda entry: entry.name)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False


def _walk(folder: Path) -> Iterator[_Found]:
    for entry in _entries(folder):
        # A link whose share is not mounted is no folder, yet all the filings are behind it.
        if entry.name.lower() in FOLDERS and (_is_folder(entry) or entry.is_symlink()):
            yield from _walk_below(entry, entry.name, entry.name.lower())
        elif _is_folder(entry):
            yield _Found(entry.name, entry, None)
        else:
            key = header_key(entry.name)
            yield _Found(entry.name, entry, next((name for name in TABLES if key.startswith(header_key(name))), None))


def _walk_below(folder: os.DirEntry[str], name: str, kind: str) -> Iterator[_Found]:
    try:
        entries = _entries(folder)
    except OSError as error:
        yield _Found(name, folder, kind, message("folder_not_opened", error=error.strerror))
        return
    yield from (_Found(f"{name}/{entry.name}", entry, kind) for entry in entries if not _is_folder(entry))
    for entry in filter(_is_folder, entries):
        if entry.is_symlink():
            # A linked folder is not followed, as it may loop; it is reported as not read.
            yield _Found(f"{name}/{entry.name}", entry, None)
        else:
            yield from _walk_below(entry, f"{name}/{entry.name}", kind)


def _examined(found: _Found, hashes: "_Hashes") -> InputFile:
    name, path, kind, is_link = found.name, Path(found.entry.path), found.kind, found.entry.is_symlink()
    try:
        name.encode()
    except UnicodeError:
        name = os.fsencode(name).decode("cp874", errors="replace")
    if kind is None or found.refusal:
        return InputFile(name, path, kind, refusal=found.refusal, is_link=is_link)
    size = 0
    try:
        status = os.stat(found.entry.path)
        if not stat.S_ISREG(status.st_mode):
            refusal = message("not_an_ordinary_file")
        elif (size := status.st_size) > MAX_FILE_BYTES:
            refusal = message("file_too_large", limit=MAX_FILE_BYTES >> 30)
        else:
            sha256, lines, ends_with_newline = hashes.of(found, status)
            return InputFile(
                name, path, kind, size, status.st_mtime_ns, sha256, lines, ends_with_newline, None, is_link
            )
    except OSError as error:
        refusal = message("file_not_opened", error=error.strerror)
    return InputFile(name, path, kind, size, refusal=refusal, is_link=is_link)


class _Hashes:
    """Each file's stamp, and what reading it gave. An edit or a chmod moves the change time, which nobody can set."""

    def __init__(self, known: dict[str, list[Any]]) -> None:
        self.known = known
        self.settled: dict[str, list[Any]] = {}
        self.settled_before = time.time_ns() - SETTLING_NANOSECONDS

    def of(self, found: _Found, status: os.stat_result) -> list[Any]:
        stamp = f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"
        record = self.known.get(found.name)
        if not record or record[0] != stamp:
            record = [stamp, *_read_through(found.entry.path)]
        if max(status.st_mtime_ns, status.st_ctime_ns) < self.settled_before:
            self.settled[found.name] = record
        return record[1:]


def _read_through(path: str) -> tuple[str, int, bool]:
    """The hash, the number of lines, and whether the last one is ended."""
    digest, newlines, tail = hashlib.sha256(), 0, b""
    with open(path, "rb") as file:
        while chunk := file.read(2**20):
            digest.update(chunk)
            newlines += chunk.count(b"\n")
            tail = (tail + chunk[-1000:])[-1000:]
    trailing = tail[len(tail.rstrip(b"\r\n\0")) :].count(b"\n")
    return digest.hexdigest(), newlines - trailing + 1, trailing > 0
