"""Reads the workbooks that companies file with SET, loose or in their zip. docs/filings.md describes the reading."""

from collections import defaultdict
from datetime import date
from pathlib import Path, PurePosixPath

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import Message, message
from thai_ratios.readers.filings.archives import ZIP_ERRORS, contents_of, is_archive
from thai_ratios.readers.filings.filing_date import named_day
from thai_ratios.readers.filings.pages import find_pages
from thai_ratios.readers.filings.reading import Reading, read_statements
from thai_ratios.readers.filings.records import (
    Document,
    Filing,
    add_contradictions,
    add_missing_statements,
    add_records,
    source,
)
from thai_ratios.readers.filings.rival_workbooks import settle_workbooks
from thai_ratios.readers.sheet import Limits
from thai_ratios.readers.workbook import OTHER_FORMATS, WORD_SUFFIXES, is_workbook, read_workbook

__all__ = ["Filing", "read_filing", "symbol_in_path"]

MAX_BYTES = 200_000_000
LIMITS = Limits(cells=5_000_000, filled_cells=200_000, unpacked_bytes=MAX_BYTES, stray_cells=50)
MAX_WORKBOOKS_IN_ZIP = 200
MAX_STATEMENT_ROWS = 5_000
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")
DOCUMENT_SUFFIXES = (*WORD_SUFFIXES, ".pdf")
OTHER_ARCHIVES = (".rar", ".7z", ".tar", ".gz", ".tgz")


class NoStatements(UnreadableFile):
    pass


def read_filing(path: Path, name: str) -> Filing:
    """`name` is the path below the input folder, such as filings/PTT/2024-02-15/FINANCIAL_STATEMENTS.XLSX."""
    filing = Filing()
    symbol = symbol_in_path(name)
    if name.lower().endswith(WORD_SUFFIXES):
        filing.documents.append(Document(symbol, name, path.stat().st_size, path.read_bytes))
        return filing
    with path.open("rb") as file:
        data = file.read(8)
        is_expected = name.lower().endswith((*WORKBOOK_SUFFIXES, ".zip"))
        if not is_expected and (not is_workbook(data) or name.lower().endswith(DOCUMENT_SUFFIXES)):
            _pass_over(filing, symbol, name)
            return filing
        if path.stat().st_size > MAX_BYTES:
            raise UnreadableFile("filing_too_large", limit=MAX_BYTES // 1_000_000)
        data += file.read()
    try:
        if is_archive(data):
            _add_archive(filing, data, symbol, name)
        else:
            reading = _read(data)
            add_records(filing, reading, symbol, name)
            add_contradictions(filing, {name: reading}, symbol)
            add_missing_statements(filing, {name: reading}, symbol)
    except ZIP_ERRORS as error:
        raise UnreadableFile("damaged_zip", error=error) from error
    return filing


def symbol_in_path(name: str) -> str:
    parts = PurePosixPath(name).parts
    return (parts[1] if len(parts) > 2 else PurePosixPath(name).stem).split("_")[0]


def _unread_format(name: str) -> Message | None:
    """For a file that may well hold statements."""
    suffix = PurePosixPath(name).suffix.lower()
    if suffix in OTHER_FORMATS:
        return message("workbook_format_not_read", format=OTHER_FORMATS[suffix])
    return message("archive_format_not_read", format=suffix) if suffix in OTHER_ARCHIVES else None


def _pass_over(filing: Filing, symbol: str, name: str) -> None:
    if reason := _unread_format(name):
        finding = message("workbook_not_read", reason=reason).as_finding("skipped_file", **source(symbol, name))
    else:
        finding = message("not_a_filing").as_finding("unread_file", **source(symbol, name))
    filing.findings.append(finding)


def _add_archive(filing: Filing, data: bytes, symbol: str, name: str) -> None:
    contents = contents_of(data, MAX_BYTES)
    workbooks = [member for member in contents.members if member.name.lower().endswith(WORKBOOK_SUFFIXES)]
    if len(workbooks) > MAX_WORKBOOKS_IN_ZIP:
        raise UnreadableFile("too_many_workbooks", limit=MAX_WORKBOOKS_IN_ZIP)
    for member in contents.members:
        if member.name.lower().endswith(WORD_SUFFIXES):
            size = member.entry.file_size
            filing.documents.append(Document(symbol, f"{name}!{member.name}", size, member.read, member.companions))
        elif not member.name.lower().endswith(WORKBOOK_SUFFIXES + DOCUMENT_SUFFIXES):
            _pass_over(filing, symbol, f"{name}!{member.name}")

    readings: dict[str, Reading] = {}
    by_day: dict[date, dict[str, Reading]] = defaultdict(dict)
    documents, saved_on = {}, {}
    for member in workbooks:
        file = f"{name}!{member.name}"
        try:
            readings[file] = reading = _read(member.read())
        except NoStatements as error:
            detail = message("workbook_not_read", reason=error.message)
            filing.findings.append(detail.as_finding("unread_file", **source(symbol, file)))
        except UnreadableFile as error:
            if "!" not in member.name:
                raise UnreadableFile("in_zip_member", member=member.name, reason=error.message) from error
            # An inner zip is a filing of its own, so the others are still read.
            contents.unopened[member.name] = error.message
        else:
            documents[file] = [
                other for other in member.companions if not other.lower().endswith((*WORKBOOK_SUFFIXES, ".zip"))
            ]
            saved_on[file] = member.zip_saved_on()
            by_day[named_day(file, documents[file], reading.end) or reading.end][member.name] = reading
    if not readings:
        unread = {member.name: _unread_format(member.name) for member in contents.members} | contents.unopened
        for inner, reason in unread.items():
            if reason:
                raise UnreadableFile("in_zip_member", member=inner, reason=reason)
        raise UnreadableFile("no_workbook_in_zip")
    for inner, why in contents.unopened.items():
        filing.findings.append(why.as_finding("unreadable_file", **source(symbol, f"{name}!{inner}")))
    for filed_together in by_day.values():
        settle_workbooks(filed_together)
        add_contradictions(filing, {f"{name}!{inner}": each for inner, each in filed_together.items()}, symbol)
    for file, reading in readings.items():
        add_records(filing, reading, symbol, file, documents[file], saved_on[file])
    add_missing_statements(filing, readings, symbol)


def _read(data: bytes) -> Reading:
    pages = find_pages(read_workbook(data, LIMITS, reads_hidden=False))
    if not pages:
        raise NoStatements("no_statement_found")
    if sum(len(page.rows) for page in pages) > MAX_STATEMENT_ROWS:
        raise UnreadableFile("too_many_rows", limit=f"{MAX_STATEMENT_ROWS:,}")
    return read_statements(pages)
