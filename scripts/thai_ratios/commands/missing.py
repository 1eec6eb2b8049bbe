"""`thai-ratios missing`: the least that would fill the blanks."""

import argparse
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, islice
from pathlib import Path

from thai_ratios.errors import UnreadableFile, UserError
from thai_ratios.missing import Needs, advice, find_needs, workbook_bytes, workbook_name
from thai_ratios.missing.advice import filings_page
from thai_ratios.missing.needs import FISCAL_YEARS
from thai_ratios.readers.columns import header_key
from thai_ratios.reports.display import BASES, RULEBOOKS, format_date, printable
from thai_ratios.reports.lookup import find_rulebooks
from thai_ratios.reports.staging import staged
from thai_ratios.translations import LANGUAGES, say
from thai_ratios.warehouse import add_warehouse_argument, open_warehouse

LINES_SHOWN = 10


def _years(text: str) -> int | None:
    if text != "all" and not (text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f"{text!r} is neither a number of years nor `all`")
    return None if text == "all" else int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("symbols", nargs="*", metavar="SYMBOL", help="default: every company that has statements")
    add_warehouse_argument(parser)
    parser.add_argument("--output", type=Path, metavar="FILE.xlsx", help="default: statement_lines_missing_SYMBOL.xlsx")
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="default: %(default)s")
    parser.add_argument(
        "--years",
        type=_years,
        default=FISCAL_YEARS,
        metavar="N|all",
        help="fiscal years to fill beside the latest period, or `all` for every quarter; default: %(default)s",
    )
    parser.add_argument("--basis", choices=list(BASES), help="default: each company's preferred one")
    parser.add_argument(
        "--by-hand", action="store_true", help="ask for the lines that a factsheet leaves out, and not for its filing"
    )
    parser.add_argument(
        "--rulebook", choices=list(RULEBOOKS), help="only this rulebook's blanks; default: efin, set and sec"
    )


def run(options: argparse.Namespace) -> None:
    lang = options.lang
    if options.output and options.output.suffix.lower() != ".xlsx":
        raise UserError(f"The figures go in a workbook, so --output must end in .xlsx: {options.output} does not.")
    ratios = {None: None, "sec": ["sec", "covenant"]}.get(options.rulebook, [options.rulebook])
    with open_warehouse(options.warehouse) as connection:
        find_rulebooks(connection, options.rulebook)
        needs = find_needs(
            connection,
            options.symbols,
            years=options.years,
            basis=options.basis,
            ratios=ratios,
            or_typed=options.by_hand,
        )
        output = options.output or Path(workbook_name(connection, options.symbols))
    if needs.figures or options.output:
        if _has_amounts(output):
            raise UserError(f"{output} is there already, and may hold your work: move it, or give another --output.")
        with staged(output.parent) as scratch:
            (scratch / output.name).write_bytes(workbook_bytes(needs.figures, lang))

    print(*_report(needs, options.years, lang), sep="\n")
    if needs.figures:
        print(say("missing.wrote", lang, file=output))
        if not header_key(output.name).startswith(header_key("statement_lines")):
            print(say("missing.rename", lang))
    elif options.output:
        print(f"\n{say('missing.wrote_empty', lang, file=output)}")


def _has_amounts(path: Path) -> bool:
    """Only a workbook of ours with nothing typed in it may be replaced."""
    from thai_ratios.readers.workbook import read_workbook

    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        [[header, *rows]] = [sheet.rows for sheet in read_workbook(path.read_bytes())]
        place = header.index("amount")
    except (UnreadableFile, ValueError):
        return True
    return any(cell not in (None, "") for row in rows for cell in row[place : place + 1])


def _report(needs: Needs, years: int | None, lang: str) -> Iterator[str]:
    periods = say(
        "missing.every" if years is None else "missing.recent" if years else "missing.latest", lang, years=years
    )
    if needs.blanks:
        yield say("missing.blanks", lang, count=needs.blanks, periods=periods)
    elif not needs:
        yield say("missing.nothing", lang, periods=periods)
        if years is not None:
            yield say("missing.other_periods", lang)
    if needs.unfillable:
        yield say("missing.unfillable", lang, count=needs.unfillable)
    if needs.without_sec_group:
        yield "\n" + say("missing.no_sec_group", lang, symbols=printable(", ".join(needs.without_sec_group)))
        yield from ("  symbol,sec_group", f"  {printable(needs.without_sec_group[0])},GROUP")

    filings = [(filing.symbol, filing.period_end) for filing in needs.filings]
    dates = [filings] * bool(filings or needs.without_statements) + [needs.market_caps]
    for (sentence, command), wanted in zip(advice(needs, lang), dates, strict=False):
        yield from (f"\n{sentence}", f"  {command}")
        by_company = [
            (symbol, ", ".join(format_date(day, lang) for _, day in group))
            for symbol, group in groupby(wanted, key=lambda need: need[0])
        ]
        yield from _listed([f"{symbol:<10} {days}" for symbol, days in by_company], lang)
        if wanted is filings:
            yield from (f"  {say('missing.by_hand', lang)}", f"    {filings_page(lang)}")

    if needs.figures:
        yield "\n" + " ".join(
            [
                say("missing.figures", lang, count=len(needs.figures)),
                *[say("missing.filings_first", lang)] * bool(filings),
            ]
        )
        counts = Counter(figure.name.say(lang) for figure in needs.figures)
        yield from _listed([f"{name} ({count:,})" for name, count in counts.most_common()], lang)


def _listed(lines: list[str], lang: str) -> Iterator[str]:
    yield from (f"    {printable(line)}" for line in islice(lines, LINES_SHOWN))
    if len(lines) > LINES_SHOWN:
        yield f"    {say('missing.more', lang, count=len(lines) - LINES_SHOWN)}"
