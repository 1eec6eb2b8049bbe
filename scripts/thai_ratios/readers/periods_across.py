"""An issuer's own table: accounts down, and years or dates across. docs/input.md has an example."""

import re
from calendar import monthrange
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from typing import NamedTuple

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import Message, message
from thai_ratios.readers.columns import bases_in, column_places
from thai_ratios.readers.containers import head_of, read_grids
from thai_ratios.readers.dates import BUDDHIST_ERA, MONTHS, THAI_DIGITS, parse_date
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.filings.words import TITLES
from thai_ratios.readers.limits import MAX_ROWS_WITH_PERIODS_ACROSS, MAX_TITLE_ROWS
from thai_ratios.readers.numbers import parse_number
from thai_ratios.readers.units import refuse_foreign_header, refuse_foreign_title, split_unit, unit_in, unit_named

Record = dict[str, object]

_YEAR = re.compile(r"(?:ปี|งบปี|พ\.?ศ\.?|fy|ye|year|[\s/])*((?:19|20|25)\d\d)(?:\.0)?")
_MONTHS = re.compile(r"(?:งวด\s*)?(?<![\d/.-])(\d{1,2})\s*(?:m\b|-?months?|เดือน)")
_HAS_YEAR = re.compile(r"(?<!\d)(19|20|25)\d\d(?!\d)")
_PART_OF_A_YEAR = re.compile(
    r"(สาม|หก|เก้า|(?<!\d)[369])\s*เดือน|ไตรมาส|ครึ่งปี|(three|six|nine|\b[369])[ -]months?|quarter|half.year"
)
_DAY_AND_MONTH = re.compile(r"\b(?:28|29|30|31)\s*([^\d\s]+)|([a-z]+)\s+(?=(?:28|29|30|31)\b)")
_SHARE_COUNT = re.compile(r"\W*(paid.up.shares|number of paid.up|จำนวนหุ้นสามัญที่ออก)", re.IGNORECASE)
# A row may give these for itself.
_OF_ROW = ("symbol", "unit", "basis", "statement", "months", "filed_on", "complete", "currency")


class Heading(NamedTuple):
    """A year, a date, or so many months of a year or up to a date."""

    year: int | None
    day: date | None
    months: int | None

    def period(self, year_end_month: int) -> tuple[date, int | None]:
        """A date that ends no fiscal year has no length, unless the heading gives one."""
        if self.day:
            return self.day, self.months or (12 if self.day.month == year_end_month else None)
        year, month = divmod((self.year or 0) * 12 + year_end_month - 12 + (self.months or 12) - 1, 12)
        return date(year, month + 1, monthrange(year, month + 1)[1]), self.months or 12


@dataclass
class Sheet:
    lines: list[Record] = field(default_factory=list)
    delimiter: str = ""
    unread: list[tuple[Message, int | None]] = field(default_factory=list)
    """What was passed over, and its row."""


def _heading(cell: str) -> Heading | None:
    text = split_unit(cell)[0].translate(THAI_DIGITS).lower()
    months = _MONTHS.search(text)
    text = re.sub(r"\([^()]*\)|สิ้นสุด|ended|as at", "", _MONTHS.sub("", text)).strip(" /\n")
    length = int(months[1]) if months and 0 < int(months[1]) <= 12 else None
    if months and not length:
        return None
    if year := _YEAR.fullmatch(text):
        return Heading(int(year[1]) - (BUDDHIST_ERA if int(year[1]) > 2400 else 0), None, length)
    day = None if re.fullmatch(r"[\d.]+", text) and text.count(".") < 2 else parse_date(text)
    return Heading(None, day, length) if day else None


def _headings(row: Sequence[str]) -> dict[int, Heading]:
    return {place: heading for place, cell in enumerate(row) if cell.strip() and (heading := _heading(cell))}


def _is_amount(cell: str) -> bool:
    return bool(parse_number(cell) or parse_number(cell, ","))


def header_score(row: Sequence[str]) -> int:
    """How many periods a row names, if it has no amount and no column of dates."""
    headings = _headings(row)
    has_amount = any(_is_amount(cell) for place, cell in enumerate(row) if place not in headings)
    return 0 if has_amount or "period_end" in column_places("statement_lines", row) else len(headings)


def _statement(text: str) -> str | None:
    return next((name for name, says in TITLES.items() if name != "other" and says(text)), None)


def _closing_month(title: str) -> int | None:
    text = title.translate(THAI_DIGITS).lower()
    if _PART_OF_A_YEAR.search(text) and re.match(
        r"\W*(สำหรับ|งวด|งบ|ไตรมาส|for |[369]|three|six|nine|quarter|half)", text
    ):
        return 0
    names = (re.sub(r"[.,]", "", after or before) for after, before in _DAY_AND_MONTH.findall(text))
    return next((MONTHS[name] for name in names if name in MONTHS), None)


@dataclass
class _Table:
    """What the rows so far have said. Each statement may have a title, a unit and a header of its own."""

    facts: Record
    header: Sequence[str] = ()
    headings: dict[int, Heading] = field(default_factory=dict)
    places: dict[str, int] = field(default_factory=dict)
    bases: dict[int, str] = field(default_factory=dict)
    # The last title that spoke of the period, and the month that it ends in: 0 for a part of a year.
    dated: tuple[str, int] | None = None

    def read_text(self, row: Sequence[str], number: int) -> None:
        if len({unit_named(row[place].strip("() ")) for place in self.headings} - {None}) > 1:
            raise UnreadableFile("headers_differ_in_unit", number)
        for place, cell in enumerate(row):
            is_remark = not self.headings or re.match(r"\W*(หน่วย|units?\b|in\b)", cell.lower()) or unit_named(cell)
            if statement := _statement(cell):
                self.facts["statement"] = statement
            if (month := _closing_month(cell)) is not None:
                self.dated = cell, month
            if is_remark or statement:
                refuse_foreign_title(cell, number)
                says_baht = re.search(r"(หน่วย|unit)\W*(บาท|baht|thb)", cell.lower())
                self.facts["unit"] = unit_in(cell) or ("baht" if says_baht else self.facts.get("unit"))
            if len(bases := bases_in(cell)) == 1 and (place or statement or is_remark):
                # A basis holds for the columns to its right too, as a merged cell does.
                self.bases = {at: basis for at, basis in self.bases.items() if at < place} | {place: bases[0]}

    def read_header(self, row: Sequence[str], number: int) -> None:
        self.headings = {}
        self.read_text([cell if not _heading(cell) else "" for cell in row], number)
        self.header, self.headings = row, _headings(row)
        self.places = {name: places[0] for name, places in column_places("statement_lines", row).items()}
        for place in self.headings:
            refuse_foreign_header(row[place], number)

    def is_header(self, row: Sequence[str]) -> bool:
        """Under a header, amounts of 2,024 and 2,023 are no years: a later header has a title or no label."""
        label = self._label(row) if self.headings else ""
        return bool(header_score(row)) and (not label or label == self._label(self.header) or bool(_statement(label)))

    def has_amounts(self, row: Sequence[str]) -> bool:
        """One that is mistyped counts too, so that it is reported and not passed over as a title."""
        label, cells = self._label(row), [row[place] for place in self.headings]
        is_mistyped = any(re.search(r"\d|^\s*#", cell) and not unit_named(cell) for cell in cells)
        return any(map(_is_amount, cells)) or (is_mistyped and bool(label) and not _statement(label))

    def is_count_in_doubt(self, row: Sequence[str]) -> bool:
        """Under "thousand baht", accountants print the shares in thousands or in full, and nothing tells which."""
        units = {self.facts.get("unit"), *(unit_named(split_unit(self.header[place])[1]) for place in self.headings)}
        has_own_unit = "unit" in self.places and row[self.places["unit"]].strip()
        return bool(_SHARE_COUNT.match(self._label(row)) and units & {"thousand", "million"} and not has_own_unit)

    def _label(self, row: Sequence[str]) -> str:
        if "account" in self.places:
            return row[self.places["account"]].strip()
        taken = {*self.places.values(), *self.headings}
        texts = [cell.strip() for place, cell in enumerate(row) if place not in taken and not _is_amount(cell)]
        return next(filter(None, texts), "")

    def lines(self, row: Sequence[str], year_end_month: Callable[[str], int]) -> Iterator[Record]:
        own = {name: row[self.places[name]].strip() for name in _OF_ROW if name in self.places}
        own = {name: text for name, text in own.items() if text}
        for place, heading in self.headings.items():
            line = self.facts | {"account": self._label(row), "amount": row[place]}
            end, months = heading.period(year_end_month(str((line | own)["symbol"])))
            if self.dated and heading.year and not heading.months and self.dated[1] != end.month:
                raise UnreadableFile("year_under_other_title", year=self.header[place], title=self.dated[0][:200])
            bases = bases_in(self.header[place]) or [self.bases[at] for at in sorted(self.bases) if at <= place]
            line |= {"period_end": end, "months": months, "basis": bases[-1] if bases else None}
            line["unit"] = unit_named(split_unit(self.header[place])[1]) or line.get("unit")
            if row[place].strip():
                yield line | own


def _read_sheet(
    rows: Sequence[Sequence[str]], name: str | None, symbol: str | None, year_end_month: Callable[[str], int]
) -> Sheet:
    """`symbol` is for a table that has no column of symbols."""
    sheet, table = Sheet(), _Table({"symbol": symbol or "", "statement": _statement(name or "")})
    if any({"account", "amount"} <= column_places("statement_lines", row).keys() for row in rows[:MAX_TITLE_ROWS]):
        return sheet
    width = max(map(len, rows), default=0)
    for number, cells in enumerate(rows, 1):
        row = [*cells, *[""] * (width - len(cells))]
        if table.is_header(row):
            table.read_header(row, number)
            if not symbol and "symbol" not in table.places:
                raise UnreadableFile("whose_table", number)
            sheet.unread += [
                (message("column_not_read", heading=cell[:200]), number)
                for place, cell in enumerate(row)
                if place > min(table.headings) and place not in table.headings and _HAS_YEAR.search(cell)
            ]
        elif not table.has_amounts(row):
            table.read_text(row, number)
        elif table.is_count_in_doubt(row):
            sheet.unread.append((message("share_count_not_read"), number))
        else:
            for line in table.lines(row, year_end_month):
                where = {"source_row": number, "source_cell": name}
                sheet.lines.append(dict.fromkeys(_OF_ROW) | line | where)
    return sheet


def read_file(file: InputFile, year_ends: Mapping[str, str | None]) -> list[Sheet]:
    """Nothing, if the file is no such table. `year_ends` has every company, with its fiscal_year_end_month as given."""

    def year_end_month(symbol: str) -> int:
        given = re.match(r"\s*0?(1[0-2]|[1-9])\b", year_ends.get(symbol.upper().removesuffix(".BK")) or "")
        return int(given[1]) if given else 12

    sheets = []
    for grid in [] if head_of(file.path).startswith(b"PAR1") else read_grids(file.path, header_score):
        rows = list(islice(grid.rows, MAX_ROWS_WITH_PERIODS_ACROSS + 1))
        if len(rows) > MAX_ROWS_WITH_PERIODS_ACROSS:
            return []
        named = year_ends.keys() & {(grid.sheet or "").strip().upper()}
        named = named or year_ends.keys() & re.split(r"[_ .()]", file.name.upper()) or set(year_ends)
        symbol = min(named) if len(named) == 1 else None
        sheet = _read_sheet([] if grid.is_hidden else rows, grid.sheet, symbol, year_end_month)
        sheet.delimiter = grid.delimiter
        if not sheet.lines and any(cell.strip() for row in rows for cell in row):
            sheet.unread.append((message("sheet_not_read", sheet=grid.sheet or ""), None))
        sheets.append(sheet)
    return sheets if any(sheet.lines for sheet in sheets) else []
