"""Dates as Thai users write them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from thai_ratios.errors import UnreadableFile

THAI_DIGITS = str.maketrans("๐๑๒๓๔๕๖๗๘๙０１２３４５６７８９．，", "0123456789" * 2 + ".,")
BUDDHIST_ERA = 543

_MONTH_NAMES = [
    "มกราคม มค january jan",
    "กุมภาพันธ์ กพ february feb",
    "มีนาคม มีค march mar",
    "เมษายน เมย april apr",
    "พฤษภาคม พค may",
    "มิถุนายน มิย june jun",
    "กรกฎาคม กรกฏาคม กค july jul",
    "สิงหาคม สค august aug",
    "กันยายน กย september sep sept",
    "ตุลาคม ตค october oct",
    "พฤศจิกายน พย november nov",
    "ธันวาคม ธค december dec",
]
MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}

_TIME = re.compile(r"[ t]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)? ?([ap]m|z|[-+]\d{2}(:?\d{2})?)?$")
_FILLER = re.compile(r"พ\.? ?ศ\.?|ค\.? ?ศ\.?|^(ณ )?วันที่|(?<=\d)(st|nd|rd|th)\b")
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})|(\d{4})(\d{2})(\d{2})")
_YEAR_LAST = re.compile(r"(\d{1,2}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{4}|\d{2})")
_DAY_THEN_NAME = re.compile(r"(\d{1,2})(\D+)(\d{4}|\d{2})")
_NAME_THEN_DAY = re.compile(r"(\D+)(\d{1,2})[-/, ]+(\d{4}|\d{2})")
_EXCEL_SERIAL = re.compile(r"(\d{5,6})(\.\d+)?")
_EXCEL_EPOCH = date(1899, 12, 30)


def _tidy(text: str) -> str:
    text = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", text).translate(THAI_DIGITS).lower().split())
    return _FILLER.sub("", _TIME.sub("", re.sub("[\u2010-\u2015\u2212]", "-", text))).strip(" '")


def _christian_year(digits: str) -> int | None:
    year = int(digits)
    if len(digits) > 2:
        return year - BUDDHIST_ERA if year > 2400 else year
    # 67 is the Buddhist 2567 and 24 is 2024: only one reading is a year that statements can have.
    readings = [y for y in (1900 + year, 2000 + year, 2500 - BUDDHIST_ERA + year) if 1990 <= y <= date.today().year + 1]
    return readings[0] if len(readings) == 1 else None


def _date(year: str, month: int | None, day: int) -> date | None:
    # The year is converted first: 29/02/2567 is a real day, but 2567 is no leap year.
    christian = _christian_year(year)
    try:
        return date(christian, month, day) if christian and month and 1970 <= christian <= 2200 else None
    except ValueError:
        return None


def _month(name: str) -> int | None:
    return MONTHS.get(re.sub(r"[-/., ]", "", name))


def parse_date(text: str, day_first: bool = True) -> date | None:
    text = _tidy(text)
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = (part for part in match.groups() if part)
        return _date(year, int(month), int(day))
    if match := _YEAR_LAST.fullmatch(text):
        day, month = (match[1], match[2]) if day_first else (match[2], match[1])
        return _date(match[3], int(month), int(day))
    if match := _EXCEL_SERIAL.fullmatch(text):
        stored = _EXCEL_EPOCH + timedelta(days=int(match[1]))
        return _date(str(stored.year), stored.month, stored.day)
    if match := _DAY_THEN_NAME.fullmatch(text):
        return _date(match[3], _month(match[2]), int(match[1]))
    if match := _NAME_THEN_DAY.fullmatch(text):
        return _date(match[3], _month(match[1]), int(match[2]))
    return None


def date_in_path(name: str) -> date | None:
    """The last YYYY-MM-DD in a file's path."""
    found = re.findall(r"(?<!\d)\d{4}-\d{2}-\d{2}(?!\d)", name)
    return parse_date(found[-1]) if found else None


def _orders(texts: Iterable[str]) -> dict[bool | None, str]:
    """An example of a day-first date (True), a month-first one (False), and one that could be either (None)."""
    examples: dict[bool | None, str] = {}
    for text in sorted(texts):
        day_first, month_first = parse_date(text, True), parse_date(text, False)
        if day_first != month_first:
            examples.setdefault(None if day_first and month_first else bool(day_first), text)
    return examples


def read_date_columns(columns: dict[str, list[str]]) -> dict[str, dict[str, date]]:
    """Each column's readable texts as dates. Day against month is settled by the column, else by the others."""
    orders = {column: _orders(texts) for column, texts in columns.items()}
    in_file = {order for examples in orders.values() for order in examples if order is not None}
    readings = {}
    for column, examples in orders.items():
        if True in examples and False in examples:
            raise UnreadableFile("mixed_date_orders", column=column, one=examples[True], other=examples[False])
        settled = {order for order in examples if order is not None} or in_file
        if None in examples and len(settled) != 1:
            raise UnreadableFile("unclear_date_order", column=column, text=examples[None])
        day_first = settled != {False}
        readings[column] = {text: day for text in columns[column] if (day := parse_date(text, day_first))}
    return readings
