"""`thai-ratios show`: a company's recent ratios."""

import argparse
import json
import sys

from duckdb import DuckDBPyConnection

from thai_ratios.errors import UserError
from thai_ratios.missing import find_needs, missing_line
from thai_ratios.reports import recent_ratios
from thai_ratios.reports.display import PUBLISHED_RULEBOOKS, RULEBOOKS, basis_name, build_notes, counted
from thai_ratios.reports.layout import screen_width, wrap
from thai_ratios.reports.lookup import Company, Period, Row, find_build, find_company, find_periods, find_rulebooks
from thai_ratios.reports.options import add_company_arguments
from thai_ratios.reports.overview import Choices, Overview, change_overview, ratio_overview
from thai_ratios.reports.ratio_tables import Tables
from thai_ratios.reports.recent_ratios import USUAL_PERIODS
from thai_ratios.reports.spreadsheet import write_csv
from thai_ratios.shell import command_line
from thai_ratios.translations import say
from thai_ratios.warehouse import DEFAULT_WAREHOUSE, open_warehouse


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
    table = parser.add_argument_group("for the table")
    table.add_argument("--by", choices=["year", "quarter"], help="default: by what the company has")
    table.add_argument("--all", action="store_true", help="every period, ratio and reading, blank or not")
    table.add_argument("--as-printed", action="store_true", help="add efin's readings by the manual's letter")
    table.add_argument("--keys", action="store_true", help="name each ratio as `explain` and the marts do")


def _blanks(
    connection: DuckDBPyConnection, company: Company, overview: Overview, options: argparse.Namespace
) -> tuple[str, str]:
    """How much was folded and what would fill it, then the command that lists that."""
    lang, rulebook = options.lang, "set" if options.changes else options.rulebook
    folded = counted({"show.count.ratio": overview.folded_ratios, "show.count.period": overview.folded_periods}, lang)
    sentences = [say("show.folded", lang, what=folded)] if folded else []
    if overview.has_blanks:
        ratios = {None: None, "sec": ["sec", "covenant"]}.get(rulebook, [rulebook])
        needs = find_needs(connection, [company.symbol], basis=options.basis, ratios=ratios)
        asked = {
            "show.count.filing": len(needs.filings),
            "show.count.figure": len(needs.figures),
            "show.count.market_cap": len(needs.market_caps),
        }
        if what := counted(asked, lang):
            flags = ["--basis", options.basis] * bool(options.basis) + ["--rulebook", rulebook] * bool(rulebook)
            command = missing_line([company.symbol], options.warehouse, *flags)
            return " ".join([*sentences, say("show.to_fill", lang, what=what)]), command
    return " ".join(sentences), ""


def _explain_line(row: Row, periods: list[Period], options: argparse.Namespace) -> str:
    words = ["explain", row["symbol"], f"{row['rulebook']}.{row['ratio']}"]
    if options.basis or not any(period.is_latest and period.period_end == row["period_end"] for period in periods):
        words += ["--period", row["period_end"], "--basis", row["basis"]]
    return command_line(*words, *["--warehouse", options.warehouse] * (options.warehouse != DEFAULT_WAREHOUSE))


def _text(
    connection: DuckDBPyConnection,
    company: Company,
    periods: list[Period],
    choices: Choices,
    options: argparse.Namespace,
) -> str:
    lang, tables = options.lang, Tables(options.lang, screen_width(), options.keys)
    overview = (change_overview if options.changes else ratio_overview)(connection, company, periods, choices, tables)

    def wrapped(*texts: str) -> list[str]:
        return [line for text in texts if text for line in wrap(text, tables.width)]

    top = [f"{company.title}, {basis_name(periods[0].basis, lang)}", *build_notes(**find_build(connection), lang=lang)]
    legend = tables.legend()
    if options.changes:
        top.append(say("show.on_year", lang))
        legend.append(say("show.why_not_meaningful", lang))
    sentence, command = _blanks(connection, company, overview, options)
    end = wrapped(*legend, sentence) + ([f"  {command}"] if command else [])
    if overview.example:
        end += [*wrapped(say("show.to_explain", lang)), f"  {_explain_line(overview.example, periods, options)}"]
    return "\n\n".join("\n".join(lines) for lines in [wrapped(*top), *overview.tables, end] if lines)


def _print_rows(rows: list[Row], columns: list[str], form: str) -> None:
    if form == "csv":
        write_csv(sys.stdout, columns, ([row[column] for column in columns] for row in rows))
    else:
        records = [{column: row[column] for column in columns} for row in rows]
        print(json.dumps(records, ensure_ascii=False, indent=2, default=str))


def run(options: argparse.Namespace) -> None:
    if options.changes and options.rulebook not in (None, "set"):
        raise UserError("--changes is SET's view: leave out --rulebook, or give --rulebook set.")
    if options.by and (options.changes or options.format != "table"):
        raise UserError("--by is for the table of ratios: leave out --changes and --format.")
    rulebook = "set" if options.changes else options.rulebook
    with open_warehouse(options.warehouse) as connection:
        company = find_company(connection, options.symbol)
        periods = find_periods(connection, company, options.basis)
        if rulebook and not company.family(rulebook):
            raise UserError(company.why_no_family(rulebook))
        rulebooks = [key for key in find_rulebooks(connection, rulebook) if company.family(key)]
        if not rulebook and options.format != "table":
            # Programs get the rows that they always got.
            rulebooks = [key for key in rulebooks if key in PUBLISHED_RULEBOOKS]
        if options.changes:
            periods = [period for period in periods if period.has_lines][-(options.periods or 1) :]

        if options.format == "table":
            choices = Choices(rulebooks, options.periods, options.by, options.as_printed, options.all)
            print(_text(connection, company, periods, choices, options))
        elif options.changes:
            rows = recent_ratios.read_changes(connection, company, periods, options.lang)
            _print_rows(rows, recent_ratios.CHANGE_COLUMNS, options.format)
        else:
            periods = recent_ratios.last_periods(periods, options.periods or USUAL_PERIODS)
            rows = recent_ratios.read_ratios(connection, company, periods, rulebooks, options.lang)
            _print_rows(rows, recent_ratios.RATIO_COLUMNS, options.format)
