"""The words of an explanation, and its whole tree as text."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from thai_ratios.reports.caveats import CAVEAT_MARK, caveat_name
from thai_ratios.reports.formulas import IF_KNOWN, WHERE_ZERO, alternatives
from thai_ratios.reports.ledger import Source
from thai_ratios.reports.steps import Explanation, Missing, Step
from thai_ratios.reports.wording import (
    Words,
    basis_name,
    build_notes,
    format_date,
    format_number,
    format_value,
    printable,
    status_reason,
    unit_name,
)

HOW = {
    "formula": Words("", ""),
    "given": Words("", ""),
    "parts": Words("the sum of its printed parts", "ผลรวมของรายการย่อย"),
    "from_part": Words(
        "absent from a complete statement, so it takes the value of its part",
        "ไม่มีรายการนี้ในงบที่ครบถ้วน จึงใช้ค่าของรายการย่อย",
    ),
    "derived": Words("not given, so derived", "ไม่ได้ระบุไว้ จึงคำนวณจากรายการอื่น"),
    "zero_if_absent": Words("absent, and this line counts as 0 when absent", "ไม่มีรายการนี้ ซึ่งถือเป็น 0 เมื่อไม่ปรากฏ"),
    "zero_if_complete": Words("absent from a complete statement, so 0", "ไม่มีรายการนี้ในงบที่ครบถ้วน จึงถือเป็น 0"),
    "no_minority": Words(
        "0 for funds and on statements that are not consolidated", "เป็น 0 สำหรับกองทุนและงบที่ไม่ใช่งบการเงินรวม"
    ),
    "counted_as_zero": Words("counts only where it is known, so 0 here", "นับเฉพาะเมื่อมีข้อมูล ในที่นี้จึงถือเป็น 0"),
    "rules_out": Words("not 0, so the second choice cannot be used", "ไม่เป็น 0 จึงใช้วิธีที่สองไม่ได้"),
    "avg": Words("(now + twelve months earlier) / 2", "(งวดนี้ + งวดเดียวกันของปีก่อน) / 2"),
    "prev": Words("three months earlier", "ค่าของไตรมาสก่อน"),
    "year_ago": Words("twelve months earlier", "ค่าของงวดเดียวกันของปีก่อน"),
    "last_four": Words("the sum at the last four quarter ends", "ผลรวม ณ สิ้นสี่ไตรมาสล่าสุด"),
    "previous_four": Words("the sum at the four previous quarter ends", "ผลรวม ณ สิ้นสี่ไตรมาสก่อนหน้า"),
    "ytd_from_quarter": Words("the sum of this fiscal year's periods", "ผลรวมของงวดต่าง ๆ ในปีบัญชีนี้"),
    "qtr_from_ytd": Words("this year to date - the year to date a quarter earlier", "งวดสะสมนี้ - งวดสะสมถึงไตรมาสก่อน"),
    "ttm_from_ytd": Words(
        "this year to date + last year - the year to date a year ago", "งวดสะสมปีนี้ + ปีก่อนทั้งปี - งวดสะสมเดียวกันของปีก่อน"
    ),
    "ttm_from_quarters": Words("the sum of the last four quarters", "ผลรวมของสี่ไตรมาสล่าสุด"),
    "ttm_across_years": Words(
        "the sum of the last four quarters, as a fiscal year here is not twelve months long",
        "ผลรวมของสี่ไตรมาสล่าสุด เพราะคาบเกี่ยวปีบัญชีที่ไม่ใช่ 12 เดือน",
    ),
    "unlike_periods": Words(
        "the year to date was of another length a year earlier, so no input gives this",
        "งวดสะสมของปีก่อนมีจำนวนเดือนไม่เท่ากัน จึงไม่มีข้อมูลใดใช้แทนได้",
    ),
    "newest_market_cap": Words("the newest one", "ค่าล่าสุดที่มี"),
    "annualised": Words(
        "no statements a year earlier, so an unknown ttm is ytd * 12 / its months",
        "ไม่มีงบของงวดเดียวกันของปีก่อน ttm ที่ไม่ทราบค่าจึงใช้ ytd * 12 / จำนวนเดือน",
    ),
    "closing": Words(
        "no statements a year earlier, so the closing balance stands for the average",
        "ไม่มีงบของงวดเดียวกันของปีก่อน จึงใช้ยอดปลายงวดแทนค่าเฉลี่ย",
    ),
    "market_cap": Words("the last one dated in the quarter", "ค่าล่าสุดในไตรมาส"),
    "no_market_cap": Words("market_caps has none dated in that quarter", "ไฟล์ market_caps ไม่มีข้อมูลในไตรมาสนั้น"),
    "no_statement": Words("no such statement was given", "ไม่มีงบการเงินของงวดนั้น"),
    "no_notes": Words("a figure from the notes, which was not given", "เป็นข้อมูลจากหมายเหตุประกอบงบการเงินที่ไม่ได้ระบุไว้"),
    "not_given": Words("the statement has no such line", "งบการเงินไม่มีรายการนี้"),
    "net_loans": Words(
        "the factsheet's loans have no allowance beside them, so they are net, and may be only a part",
        "สินเชื่อใน factsheet ไม่มีค่าเผื่อกำกับ จึงเป็นยอดสุทธิและอาจเป็นเพียงบางส่วน",
    ),
    "not_complete": Words(
        "no such line, and the statement is not marked complete", "ไม่มีรายการนี้ และงบไม่ได้ระบุว่าครบถ้วน (complete)"
    ),
    "doubted": Words(
        "its line was skipped or not understood: see marts.findings", "รายการถูกข้ามหรืออ่านไม่ได้ ดู marts.findings"
    ),
}
OUTCOMES = {
    "superseded": Words("not counted: superseded", "ไม่นับ: ใช้รายการอื่นแทน"),
    "in_finding": Words("skipped", "ถูกข้าม"),
}
SIGN_TURNED = Words("sign turned", "กลับเครื่องหมายแล้ว")
UNKNOWN = Words("unknown", "ไม่ทราบค่า")
FORMULA = Words("Formula: ", "สูตร: ")
VALUE = Words("Value:   ", "ค่า: ")
NO_VALUE = Words("none", "ไม่มีค่า")
POSITIVE_ONLY = Words("A negative denominator gives no value.", "ไม่แสดงค่าเมื่อตัวหารติดลบ")
CONSTANT = Words("The rulebook fixes this value for the company's statement type.", "เกณฑ์กำหนดค่านี้ไว้ตายตัวสำหรับงบประเภทนี้")
OUTSIDE_GROUP = Words(
    "This ratio is not in the table of the company's SEC group.", "อัตราส่วนนี้ไม่อยู่ในตารางของกลุ่มธุรกิจของบริษัท"
)
IN_BAHT = Words("Amounts are in baht.", "จำนวนเงินมีหน่วยเป็นบาท")
MISSING = Words("Missing:", "ข้อมูลที่ขาด:")
AS_ABOVE = Words("as above", "ตามข้างต้น")
AT = Words("at {day}", "ณ {day}")
MONTHS_TO = Words("{months} months to {day}", "งวด {months} เดือน สิ้นสุด {day}")
ROW = Words("row {row}", "แถว {row}")
FILED = Words("filed {day}", "ยื่นเมื่อ {day}")
DUE = Words("filing deadline {day}", "กำหนดยื่น {day}")
ELSE = Words(", else ", " หากไม่มีให้ใช้ ")
IF_ZERO = Words(r"\2 if \1 is 0", r"\2 เมื่อ \1 เป็น 0")
WHERE_KNOWN = Words(r"\1 (if known)", r"\1 (ถ้ามี)")
DERIVABLE = Words("or what it is derived from: {formula}", "หรือรายการที่ใช้คำนวณ: {formula}")
INSTEAD = Words("or instead: {accounts}", "หรือใช้แทนด้วย: {accounts}")


def plain_formula(formula: str, lang: str) -> str:
    """Without SQL's `coalesce` and `case`."""
    ways = [WHERE_ZERO.sub(IF_ZERO.say(lang), way) for way in alternatives(formula)]
    return IF_KNOWN.sub(WHERE_KNOWN.say(lang), ELSE.say(lang).join(ways))


def when(period_end: date, months: int | None, lang: str) -> str:
    return (MONTHS_TO if months else AT).say(lang, day=format_date(period_end, lang), months=months)


def filed(source: Source, lang: str) -> str:
    """A date that nothing gave is the filing deadline."""
    words = DUE if source.is_filed_on_estimated else FILED
    return words.say(lang, day=format_date(source.filed_on, lang)) if source.filed_on else ""


def _source(source: Source, step: Step, lang: str) -> str:
    row = ROW.say(lang, row=source.source_row) if source.source_row else None
    turned = SIGN_TURNED.say(lang) if source.is_sign_turned else None
    is_cell = re.search(r"(^|!)[A-Z]+\d+$", source.source_cell or "")
    text = ", ".join(
        filter(None, [source.source_file, source.source_cell, None if is_cell else row, filed(source, lang), turned])
    )
    if source.part or source.amount not in (None, step.value):
        text += ": " + " ".join(filter(None, [source.part, format_value(source.amount, step.unit)]))
    return text + (f" ({OUTCOMES[source.outcome].say(lang)})" if source.outcome in OUTCOMES else "")


def _value(value: float | None, unit: str, status: str | None, lang: str) -> str:
    reason = status_reason(status or "ok", lang)
    if value is None:
        return f"{NO_VALUE.say(lang)} ({reason})" if reason else UNKNOWN.say(lang)
    if unit == "baht":
        return format_value(value, unit)
    number = format_value(value) if abs(value) < 0.00005 else format_number(value, 4)
    return f"{number} {'%' if unit == 'percent' else unit_name(unit, lang)}" + (f" ({reason})" if reason else "")


def _tree(steps: tuple[Step, ...], indent: str, basis: str, lang: str, shown: set[Step | str]) -> Iterator[str]:
    for place, step in enumerate(steps, 1):
        branch, below = ("└─ ", indent + "   ") if place == len(steps) else ("├─ ", indent + "│  ")
        day = when(step.period_end, step.months, lang)
        day += f", {basis_name(step.basis, lang)}" if step.basis != basis else ""
        name = Words(step.name_en, step.name_th).say(lang)
        value = _value(step.value, step.unit, step.status, lang)
        yield f"{indent}{branch}{step.label} {day} = {value}" + ("" if name in shown else f"  [{name}]")
        shown.add(name)
        if step.steps and step in shown:
            yield f"{below}  {AS_ABOVE.say(lang)}"
            continue
        shown.add(step)
        notes = [step.formula and f"= {plain_formula(step.formula, lang)}", HOW[step.how].say(lang)]
        for note in [*notes, *(_source(source, step, lang) for source in step.sources)]:
            if note:
                yield f"{below}{'│' if step.steps else ' '} {note}"
        yield from _tree(step.steps, below, basis, lang, shown)


def missing_lines(missing: Iterable[Missing], basis: str, lang: str = "en") -> list[str]:
    """A heading for each account, then its periods, and what would do in its place."""
    accounts: dict[tuple[str, str], list[Missing]] = {}
    for lack in missing:
        accounts.setdefault((lack.account, lack.basis), []).append(lack)
    lines = []
    for (account, its_basis), lacks in accounts.items():
        lacks.sort(key=lambda lack: (lack.period_end, lack.months or 0))
        on_basis = f", {basis_name(its_basis, lang)}" if its_basis != basis else ""
        lines.append(f"  {account} ({Words(lacks[0].name_en, lacks[0].name_th).say(lang)}){on_basis}")
        notes = [f"{when(lack.period_end, lack.months, lang)}: {HOW[lack.reason].say(lang)}" for lack in lacks]
        notes += [
            DERIVABLE.say(lang, formula=plain_formula(lack.derivation, lang)) for lack in lacks if lack.derivation
        ]
        if others := dict.fromkeys(other.account for lack in lacks for other in lack.instead):
            notes.append(INSTEAD.say(lang, accounts=", ".join(others)))
        lines += [f"    {note}" for note in dict.fromkeys(notes)]
    return lines


def opening(it: Explanation, lang: str) -> list[str]:
    """Whose value this is, its formula, and what to know before relying on it."""
    names = [it.name_th, it.name_en] if lang == "th" else [it.name_en, it.name_th]
    company = f"{it.company_name} ({it.symbol})" if it.company_name else it.symbol
    lines = [
        f"{company}, {basis_name(it.basis, lang)}, {format_date(it.period_end, lang)}",
        f"{it.rulebook}.{it.ratio}: {' | '.join(names)}",
        "",
        FORMULA.say(lang) + plain_formula(it.formula, lang),
        VALUE.say(lang) + _value(it.value, it.unit, it.status, lang),
    ]
    for caveat in it.caveats:
        detail = caveat.message if lang == "en" else caveat.say(lang)
        lines.append(f"{CAVEAT_MARK} {caveat_name(caveat.caveat, lang)}: {detail}")
    notes = [(POSITIVE_ONLY, it.needs_positive_denominator), (OUTSIDE_GROUP, it.family is None)]
    notes.append((IN_BAHT if it.steps else CONSTANT, True))
    said = [note.say(lang) for note, applies in notes if applies]
    return [*dict.fromkeys(lines), " ".join(said + build_notes(it.as_of, it.first_reported, lang))]


def render_full(it: Explanation, lang: str) -> str:
    lines = opening(it, lang)
    if it.steps:
        lines += ["", *_tree(it.steps, "", it.basis, lang, set())]
    if it.missing:
        lines += ["", MISSING.say(lang), *missing_lines(it.missing, it.basis, lang)]
    return "\n".join(map(printable, lines))
