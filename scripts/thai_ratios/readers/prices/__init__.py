"""Closing prices, as they are downloaded from Yahoo, yfinance, SET and Siamchart."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import message
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.prices.careful import COLUMNS, read_price_file
from thai_ratios.readers.prices.plain import read_plain_files
from thai_ratios.readers.scratch import Scratch


@dataclass
class PriceReading:
    selects: list[str]
    rows_read: dict[str, int]
    findings: list[dict[str, object]] = field(default_factory=list)


def read_prices(scratch: Scratch, files: Sequence[InputFile], known: Collection[str]) -> PriceReading:
    """`known` are the companies' symbols, by which a file's name is read."""
    reading = PriceReading(*read_plain_files(scratch, files, known))

    def rows_of(file: InputFile) -> Iterator[Sequence[object]]:
        try:
            prices = read_price_file(file, known)
        except UnreadableFile as error:
            finding = error.message.as_finding("unreadable_file", source_file=file.name, source_row=error.row)
            reading.findings.append(finding)
            return
        for sheet in prices.unread_sheets:
            unread = message("sheet_not_read", sheet=sheet)
            reading.findings.append(unread.as_finding("unread_file", source_file=file.name, source_row=None))
        reading.rows_read[file.name] = len(prices.rows)
        yield from prices.rows

    if others := [file for file in files if file.name not in reading.rows_read]:
        source = scratch.store_rows(COLUMNS, (row for file in others for row in rows_of(file)))
        reading.selects.append(f"from {source}")
    return reading
