"""What was read from one filing, or from many, in the form that passes between processes and between builds."""

import csv
import io
import json
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any, Self

from thai_ratios.messages import Message

Record = dict[str, Any]
# Between processes, a packed reading goes after its length.
LENGTH_BYTES = 8


@dataclass
class Reading:
    records: dict[str, list[Record]] = field(default_factory=dict)
    """The rows of each short input table."""
    rows_read: dict[str, int] = field(default_factory=dict)
    columns: dict[str, list[str]] = field(default_factory=dict)
    lines: dict[str, bytes] = field(default_factory=dict)
    """The rows of each long one: compressed CSV for one filing, Parquet for many."""
    is_repeatable: bool = True
    """False after a failure that may be the machine's and not the file's. Such a reading is never kept."""

    @classmethod
    def of_lines(cls, tables: Mapping[str, Sequence[tuple[Record, ...]]], records: dict[str, list[Record]]) -> Self:
        """Each line comes in parts, of which the first names its file."""
        reading = cls(records)
        for table, lines in tables.items():
            if lines:
                pieces = map(_csv_texts, zip(*lines, strict=True))
                text = b"\r\n".join([*map(b",".join, zip(*pieces, strict=True)), b""])
                reading.columns[table] = [column for part in lines[0] for column in part]
                reading.lines[table] = zlib.compress(text, 1)
                reading.rows_read |= Counter(line[0]["source_file"] for line in lines)
        return reading

    @classmethod
    def of_failure(cls, name: str, cause: Message, row: int | None = None, is_repeatable: bool = False) -> Self:
        finding = cause.as_finding("unreadable_file", source_file=name, source_row=row)
        return cls({"reader_findings": [finding]}, is_repeatable=is_repeatable)

    def packed(self) -> bytes:
        facts = vars(self) | {"lines": {table: len(lines) for table, lines in self.lines.items()}}
        return json.dumps(facts, default=str).encode() + b"\n" + b"".join(self.lines.values())

    @classmethod
    def unpacked(cls, data: bytes) -> Self:
        file = io.BytesIO(data)
        facts = json.loads(file.readline())
        return cls(**facts | {"lines": {table: file.read(size) for table, size in facts["lines"].items()}})

    def take_in(self, other: "Reading") -> None:
        """Everything but the lines."""
        for table, records in other.records.items():
            self.records.setdefault(table, []).extend(records)
        self.rows_read |= other.rows_read
        self.is_repeatable &= other.is_repeatable


def _csv_texts(parts: Sequence[Record]) -> Iterator[bytes]:
    """Each part as a piece of a CSV row. One that many lines share is written once."""
    distinct = {id(part): part for part in parts}
    written: list[str] = []
    writer = csv.writer(SimpleNamespace(write=written.append), quoting=csv.QUOTE_ALL, lineterminator="")
    writer.writerows(map(dict.values, distinct.values()))
    texts = {key: text.encode(errors="replace") for key, text in zip(distinct, written, strict=True)}
    return map(texts.__getitem__, map(id, parts))
