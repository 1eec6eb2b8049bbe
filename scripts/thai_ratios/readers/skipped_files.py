"""Tells whose input a file was, though it could not be read."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.containers import head_of, read_grids
from thai_ratios.readers.filings import symbol_in_path
from thai_ratios.readers.filings.filing_date import named_day
from thai_ratios.readers.limits import MAX_DOCUMENT_BYTES, MAX_LINE_BYTES
from thai_ratios.readers.workbook import is_workbook

SEC_NUMBER = re.compile(r"(\d{4})FIN\d{8}", re.IGNORECASE)
# Also the values of a yes-or-no column.
ONLY_AS_FIRST_CELL = {"TRUE", "FALSE"}


def filed_on(name: str) -> date | None:
    return named_day(name, [], date.min)


def of_filing(name: str, symbols: set[str], filers: Iterable[Mapping[str, object]]) -> set[str]:
    """By its path. Else by the SEC's number for the company, which starts the names of its other filings too."""
    number = SEC_NUMBER.search(name)
    alike = (filer for filer in filers if number and number[1] in SEC_NUMBER.findall(str(filer["source_file"])))
    in_path = symbol_in_path(name).strip().upper().removesuffix(".BK")
    return symbols & {in_path} or symbols & {str(filer["symbol"]).upper() for filer in alike}


def of_table(path: Path, symbols: set[str]) -> set[str]:
    """The known symbols in a table's name, or alone in a cell of what can still be read of it."""
    found = symbols.intersection(re.split(r"[_ .]", path.stem))
    with suppress(OSError, UnreadableFile):
        for cells in _rows(path):
            texts = [cell.strip("\"' \r\n\ufeff").upper().removesuffix(".BK") for cell in cells]
            found |= symbols.intersection(texts[:1] + [text for text in texts[1:] if text not in ONLY_AS_FIRST_CELL])
    return found


def _rows(path: Path) -> Iterator[list[str]]:
    if is_workbook(head_of(path)):
        yield from (row for grid in read_grids(path, len) for row in grid.rows)
        return
    with path.open("rb") as file:
        while file.tell() < MAX_DOCUMENT_BYTES and (piece := file.readline(MAX_LINE_BYTES)):
            # Symbols are ASCII in every encoding that is read, once UTF-16 has lost its zeros.
            text = piece.replace(b"\0", b"").decode("ascii", errors="ignore")
            yield from (re.split(r"[,;\t]", line) for line in text.splitlines())
