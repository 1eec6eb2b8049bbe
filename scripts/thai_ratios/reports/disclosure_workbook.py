"""Lays a disclosure out as a workbook."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from thai_ratios.reports.caveats import CAVEAT_MARK, Caveat, caveat_name
from thai_ratios.reports.disclosure import Disclosure, flags_of
from thai_ratios.reports.lookup import Period
from thai_ratios.reports.printed_sheet import CENTRED, HEADING, TITLE, WARNING, WORKBOOK_FONT, Cell, PrintedSheet
from thai_ratios.reports.wording import (
    MARKS,
    Words,
    basis_name,
    family_name,
    format_year,
    spell_date,
    status_reason,
    unit_name,
)
from thai_ratios.reports.workbooks import new_workbook

WIDTHS = [4, 32, 50, 10, 12, 12, 12, 12]
OPERATORS = {
    "<": Words("below", "ต่ำกว่า"),
    "<=": Words("at most", "ไม่เกิน"),
    ">": Words("above", "สูงกว่า"),
    ">=": Words("at least", "ไม่ต่ำกว่า"),
}
RESULTS = {
    True: Words("met", "เป็นไปตามข้อกำหนด"),
    False: Words("not met", "ไม่เป็นไปตามข้อกำหนด"),
    None: Words("unknown", "ระบุไม่ได้"),
}

SHEET = Words("Key financial ratios", "อัตราส่วนทางการเงิน")
GAP_SHEET = Words("Missing", "ข้อมูลที่ขาด")
GAP_TITLE = Words("Input that this disclosure still lacks", "ข้อมูลที่ยังขาดสำหรับการเปิดเผยนี้")
WHERE_TO_ADD = Words(
    "Add each account to a statement_lines file, for the period shown, and build again. "
    "`thai-ratios missing` names the filings that hold them, and writes a workbook for the rest.",
    "เพิ่มแต่ละบัญชีในไฟล์ statement_lines ตามงวดที่ระบุ แล้วสั่ง build อีกครั้ง "
    "คำสั่ง thai-ratios missing ระบุงบการเงินที่ต้องใช้ และสร้างไฟล์ Excel สำหรับกรอกส่วนที่เหลือ",
)
DRAFT = Words(
    "Incomplete: some input is missing. See the sheet “Missing”.", "ยังไม่สมบูรณ์: ขาดข้อมูลบางรายการ ดูแผ่นงาน “ข้อมูลที่ขาด”"
)
HEADLINE = Words("Key financial ratios: {company}", "อัตราส่วนทางการเงินที่สำคัญ: {company}")
SCOPE = Words("Business group: {group}. Statements: {basis}.", "กลุ่มธุรกิจ: {group}   คำนวณจาก{basis}")
RATIO_HEADINGS = Words("No.|Ratio|Formula|Unit", "ข้อ|อัตราส่วนทางการเงิน|สูตรการคำนวณ|หน่วย")
YEAR = Words("FY {year}\n{day}", "ปี {year}\n{day}")
IRREGULAR_YEAR = Words("FY {year}\n{months} months\n{day}", "ปี {year}\nงวด {months} เดือน\n{day}")
INTERIM = Words("{months} months\n{day}", "งวด {months} เดือน\n{day}")

COVENANTS = Words("Financial covenants at {day}", "ข้อกำหนดในการดำรงอัตราส่วนทางการเงิน ณ วันที่ {day}")
COVENANT_HEADINGS = Words(
    "No.|Covenant|Formula|Must be|Threshold|Value|Headroom|Result",
    "ข้อ|ข้อกำหนด|สูตรการคำนวณ|เงื่อนไข|เกณฑ์|อัตราส่วน|ส่วนต่างจากเกณฑ์|ผล",
)
NO_COVENANTS = Words("There is no requirement to maintain a financial ratio.", "ไม่มีข้อกำหนดในการดำรงอัตราส่วนทางการเงิน")
SKIPPED_COVENANTS = Words("A covenant could not be read, and is not shown.", "มีข้อกำหนดที่อ่านไม่ได้ จึงไม่ได้แสดงไว้")

COLLATERAL = Words("Secured bonds (amounts in million baht)", "หุ้นกู้มีประกัน (จำนวนเงินหน่วยล้านบาท)")
COLLATERAL_HEADINGS = Words(
    "No.|Bond|Valued on|Collateral value|Debt that it secures|Value in the filing"
    "|Collateral to debt (times)|Change in collateral value (%)",
    "ข้อ|หุ้นกู้|ณ วันที่|มูลค่าหลักประกัน|หนี้สินบนหลักประกัน|มูลค่าตามแบบ filing"
    "|สัดส่วนหลักประกันต่อหนี้สิน (เท่า)|การเปลี่ยนแปลงมูลค่าหลักประกัน (ร้อยละ)",
)
COLLATERAL_FORMULAS = Words(
    "Collateral to debt = collateral value / all debt that it secures. "
    "Change in collateral value = collateral value × 100 / value in the filing, so 100 means unchanged.",
    "สัดส่วนหลักประกันต่อหนี้สิน = มูลค่าหลักประกัน / หนี้สินทั้งหมดบนหลักประกันนั้น   "
    "การเปลี่ยนแปลงมูลค่าหลักประกัน = มูลค่าหลักประกัน × 100 / มูลค่าตามแบบ filing (100 คือไม่เปลี่ยนแปลง)",
)

NOTES = Words("Notes", "หมายเหตุ")
DEFINITIONS = Words("Definitions", "คำนิยาม")
MARK_NOTES = {
    "negative_denominator": Words(
        "The denominator is negative, so the ratio cannot be read in the usual way.",
        "ตัวหารมีค่าติดลบ จึงไม่อาจตีความอัตราส่วนได้ตามปกติ",
    ),
    "latest_period_only": Words(
        "There are no interim statements for the same period a year earlier, so the latest period only was used: "
        "flows are annualised, and closing balances stand for averages.",
        "ไม่มีงบการเงินระหว่างปีสำหรับงวดเดียวกันของปีก่อน จึงคำนวณโดยใช้ข้อมูลเฉพาะงวดล่าสุด "
        "โดยปรับเป็นตัวเลขเต็มปี และใช้ยอดคงเหลือปลายงวดแทนค่าเฉลี่ย",
    ),
}
WINDOW_NOTE = Words(
    "An average is of the balances at the period's end and twelve months earlier. "
    "For a fiscal year, both the year to date and the last four quarters are that year.",
    "ค่าเฉลี่ยคำนวณจากยอดคงเหลือ ณ วันสิ้นงวดและ ณ วันเดียวกันของปีก่อน สำหรับงวดปี งวดสะสมและย้อนหลัง 4 ไตรมาสหมายถึงปีบัญชีนั้น",
)
IRREGULAR_NOTE = Words(
    "The fiscal year to {day} is {months} months long. There, the year to date is that year, "
    "and the last four quarters are the twelve months to its end.",
    "ปีบัญชีสิ้นสุดวันที่ {day} มี {months} เดือน สำหรับปีนั้น งวดสะสมหมายถึงปีบัญชีนั้น และย้อนหลัง 4 ไตรมาสหมายถึง 12 เดือนจนถึงวันสิ้นปี",
)
ABSENT_YEAR = Words("There are no statements for the fiscal year to {day}.", "ไม่มีงบการเงินสำหรับปีบัญชีสิ้นสุดวันที่ {day}")
FOREIGN = Words(
    "As a foreign issuer, the company leaves out ratios that cannot be computed.",
    "ผู้ออกตราสารหนี้เป็นบริษัทต่างประเทศ จึงไม่แสดงอัตราส่วนที่ไม่สามารถคำนวณได้",
)


def _text(text: str) -> Cell:
    return Cell(text, {})


def _value(
    value: float | None, statuses: list[str], lang: str, decimals: str = "00", caveats: Sequence[Caveat] = ()
) -> Cell:
    """A flag is part of the number's format, so the cell stays a number."""
    if value is None:
        return Cell(status_reason(statuses[0], lang), {**CENTRED, "italic": True, "font_color": "#555555"})
    marks = "".join(MARKS.get(status, "") for status in statuses) + (CAVEAT_MARK if caveats else "")
    mark = f'"{marks}"' if marks else "_*"
    return Cell(value, {"num_format": f"#,##0.{decimals}{mark}", "text_wrap": False, "shrink": True, "align": "right"})


def _period(period: Period, lang: str) -> str:
    year, day = format_year(period.fiscal_year, lang), spell_date(period.period_end, lang)
    words = INTERIM if not period.is_year_end else YEAR if period.elapsed == 12 else IRREGULAR_YEAR
    return words.say(lang, year=year, months=period.elapsed, day=day)


def _numbered(rows: list[list[Cell]]) -> list[list[Cell]]:
    return [[Cell(number, CENTRED), *row] for number, row in enumerate(rows, 1)]


def _write_ratios(sheet: PrintedSheet, disclosure: Disclosure, lang: str) -> None:
    headings = RATIO_HEADINGS.say(lang).split("|") + [_period(period, lang) for period in disclosure.periods]
    rows = [
        [_text(row.name), _text(row.formula), Cell(unit_name(row.unit, lang), CENTRED)]
        + [
            _value(step.value, flags_of(step.status or "", step.steps), lang, caveats=caveats)
            for step, caveats in zip(row.values, row.caveats, strict=True)
        ]
        for row in disclosure.ratios
    ]
    sheet.table(headings, _numbered(rows))


def _write_covenants(sheet: PrintedSheet, disclosure: Disclosure, lang: str) -> None:
    sheet.heading(COVENANTS.say(lang, day=spell_date(disclosure.periods[-1].period_end, lang)), room_below=5)
    rows = []
    for covenant in disclosure.covenants:
        # Two decimals would show a near miss as the threshold itself.
        decimals = "000000" if 0 < abs(covenant["headroom"] or 0) < 0.005 else "00"
        result = {**CENTRED, **(WARNING if covenant["is_met"] is False else {})}
        rows.append(
            [
                _text(covenant["name"]),
                _text(covenant["formula"]),
                Cell(OPERATORS[covenant["operator"]].say(lang), CENTRED),
                _value(covenant["threshold"], [], lang, "00####"),
                _value(covenant["value"], covenant["flags"], lang, decimals, covenant["caveats"]),
                _value(covenant["headroom"], covenant["flags"], lang, decimals, covenant["caveats"]),
                Cell(RESULTS[covenant["is_met"]].say(lang), result),
            ]
        )
    sheet.table(COVENANT_HEADINGS.say(lang).split("|"), _numbered(rows))
    if disclosure.has_skipped_covenants:
        sheet.line(SKIPPED_COVENANTS.say(lang), WARNING)
    elif not rows:
        sheet.line(NO_COVENANTS.say(lang))


def _write_collateral(sheet: PrintedSheet, disclosure: Disclosure, lang: str) -> None:
    rows = []
    for bond in disclosure.collateral:
        row = [_text(bond["bond"]), _text(spell_date(bond["date"], lang))]
        for amount in (bond["collateral_value"], bond["secured_debt"], bond["filing_value"]):
            row.append(_value(None, ["missing_input"], lang) if amount is None else _value(amount / 1e6, [], lang))
        for ratio in ("collateral_to_debt", "collateral_value_pct"):
            row.append(_value(bond[ratio], [bond[f"{ratio}_status"]], lang))
        rows.append(row)
    sheet.heading(COLLATERAL.say(lang), room_below=8)
    sheet.table(COLLATERAL_HEADINGS.say(lang).split("|"), _numbered(rows))
    sheet.line(COLLATERAL_FORMULAS.say(lang))


def caveat_notes(disclosure: Disclosure) -> list[str]:
    """Each caveat once, with the periods in which it marks a value."""
    lang = disclosure.lang
    days: dict[str, set[date]] = {}
    for day, caveat in disclosure.caveats():
        days.setdefault(f"{caveat_name(caveat.caveat, lang)}: {caveat.say(lang)}", set()).add(day)
    return [f"{note} ({', '.join(spell_date(day, lang) for day in sorted(its))})" for note, its in days.items()]


def _notes(disclosure: Disclosure, lang: str) -> list[str]:
    statuses = {
        flag for row in disclosure.ratios for step in row.values for flag in flags_of(step.status or "", step.steps)
    }
    statuses |= {flag for covenant in disclosure.covenants for flag in covenant["flags"]}
    notes = [f"{MARKS[status]} {note.say(lang)}" for status, note in MARK_NOTES.items() if status in statuses]
    notes += [f"{CAVEAT_MARK} {note}" for note in caveat_notes(disclosure)]
    notes += [ABSENT_YEAR.say(lang, day=spell_date(day, lang)) for day in disclosure.absent_years]
    notes += [FOREIGN.say(lang)] if disclosure.left_out else []
    irregular = [
        IRREGULAR_NOTE.say(lang, day=spell_date(period.period_end, lang), months=period.elapsed)
        for period in disclosure.periods
        if period.is_year_end and period.elapsed != 12
    ]
    return [*notes, WINDOW_NOTE.say(lang), *irregular, *disclosure.build_notes]


def write_disclosure(disclosure: Disclosure, path: Path) -> None:
    lang, company = disclosure.lang, disclosure.company
    with new_workbook(path, default_format_properties=WORKBOOK_FONT) as workbook:
        sheet = PrintedSheet(workbook, SHEET.say(lang), WIDTHS, company.symbol)
        sheet.line(HEADLINE.say(lang, company=company.title), TITLE)
        basis = basis_name(disclosure.periods[-1].basis, lang)
        sheet.line(SCOPE.say(lang, group=family_name(company.sec_group, lang), basis=basis))
        if disclosure.gaps:
            sheet.line(DRAFT.say(lang), WARNING)
        _write_ratios(sheet, disclosure, lang)
        _write_covenants(sheet, disclosure, lang)
        if disclosure.collateral:
            _write_collateral(sheet, disclosure, lang)
        for heading, lines in ((NOTES, _notes(disclosure, lang)), (DEFINITIONS, disclosure.definitions)):
            if lines:
                sheet.heading(heading.say(lang))
            for line in lines:
                sheet.line(line)

        if disclosure.gaps:
            sheet = PrintedSheet(workbook, GAP_SHEET.say(lang), [sum(WIDTHS)], company.symbol)
            sheet.line(GAP_TITLE.say(lang), TITLE)
            sheet.line(WHERE_TO_ADD.say(lang))
            for first, *rest in disclosure.gaps:
                sheet.line(first, HEADING)
                for line in rest:
                    sheet.line(line)
