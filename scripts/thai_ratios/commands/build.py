"""`thai-ratios build`"""

import argparse
import re
from datetime import date
from pathlib import Path

from thai_ratios.building.memory import default_memory_limit
from thai_ratios.errors import UnreadableFile
from thai_ratios.progress import forgiving_output
from thai_ratios.readers.dates import read_date_columns
from thai_ratios.warehouse import DEFAULT_WAREHOUSE


def _day(text: str) -> date:
    try:
        return read_date_columns({"the date": [text]})["the date"][text]
    except (KeyError, UnreadableFile):
        raise argparse.ArgumentTypeError(f'"{text}" is not a date such as 2026-02-28') from None


def _size(text: str) -> str:
    if not re.fullmatch(r"\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE):
        raise argparse.ArgumentTypeError(f'"{text}" is not a size such as 1GB or 800MB')
    return text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--input", type=Path, default=Path("input"), metavar="DIR", help="default: %(default)s")
    source.add_argument("--sample", action="store_true", help="build the bundled sample of fictional companies")
    parser.add_argument("--output", type=Path, default=DEFAULT_WAREHOUSE, metavar="FILE", help="default: %(default)s")
    parser.add_argument("--as-of", type=_day, metavar="DATE", help="leave out what was filed or dated after this day")
    parser.add_argument("--first-reported", action="store_true", help="keep each figure as it was first filed")
    parser.add_argument(
        "--no-history", action="store_true", help="leave the marts of past days empty, which is quicker"
    )
    parser.add_argument("--skip-invalid", action="store_true", help="publish the rest, with each error as a finding")
    parser.add_argument(
        "--strict",
        action="store_true",
        help="publish, then exit with 6 if there is a new error, a lost company or a newly broken covenant",
    )
    parser.add_argument("--allow-losses", action="store_true", help="publish although most companies would be lost")
    parser.add_argument("--force", action="store_true", help="build even if nothing has changed")
    parser.add_argument("--overwrite", action="store_true", help="replace an output that is not one of our warehouses")
    parser.add_argument(
        "--memory-limit",
        type=_size,
        default=default_memory_limit(),
        metavar="SIZE",
        help="what DuckDB may use before it spills to disk; default: %(default)s",
    )
    parser.add_argument("--verbose", "-v", action="store_true", help="show dbt's own log")

    target = parser.add_argument_group("PostgreSQL and Spark")
    target.add_argument("--target", metavar="NAME", help="build on this target of a dbt profile, not in a file")
    target.add_argument("--profiles-dir", type=Path, metavar="DIR", help="the folder of profiles.yml")
    target.add_argument("--profile", default="thai_ratios", metavar="NAME", help="default: %(default)s")
    target.add_argument("--marts-schema", default="marts", metavar="NAME", help="default: %(default)s")
    target.add_argument("--staging-dir", type=Path, metavar="DIR", help="a folder that a Spark cluster can read too")


@forgiving_output()
def run(options: argparse.Namespace) -> int:
    from thai_ratios.building.project import SAMPLE

    if options.sample:
        options.input = SAMPLE
    if options.target:
        from thai_ratios.engines import build_on_target

        return build_on_target(options)
    from thai_ratios.building.local import build_warehouse

    return build_warehouse(options)
