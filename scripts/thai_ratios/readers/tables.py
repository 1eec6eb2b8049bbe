"""Reads a file that is a table with a header. Parquet and clean UTF-8 CSV never pass through Python row by row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice, zip_longest

import duckdb

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import listed
from thai_ratios.readers.columns import (
    DATE_COLUMNS,
    NUMBER_COLUMNS,
    Layout,
    find_header,
    header_score,
    named_by_content,
    read_layout,
)
from thai_ratios.readers.containers import Grid, head_of, read_grids
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.limits import MAX_TITLE_ROWS
from thai_ratios.readers.numbers import parse_number
from thai_ratios.readers.scratch import Scratch, csv_source, parquet_source
from thai_ratios.readers.units import refuse_foreign_title, split_unit, unit_in, unit_named
from thai_ratios.readers.values import with_plain_values
from thai_ratios.warehouse import sql_name, sql_text

_DATING = {"period_end", "date"}


@dataclass
class Table:
    selects: list[str] = field(default_factory=list)
    """Queries that give the table's columns by their own names, and each row's file and number."""
    unread_sheets: list[str] = field(default_factory=list)


def read_table(scratch: Scratch, file: InputFile, table: str, also_required: Sequence[str] = ()) -> Table:
    if head_of(file.path).startswith(b"PAR1"):
        return Table([_read_parquet(scratch, file, table, also_required)])

    result = Table()
    grids = read_grids(file.path, partial(header_score, table))
    for grid in grids:
        top = list(islice(grid.rows, MAX_TITLE_ROWS))
        place = find_header(table, top)
        # Beside other sheets, one that names a single column is a page of notes, not a table that lacks the rest.
        if place is None or grid.is_hidden or (len(grids) > 1 and header_score(table, top[place]) < 2):
            if any(cell.strip() for row in top for cell in row):
                result.unread_sheets.append(grid.sheet or "")
            continue
        title = " ".join(cell for row in top[:place] for cell in row)
        headers = named_by_content(table, top[place], top[place + 1 :])
        layout = read_layout(table, headers, title, place + 1, also_required)
        if _is_row_of_units(layout, top[place + 1 : place + 2]):
            place += 1
            units = zip_longest(headers, top[place][: len(headers)], fillvalue="")
            headers = [
                f"{header} ({unit.strip('()[] ')})" if unit_named(unit.strip("()[] -")) else header
                for header, unit in units
            ]
            layout = read_layout(table, headers, title, place + 1, also_required)
        columns = [f"column{n}" for n in range(len(layout.headers))]
        rows = _in_one_pass(scratch, file, grid, top, layout) if place == 0 else None
        if rows is None:
            numbered = _numbered_rows(file, layout, enumerate(chain(top[place + 1 :], grid.rows), place + 2))
            rows = f"from {scratch.store_rows(['source_row', *columns], numbered)}"
        select = _named(rows, layout, columns, file, grid.sheet if len(grids) > 1 else None)
        result.selects.append(with_plain_values(scratch, select, grid.delimiter))
    if not result.selects:
        needed = {"account_aliases": listed(["label", "account"]), "own_ratios": "ratio"}.get(table, "symbol")
        raise UnreadableFile("no_header", column=needed)
    return result


def _is_row_of_units(layout: Layout, rows: list[list[str]]) -> bool:
    """Whether the row under the header, if there is one, has no symbol and states a column's unit or currency."""
    if not rows or "symbol" not in layout.places:
        return False
    cells = {place: cell.strip("()[] -") for place, cell in enumerate(rows[0])}
    amounts = [place for name, place in layout.places.items() if name in NUMBER_COLUMNS] + layout.account_places
    # A number such as 1000 is an amount, though a header's (1000) is a unit.
    has_unit = any(unit_named(cells.get(place, "")) and not parse_number(cells[place]) for place in amounts)
    return has_unit and not cells.get(layout.places["symbol"])


def _read_parquet(scratch: Scratch, file: InputFile, table: str, also_required: Sequence[str]) -> str:
    source = parquet_source(file.path)
    try:
        described = scratch.connection.execute(f"describe from {source}").fetchall()
        layout = read_layout(table, [row[0] for row in described], "", None, also_required)
        columns = []
        for name, type_name, *_ in described:
            column = sql_name(name)
            if type_name == "TIMESTAMP WITH TIME ZONE":
                column = f"cast({column} at time zone 'Asia/Bangkok' as date)"
            elif type_name.startswith("TIMESTAMP"):
                column = f"cast({column} as date)"
            elif type_name in ("FLOAT", "BLOB") or type_name.endswith(("]", ")")) and "DECIMAL" not in type_name:
                column = f"cast({column} as varchar)"
            columns.append(column)
        rows = f"select *, file_row_number + 1 as row_in_file from {source}"
        return with_plain_values(scratch, _named(rows, layout, columns, file, None, "row_in_file"))
    except (duckdb.OutOfMemoryException, duckdb.IOException):
        raise
    except duckdb.Error:
        raise UnreadableFile("damaged_parquet") from None


def _in_one_pass(scratch: Scratch, file: InputFile, grid: Grid, top: list[list[str]], layout: Layout) -> str | None:
    """A CSV file as DuckDB reads it, or None if that fails or might number a row wrongly."""
    columns = [f"column{n}" for n in range(len(layout.headers))]
    if not grid.is_utf8_csv or any(len(row) != len(columns) for row in top if row):
        return None
    try:
        source = scratch.store(f"from {csv_source(file.path, columns, grid.delimiter)}")
    except (duckdb.InvalidInputException, duckdb.ConversionException):
        return None
    [(row_count,)] = scratch.connection.execute(f"select count(*) from {source}").fetchall()
    if row_count + 1 != file.line_count:
        return None
    rows = f"select *, file_row_number + 2 as source_row from {source}"
    # Empty rows and repeated headers are for the careful reader. Both show in the first column that has a header.
    column, header = next(pair for pair in zip(columns, top[0], strict=True) if pair[1])
    is_odd = f"trim(coalesce({column}, '')) in ('', {sql_text(header.strip())})"
    # So are remarks, which have no date.
    is_remark = "".join(f" or {columns[layout.places[name]]} is null" for name in _DATING & layout.places.keys())
    odd_rows = f"from {source} where {is_odd}{is_remark} limit 1"
    return None if scratch.connection.execute(odd_rows).fetchall() else rows


def _numbered_rows(file: InputFile, layout: Layout, rows: Iterator[tuple[int, list[str]]]) -> Iterator[list[object]]:
    width, is_dated = len(layout.headers), bool(_DATING & layout.places.keys())
    for number, row in rows:
        if not any(cell.strip() for cell in row) or row == layout.headers:
            continue
        if is_dated and len(remark := [cell for cell in row if cell.strip()]) == 1:
            _check_remark(remark[0], layout, number)
        if any(cell.strip() for cell in row[width:]):
            raise UnreadableFile("row_too_wide", number, count=len(row), width=width)
        if 1 < len(row) <= max(layout.places.values()) and number == file.line_count and not file.ends_with_newline:
            raise UnreadableFile("row_cut_short", number)
        yield [number, *row[:width], *[""] * (width - len(row))]


def _check_remark(remark: str, layout: Layout, number: int) -> None:
    """A remark among or under the rows must not give them another currency or unit than they are read in."""
    # A longer note may speak of dollars or millions without giving the table's unit.
    if len(remark) > 30 and not re.match(
        r"\W*(หน่วย|สกุลเงิน|(units?|currency|all|amounts?|figures|in)\b)", remark.lower()
    ):
        return
    refuse_foreign_title(remark, number)
    if "unit" not in layout.places and unit_in(remark) not in (None, layout.defaults.get("unit")):
        raise UnreadableFile("unit_in_remark", number, remark=remark[:200])


def _product_unit(values: dict[str, str], unit: str, stated: str) -> str:
    """A row that gives no market cap of its own is in the unit of its price and shares."""
    market_cap = f"coalesce(trim(cast({values.get('market_cap', 'null')} as varchar)), '')"
    is_product = f"({market_cap} in ('', '-', '–', '—') or try_cast({market_cap} as double) = 0)"
    names_no_size = f"lower(coalesce(trim(cast({stated} as varchar)), '')) in ('', 'baht', 'thb', 'บาท')"
    return f"if({is_product} and {names_no_size}, {sql_text(unit)}, {values.get('unit', 'null')})"


def _named(
    rows: str, layout: Layout, columns: list[str], file: InputFile, sheet: str | None, row_number: str = "source_row"
) -> str:
    values = {name: columns[place] for name, place in layout.places.items()}
    stated_unit = values.get("unit", "null")
    for name, default in layout.defaults.items():
        values[name] = f"coalesce(nullif(trim({values.get(name, 'null')}), ''), {sql_text(default)})"
    if layout.product_unit:
        values["unit"] = _product_unit(values, layout.product_unit, stated_unit)
    # Text is the one type that every file's column can be joined to.
    values = {
        name: value if name in DATE_COLUMNS or name in ("amount", "months") else f"cast({value} as varchar)"
        for name, value in values.items()
    }
    values |= {"source_file": sql_text(file.name), "source_row": f"cast({row_number} as int)"}
    if sheet:
        values["source_cell"] = sql_text(sheet)
    if layout.account_places:
        headers = [split_unit(layout.headers[place]) for place in layout.account_places]
        labels = ", ".join(sql_text(label) for label, _ in headers)
        if any(remark for _, remark in headers):
            units = [unit_named(remark) for _, remark in headers]
            in_row = values.get("unit", "null::varchar")
            values["unit"] = f"unnest([{', '.join(sql_text(unit) if unit else in_row for unit in units)}])"
        amounts = ", ".join(f"cast({columns[place]} as varchar)" for place in layout.account_places)
        values |= {"account": f"unnest([{labels}])", "amount": f"unnest([{amounts}])"}
    select = f"select {', '.join(f'{value} as {sql_name(name)}' for name, value in values.items())} from ({rows})"
    return f"from ({select}) where amount is not null" if layout.account_places else select
