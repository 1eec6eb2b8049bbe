"""Reads the Word documents of a filing. Whatever goes wrong with one is a warning, and costs nothing else."""

import re
from pathlib import PurePosixPath

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import Message, message
from thai_ratios.readers.filings.records import Document, Filing, Record, source
from thai_ratios.readers.notes import read_notes

MAX_BYTES = 100_000_000
AUDITORS_REPORT = re.compile(r"auditor|audit[ _-]?report|ผู้สอบ", re.IGNORECASE)


def read_documents(filing: Filing, is_safe: bool = True) -> list[Record]:
    """The rows of `note_amounts`. Documents are not safe once they have stopped a worker."""
    amounts = []
    for document in filing.documents:
        if AUDITORS_REPORT.search(PurePosixPath(document.file.rpartition("!")[2]).name):
            continue
        outcome = _read(document) if is_safe else message("document_stopped_reader")
        if isinstance(outcome, Message):
            warning = message("unreadable_notes", reason=outcome)
            filing.findings.append(warning.as_finding("unreadable_notes", **source(document.symbol, document.file)))
        else:
            amounts += outcome
    return amounts


def _read(document: Document) -> list[Record] | Message:
    if document.size > MAX_BYTES:
        return message("notes_too_large")
    try:
        return read_notes(document.read(), document.symbol, document.file, document.companions)
    except UnreadableFile as error:
        return error.message
    except Exception as error:
        return message("damaged_document", error=f"{type(error).__name__}: {error}")
