"""Reads many plain CSV files of one header in a single query: Siamchart has 10,000. Any other file is left over."""

import codecs
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import lru_cache

import duckdb

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.prices.careful import NO_CLOSE, UTC_EVENING, names_of
from thai_ratios.readers.prices.layout import Layout, has_yahoo_suffix, read_layout, symbol_in
from thai_ratios.readers.scratch import Scratch, literal_path
from thai_ratios.warehouse import sql_text

FILES_AT_ONCE = 250


def read_plain_files(
    scratch: Scratch, files: Sequence[InputFile], known: Collection[str]
) -> tuple[list[str], dict[str, int]]:
    """Queries for the rows, and the number of rows of each file that they hold."""
    alike: dict[Layout, list[InputFile]] = defaultdict(list)
    for file in files:
        if layout := _plain_layout(_first_line(file)):
            alike[layout].append(file)
    batches = [
        (layout, group[n : n + FILES_AT_ONCE])
        for layout, group in alike.items()
        for n in range(0, len(group), FILES_AT_ONCE)
    ]
    selects: list[str] = []
    rows_read: dict[str, int] = {}
    while batches:
        layout, batch = batches.pop()
        try:
            select, counts = _read_batch(scratch, layout, batch, known)
        except (duckdb.InvalidInputException, duckdb.ConversionException):
            # Halving finds the files at fault, and keeps the others quick.
            batches += [(layout, batch[n::2]) for n in (0, 1) if len(batch) > 1]
            continue
        selects += [select] if counts else []
        rows_read |= counts
    return selects, rows_read


def _first_line(file: InputFile) -> bytes:
    with file.path.open("rb") as stream:
        return stream.readline(1000).removeprefix(codecs.BOM_UTF8)


@lru_cache(maxsize=64)
def _plain_layout(line: bytes) -> Layout | None:
    if not line.isascii() or b'"' in line:
        return None
    try:
        return read_layout([line.decode().strip().split(",")])
    except UnreadableFile:
        return None


def _read_batch(
    scratch: Scratch, layout: Layout, files: list[InputFile], known: Collection[str]
) -> tuple[str, dict[str, int]]:
    [series] = layout.series
    columns = ", ".join(f"column{n}: 'varchar'" for n in range(layout.width))
    day, close = f"column{layout.date}", f"column{series.close}"
    paths = ", ".join(literal_path(file.path) for file in files)
    source = scratch.store(f"""
        select
            file_index as place,
            {"null::varchar" if layout.symbol is None else f"column{layout.symbol}"} as symbol,
            case
                when length({day}) = 8 then concat_ws('-', {day}[:4], {day}[5:6], {day}[7:])
                when length({day}) = 10 or not regexp_matches(trim({day}), '{UTC_EVENING}') then {day}[:10]
            end as date,
            if(lower({close}) in {NO_CLOSE}, null, {close}) as close,
            {"null::varchar" if series.split is None else f"column{series.split}"} as split
        from read_csv(
            [{paths}], columns = {{{columns}}}, header = true, delim = ',',
            quote = '"', escape = '"', auto_detect = false, strict_mode = true, compression = 'none',
            hive_partitioning = false
        )""")
    price = "try_cast(close as double)"
    is_plain_close = (
        f"abs({price} - round({price}, 2)) <= {price} * 1e-6" if layout.may_lack_dividends else f"{price} is not null"
    )
    seen = scratch.connection.execute(f"""
        select place, min(file_row_number), count(*) from {source} group by place
        having count(*) = count_if(
            length(date) = 10 and date[5] = '-' and try_cast(date as date) between '1970-01-01' and '2200-12-31'
            and (close is null or {is_plain_close})
        )""").fetchall()

    counts, facts = {}, []
    for index, first_row, count in seen:
        file, names = files[index], names_of(files[index])
        # An empty line, or a line break within a cell, would put the rows' numbers out.
        if count + 1 == file.line_count:
            counts[file.name] = count
            is_adjusted = layout.is_adjusted or any(map(has_yahoo_suffix, names))
            facts.append(
                f"({index}, {first_row}, {sql_text(file.name)}, {sql_text(symbol_in(names, known))}, {is_adjusted})"
            )
    symbol = "named" if layout.symbol is None else "symbol"
    select = f"""
        select
            {symbol} as symbol, date, close, split,
            cast(is_adjusted or {symbol} ilike '%.bk' as varchar) as is_adjusted,
            source_file, cast(file_row_number - first_row + 2 as int) as source_row
        from (select *, file_row_number from {source}) as prices
        join (values {", ".join(facts)}) as files (place, first_row, source_file, named, is_adjusted)
            using (place)"""
    return select, counts
