"""Command-line options that the reports share."""

import argparse
import re
from datetime import date

from thai_ratios.reports.display import BASES, BUDDHIST_ERA
from thai_ratios.translations import LANGUAGES
from thai_ratios.warehouse import add_warehouse_argument


def period_end(text: str) -> date:
    """YYYY-MM-DD, in either era."""
    try:
        year, month, day = map(int, re.split(r"[-/]", text.strip()))
        return date(year - BUDDHIST_ERA if year > 2400 else year, month, day)
    except (ValueError, OverflowError):
        raise argparse.ArgumentTypeError(f"{text!r} is not a date such as 2024-12-31 or 2567-12-31") from None


def add_company_arguments(parser: argparse.ArgumentParser, lang: str, takes_several: bool = False) -> None:
    count = "+" if takes_several else None
    parser.add_argument("symbol", nargs=count, metavar="SYMBOL", help="in any case, with or without .BK")
    add_warehouse_argument(parser)
    parser.add_argument("--basis", choices=list(BASES), help="default: the company's preferred one")
    parser.add_argument("--lang", choices=LANGUAGES, default=lang, help="default: %(default)s")
