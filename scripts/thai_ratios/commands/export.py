"""`thai-ratios export`: the marts as files."""

import argparse
import sys
from difflib import get_close_matches
from pathlib import Path

import duckdb

from thai_ratios.errors import UserError
from thai_ratios.progress import forgiving_output
from thai_ratios.reports.exports import WRITERS, list_marts
from thai_ratios.reports.lookup import find_company
from thai_ratios.reports.staging import staged
from thai_ratios.warehouse import add_warehouse_argument, open_warehouse, sql_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("symbols", nargs="*", metavar="SYMBOL", help="only these companies; default: all")
    add_warehouse_argument(parser)
    parser.add_argument("--output", type=Path, default=Path("export"), metavar="DIR", help="default: %(default)s")
    parser.add_argument("--format", choices=list(WRITERS), default="parquet", help="default: %(default)s")
    parser.add_argument("--tables", nargs="+", metavar="MART", help="default: every table and view in marts")


def _chosen(marts: list[str], wanted: list[str] | None) -> list[str]:
    names = [name.lower().removeprefix("marts.") for name in wanted or marts]
    for name in names:
        if name not in marts:
            nearest = ", ".join(get_close_matches(name, marts) or marts)
            raise UserError(f"There is no mart {name!r}. Nearest: {nearest}.")
    return list(dict.fromkeys(names))


@forgiving_output()
def run(options: argparse.Namespace) -> None:
    written = {}
    with open_warehouse(options.warehouse, as_stored=True) as connection:
        marts = _chosen(list_marts(connection), options.tables)
        symbols = [find_company(connection, symbol).symbol for symbol in options.symbols]
        with staged(options.output) as scratch:
            connection.execute(f"set temp_directory = {sql_text(scratch / 'spill')}")
            for mart in marts:
                file = f"{mart}.{options.format}"
                try:
                    written[file] = WRITERS[options.format](connection, mart, scratch / file, symbols)
                except (duckdb.IOException, duckdb.OutOfMemoryException) as error:
                    raise OSError(f"{file} could not be written, so no file was replaced: {error}") from None
                print(f"{written[file].rows:>12,} rows  {file}", flush=True)
    for file, result in written.items():
        for warning in result.warnings:
            print(f"warning: {file}: {warning}.", file=sys.stderr)
    print(f"Wrote {len(written)} {'file' if len(written) == 1 else 'files'} to {options.output}.")
