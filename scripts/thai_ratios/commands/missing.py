"""`thai-ratios missing`: the least that would fill the blanks."""

import argparse
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, islice
from pathlib import Path

from thai_ratios.errors import UnreadableFile, UserError
from thai_ratios.missing import Needs, advice, find_needs, workbook_bytes, workbook_name
from thai_ratios.missing.needs import FISCAL_YEARS
from thai_ratios.readers.columns import header_key
from thai_ratios.reports.staging import staged
from thai_ratios.reports.wording import BASES, LANGUAGES, RULEBOOKS, Words, format_date, printable
from thai_ratios.warehouse import add_warehouse_argument, open_warehouse

LINES_SHOWN = 10
NOTHING = Words("Nothing is missing in {periods}.", "ไม่มีข้อมูลที่ขาดใน{periods}")
BLANKS = Words("Values that lack an input in {periods}: {count:,}.", "ค่าที่ยังขาดข้อมูลใน{periods} มี {count:,} ค่า")
RECENT = Words("the latest period and the last {years} fiscal years", "งวดล่าสุดและ {years} ปีบัญชีล่าสุด")
LATEST = Words("the latest period", "งวดล่าสุด")
EVERY = Words("any period", "ทุกงวด")
UNFILLABLE = Words(
    "No input would fill {count:,} of them: they span a fiscal year that is not twelve months long.",
    "ในจำนวนนี้ {count:,} ค่าไม่มีข้อมูลใดเติมได้ เพราะคาบเกี่ยวปีบัญชีที่ไม่ใช่ 12 เดือน",
)
NO_SEC_GROUP = Words(
    "No SEC ratios, such as a lender's NPL ratio, are computed for: {symbols}.\n"
    "Give each its group in the input folder's companies.csv, build again, and this asks for their figures.\n"
    "A lender's is leasing, personal_loan or asset_management, and a life insurer's is life_insurance:",
    "ยังไม่ได้คำนวณอัตราส่วนของ ก.ล.ต. เช่น NPL ของผู้ให้สินเชื่อ ให้ {symbols}\n"
    "โปรดระบุกลุ่มใน companies.csv ในโฟลเดอร์ข้อมูลเข้า แล้ว build และใช้คำสั่งนี้อีกครั้ง\n"
    "ผู้ให้สินเชื่อใช้ leasing, personal_loan หรือ asset_management ส่วนประกันชีวิตใช้ life_insurance ตามแบบนี้",
)
OTHER_PERIODS = Words("`--years all` looks at every period.", "ใช้ `--years all` เพื่อดูทุกงวด")
MORE = Words("and {count:,} more", "และอีก {count:,} รายการ")
FIGURES = Words("Figures to type in: {count:,}.", "ตัวเลขที่ต้องกรอกเอง {count:,} รายการ")
FILINGS_FIRST = Words(
    "Fetch and build first: the filings may print some of them.",
    "ควรดึงงบการเงินและ build ก่อน เพราะงบอาจมีบางรายการอยู่แล้ว",
)
WROTE = Words(
    "Wrote {file}. Fill in the amounts that you know, save it in the input folder, and build again.",
    "บันทึก {file} แล้ว โปรดกรอกคอลัมน์ amount เท่าที่ทราบ บันทึกไว้ในโฟลเดอร์ข้อมูลเข้า แล้ว build อีกครั้ง",
)
WROTE_EMPTY = Words("No single figure is needed, so {file} has no rows.", "ไม่มีตัวเลขที่ต้องกรอกเอง {file} จึงไม่มีรายการ")
RENAME = Words(
    "In that folder, its name must start with statement_lines.",
    "ชื่อไฟล์ในโฟลเดอร์นั้นต้องขึ้นต้นด้วย statement_lines",
)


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
    parser.add_argument("--rulebook", choices=list(RULEBOOKS), help="only this rulebook's blanks")


def run(options: argparse.Namespace) -> None:
    lang = options.lang
    if options.output and options.output.suffix.lower() != ".xlsx":
        raise UserError(f"The figures go in a workbook, so --output must end in .xlsx: {options.output} does not.")
    ratios = {None: None, "sec": ["sec", "covenant"]}.get(options.rulebook, [options.rulebook])
    with open_warehouse(options.warehouse) as connection:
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
        print(WROTE.say(lang, file=output))
        if not header_key(output.name).startswith(header_key("statement_lines")):
            print(RENAME.say(lang))
    elif options.output:
        print(f"\n{WROTE_EMPTY.say(lang, file=output)}")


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
    periods = (EVERY if years is None else RECENT if years else LATEST).say(lang, years=years)
    if needs.blanks:
        yield BLANKS.say(lang, count=needs.blanks, periods=periods)
    elif not needs:
        yield NOTHING.say(lang, periods=periods)
        if years is not None:
            yield OTHER_PERIODS.say(lang)
    if needs.unfillable:
        yield UNFILLABLE.say(lang, count=needs.unfillable)
    if needs.without_sec_group:
        yield "\n" + NO_SEC_GROUP.say(lang, symbols=printable(", ".join(needs.without_sec_group)))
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

    if needs.figures:
        yield "\n" + " ".join([FIGURES.say(lang, count=len(needs.figures)), *[FILINGS_FIRST.say(lang)] * bool(filings)])
        counts = Counter(figure.name.say(lang) for figure in needs.figures)
        yield from _listed([f"{name} ({count:,})" for name, count in counts.most_common()], lang)


def _listed(lines: list[str], lang: str) -> Iterator[str]:
    yield from (f"    {printable(line)}" for line in islice(lines, LINES_SHOWN))
    if len(lines) > LINES_SHOWN:
        yield f"    {MORE.say(lang, count=len(lines) - LINES_SHOWN)}"
