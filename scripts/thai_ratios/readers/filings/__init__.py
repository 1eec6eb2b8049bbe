"""Reads the workbooks that companies file with SET, loose or in their zip. docs/filings.md describes the reading."""

import io
import lzma
import zlib
from collections import defaultdict
from datetime import date
from pathlib import Path, PurePosixPath
from zipfile import BadZipFile, ZipFile

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import message
from thai_ratios.readers.filings.filing_date import named_day
from thai_ratios.readers.filings.pages import find_pages
from thai_ratios.readers.filings.reading import Reading, read_statements
from thai_ratios.readers.filings.records import Filing, add_missing_statements, add_records, source
from thai_ratios.readers.filings.rival_workbooks import settle_workbooks
from thai_ratios.readers.workbook import ZIP_SIGNATURE, check_archive, is_workbook, read_workbook

__all__ = ["Filing", "read_filing"]

MAX_CELLS = 5_000_000
MAX_FILLED_CELLS = 200_000
MAX_BYTES = 200_000_000
MAX_WORKBOOKS_IN_ZIP = 200
MAX_STATEMENT_ROWS = 5_000
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")
DOCUMENT_SUFFIXES = (".doc", ".docx", ".pdf")


class NoStatements(UnreadableFile):
    pass


def read_filing(path: Path, name: str) -> Filing:
    """`name` is the path below the input folder, such as filings/PTT/2024-02-15/FINANCIAL_STATEMENTS.XLSX."""
    filing = Filing()
    symbol = _symbol(name)
    with path.open("rb") as file:
        data = file.read(8)
        is_expected = name.lower().endswith((*WORKBOOK_SUFFIXES, ".zip"))
        if not is_expected and (not is_workbook(data) or name.lower().endswith(DOCUMENT_SUFFIXES)):
            filing.findings.append(message("not_a_filing").as_finding("unread_file", **source(symbol, name)))
            return filing
        if path.stat().st_size > MAX_BYTES:
            raise UnreadableFile("filing_too_large", limit=MAX_BYTES // 1_000_000)
        data += file.read()
    try:
        if _is_archive(data):
            _add_archive(filing, data, symbol, name)
        else:
            reading = _read(data)
            add_records(filing, reading, symbol, name)
            add_missing_statements(filing, {name: reading}, symbol)
    except (
        BadZipFile,
        zlib.error,
        lzma.LZMAError,
        EOFError,
        NotImplementedError,
        UnicodeDecodeError,
        OSError,
    ) as error:
        raise UnreadableFile("damaged_zip", error=error) from error
    return filing


def _symbol(name: str) -> str:
    parts = PurePosixPath(name).parts
    return (parts[1] if len(parts) > 2 else PurePosixPath(name).stem).split("_")[0]


def _is_archive(data: bytes) -> bool:
    if not data.startswith(ZIP_SIGNATURE):
        return False
    with ZipFile(io.BytesIO(data)) as archive:
        return "[content_types].xml" not in map(str.lower, archive.namelist())


def _add_archive(filing: Filing, data: bytes, symbol: str, name: str) -> None:
    """The auditor's report and the notes come in the same zip, and are passed over."""
    with ZipFile(io.BytesIO(data)) as archive:
        check_archive(archive, MAX_BYTES)
        members = [
            member
            for member in sorted(set(archive.namelist()))
            if member.lower().endswith(WORKBOOK_SUFFIXES) and not PurePosixPath(member).name.startswith(("._", "~$"))
        ]
        if len(members) > MAX_WORKBOOKS_IN_ZIP:
            raise UnreadableFile("too_many_workbooks", limit=MAX_WORKBOOKS_IN_ZIP)
        documents = [member for member in archive.namelist() if member not in members]
        readings = {}
        for member in members:
            try:
                readings[f"{name}!{member}"] = _read(archive.read(member))
            except NoStatements as error:
                detail = message("workbook_not_read", reason=error.message)
                filing.findings.append(detail.as_finding("unread_file", **source(symbol, f"{name}!{member}")))
            except UnreadableFile as error:
                raise UnreadableFile("in_zip_member", member=member, reason=error.message) from error
    if not readings:
        raise UnreadableFile("no_workbook_in_zip")
    by_day: dict[date, dict[str, Reading]] = defaultdict(dict)
    for file, reading in readings.items():
        by_day[named_day(file, documents, reading.end) or reading.end][file.removeprefix(f"{name}!")] = reading
    for filed_together in by_day.values():
        settle_workbooks(filed_together)
    for file, reading in readings.items():
        add_records(filing, reading, symbol, file, documents)
    add_missing_statements(filing, readings, symbol)


def _read(data: bytes) -> Reading:
    sheets = read_workbook(data, MAX_CELLS, MAX_BYTES, reads_hidden=False)
    if sum(len(row) - row.count(None) for sheet in sheets for row in sheet.rows) > MAX_FILLED_CELLS:
        raise UnreadableFile("too_many_filled_cells", limit=f"{MAX_FILLED_CELLS:,}")
    pages = find_pages(sheets)
    if not pages:
        raise NoStatements("no_statement_found")
    if sum(len(page.rows) for page in pages) > MAX_STATEMENT_ROWS:
        raise UnreadableFile("too_many_rows", limit=f"{MAX_STATEMENT_ROWS:,}")
    return read_statements(pages)
