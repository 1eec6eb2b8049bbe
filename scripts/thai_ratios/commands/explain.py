"""`thai-ratios explain`: one ratio, down to the rows behind it."""

import argparse
import json
from dataclasses import asdict

from thai_ratios.reports.explanation import explain, render
from thai_ratios.reports.lookup import find_ratio
from thai_ratios.reports.options import add_company_arguments, period_end
from thai_ratios.warehouse import open_warehouse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_company_arguments(parser, lang="en")
    parser.add_argument("ratio", metavar="RULEBOOK.RATIO", help="such as efin.roe_pct or sec.dscr")
    parser.add_argument("--period", type=period_end, metavar="DATE", help="a period's last day; default: the latest")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="default: %(default)s")


def run(options: argparse.Namespace) -> None:
    with open_warehouse(options.warehouse) as connection:
        rulebook, ratio = find_ratio(connection, options.ratio)
        explanation = explain(connection, options.symbol, rulebook, ratio, options.basis, options.period)
    if options.format == "json":
        print(json.dumps(asdict(explanation), ensure_ascii=False, indent=2, default=str))
    else:
        print(render(explanation, options.lang))
