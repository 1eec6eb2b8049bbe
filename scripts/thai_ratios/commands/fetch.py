"""`thai-ratios fetch`: fills the input folder from the SEC and SET."""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Collection, Iterator
from datetime import date
from importlib.util import find_spec
from pathlib import Path

from thai_ratios.errors import UserError
from thai_ratios.fetching import UnknownLibrary
from thai_ratios.fetching.folder import SYMBOL, open_folder
from thai_ratios.progress import forgiving_output
from thai_ratios.reports.display import BUDDHIST_ERA
from thai_ratios.shell import command_line

PARTS = ("filings", "market-caps", "companies")
YEARS = 5
DEFAULT_INPUT = Path("input")


def _symbols(text: str) -> list[str]:
    symbols = [symbol.removesuffix(".BK") for symbol in text.upper().replace(",", " ").split()]
    if not symbols or not all(map(SYMBOL.fullmatch, symbols)):
        raise argparse.ArgumentTypeError(f'{text!r} is not a symbol such as PTT, SE-ED or "S&J"')
    return symbols


def _year(text: str) -> int:
    year = int(text) if re.fullmatch(r"\d{4}", text) else 0
    year -= BUDDHIST_ERA * (year > 2400)
    if not 1975 <= year <= date.today().year:
        raise argparse.ArgumentTypeError(f"{text!r} is not a past or present year such as 2021 or 2564")
    return year


def _seconds(text: str) -> float:
    if not re.fullmatch(r"\d{1,4}(\.\d+)?", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds")
    return float(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "fetch is unofficial, is subject to the sites' terms, and has not been run against the live sites."
    parser.add_argument("symbols", nargs="*", type=_symbols, metavar="SYMBOL", help='such as PTT CPALL "S&J"')
    parser.add_argument("--all", action="store_true", help="every company on SET and mai")
    parser.add_argument("--input", type=Path, default=DEFAULT_INPUT, metavar="DIR", help="default: %(default)s")
    parser.add_argument(
        "--since",
        type=_year,
        default=date.today().year - YEARS,
        metavar="YEAR",
        help="statements that end in this year or later; default: %(default)s",
    )
    parser.add_argument("--only", choices=PARTS, action="append", help="may be given twice; default: all three")
    parser.add_argument(
        "--lang", choices=("th", "en"), help="of the workbooks; default: that of a company's held filings, else th"
    )
    parser.add_argument(
        "--recheck", action="store_true", help="download again what is held, in case an issuer has replaced a zip"
    )
    parser.add_argument(
        "--pause", type=_seconds, default=1.0, metavar="SECONDS", help="between requests; default: %(default)s"
    )
    parser.set_defaults(refuse=parser.error)


def run(options: argparse.Namespace) -> int:
    symbols = list(dict.fromkeys(symbol for group in options.symbols for symbol in group))
    if bool(symbols) == options.all:
        options.refuse("give some symbols or --all, but not both")
    if find_spec("settfex") is None:
        raise UserError("fetch needs the settfex library: install the extra, as in `pip install '.[fetch]'`.")
    try:
        from thai_ratios.fetching.job import Job, Wanted
        from thai_ratios.fetching.sites import open_sites
    except ImportError as error:
        raise UnknownLibrary from error

    parts = options.only or PARTS
    with forgiving_output(), open_sites(options.pause) as sites, open_folder(options.input) as folder:
        job = Job(sites, folder, Wanted(tuple(symbols), tuple(parts), options.since, options.lang, options.recheck))
        try:
            job.run()
        finally:
            print(f"In {options.input}:", *_summary(job.counts, parts), sep="\n")
            for note in job.notes:
                print(f"  Note         {note}")
            if job.failures:
                heading = f"Failed: {len(job.failures):,}. The same command tries these again, and keeps the rest."
                print(heading, *(f"  {failure}" for failure in job.failures), sep="\n", file=sys.stderr)
            if job.counts.total():
                flags = ["--input", options.input] * (options.input != DEFAULT_INPUT)
                # In a whole market, some filing cannot be read.
                print("Next:", command_line("build", *flags, *["--skip-invalid"] * options.all))
    return 1 if job.failures else 0


def _summary(counts: Counter[str], parts: Collection[str]) -> Iterator[str]:
    if "companies" in parts:
        yield f"  Companies    {counts['companies']:,}"
    if "market-caps" in parts:
        yield f"  Market caps  {counts['market_caps']:,} new"
    if "filings" in parts:
        replaced = f", {counts['replaced']:,} replaced by their issuers" * bool(counts["replaced"])
        yield f"  Filings      {counts['new']:,} new{replaced}, {counts['held']:,} held already"
