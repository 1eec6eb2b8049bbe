"""An explanation's opening, and its whole tree as text."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from thai_ratios.reports.caveats import CAVEAT_MARK, caveat_name
from thai_ratios.reports.display import (
    basis_name,
    build_notes,
    format_date,
    format_number,
    format_value,
    printable,
    status_reason,
    unit_name,
)
from thai_ratios.reports.formula_text import IF_KNOWN, WHERE_ZERO, alternatives
from thai_ratios.reports.ledger import Source
from thai_ratios.reports.steps import Explanation, Missing, Step
from thai_ratios.translations import Name, say, say_or


def plain_formula(formula: str, lang: str) -> str:
    """Without SQL's `coalesce` and `case`."""
    ways = [WHERE_ZERO.sub(say("explain.if_zero", lang), way) for way in alternatives(formula)]
    return IF_KNOWN.sub(say("explain.where_known", lang), say("explain.else", lang).join(ways))


def when(period_end: date, months: int | None, lang: str) -> str:
    return say("explain.months_to" if months else "explain.at", lang, day=format_date(period_end, lang), months=months)


def filed(source: Source, lang: str) -> str:
    """A date that nothing gave is the filing deadline."""
    key = "explain.due" if source.is_filed_on_estimated else "explain.filed"
    return say(key, lang, day=format_date(source.filed_on, lang)) if source.filed_on else ""


def place_in_document(source: Source, lang: str) -> str | None:
    """For an amount from the notes."""
    if found := re.fullmatch(r"table (\d+), row \d+", source.source_cell or ""):
        return say("explain.table_row", lang, table=found[1], row=source.source_row)
    is_sentence = source.source_cell == f"paragraph {source.source_row}"
    return say("explain.paragraph", lang, number=source.source_row) if is_sentence else None


def _source(source: Source, step: Step, lang: str) -> str:
    row = say("explain.row", lang, row=source.source_row) if source.source_row else None
    in_document = place_in_document(source, lang)
    turned = say("explain.sign_turned", lang) if source.is_sign_turned else None
    is_cell = re.search(r"(^|!)[A-Z]+\d+$", source.source_cell or "") or in_document
    place = in_document or source.source_cell
    text = ", ".join(filter(None, [source.source_file, place, None if is_cell else row, filed(source, lang), turned]))
    if source.part or source.amount not in (None, step.value):
        text += ": " + " ".join(filter(None, [source.part, format_value(source.amount, step.unit)]))
    return text + (f" ({outcome})" if (outcome := say_or(f"explain.outcome.{source.outcome}", lang)) else "")


def _value(value: float | None, unit: str, status: str | None, lang: str) -> str:
    reason = status_reason(status or "ok", lang)
    if value is None:
        return f"{say('explain.no_value', lang)} ({reason})" if reason else say("explain.unknown", lang)
    if unit in ("baht", "shares"):
        return format_value(value, unit)
    number = format_value(value) if abs(value) < 0.00005 else format_number(value, 4)
    return f"{number} {'%' if unit == 'percent' else unit_name(unit, lang)}" + (f" ({reason})" if reason else "")


def _tree(steps: tuple[Step, ...], indent: str, basis: str, lang: str, shown: set[Step | str]) -> Iterator[str]:
    for place, step in enumerate(steps, 1):
        branch, below = ("└─ ", indent + "   ") if place == len(steps) else ("├─ ", indent + "│  ")
        day = when(step.period_end, step.months, lang)
        day += f", {basis_name(step.basis, lang)}" if step.basis != basis else ""
        name = Name(step.name_en, step.name_th).say(lang)
        value = _value(step.value, step.unit, step.status, lang)
        yield f"{indent}{branch}{step.label} {day} = {value}" + ("" if name in shown else f"  [{name}]")
        shown.add(name)
        if step.steps and step in shown:
            yield f"{below}  {say('explain.as_above', lang)}"
            continue
        shown.add(step)
        notes = [step.formula and f"= {plain_formula(step.formula, lang)}", say(f"explain.how.{step.how}", lang)]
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
        lines.append(f"  {account} ({Name(lacks[0].name_en, lacks[0].name_th).say(lang)}){on_basis}")
        notes = [
            f"{when(lack.period_end, lack.months, lang)}: {say(f'explain.how.{lack.reason}', lang)}" for lack in lacks
        ]
        notes += [
            say("explain.derivable", lang, formula=plain_formula(lack.derivation, lang))
            for lack in lacks
            if lack.derivation
        ]
        if others := dict.fromkeys(other.account for lack in lacks for other in lack.instead):
            notes.append(say("explain.instead", lang, accounts=", ".join(others)))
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
        say("explain.formula", lang) + plain_formula(it.formula, lang),
        say("explain.value", lang) + _value(it.value, it.unit, it.status, lang),
    ]
    for caveat in it.caveats:
        lines.append(f"{CAVEAT_MARK} {caveat_name(caveat.caveat, lang)}: {caveat.cause(lang)}")
    notes = [("explain.positive_only", it.needs_positive_denominator), ("explain.outside_group", it.family is None)]
    notes.append(("explain.in_baht" if it.steps else "explain.constant", True))
    said = [say(note, lang) for note, applies in notes if applies]
    return [*dict.fromkeys(lines), " ".join(said + build_notes(it.as_of, it.first_reported, lang))]


def render_full(it: Explanation, lang: str) -> str:
    lines = opening(it, lang)
    if it.steps:
        lines += ["", *_tree(it.steps, "", it.basis, lang, set())]
    if it.missing:
        lines += ["", say("explain.missing", lang), *missing_lines(it.missing, it.basis, lang)]
    return "\n".join(map(printable, lines))
