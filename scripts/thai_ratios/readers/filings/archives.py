"""The files in a filing's zip, and in the zips inside it. Nothing is unpacked to disk."""

import io
import lzma
import zlib
from dataclasses import dataclass, field
from datetime import date
from pathlib import PurePosixPath
from zipfile import BadZipFile, ZipFile, ZipInfo

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import Message, message
from thai_ratios.readers.files import is_litter
from thai_ratios.readers.workbook import ZIP_SIGNATURE, check_archive, limited_members, other_format

DEEPEST_ZIP = 4
MAX_FILES_IN_ZIP = 10_000
UTF8_NAME = 0x800
ZIP_ERRORS = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, UnicodeDecodeError, OSError)


@dataclass
class Member:
    name: str
    """Below the outermost zip, as in 2024.zip!FINANCIAL_STATEMENTS.XLSX."""
    archive: ZipFile
    entry: ZipInfo
    companions: list[str]
    """The names in its own zip."""

    def read(self) -> bytes:
        return self.archive.read(self.entry)

    def zip_saved_on(self) -> date | None:
        """The latest date of a file in its own zip."""
        try:
            return date(*max(entry.date_time for entry in self.archive.infolist())[:3])
        except ValueError:
            return None


@dataclass
class Contents:
    bytes_left: int
    members: list[Member] = field(default_factory=list)
    unopened: dict[str, Message] = field(default_factory=dict)
    """Each inner zip that cannot be read, and why."""


def is_archive(data: bytes) -> bool:
    """Workbooks are zips too."""
    if not data.startswith(ZIP_SIGNATURE):
        return False
    with ZipFile(io.BytesIO(data)) as archive:
        return "[content_types].xml" not in map(str.lower, archive.namelist()) and not other_format(archive)


def contents_of(data: bytes, max_bytes: int) -> Contents:
    """The limit is on all the zips together."""
    contents = Contents(max_bytes)
    _add_members(contents, data, "", 1, max_bytes)
    return contents


def _add_members(contents: Contents, data: bytes, prefix: str, depth: int, max_bytes: int) -> None:
    archive = ZipFile(io.BytesIO(data))
    check_archive(archive, max_bytes, max_bytes - contents.bytes_left)
    contents.bytes_left -= sum(entry.file_size for entry in limited_members(archive))
    entries = {_name_of(entry): entry for entry in archive.infolist()}
    names = sorted(name for name in entries if not name.endswith("/") and not _is_litter(name))
    for name in names:
        member = Member(prefix + name, archive, entries[name], names)
        if len(contents.members) + len(contents.unopened) >= MAX_FILES_IN_ZIP:
            raise UnreadableFile("too_many_files_in_zip", limit=f"{MAX_FILES_IN_ZIP:,}")
        if not name.lower().endswith(".zip"):
            contents.members.append(member)
        elif depth == DEEPEST_ZIP:
            contents.unopened[member.name] = message("zip_too_deep", limit=DEEPEST_ZIP)
        else:
            try:
                _add_members(contents, member.read(), f"{member.name}!", depth + 1, max_bytes)
            except UnreadableFile as error:
                contents.unopened[member.name] = error.message
            except ZIP_ERRORS as error:
                contents.unopened[member.name] = message("damaged_zip", error=error)


def _is_litter(name: str) -> bool:
    path = PurePosixPath(name)
    return is_litter(path.name) or "__MACOSX" in path.parts


def _name_of(entry: ZipInfo) -> str:
    """Thai Windows writes names in Windows-874, and macOS in UTF-8, and neither says so."""
    name = entry.filename
    if not entry.flag_bits & UTF8_NAME and not name.isascii():
        try:
            written = name.encode("cp437")
        except UnicodeError:
            return name
        try:
            name = written.decode()
        except UnicodeError:
            name = written.decode("cp874", errors="replace")
    return name.replace("\\", "/")
