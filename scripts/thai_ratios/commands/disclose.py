"""`thai-ratios disclose`: the ratio table of an SEC filing."""

import argparse
import re
import sys
from pathlib import Path

from thai_ratios.errors import UserError
from thai_ratios.reports.disclosure import FISCAL_YEARS, prepare
from thai_ratios.reports.disclosure_workbook import WHERE_TO_ADD, write_disclosure
from thai_ratios.reports.options import add_company_arguments, period_end
from thai_ratios.reports.staging import staged
from thai_ratios.reports.wording import Words, printable
from thai_ratios.warehouse import open_warehouse

WROTE = Words("Wrote {file}.", "บันทึก {file} แล้ว")
LEFT_OUT = Words("Left out, as a foreign issuer may: {name}", "ไม่แสดง เนื่องจากเป็นบริษัทต่างประเทศ: {name}")
BROKEN = Words("warning: a covenant is not met: {name}", "คำเตือน: ไม่เป็นไปตามข้อกำหนด: {name}")
INCOMPLETE = Words(
    "warning: the disclosure is incomplete, and is marked so. It lacks this input:",
    "คำเตือน: การเปิดเผยยังไม่สมบูรณ์ และได้ระบุไว้ในไฟล์แล้ว ข้อมูลที่ขาดมีดังนี้",
)
CHECK_NOTIFICATION = Words(
    "The table follows a 2024 amendment to notification ทจ. 44/2556 that bears no number: "
    "check it against the notification in force before you file.",
    "ตารางนี้อ้างอิงฉบับแก้ไขปี 2567 ของประกาศ ทจ. 44/2556 ซึ่งยังไม่มีเลขที่ โปรดตรวจสอบกับประกาศที่ใช้บังคับก่อนยื่น",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_company_arguments(parser, lang="th")
    parser.add_argument("--output", type=Path, metavar="FILE.xlsx", help="default: SYMBOL_disclosure_LANG.xlsx")
    parser.add_argument("--period", type=period_end, metavar="DATE", help="the last period shown; default: the latest")
    parser.add_argument(
        "--years", type=int, choices=range(FISCAL_YEARS + 1), default=FISCAL_YEARS, help="fewer, for a young company"
    )
    parser.add_argument("--optional", action="store_true", help="add the rulebook's optional ratio, the EBITDA margin")
    parser.add_argument("--strict", action="store_true", help="if any input is missing, fail and write nothing")


def run(options: argparse.Namespace) -> None:
    lang = options.lang
    if options.output and options.output.suffix.lower() != ".xlsx":
        raise UserError(f"The disclosure is a workbook, so --output must end in .xlsx: {options.output} does not.")
    with open_warehouse(options.warehouse) as connection:
        disclosure = prepare(
            connection, options.symbol, lang, options.basis, options.period, options.optional, options.years
        )
    gaps = [printable(line) for gap in disclosure.gaps for line in gap] + [WHERE_TO_ADD.say(lang)]
    if disclosure.gaps and options.strict:
        raise UserError("\n".join(["The disclosure lacks this input, so nothing was written:", *gaps]))

    safe_symbol = re.sub(r"[^\w&-]", "_", disclosure.company.symbol)
    output = options.output or Path(f"{safe_symbol}_disclosure_{lang}.xlsx")
    with staged(output.parent) as scratch:
        write_disclosure(disclosure, scratch / output.name)

    warnings = [INCOMPLETE.say(lang), *gaps] if disclosure.gaps else []
    warnings += [
        BROKEN.say(lang, name=printable(row["name"])) for row in disclosure.covenants if row["is_met"] is False
    ]
    for warning in warnings:
        print(warning, file=sys.stderr)
    for row in disclosure.left_out:
        print(LEFT_OUT.say(lang, name=row.name))
    print(WROTE.say(lang, file=output), CHECK_NOTIFICATION.say(lang), sep="\n")
