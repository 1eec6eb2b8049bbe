"""Reads an xlsx or xls workbook from memory, within limits."""

import io
from zipfile import ZipFile

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.sheet import ErrorCell, Sheet
from thai_ratios.readers.xls import read_xls
from thai_ratios.readers.xlsx import read_xlsx

__all__ = ["ErrorCell", "Sheet", "check_archive", "is_workbook", "read_workbook"]

MAX_CELLS = 20_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
ZIP_SIGNATURE = b"PK\x03\x04"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def is_workbook(head: bytes) -> bool:
    """Whether a file's first eight bytes are those of an xlsx (a zip) or an xls file."""
    return head.startswith((ZIP_SIGNATURE, OLE_SIGNATURE))


def read_workbook(
    data: bytes, max_cells: int = MAX_CELLS, max_bytes: int = MAX_UNPACKED_BYTES, reads_hidden: bool = True
) -> list[Sheet]:
    """Every worksheet, with rows of equal length that start at A1."""
    if not is_workbook(data):
        raise UnreadableFile("not_a_workbook")
    try:
        if data.startswith(OLE_SIGNATURE):
            return read_xls(data, max_cells, reads_hidden)
        with ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive, max_bytes)
            return read_xlsx(archive, max_cells, reads_hidden)
    except (UnreadableFile, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    # The parsers fail in many ways on damaged bytes, and a panic in calamine is no Exception.
    except BaseException as error:
        if "encrypted" in str(error).lower() or "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableFile("password_protected") from error
        raise UnreadableFile("damaged_workbook", error=error) from error


def check_archive(archive: ZipFile, max_bytes: int) -> None:
    """Sizes are as claimed, which is safe: zipfile stops at the claim, and then fails the checksum."""
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise UnreadableFile("password_protected")
    if sum(member.file_size for member in archive.infolist()) > max_bytes:
        raise UnreadableFile("zip_too_large", limit=f"{max_bytes // 1_000_000:,}")
