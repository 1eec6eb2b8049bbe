"""Lays a disclosure out as a workbook."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from thai_ratios.reports.caveats import CAVEAT_MARK, Caveat, caveat_name
from thai_ratios.reports.disclosure import Disclosure, flags_of
from thai_ratios.reports.display import (
    MARKS,
    basis_name,
    family_name,
    format_year,
    spell_date,
    status_reason,
    unit_name,
)
from thai_ratios.reports.lookup import Period
from thai_ratios.reports.printed_sheet import CENTRED, TITLE, WARNING, WORKBOOK_FONT, Cell, PrintedSheet
from thai_ratios.reports.workbooks import new_workbook
from thai_ratios.translations import say

WIDTHS = [4, 32, 50, 10, 12, 12, 12, 12]
RESULTS = {True: "disclosure.result.met", False: "disclosure.result.not_met", None: "disclosure.result.unknown"}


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
    key = (
        "disclosure.interim"
        if not period.is_year_end
        else "disclosure.year"
        if period.elapsed == 12
        else "disclosure.irregular_year"
    )
    return say(key, lang, year=year, months=period.elapsed, day=day)


def _numbered(rows: list[list[Cell]]) -> list[list[Cell]]:
    return [[Cell(number, CENTRED), *row] for number, row in enumerate(rows, 1)]


def _write_ratios(sheet: PrintedSheet, disclosure: Disclosure, lang: str) -> None:
    headings = say("disclosure.ratio_headings", lang).split("|") + [
        _period(period, lang) for period in disclosure.periods
    ]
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
    sheet.heading(
        say("disclosure.covenants", lang, day=spell_date(disclosure.periods[-1].period_end, lang)), room_below=5
    )
    rows = []
    for covenant in disclosure.covenants:
        # Two decimals would show a near miss as the threshold itself.
        decimals = "000000" if 0 < abs(covenant["headroom"] or 0) < 0.005 else "00"
        result = {**CENTRED, **(WARNING if covenant["is_met"] is False else {})}
        rows.append(
            [
                _text(covenant["name"]),
                _text(covenant["formula"]),
                Cell(say(f"disclosure.operator.{covenant['operator']}", lang), CENTRED),
                _value(covenant["threshold"], [], lang, "00####"),
                _value(covenant["value"], covenant["flags"], lang, decimals, covenant["caveats"]),
                _value(covenant["headroom"], covenant["flags"], lang, decimals, covenant["caveats"]),
                Cell(say(RESULTS[covenant["is_met"]], lang), result),
            ]
        )
    sheet.table(say("disclosure.covenant_headings", lang).split("|"), _numbered(rows))
    if disclosure.has_skipped_covenants:
        sheet.line(say("disclosure.skipped_covenants", lang), WARNING)
    elif disclosure.lacks_covenants:
        sheet.line(say("disclosure.covenants_not_entered", lang), WARNING)
    elif not rows:
        sheet.line(say("disclosure.no_covenants", lang))


def _write_collateral(sheet: PrintedSheet, disclosure: Disclosure, lang: str) -> None:
    rows = []
    for bond in disclosure.collateral:
        row = [_text(bond["bond"]), _text(spell_date(bond["date"], lang))]
        for amount in (bond["collateral_value"], bond["secured_debt"], bond["filing_value"]):
            row.append(_value(None, ["missing_input"], lang) if amount is None else _value(amount / 1e6, [], lang))
        for ratio in ("collateral_to_debt", "collateral_value_pct"):
            row.append(_value(bond[ratio], [bond[f"{ratio}_status"]], lang))
        rows.append(row)
    sheet.heading(say("disclosure.collateral", lang), room_below=8)
    sheet.table(say("disclosure.collateral_headings", lang).split("|"), _numbered(rows))
    sheet.line(say("disclosure.collateral_formulas", lang))


def caveat_notes(disclosure: Disclosure) -> list[str]:
    """Each caveat once, with the periods in which it marks a value."""
    lang = disclosure.lang
    days: dict[str, set[date]] = {}
    for day, caveat in disclosure.caveats():
        days.setdefault(f"{caveat_name(caveat.caveat, lang)}: {caveat.say(lang)}", set()).add(day)
    return [f"{note} ({', '.join(spell_date(day, lang) for day in sorted(its))})" for note, its in days.items()]


def _assumptions(disclosure: Disclosure) -> list[str]:
    days = [spell_date(day, disclosure.lang) for day in disclosure.days_without_capitalised_interest]
    return [say("disclosure.no_capitalised_interest", disclosure.lang, days=", ".join(days))] if days else []


def to_confirm(disclosure: Disclosure) -> list[list[str]]:
    """What only the issuer can know: each a sentence, and how to settle it."""
    lang, symbol = disclosure.lang, disclosure.company.symbol
    items = [[assumed, say("disclosure.settle.capitalised_interest", lang)] for assumed in _assumptions(disclosure)]
    if disclosure.lacks_covenants:
        how = say("disclosure.settle.covenants", lang, symbol=symbol)
        items.insert(0, [say("disclosure.covenants_not_entered", lang), how])
    return items


def _causes(disclosure: Disclosure) -> list[list[str]]:
    """Each kind of caveat, with what caused it."""
    lang = disclosure.lang
    causes: dict[str, dict[str, None]] = {}
    for _, caveat in disclosure.caveats():
        causes.setdefault(caveat.caveat, {})[caveat.cause(lang)] = None
    return [[say("disclosure.settle.caveat", lang, name=caveat_name(kind, lang)), *its] for kind, its in causes.items()]


def _write_things_to_settle(sheet: PrintedSheet, disclosure: Disclosure, items: list[list[str]]) -> None:
    sheet.line(say("disclosure.settle_title", disclosure.lang), TITLE)
    for number, (first, *rest) in enumerate(items, 1):
        sheet.heading(f"{number}. {first}", room_below=min(len(rest), 2))
        for line in rest:
            sheet.line(line)
    if any(len(gap) > 1 for gap in disclosure.gaps) or disclosure.absent_years:
        sheet.heading(say("disclosure.how_to_add", disclosure.lang))
        sheet.line(say("disclosure.where_to_add", disclosure.lang))


def _notes(disclosure: Disclosure, lang: str) -> list[str]:
    statuses = {
        flag for row in disclosure.ratios for step in row.values for flag in flags_of(step.status or "", step.steps)
    }
    statuses |= {flag for covenant in disclosure.covenants for flag in covenant["flags"]}
    notes = [f"{mark} {say(f'disclosure.mark.{status}', lang)}" for status, mark in MARKS.items() if status in statuses]
    notes += [f"{CAVEAT_MARK} {note}" for note in caveat_notes(disclosure)]
    notes += _assumptions(disclosure)
    notes += [say("disclosure.absent_year", lang, day=spell_date(day, lang)) for day in disclosure.absent_years]
    notes += [say("disclosure.foreign", lang)] if disclosure.left_out else []
    irregular = [
        say("disclosure.irregular_note", lang, day=spell_date(period.period_end, lang), months=period.elapsed)
        for period in disclosure.periods
        if period.is_year_end and period.elapsed != 12
    ]
    return [*notes, say("disclosure.window_note", lang), *irregular, *disclosure.build_notes]


def write_disclosure(disclosure: Disclosure, path: Path) -> None:
    lang, company = disclosure.lang, disclosure.company
    with new_workbook(path, default_format_properties=WORKBOOK_FONT) as workbook:
        sheet = PrintedSheet(workbook, say("disclosure.sheet", lang), WIDTHS, company.symbol)
        sheet.line(say("disclosure.headline", lang, company=company.title), TITLE)
        basis = basis_name(disclosure.periods[-1].basis, lang)
        sheet.line(say("disclosure.scope", lang, group=family_name(company.sec_group, lang), basis=basis))
        if disclosure.is_incomplete:
            sheet.line(say("disclosure.draft", lang), WARNING)
        _write_ratios(sheet, disclosure, lang)
        _write_covenants(sheet, disclosure, lang)
        if disclosure.collateral:
            _write_collateral(sheet, disclosure, lang)
        for heading, lines in (
            ("disclosure.notes", _notes(disclosure, lang)),
            ("disclosure.definitions", disclosure.definitions),
        ):
            if lines:
                sheet.heading(say(heading, lang))
            for line in lines:
                sheet.line(line)

        if items := to_confirm(disclosure) + _causes(disclosure) + disclosure.gaps:
            sheet = PrintedSheet(workbook, say("disclosure.settle_sheet", lang), [sum(WIDTHS)], company.symbol)
            _write_things_to_settle(sheet, disclosure, items)
