"""`thai-ratios explain`: one ratio, down to the rows behind it."""

import argparse
import json
from dataclasses import asdict

from thai_ratios.errors import UserError
from thai_ratios.missing import missing_line
from thai_ratios.reports.explanation import VALUED_ON, explain, explain_valuation, render
from thai_ratios.reports.lookup import find_company, find_ratio, find_valuation
from thai_ratios.reports.options import add_company_arguments, period_end
from thai_ratios.translations import say
from thai_ratios.warehouse import open_warehouse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_company_arguments(parser, lang="en")
    parser.add_argument("ratio", metavar="RULEBOOK.RATIO", help="such as efin.roe_pct or sec.dscr")
    parser.add_argument("--period", type=period_end, metavar="DATE", help="a period's last day; default: the latest")
    parser.add_argument("--current", action="store_true", help="efin.pe or efin.pbv at the newest market cap")
    parser.add_argument("--all", action="store_true", help="the whole tree: every zero, and every line that lost")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="default: %(default)s")


def run(options: argparse.Namespace) -> None:
    with open_warehouse(options.warehouse) as connection:
        rulebook, ratio = find_ratio(connection, options.ratio)
        has_current = rulebook == "efin" and ratio in VALUED_ON
        if options.current and (not has_current or options.period or options.basis):
            raise UserError("--current is for efin.pe and efin.pbv, and takes no --period or --basis.")
        if options.current:
            explanation = explain_valuation(connection, options.symbol, ratio)
        else:
            explanation = explain(connection, options.symbol, rulebook, ratio, options.basis, options.period)
        has_current = has_current and find_valuation(connection, find_company(connection, options.symbol)) is not None
    if options.format == "json":
        print(json.dumps(asdict(explanation), ensure_ascii=False, indent=2, default=str))
        return
    print(render(explanation, options.lang, options.all))
    hints = ["explain.for_more"] if explanation.steps and not options.all else []
    hints += ["explain.for_today"] if has_current and not options.current else []
    if hints:
        print(" ".join(say(hint, options.lang) for hint in hints))
    if explanation.missing:
        flags = ["--basis", options.basis] if options.basis else []
        flags += ["--years", "all"] if options.period else []
        print(
            say("explain.to_fill", options.lang, command=missing_line([explanation.symbol], options.warehouse, *flags))
        )
