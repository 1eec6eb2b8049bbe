"""Reads a price file of any form, row by row."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import chain, islice
from pathlib import PurePosixPath

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.containers import read_grids
from thai_ratios.readers.dates import parse_date, read_date_columns
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.limits import MAX_TITLE_ROWS
from thai_ratios.readers.numbers import COULD_BE_GROUPED, read_numbers
from thai_ratios.readers.prices.layout import Layout, has_yahoo_suffix, header_score, read_layout, symbol_in

COLUMNS = ("symbol", "date", "close", "split", "is_adjusted", "source_file", "source_row", "source_cell")
# What Yahoo and pandas write for a day with no trade.
NO_CLOSE = ("", "null", "nan", "n/a", "#n/a")
# From 17:00 UTC it is the next day in Bangkok, and pandas writes Bangkok's midnight so.
UTC_EVENING = r"[ T](1[7-9]|2[0-3]):[0-9:.]+ ?(Z|UTC|\+00(:?00)?)$"

_NAMELESS_SHEET = re.compile(r"(?i)(sheet|แผ่น(งาน)?)?[\s\d-]*")
_PLAIN_NUMBER = re.compile(r"\d+(\.\d+)?")


@dataclass
class Prices:
    rows: list[tuple[object, ...]] = field(default_factory=list)
    unread_sheets: list[str] = field(default_factory=list)


def names_of(file: InputFile) -> list[str]:
    """The names that may tell whose prices these are: the file's, then its folders' under prices/."""
    path = PurePosixPath(file.name)
    return [path.stem, *reversed(path.parts[1:-1])]


def read_price_file(file: InputFile, known: Collection[str]) -> Prices:
    prices, sheets = Prices(), []
    grids = read_grids(file.path, header_score)
    for grid in grids:
        top = list(islice(grid.rows, MAX_TITLE_ROWS))
        if not grid.is_hidden and (layout := read_layout(top)):
            sheets.append((grid, layout, top))
        elif any(cell.strip() for row in top for cell in row):
            prices.unread_sheets.append(grid.sheet or "")
    if not sheets:
        raise UnreadableFile("no_header", column="close")

    for grid, layout, top in sheets:
        names = names_of(file)
        if grid.sheet and not _NAMELESS_SHEET.fullmatch(grid.sheet):
            # Among several sheets, one that names an index must not take the file's symbol.
            names = [grid.sheet] if len(sheets) > 1 else [grid.sheet, *names]
        named = symbol_in(names, known)
        is_adjusted = layout.is_adjusted or any(map(has_yahoo_suffix, names))
        numbered = enumerate(chain(top[layout.first_row :], grid.rows), layout.first_row + 1)
        rows = list(_price_rows(file, layout, numbered, top[layout.first_row - 1]))
        dates = _days_in_bangkok({row[layout.date] for _, row in rows})
        numbers = _numbers({row[series.close] for _, row in rows for series in layout.series}, grid.delimiter)
        for number, row in rows:
            day = dates.get(row[layout.date], row[layout.date])
            for series in layout.series:
                symbol = series.symbol or (named if layout.symbol is None else row[layout.symbol])
                close = numbers.get(row[series.close], row[series.close])
                is_yahoos = is_adjusted or has_yahoo_suffix(symbol)
                # yfinance's file for one ticker may bear no mark of Yahoo at all.
                if layout.may_lack_dividends and (is_yahoos or layout.symbol is None) and _is_between_satang(close):
                    raise UnreadableFile("dividends_in_close", number, close=close)
                split = None if series.split is None else row[series.split].replace(",", ".")
                place = (file.name, number, grid.sheet if len(grids) > 1 else None)
                prices.rows.append((symbol, day, close, split, is_yahoos, *place))
    return prices


def _price_rows(
    file: InputFile, layout: Layout, rows: Iterable[tuple[int, list[str]]], header: list[str]
) -> Iterator[tuple[int, list[str]]]:
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        filled = [cell for cell in cells if cell]
        if any(cells[layout.width :]):
            raise UnreadableFile("row_too_wide", number, count=len(row), width=layout.width)
        is_last = number == file.line_count and not file.ends_with_newline
        if is_last and 1 < len(row) < layout.width and len(row) <= layout.series[-1].close + 1:
            raise UnreadableFile("row_cut_short", number)
        cells += [""] * (layout.width - len(cells))
        # A remark has one cell, and Yahoo's page gives each dividend and split a row among the prices.
        is_remark = len(filled) <= 2 and not parse_date(cells[layout.date]) and not cells[layout.series[0].close]
        is_event = any(re.search(r"(?i)dividend|stock split", cell) for cell in filled[1:2])
        if not (is_remark or is_event or row == header):
            yield number, cells


def _days_in_bangkok(texts: set[str]) -> dict[str, date]:
    days = read_date_columns({"date": list(texts)})["date"]
    return {text: day + timedelta(days=1) if re.search(UTC_EVENING, text) else day for text, day in days.items()}


def _numbers(texts: set[str], delimiter: str) -> dict[str, str]:
    plain = {text for text in texts if _PLAIN_NUMBER.fullmatch(text) and not re.fullmatch(COULD_BE_GROUPED, text)}
    blank = {text for text in texts if text.lower() in NO_CLOSE}
    has_points = any("." in text for text in plain)
    return read_numbers(texts - plain - blank, has_points, delimiter) | dict.fromkeys(blank, "")


def _is_between_satang(close: str) -> bool:
    """No share trades at 33.4172. The allowance is for Yahoo's single precision, which writes 34.3 as 34.299999."""
    return bool(_PLAIN_NUMBER.fullmatch(close)) and abs(float(close) - round(float(close), 2)) > float(close) * 1e-6
