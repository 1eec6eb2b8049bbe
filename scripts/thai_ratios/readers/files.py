"""Finds the files of an input folder, and what each one is."""

import hashlib
import os
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from thai_ratios.errors import UserError
from thai_ratios.readers.columns import TABLES, header_key
from thai_ratios.readers.limits import MAX_FILE_BYTES

FOLDERS = ("filings", "factsheets")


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
    refusal: str | None = None

    def has_changed(self) -> bool:
        return self.sha256 is not None and (not self.path.exists() or self.path.stat().st_mtime_ns != self.modified)


def find_files(folder: Path, ignored: Collection[Path] = ()) -> list[InputFile]:
    if not folder.is_dir():
        raise UserError(f"There is no input folder {folder}.")
    found = [(path, kind) for path, kind in _walk(folder) if path.resolve() not in ignored]
    kinds = {kind for _, kind in found}
    if not kinds & {"statement_lines", *FOLDERS}:
        raise UserError(f"{folder} has no statement_lines file, and nothing under filings/ or factsheets/.")
    if not kinds & {"companies", "listed_companies"}:
        raise UserError(f"{folder} has no companies file, and no listedCompanies file from SET.")
    return [_examined(folder, path, kind) for path, kind in found]


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


def _walk(folder: Path) -> Iterator[tuple[Path, str | None]]:
    for entry in sorted(folder.iterdir()):
        if _is_litter(entry.name):
            continue
        if not entry.is_dir():
            key = header_key(entry.name)
            yield entry, next((table for table in TABLES if key.startswith(header_key(table))), None)
        elif entry.name.lower() in FOLDERS:
            for parent, folders, names in os.walk(entry):
                folders[:] = sorted(name for name in folders if not _is_litter(name))
                yield from ((Path(parent, name), entry.name.lower()) for name in sorted(names) if not _is_litter(name))
                # A linked folder is not followed, as it may loop; it is reported as not read.
                yield from ((Path(parent, name), None) for name in folders if Path(parent, name).is_symlink())
        else:
            yield entry, None


def _examined(folder: Path, path: Path, kind: str | None) -> InputFile:
    name = path.relative_to(folder).as_posix()
    try:
        name.encode()
    except UnicodeError:
        name = os.fsencode(name).decode("cp874", errors="replace")
    path = path.absolute()
    if kind is None:
        return InputFile(name, path, None)
    if not path.is_file():
        return InputFile(name, path, kind, refusal="It is not an ordinary file.")
    stat = path.stat()
    if stat.st_size > MAX_FILE_BYTES:
        return InputFile(name, path, kind, stat.st_size, refusal=f"It is over the limit of {MAX_FILE_BYTES >> 30} GB.")

    digest, newlines, tail = hashlib.sha256(), 0, b""
    try:
        with path.open("rb") as file:
            while chunk := file.read(2**20):
                digest.update(chunk)
                newlines += chunk.count(b"\n")
                tail = (tail + chunk[-1000:])[-1000:]
    except OSError as error:
        return InputFile(name, path, kind, stat.st_size, refusal=f"It cannot be opened: {error.strerror}.")
    trailing = tail[len(tail.rstrip(b"\r\n\0")) :].count(b"\n")
    line_count = newlines - trailing + 1
    return InputFile(name, path, kind, stat.st_size, stat.st_mtime_ns, digest.hexdigest(), line_count, trailing > 0)
