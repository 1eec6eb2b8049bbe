"""Reads an xlsx or xls workbook from memory, within limits."""

import io
from zipfile import ZipFile, ZipInfo

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.sheet import ErrorCell, Limits, Sheet
from thai_ratios.readers.xls import read_xls
from thai_ratios.readers.xlsx import read_xlsx

__all__ = ["ErrorCell", "Sheet", "check_archive", "is_workbook", "other_format", "read_workbook"]

TABLE_LIMITS = Limits()
# calamine reads the first two, but gives an error cell as an empty one, and hidden rows as any other.
OTHER_FORMATS = {".ods": "OpenDocument (.ods)", ".xlsb": "Excel Binary (.xlsb)", ".numbers": "Numbers (.numbers)"}
TELLING_PARTS = {".ods": "content.xml", ".xlsb": "xl/workbook.bin", ".numbers": "index/document.iwa"}
WORD_SUFFIXES = (".doc", ".docx")
ZIP_SIGNATURE = b"PK\x03\x04"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def is_workbook(head: bytes) -> bool:
    """Whether a file's first eight bytes are those of an xlsx (a zip) or an xls file."""
    return head.startswith((ZIP_SIGNATURE, OLE_SIGNATURE))


def read_workbook(data: bytes, limits: Limits = TABLE_LIMITS, reads_hidden: bool = True) -> list[Sheet]:
    """Every worksheet, with rows of equal length that start at A1."""
    if not is_workbook(data):
        raise UnreadableFile("not_a_workbook")
    try:
        if data.startswith(OLE_SIGNATURE):
            return read_xls(data, limits, reads_hidden)
        with ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive, limits.unpacked_bytes)
            if name := other_format(archive):
                raise UnreadableFile("workbook_format_not_read", format=name)
            return read_xlsx(archive, limits, reads_hidden)
    except (UnreadableFile, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    # The parsers fail in many ways on damaged bytes, and a panic in calamine is no Exception.
    except BaseException as error:
        if "encrypted" in str(error).lower() or "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableFile("password_protected") from error
        raise UnreadableFile("damaged_workbook", error=error) from error


def other_format(archive: ZipFile) -> str | None:
    """The name of a kind of workbook that is not read."""
    parts = set(map(str.lower, archive.namelist()))
    return next((OTHER_FORMATS[suffix] for suffix, part in TELLING_PARTS.items() if part in parts), None)


def limited_members(archive: ZipFile) -> list[ZipInfo]:
    """A Word document has limits of its own, and must not cost the workbook beside it."""
    return [member for member in archive.infolist() if not member.filename.lower().endswith(WORD_SUFFIXES)]


def check_archive(archive: ZipFile, max_bytes: int, bytes_used: int = 0) -> None:
    """Sizes are as claimed, which is safe: zipfile stops at the claim, and then fails the checksum."""
    members = limited_members(archive)
    if any(member.flag_bits & 1 for member in members):
        raise UnreadableFile("password_protected")
    if bytes_used + sum(member.file_size for member in members) > max_bytes:
        raise UnreadableFile("zip_too_large", limit=f"{max_bytes // 1_000_000:,}")
