"""`thai-ratios disclose`: the ratio table of an SEC filing."""

import argparse
import re
import sys
from pathlib import Path

from thai_ratios.errors import UserError
from thai_ratios.missing import missing_line
from thai_ratios.reports.disclosure import FISCAL_YEARS, Disclosure, prepare
from thai_ratios.reports.disclosure_workbook import caveat_notes, to_confirm, write_disclosure
from thai_ratios.reports.display import printable
from thai_ratios.reports.options import add_company_arguments, period_end
from thai_ratios.reports.staging import staged
from thai_ratios.translations import say
from thai_ratios.warehouse import open_warehouse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_company_arguments(parser, lang="th")
    parser.add_argument("--output", type=Path, metavar="FILE.xlsx", help="default: SYMBOL_disclosure_LANG.xlsx")
    parser.add_argument("--period", type=period_end, metavar="DATE", help="the last period shown; default: the latest")
    parser.add_argument(
        "--years", type=int, choices=range(FISCAL_YEARS + 1), default=FISCAL_YEARS, help="fewer, for a young company"
    )
    parser.add_argument("--optional", action="store_true", help="add the rulebook's optional ratio, the EBITDA margin")
    parser.add_argument(
        "--strict", action="store_true", help="if input is missing, skipped or not understood, fail and write nothing"
    )


def _gaps(disclosure: Disclosure, options: argparse.Namespace) -> list[str]:
    """The accounts and periods are left to `missing`, and to the workbook's second sheet."""
    lang, basis = options.lang, disclosure.periods[-1].basis
    lines = [printable(gap[0]) for gap in disclosure.gaps if len(gap) == 1]
    lacking = len(disclosure.gaps) - len(lines)
    lines += [say("disclose.lacking", lang, count=lacking)] if lacking else []
    if lacking or (disclosure.absent_years and not disclosure.company.is_foreign_issuer):
        flags = ["--rulebook", "sec", *["--basis", basis] * bool(options.basis or options.period)]
        if options.period or options.years != FISCAL_YEARS:
            flags += ["--years", "all" if options.period else options.years]
        flags += ["--lang", lang] * (lang != "en")
        lines.append(
            say("disclose.to_fill", lang, command=missing_line([disclosure.company.symbol], options.warehouse, *flags))
        )
    return [f"  {line}" for line in lines]


def run(options: argparse.Namespace) -> None:
    lang = options.lang
    if options.output and options.output.suffix.lower() != ".xlsx":
        raise UserError(f"The disclosure is a workbook, so --output must end in .xlsx: {options.output} does not.")
    with open_warehouse(options.warehouse) as connection:
        disclosure = prepare(
            connection, options.symbol, lang, options.basis, options.period, options.optional, options.years
        )
    gaps = _gaps(disclosure, options)
    if disclosure.is_incomplete and options.strict:
        causes = {
            f"  {printable(it.cause(lang))}": None for _, it in disclosure.caveats() if it.caveat == "unread_line"
        }
        raise UserError("\n".join(["The disclosure lacks input, so nothing was written.", *gaps, *causes]))

    safe_symbol = re.sub(r"[^\w&-]", "_", disclosure.company.symbol)
    output = options.output or Path(f"{safe_symbol}_disclosure_{lang}.xlsx")
    with staged(output.parent) as scratch:
        write_disclosure(disclosure, scratch / output.name)

    warnings = [say("disclose.incomplete", lang), *gaps] if disclosure.is_incomplete else []
    warnings += [
        say("disclose.broken", lang, name=printable(row["name"]))
        for row in disclosure.covenants
        if row["is_met"] is False
    ]
    warnings += [say("disclose.in_doubt", lang, note=note) for note in caveat_notes(disclosure)]
    warnings += [say("disclose.to_settle", lang, item=item) for item, _ in to_confirm(disclosure)]
    for warning in warnings:
        print(warning, file=sys.stderr)
    for row in disclosure.left_out:
        print(say("disclose.left_out", lang, name=row.name))
    print(say("disclose.wrote", lang, file=output), say("disclose.check_notification", lang), sep="\n")
