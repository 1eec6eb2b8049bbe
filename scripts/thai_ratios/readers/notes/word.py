"""Turns a Word 97 or .docx document into paragraphs and tables. No other module knows the library that does it."""

import io
import re
from collections.abc import Iterator
from typing import NamedTuple
from zipfile import ZipFile

import anydoc

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.workbook import ZIP_SIGNATURE, check_archive

MAX_UNPACKED_BYTES = 200_000_000
CELL_END = "\x07"

_DOCX_TEXT = re.compile(rb"<w:t(?: [^>]*)?>([^<]*)")
_SECTOR_BYTES = 512
_LETTERS = bytes(range(0x07, 0x7F))


class Cell(NamedTuple):
    text: str
    # The columns of the table's grid that it covers.
    start: int
    stop: int


Table = list[list[Cell]]
Block = str | Table


def rough_text(data: bytes) -> str:
    """The words alone, with CELL_END after each cell, for a fraction of the cost of parsing."""
    if data.startswith(ZIP_SIGNATURE):
        with ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive, MAX_UNPACKED_BYTES)
            parts = [name for name in archive.namelist() if re.fullmatch(r"word/document\d*\.xml", name)]
            if not parts:
                raise UnreadableFile("not_a_document")
            markup = archive.read(parts[0]).replace(b"</w:tc>", f"<w:t>{CELL_END}".encode())
        return b"".join(_DOCX_TEXT.findall(markup)).decode(errors="replace")
    if anydoc.format_from_bytes(data) != "doc":
        raise UnreadableFile(
            "password_protected" if "EncryptedPackage".encode("utf-16-le") in data else "not_a_document"
        )
    return "".join(_sector_text(data[start : start + _SECTOR_BYTES]) for start in range(0, len(data), _SECTOR_BYTES))


def _sector_text(sector: bytes) -> str:
    """Word 97 keeps its text apart from its formatting: as UTF-16, or a byte a letter where that is enough."""
    sector = sector.rstrip(b"\0")
    few, high_bytes = len(sector) // 20, sector[1::2]
    if len(high_bytes.translate(None, b"\0\x0e")) <= few and sector[::2].count(0) <= few:
        return sector.decode("utf-16-le", errors="ignore")
    return sector.decode("latin-1") if len(sector.translate(None, _LETTERS)) <= few else ""


def read_blocks(data: bytes) -> list[Block]:
    """Unlike the library's `to_markdown`, `to_document` has no way to the network."""
    try:
        return list(_blocks(anydoc.to_document(data, "docx" if data.startswith(ZIP_SIGNATURE) else "doc").blocks))
    except anydoc.EncryptedError as error:
        raise UnreadableFile("password_protected") from error
    except anydoc.ResourceLimitError as error:
        raise UnreadableFile("notes_too_large") from error


def _blocks(blocks: list[anydoc.Block]) -> Iterator[Block]:
    for block in blocks:
        if block.table:
            yield from _table(block.table)
        elif block.list:
            yield from _blocks([inner for item in block.list.items for inner in item.blocks])
        elif block.blocks:
            yield from _blocks(block.blocks)
        elif text := " ".join(_text(block.content or []).split()):
            yield text


def _text(inlines: list[anydoc.Inline]) -> str:
    return "".join(
        " " if inline.kind == "line_break" else inline.text or _text(inline.content or []) for inline in inlines
    )


def _table(table: anydoc.Table) -> Iterator[Block]:
    rows = [
        [(list(_blocks(cell.blocks)), start, start + cell.col_span) for start, cell in enumerate(cells) if cell]
        for cells in ([slot.cell for slot in slots] for slots in table.grid)
    ]
    contents = [block for row in rows for blocks, _, _ in row for block in blocks]
    # A frame around other tables, or around one column of text, only lays out the page.
    if all(len(row) < 2 for row in rows) or not all(isinstance(block, str) for block in contents):
        yield from contents
    else:
        yield [[Cell(" ".join(map(str, blocks)), start, stop) for blocks, start, stop in row if blocks] for row in rows]
