"""An explanation on one screen: the formula, its terms as an accountant's schedule, and their sources."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from thai_ratios.reports.display import basis_name, format_date, format_value, status_reason
from thai_ratios.reports.explanation_text import filed, opening, place_in_document, plain_formula, when
from thai_ratios.reports.layout import GAP, WIDTH, aligned, widths_of, wrap
from thai_ratios.reports.ledger import Source
from thai_ratios.reports.steps import Explanation, Missing, Step
from thai_ratios.translations import Name, say, say_or

MOST_LINES = 32
WIDEST_LABEL = 50
LONGEST_CITATION = 34
SUMS_OF_PERIODS = (
    *("ytd_from_quarter", "qtr_from_ytd", "ttm_from_ytd", "ttm_from_quarters", "ttm_across_years"),
    *("last_four", "previous_four"),
)


@dataclass
class _Line:
    """A step, or several that are folded into one line. `below` is empty until the line is opened."""

    steps: list[Step]
    parent: Step | None
    sign: str = " "
    below: list["_Line"] = field(default_factory=list)
    is_repeat: bool = False


def _account(step: Step) -> str:
    return step.label.rstrip(")").rpartition("(")[2]


def _is_zero(step: Step) -> bool:
    if step.how == "counted_as_zero":
        return True
    return step.value == 0 and all(part.value in (0, None) for part in step.walk())


def _sign(parent: Step, step: Step) -> str:
    formula = parent.formula or "/"
    is_no_sum = "/" in formula or (parent.value is None and "coalesce" in formula)
    return " " if is_no_sum and parent.how not in SUMS_OF_PERIODS else "-" if step.sign < 0 else "+"


def _lines_under(parent: Step) -> list[_Line]:
    steps = list(parent.steps)
    folded: list[list[Step]] = []
    if parent.formula and "/" not in parent.formula:
        # A first choice that was not given has no part in the value, nor has a condition that holds.
        steps = [step for step in steps if f"case when {step.label} = 0" not in parent.formula or step.value != 0]
        steps = [step for step in steps if parent.value is None or step.value is not None or _is_zero(step)]
        zeros = [step for step in steps if _is_zero(step)]
        unknowns = [step for step in steps if step.value is None and not step.steps and not _is_zero(step)]
        folded = [group for group in (zeros, unknowns) if len(group) > 1]
        steps = [step for step in steps if not any(step in group for group in folded)]
    lines = [_Line([step], parent, _sign(parent, step)) for step in steps]
    lines += [_Line(group, parent, " " if _sign(parent, group[0]) == " " else "+") for group in folded]
    if lines and lines[0].sign == "+":
        lines[0].sign = " "
    return lines


def _used(steps: Iterable[Step]) -> list[Source]:
    return [source for step in steps for part in step.walk() for source in part.sources if source.outcome == "used"]


class _Schedule:
    def __init__(self, explanation: Explanation, lang: str) -> None:
        self._explanation = explanation
        self._lang = lang
        self._top = [_Line([step], None) for step in explanation.steps]
        self._files: dict[str, list[Source]] = {}
        for source in _used(explanation.steps):
            self._files.setdefault(source.source_file or "", []).append(source)

    def footnotes(self) -> list[str]:
        """Each file once. A table may hold lines of several dates, and then none is given."""
        notes = []
        for number, (file, sources) in enumerate(self._files.items(), 1):
            dates = {filed(source, self._lang) for source in sources}
            notes += wrap(", ".join(filter(None, [f"[{number}] {file}", dates.pop() if len(dates) == 1 else ""])))
        return notes

    def _citation(self, step: Step) -> str:
        places: dict[str, list[Source]] = {}
        for source in dict.fromkeys(_used([step])):
            places.setdefault(f"[{list(self._files).index(source.source_file or '') + 1}]", []).append(source)
        text = " ".join(f"{mark} {self._places(sources)}".strip() for mark, sources in places.items())
        # Only the table and the row lead a reader to an amount of the notes.
        is_from_notes = any(place_in_document(source, self._lang) for source in _used([step]))
        if len(text) > LONGEST_CITATION and not is_from_notes and (count := sum(map(len, places.values()))) > 1:
            text = f"{''.join(sorted(places))} {say('explain.places', self._lang, count=count)}"
        return text + (
            f", {say('explain.sign_turned', self._lang)}" if any(s.is_sign_turned for s in _used([step])) else ""
        )

    def _places(self, sources: list[Source]) -> str:
        """Cells of one sheet name it once. A table's row may have its sheet beside it."""
        cells, rows, last_sheet = [], [], None
        for source in sources:
            sheet, _, cell = (source.source_cell or "").rpartition("!")
            if place := place_in_document(source, self._lang):
                cells.append(place)
            elif sheet or re.fullmatch(r"[A-Z]+\d+", cell):
                cells.append(cell if sheet == last_sheet else source.source_cell or "")
                last_sheet = sheet
            elif source.source_row:
                rows.append(f"{source.source_row} ({cell})" if cell else str(source.source_row))
        if rows := list(dict.fromkeys(rows)):
            cells.append(
                say("explain.rows" if len(rows) > 1 else "explain.row", self._lang, row=rows[0], rows=", ".join(rows))
            )
        return ", ".join(cells)

    def _label(self, step: Step, parent: Step | None) -> str:
        it, lang = self._explanation, self._lang
        day = when(step.period_end, step.months, lang)
        if parent and _account(step) == _account(parent) and (step.months or step.label == _account(step)):
            return day
        if parent and parent.how in SUMS_OF_PERIODS and step.label[:4] in ("ytd(", "qtr("):
            return say(f"explain.period.{step.label[:3]}", lang, day=format_date(step.period_end, lang))
        label = step.label.replace(_account(step), step.name_th) if parent and lang == "th" else step.label
        if step.period_end != (parent or it).period_end:
            label += f" {when(step.period_end, None, lang)}"
        return label + (f", {basis_name(step.basis, lang)}" if step.basis != (parent or it).basis else "")

    def _cells(self, line: _Line) -> list[str]:
        step, lang = line.steps[0], self._lang
        if len(line.steps) > 1 and not _is_zero(step):
            return [say("explain.unknowns", lang, count=len(line.steps)), say("explain.unknown", lang), ""]
        if len(line.steps) > 1:
            assumed = sum(each.how == "counted_as_zero" for each in line.steps)
            return [
                say("explain.zeros", lang, count=len(line.steps)),
                "0",
                say("explain.not_given", lang, count=assumed) if assumed else "",
            ]
        notes = [] if line.parent else [Name(step.name_en, step.name_th).say(lang)]
        notes.append(status_reason(step.status, lang) if step.status and step.value is not None else "")
        notes.append(say_or(f"explain.note.{step.how}", lang))
        if line.is_repeat:
            notes.append(say("explain.as_above", lang))
        elif not line.below:
            notes.append(self._citation(step))
        elif "/" in (step.formula or ""):
            notes.append(f"= {step.formula}")
        elif step.value is None and "coalesce" in (step.formula or ""):
            notes.append(say("explain.either", lang))
        value = "0" if _is_zero(step) else format_value(step.value, step.unit)
        value = value or status_reason(step.status or "ok", lang) or say("explain.unknown", lang)
        return [self._label(step, line.parent), value, "; ".join(filter(None, notes))]

    def _rows(self, lines: list[_Line], depth: int = 0) -> Iterator[list[str]]:
        for line in lines:
            label, *rest = self._cells(line)
            yield [f"{'  ' * (depth - 1)}{line.sign} {label}" if depth else label, *rest]
            yield from self._rows(line.below, depth + 1)

    def _text(self) -> list[str]:
        rows = list(self._rows(self._top))
        label, value, _ = widths_of(rows)
        widths = [min(label, WIDEST_LABEL), value, WIDTH - min(label, WIDEST_LABEL) - value - 2 * len(GAP)]
        return [line for row in rows for line in aligned(row, widths, "<><")]

    def within(self, room: int) -> list[str]:
        """Opens terms level by level while they fit. One that stays shut still cites all of its sources."""
        waiting, opened = deque(self._top), set()
        while waiting:
            line = waiting.popleft()
            step = line.steps[0]
            if len(line.steps) > 1 or not step.steps or (line.parent and _is_zero(step)):
                continue
            if step in opened:
                line.is_repeat = True
                continue
            line.below = _lines_under(step)
            if len(self._text()) > room:
                line.below = []
            else:
                opened.add(step)
                waiting += line.below
        return self._text()


def _missing(missing: Iterable[Missing], basis: str, lang: str) -> list[str]:
    """Accounts that lack the same periods, for the same reason, stand together."""
    periods: dict[tuple[str, str], list[Missing]] = {}
    for lack in sorted(missing, key=lambda lack: (lack.period_end, lack.months or 0)):
        periods.setdefault((lack.account, lack.reason), []).append(lack)
    groups: dict[str, list[str]] = {}
    for (account, reason), lacks in periods.items():
        days = ", ".join(dict.fromkeys(when(lack.period_end, lack.months, lang) for lack in lacks))
        days += f", {basis_name(lacks[0].basis, lang)}" if lacks[0].basis != basis else ""
        ways = (
            [say("explain.derivable", lang, formula=plain_formula(lacks[0].derivation, lang))]
            if lacks[0].derivation
            else []
        )
        if others := dict.fromkeys(other.account for lack in lacks for other in lack.instead):
            ways.append(say("explain.instead", lang, accounts=", ".join(others)))
        name = f"{account} {lacks[0].name_th}" if lang == "th" else account
        groups.setdefault(f"{days}: {say(f'explain.how.{reason}', lang)}", []).append(
            name + "".join(f" ({way})" for way in ways)
        )
    return [
        line
        for heading, names in groups.items()
        for line in wrap(f"  {heading}") + wrap(f"    {', '.join(names)}", hang="")
    ]


def render_brief(explanation: Explanation, lang: str) -> str:
    top = [part for line in opening(explanation, lang) for part in wrap(line)]
    if not explanation.steps:
        return "\n".join(top)
    schedule = _Schedule(explanation, lang)
    end = ["", *notes] if (notes := schedule.footnotes()) else []
    if explanation.missing:
        end += ["", say("explain.missing", lang), *_missing(explanation.missing, explanation.basis, lang)]
    return "\n".join([*top, "", *schedule.within(MOST_LINES - len(top) - 1 - len(end)), *end])
