"""What was read from one filing, or from many, in the form that passes between processes and between builds."""

import json
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, Self

Record = dict[str, Any]
# Between processes, a packed reading goes after its length.
LENGTH_BYTES = 8


@dataclass
class Reading:
    records: dict[str, list[Record]] = field(default_factory=dict)
    """The rows of each input table but `filed_lines`."""
    rows_read: dict[str, int] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    lines: bytes = b""
    """The rows of `filed_lines`: compressed CSV for one filing, Parquet for many."""
    is_repeatable: bool = True
    """False after a failure that may be the machine's and not the file's. Such a reading is never kept."""

    @classmethod
    def of_lines(cls, lines: list[Record], records: dict[str, list[Record]]) -> Self:
        columns = list(lines[0]) if lines else []
        fields = [_csv_fields(list(map(itemgetter(column), lines))) for column in columns]
        text = b"\r\n".join([*map(b",".join, zip(*fields, strict=True)), b""])
        rows_read = Counter(line["source_file"] for line in lines)
        return cls(records, dict(rows_read), columns, zlib.compress(text, 1))

    @classmethod
    def of_failure(cls, name: str, cause: str, row: int | None = None, is_repeatable: bool = False) -> Self:
        finding = {"kind": "unreadable_file", "detail": cause, "source_file": name, "source_row": row}
        return cls({"reader_findings": [finding]}, is_repeatable=is_repeatable)

    def packed(self) -> bytes:
        facts = {name: value for name, value in vars(self).items() if name != "lines"}
        return json.dumps(facts, default=str).encode() + b"\n" + self.lines

    @classmethod
    def unpacked(cls, data: bytes) -> Self:
        facts, _, lines = data.partition(b"\n")
        return cls(**json.loads(facts), lines=lines)

    def take_in(self, other: "Reading") -> None:
        """Everything but the lines."""
        for table, records in other.records.items():
            self.records.setdefault(table, []).extend(records)
        self.rows_read |= other.rows_read
        self.is_repeatable &= other.is_repeatable


def _csv_fields(values: list[object]) -> Iterator[bytes]:
    """A column has few distinct values, all of one type. Quoting each once is much quicker than the csv module."""
    texts = {value: "" if value is None else str(value).replace('"', '""') for value in set(values)}
    fields = {value: f'"{text}"'.encode(errors="replace") for value, text in texts.items()}
    return map(fields.__getitem__, values)
