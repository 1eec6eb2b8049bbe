"""`thai-ratios show`: a company's recent ratios or its statements, or several companies side by side."""

import argparse
import json
import sys

from duckdb import DuckDBPyConnection

from thai_ratios.errors import UserError
from thai_ratios.missing import find_needs, missing_line
from thai_ratios.reports import recent_ratios, statements
from thai_ratios.reports.display import PUBLISHED_RULEBOOKS, RULEBOOKS, basis_name, build_notes, counted
from thai_ratios.reports.layout import screen_width, wrap
from thai_ratios.reports.lookup import (
    Company,
    Period,
    Row,
    choose_period,
    find_build,
    find_company,
    find_periods,
    find_rulebooks,
)
from thai_ratios.reports.options import add_company_arguments
from thai_ratios.reports.overview import Choices, Overview, change_overview, ratio_overview
from thai_ratios.reports.ratio_tables import Tables
from thai_ratios.reports.recent_ratios import USUAL_PERIODS
from thai_ratios.reports.side_by_side import side_by_side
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
    add_company_arguments(parser, lang="en", takes_several=True)
    parser.add_argument(
        "--rulebook",
        type=str.lower,
        choices=list(RULEBOOKS),
        help="default: each one that applies, but for csv and json only efin, set and sec",
    )
    parser.add_argument(
        "--periods", type=_count, metavar="N", help=f"how many, or 'all'; default: {USUAL_PERIODS}, or 1 with --changes"
    )
    parser.add_argument("--changes", action="store_true", help="SET's comparison with the same period a year earlier")
    parser.add_argument("--statements", action="store_true", help="the three statements, with periods across")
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


def _wrapped(texts: list[str], tables: Tables) -> list[str]:
    return [line for text in texts if text for line in wrap(text, tables.width)]


def _page(
    connection: DuckDBPyConnection, top: list[str], drawn: list[list[str]], end: list[str], tables: Tables
) -> str:
    top = _wrapped([*top, *build_notes(**find_build(connection), lang=tables.lang)], tables)
    return "\n\n".join("\n".join(lines) for lines in [top, *drawn, end] if lines)


def _print_rows(rows: list[Row], columns: list[str], form: str) -> None:
    if form == "csv":
        write_csv(sys.stdout, columns, ([row[column] for column in columns] for row in rows))
    else:
        records = [{column: row[column] for column in columns} for row in rows]
        print(json.dumps(records, ensure_ascii=False, indent=2, default=str))


def _rulebooks(connection: DuckDBPyConnection, companies: list[Company], options: argparse.Namespace) -> list[str]:
    wanted = "set" if options.changes else options.rulebook
    if wanted and not any(company.family(wanted) for company in companies):
        raise UserError(companies[0].why_no_family(wanted))
    # Programs get the rows that they always got, unless they ask for others.
    offered = RULEBOOKS if wanted or options.format == "table" else PUBLISHED_RULEBOOKS
    present = find_rulebooks(connection, wanted)
    return [key for key in present if key in offered and any(company.family(key) for company in companies)]


def _periods(connection: DuckDBPyConnection, company: Company, options: argparse.Namespace) -> list[Period]:
    periods = find_periods(connection, company, options.basis)
    reported = [period for period in periods if period.has_lines]
    if options.changes:
        return reported[-(options.periods or 1) :]
    if options.statements:
        reported = [each for each in reported if options.by != "year" or each.is_year_end or each == reported[-1]]
        return reported if options.all and not options.periods else reported[-(options.periods or USUAL_PERIODS) :]
    return periods


def _rows(connection: DuckDBPyConnection, company: Company, options: argparse.Namespace) -> list[Row]:
    periods = _periods(connection, company, options)
    if options.statements:
        return statements.read_lines(connection, company, periods, options.lang)
    rulebooks = _rulebooks(connection, [company], options)
    if options.changes:
        return recent_ratios.read_changes(connection, company, periods, options.lang)
    periods = recent_ratios.last_periods(periods, options.periods or USUAL_PERIODS)
    return recent_ratios.read_ratios(connection, company, periods, rulebooks, options.lang)


def _report(connection: DuckDBPyConnection, companies: list[Company], options: argparse.Namespace) -> str:
    lang, tables = options.lang, Tables(options.lang, screen_width(), options.keys)
    rulebooks = _rulebooks(connection, companies, options)
    choices = Choices(rulebooks, options.periods, options.by, options.as_printed, options.all)
    periods = {company: _periods(connection, company, options) for company in companies}
    if len(companies) > 1:
        latest = {company: choose_period(company, periods[company], None) for company in companies}
        top = [company.title for company in companies]
        drawn = side_by_side(connection, latest, choices, tables)
        return _page(connection, top, drawn, _wrapped(tables.legend(), tables), tables)

    [(company, its_periods)] = periods.items()
    top = [f"{company.title}, {basis_name(its_periods[0].basis, lang)}"]
    if options.statements:
        rows = statements.read_lines(connection, company, its_periods, lang)
        drawn = statements.statement_tables(rows, options.by == "quarter", lang, tables.width)
        return _page(connection, top, drawn, _wrapped([say("show.in_millions", lang)], tables), tables)

    overview = (change_overview if options.changes else ratio_overview)(
        connection, company, its_periods, choices, tables
    )
    legend = tables.legend()
    if options.changes:
        top.append(say("show.on_year", lang))
        legend.append(say("show.why_not_meaningful", lang))
    sentence, command = _blanks(connection, company, overview, options)
    end = _wrapped([*legend, sentence], tables) + ([f"  {command}"] if command else [])
    if overview.example:
        end += _wrapped([say("show.to_explain", lang)], tables)
        end.append(f"  {_explain_line(overview.example, its_periods, options)}")
    return _page(connection, top, overview.tables, end, tables)


def _check(options: argparse.Namespace) -> None:
    if options.changes and options.rulebook not in (None, "set"):
        raise UserError("--changes is SET's view: leave out --rulebook, or give --rulebook set.")
    if options.by and (options.changes or options.format != "table"):
        raise UserError("--by is for the table of ratios: leave out --changes and --format.")
    if options.statements and (options.changes or options.rulebook):
        raise UserError("--statements shows no ratios: leave out --changes and --rulebook.")


def run(options: argparse.Namespace) -> None:
    _check(options)
    with open_warehouse(options.warehouse) as connection:
        companies = list(dict.fromkeys(find_company(connection, symbol) for symbol in options.symbol))
        if options.format != "table":
            columns = recent_ratios.CHANGE_COLUMNS if options.changes else recent_ratios.RATIO_COLUMNS
            rows = [row for company in companies for row in _rows(connection, company, options)]
            _print_rows(rows, statements.LINE_COLUMNS if options.statements else columns, options.format)
        elif options.changes or options.statements or options.periods or options.by:
            # These have periods across, so companies follow each other.
            print("\n\n".join(_report(connection, [company], options) for company in companies))
        else:
            print(_report(connection, companies, options))
