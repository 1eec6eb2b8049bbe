"""Writes one mart as one file."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.reports.lookup import fetch, sql_list
from thai_ratios.reports.spreadsheet import guard_text_sql
from thai_ratios.warehouse import sql_name, sql_text

EXCEL_ROWS = 1_048_576
FIRST_EXCEL_DATE = date(1900, 3, 1)
BYTE_ORDER_MARK = "\ufeff"


@dataclass(frozen=True)
class Written:
    rows: int
    warnings: tuple[str, ...] = ()


def list_marts(connection: DuckDBPyConnection) -> list[str]:
    rows = fetch(
        connection,
        """select table_name from information_schema.tables
        where table_catalog = current_database() and table_schema = 'marts' order by table_name""",
    )
    return [row["table_name"] for row in rows]


def _rows_of(connection: DuckDBPyConnection, mart: str, symbols: Sequence[str] = ()) -> str:
    """What to select from. A mart that is not about single companies, as the catalogue, is whole."""
    table = f"marts.{sql_name(mart)}"
    has_symbol = symbols and "symbol" in connection.sql(f"from {table}").columns
    return f"(from {table} where symbol in {sql_list(symbols)})" if has_symbol else table


def _sorted(rows: str) -> str:
    """In a fixed order, so that two exports of the same figures are the same."""
    return f"select * from {rows} order by all"


def _copy(connection: DuckDBPyConnection, select: str, path: Path, options: str) -> int:
    [(rows,)] = connection.execute(f"copy ({select}) to {sql_text(path)} ({options})").fetchall()
    return int(rows)


def write_parquet(connection: DuckDBPyConnection, mart: str, path: Path, symbols: Sequence[str] = ()) -> Written:
    return Written(_copy(connection, _sorted(_rows_of(connection, mart, symbols)), path, "format parquet"))


def write_csv(connection: DuckDBPyConnection, mart: str, path: Path, symbols: Sequence[str] = ()) -> Written:
    columns: list[str] = []
    for name, column_type, *_ in connection.execute(f"describe marts.{sql_name(mart)}").fetchall():
        value = guard_text_sql(sql_name(name)) if column_type == "VARCHAR" else sql_name(name)
        # Without the mark, Thai Excel reads UTF-8 as Windows-874. It goes in as the start of the first heading.
        columns.append(f"{value} as {sql_name(name if columns else BYTE_ORDER_MARK + name)}")
    select = f"select {', '.join(columns)} from {_rows_of(connection, mart, symbols)} order by all"
    rows = _copy(connection, select, path, "format csv, header")
    if rows < EXCEL_ROWS:
        return Written(rows)
    return Written(rows, (f"the file is whole, but Excel opens only {EXCEL_ROWS:,} rows: use --format xlsx for Excel",))


def _add_sheet(workbook: Any, mart: str, columns: list[str], heading: Any) -> Any:
    number = len(workbook.worksheets()) + 1
    suffix = f"_{number}" if number > 1 else ""
    sheet = workbook.add_worksheet(mart[: 31 - len(suffix)] + suffix)
    sheet.freeze_panes(1, 0)
    for place, column in enumerate(columns):
        sheet.set_column(place, place, max(len(column) + 2, 18))
        sheet.write_string(0, place, column, heading)
    return sheet


def write_xlsx(connection: DuckDBPyConnection, mart: str, path: Path, symbols: Sequence[str] = ()) -> Written:
    """Rows past Excel's limit go on to further sheets."""
    from thai_ratios.reports.workbooks import CELL_LIMIT, new_workbook, write_text  # Only this format needs XlsxWriter.

    result = connection.execute(_sorted(_rows_of(connection, mart, symbols)))
    columns = [column[0] for column in result.description]
    rows = texts_cut = 0
    with new_workbook(path, constant_memory=True, nan_inf_to_errors=True, default_date_format="yyyy-mm-dd") as workbook:
        heading = workbook.add_format({"bold": True, "bottom": 1})
        sheet = _add_sheet(workbook, mart, columns, heading)
        while batch := result.fetchmany(10_000):
            for values in batch:
                line = rows % (EXCEL_ROWS - 1) + 1
                if rows and line == 1:
                    sheet = _add_sheet(workbook, mart, columns, heading)
                rows += 1
                for place, value in enumerate(values):
                    if isinstance(value, str) or (type(value) is date and value < FIRST_EXCEL_DATE):
                        texts_cut += len(str(value)) > CELL_LIMIT
                        write_text(sheet, line, place, str(value))
                    elif value is not None:
                        sheet.write(line, place, value)
        sheets = len(workbook.worksheets())
    warnings = [f"more rows than a sheet holds, so they are on {sheets} sheets"] if sheets > 1 else []
    warnings += (
        [f"{texts_cut} of its texts cut to the {CELL_LIMIT:,} characters that a cell holds"] if texts_cut else []
    )
    return Written(rows, tuple(warnings))


WRITERS = {"parquet": write_parquet, "csv": write_csv, "xlsx": write_xlsx}
