"""One rulebook's ratios of one company: charts, then a table of what is known, then one line for the blanks."""

from collections.abc import Sequence
from datetime import date

from thai_ratios.dashboard import blanks, changes, choices, controls, explanations, periods, trends
from thai_ratios.dashboard.company_view import NO_VALUE, CompanyView
from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, caveat_notes, period_header, table, under_themes, value_cell

Values = dict[tuple[str, date], Row]


def show(view: CompanyView, say: Phrases, rulebook: str) -> None:
    values, catalogue = view.values(rulebook), view.ratios(rulebook)
    days = {day for _, day in values}
    every_period = [period for period in view.periods if period["period_end"] in days]
    if not every_period:
        controls.notice(say("no_periods"))
        return
    trends.show(view, say, rulebook)

    wants_literal = controls.is_on("literal")
    every_ratio = {name: ratio for name, ratio in catalogue.items() if wants_literal or not choices.is_literal(ratio)}
    known_ratios, known_periods = known(every_ratio, every_period, values)
    ratios, shown = (every_ratio, every_period) if controls.is_on("blanks") else (known_ratios, known_periods)
    if shown:
        columns = periods.with_gaps(shown, view.by_quarter)
        label = say.year_to_date if view.span == "years" else say.fiscal_period
        header = period_header(say, say("ratio"), columns, label)
        if opened := table(say, "ratios", header, ratio_rows(say, ratios, columns, values)):
            explanations.of_ratio(view.marts, say, view.symbol, rulebook, view.basis, *opened)
        caveat_notes(say, [values.get((name, row["period_end"]), NO_VALUE) for name in ratios for row in shown])
        controls.note(say("ratios.note") + (f" {say('ratios.year_to_date')}" if rulebook == "set" else ""))

    reported = len(periods.with_statements(every_period))
    counts = {
        "ratios": len(every_ratio) - len(known_ratios),
        "periods": reported - len(known_periods),
        "priced_quarters": len(every_period) - reported,
    }
    if not counts["ratios"] and not counts["periods"]:
        cells = (values.get((name, row["period_end"]), NO_VALUE) for name in known_ratios for row in known_periods)
        counts = {"values": sum(cell["status"] == "missing_input" for cell in cells), **counts}
    basis = None if view.basis == view.company["basis"] else view.basis
    blanks.show(view.marts, say, counts, [view.symbol], rulebook, basis)
    if any(map(choices.is_literal, catalogue.values())):
        controls.toggle(say("literal"), "literal", say("literal.help"))
    if rulebook == "set" and shown:
        changes.show(
            view.marts, say, view.symbol, view.basis, every_ratio, periods.with_statements(every_period), values
        )


def has_values(view: CompanyView, rulebook: str) -> bool:
    ratios = {name: ratio for name, ratio in view.ratios(rulebook).items() if not choices.is_literal(ratio)}
    return any(known(ratios, view.periods, view.values(rulebook)))


def known(ratios: dict[str, Row], shown: Sequence[Row], values: Values) -> tuple[dict[str, Row], list[Row]]:
    """The rows and periods that have something to show. A null that no input would fill is something."""
    reported = periods.with_statements(shown)
    cells = {
        (name, period["period_end"])
        for name in ratios
        for period in reported
        if values.get((name, period["period_end"]), NO_VALUE)["status"] != "missing_input"
    }
    names, days = {name for name, _ in cells}, {day for _, day in cells}
    return {name: ratios[name] for name in ratios if name in names}, [
        row for row in reported if row["period_end"] in days
    ]


def ratio_rows(say: Phrases, ratios: dict[str, Row], columns: Sequence[Row | None], values: Values) -> list[list[Cell]]:
    def cell(name: str, period: Row | None) -> Cell:
        if period is None:
            return Cell(style="gap")
        day = period["period_end"]
        return value_cell(say, values.get((name, day), NO_VALUE), ratios[name]["unit"], (name, str(day)))

    return under_themes(say, ratios, lambda name: [cell(name, period) for period in columns])
