"""`thai-ratios show`: a company's recent ratios."""

import argparse
import json
import shlex
import sys
from dataclasses import replace

from duckdb import DuckDBPyConnection

from thai_ratios.errors import UserError
from thai_ratios.reports import recent_ratios
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import Company, Period, Row, find_company, find_periods
from thai_ratios.reports.options import add_company_arguments
from thai_ratios.reports.spreadsheet import write_csv
from thai_ratios.reports.wording import RULEBOOKS, Words, basis_name, printable
from thai_ratios.warehouse import DEFAULT_WAREHOUSE, open_warehouse

USUAL_PERIODS = 4
WHAT_IS_MISSING = Words("To see what a value lacks: {command}", "ดูว่าขาดข้อมูลใด: {command}")


def _count(text: str) -> int:
    if text == "all":
        return sys.maxsize
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is neither a number from 1 up nor 'all'")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_company_arguments(parser, lang="en")
    parser.add_argument("--rulebook", type=str.lower, choices=list(RULEBOOKS), help="default: each one that applies")
    parser.add_argument(
        "--periods", type=_count, metavar="N", help=f"how many, or 'all'; default: {USUAL_PERIODS}, or 1 with --changes"
    )
    parser.add_argument("--changes", action="store_true", help="SET's comparison with the same period a year earlier")
    parser.add_argument("--format", choices=["table", "csv", "json"], default="table", help="default: %(default)s")


def _hint(rows: list[Row], periods: list[Period], options: argparse.Namespace) -> list[list[str]]:
    reported = {period.period_end for period in periods if period.has_lines}
    lacking = [row for row in rows if row["status"] == "missing_input" and row["period_end"] in reported]
    if not lacking:
        return []
    row = max(lacking, key=lambda row: row["period_end"])
    command = ["thai-ratios", "explain", row["symbol"], f"{row['rulebook']}.{row['ratio']}"]
    command += ["--period", str(row["period_end"]), "--basis", row["basis"]]
    command += ["--warehouse", str(options.warehouse)] if options.warehouse != DEFAULT_WAREHOUSE else []
    return [[WHAT_IS_MISSING.say(options.lang, command=shlex.join(command))]]


def _ratios(
    connection: DuckDBPyConnection, company: Company, periods: list[Period], options: argparse.Namespace
) -> tuple[list[Row], list[list[str]]]:
    # efin's quarter after the last statements comes on top of the number asked for.
    first = [period for period in periods if period.has_lines][-(options.periods or USUAL_PERIODS) :][0]
    periods = periods[periods.index(first) :]
    rulebooks = [options.rulebook] if options.rulebook else [key for key in RULEBOOKS if company.family(key)]
    rows = recent_ratios.read_ratios(connection, company, periods, rulebooks, options.lang)
    tables = [
        recent_ratios.ratio_table([row for row in rows if row["rulebook"] == rulebook], periods, options.lang)
        for rulebook in rulebooks
    ]
    return rows, tables + _hint(rows, periods, options)


def _changes(
    connection: DuckDBPyConnection, company: Company, periods: list[Period], options: argparse.Namespace
) -> tuple[list[Row], list[list[str]]]:
    periods = [period for period in periods if period.has_lines][-(options.periods or 1) :]
    rows = recent_ratios.read_changes(connection, company, periods, options.lang)
    earlier = [replace(period, period_end=month_end(month_index(period.period_end) - 12)) for period in periods]
    ratios = recent_ratios.read_ratios(connection, company, periods + earlier, ["set"], options.lang)
    statuses = {(row["ratio"], row["period_end"]): row["status"] for row in ratios}
    return rows, [
        recent_ratios.change_table(
            [row for row in rows if row["period_end"] == period.period_end], year_ago.period_end, statuses, options.lang
        )
        for period, year_ago in zip(periods, earlier, strict=True)
    ]


def run(options: argparse.Namespace) -> None:
    if options.changes and options.rulebook not in (None, "set"):
        raise UserError("--changes is SET's view: leave out --rulebook, or give --rulebook set.")
    rulebook = "set" if options.changes else options.rulebook
    with open_warehouse(options.warehouse) as connection:
        company = find_company(connection, options.symbol)
        periods = find_periods(connection, company, options.basis)
        if rulebook and not company.family(rulebook):
            raise UserError(company.why_no_family(rulebook))
        rows, tables = (_changes if options.changes else _ratios)(connection, company, periods, options)

    columns = recent_ratios.CHANGE_COLUMNS if options.changes else recent_ratios.RATIO_COLUMNS
    if options.format == "csv":
        write_csv(sys.stdout, columns, ([row[column] for column in columns] for row in rows))
    elif options.format == "json":
        records = [{column: row[column] for column in columns} for row in rows]
        print(json.dumps(records, ensure_ascii=False, indent=2, default=str))
    else:
        title = f"{company.title}, {basis_name(periods[0].basis, options.lang)}"
        print("\n\n".join("\n".join(map(printable, lines)) for lines in [[title], *tables]))
