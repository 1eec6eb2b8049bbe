"""Which columns of a price file hold what, and whose prices they are."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.columns import header_key
from thai_ratios.readers.limits import MAX_COLUMNS
from thai_ratios.readers.units import refuse_foreign_header

_HEADERS = {
    "symbol": "symbol|ticker|หลักทรัพย์|ชื่อย่อ(หลักทรัพย์|หุ้น)?|(ชื่อ)?หุ้น",
    "date": "date(time)?|dtyyyymmdd|วันที่",
    # Yahoo's page runs a header and its tooltip together.
    "close": "close(closeprice.*)?|clos(e|ing)price|(ราคา)?ปิด",
    "adjusted_close": "adj(usted)?close.*",
    "split": "stocksplits",
}
# PTT-W1 is a warrant and PTT-F the foreign board, but PTT-SET-2025 is a file about PTT.
_OTHER_SECURITY = re.compile(r"-(?!SET|MAI|EOD|BK)[A-Z][A-Z0-9]{0,3}(?![A-Z0-9])|[_ ]W\d")
_TICKER = re.compile(r"[A-Z][A-Z0-9&]*([-_][A-Z][A-Z0-9]*)?(\.BK)?")


@dataclass(frozen=True)
class Series:
    """One column of closes."""

    close: int
    split: int | None = None
    symbol: str | None = None


@dataclass(frozen=True)
class Layout:
    first_row: int
    width: int
    date: int
    symbol: int | None
    series: tuple[Series, ...]
    is_adjusted: bool
    """Whether it is Yahoo's, whose closes are divided by later splits."""
    may_lack_dividends: bool
    """Whether it has no Adj Close, which yfinance by default puts in the place of Close."""


def _places(row: Sequence[str]) -> dict[str, list[int]]:
    keys = [header_key(cell).strip("<>") for cell in row[:MAX_COLUMNS]]
    return {
        name: found
        for name, pattern in _HEADERS.items()
        if (found := [place for place, key in enumerate(keys) if re.fullmatch(pattern, key)])
    }


def header_score(row: Sequence[str]) -> int:
    return len(_places(row))


def read_layout(top: Sequence[Sequence[str]]) -> Layout | None:
    """None if the rows have no header. yfinance writes the tickers in a row of their own, above or below it."""
    scores = [header_score(row) + 2 * ("close" in _places(row)) for row in top]
    if max(scores, default=0) < 2:
        return None
    place = scores.index(max(scores))
    header, found = top[place], _places(top[place])
    if "close" not in found:
        raise UnreadableFile("no_column", place + 1, column="close")
    for column in found["close"]:
        refuse_foreign_header(header[column], place + 1)
    has_adjusted = "adjusted_close" in found

    beside = [n for n in (place - 1, place + 1) if 0 <= n < len(top) and _is_row_of_tickers(top[n], found["close"])]
    if beside:
        tickers, first_row = top[beside[0]], max(place, beside[0]) + 1
        splits = {tickers[column]: column for column in found.get("split", []) if column < len(tickers)}
        series = tuple(Series(column, splits.get(tickers[column]), tickers[column]) for column in found["close"])
        return Layout(first_row, len(header), 0, None, series, True, not has_adjusted)

    if "date" not in found:
        raise UnreadableFile("no_column", place + 1, column="date")
    for name in ("symbol", "date", "close"):
        if len(found.get(name, [])) > 1:
            raise UnreadableFile("column_twice", place + 1, column=name)
    first = {name: places[0] for name, places in found.items()}
    series = (Series(first["close"], first.get("split")),)
    is_adjusted = has_adjusted or "split" in found
    return Layout(place + 1, len(header), first["date"], first.get("symbol"), series, is_adjusted, not has_adjusted)


def _is_row_of_tickers(row: Sequence[str], closes: list[int]) -> bool:
    has_tickers = all(place < len(row) and re.search("[A-Z]", row[place]) for place in closes)
    return has_tickers and header_key(row[0]) in ("ticker", "symbols")


def symbol_in(names: Sequence[str], known: Collection[str]) -> str:
    """The company whose symbol starts one of the names, else the first name, which is then in no company list."""
    for written in map(str.strip, names):
        name = written.upper()
        ends = [end.start() for end in re.finditer(r"[^A-Z0-9&]|$", name)]
        if fits := [name[:end] for end in ends if name[:end] in known and not _OTHER_SECURITY.match(name, end)]:
            return fits[-1]
        # PTT/PTT-W1.csv names a security of its own, so it must not take its folder's symbol.
        if _TICKER.fullmatch(written):
            return written
    return names[0]


def has_yahoo_suffix(name: str) -> bool:
    return bool(re.search(r"\.BK(?![A-Z0-9])", name.upper()))
