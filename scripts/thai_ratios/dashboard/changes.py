"""SET's five themes, and the main lines behind them, against the same period a year earlier."""

from collections.abc import Sequence
from datetime import date

from thai_ratios.dashboard import controls, explanations, queries
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, caveat_notes, table, under_themes, value_cell
from thai_ratios.reports.ledger import month_index

MAIN_LINES = (
    "revenue_from_operations", "total_revenue", "ebit", "net_profit", "net_profit_parent", "operating_cash_flow",
    "total_assets", "total_liabilities", "total_equity",
)  # fmt: skip


def show(
    marts: Marts,
    say: Phrases,
    symbol: str,
    basis: str,
    ratios: dict[str, Row],
    periods: Sequence[Row],
    values: dict[tuple[str, date], Row],
) -> None:
    controls.heading(say("changes"), say("changes.note"))
    names = {str(row["period_end"]): f"{say.fiscal_period(row)} · {say.day(row['period_end'])}" for row in periods}
    day = date.fromisoformat(controls.select(say("period"), "period", names, width=320))
    year_ago = next((other for _, other in values if month_index(other) == month_index(day) - 12), None)
    changes = queries.changes(marts, symbol, basis, day)

    suspects = {row["period_end"]: row["suspect_inputs"] for row in queries.periods(marts, symbol, basis)}

    def doubts(item: str, when: date | None) -> Row:
        return {"caveats": [row for row in suspects.get(when, ()) if row["input"] in (item, f"ytd_{item}")]}

    def amount(item: str, unit: str, when: date | None, column: str) -> Cell:
        if when is None:
            return Cell(say("no_statement"), "null")
        value = changes[item][column]
        line = {"value": value, "status": "missing_input" if value is None else "ok", **doubts(item, when)}
        return value_cell(say, values.get((item, when), line), unit, (item, str(when)))

    def cells(item: str, unit: str) -> list[Cell]:
        now, before = amount(item, unit, day, "value"), amount(item, unit, year_ago, "year_ago_value")
        return [now, before, *change_cells(say, changes[item], unit)]

    def is_shown(item: str) -> bool:
        return (
            controls.is_on("blanks")
            or changes[item]["value"] is not None
            or changes[item]["year_ago_value"] is not None
        )

    known = {item: ratio for item, ratio in ratios.items() if is_shown(item)}
    rows = under_themes(say, known, lambda item: cells(item, known[item]["unit"]))
    if lines := list(filter(is_shown, MAIN_LINES)):
        rows.append([Cell(say("main_lines"))])
        rows += [
            [Cell(say(f"line.{line}"), "label"), Cell(say.unit("baht"), "unit"), *cells(line, "baht")] for line in lines
        ]
    titles = [say.day(day), say.day(year_ago) if year_ago else say("year_ago"), say("change"), say("change_pct")]
    header = [Cell(say("item"), "label"), Cell(say("unit"), "unit"), *(Cell(title, "number") for title in titles)]
    if opened := table(say, "changes", header, rows):
        item, when = opened
        if item in ratios:
            explanations.of_ratio(marts, say, symbol, "set", basis, item, when)
        else:
            value = changes[item]["value" if when == str(day) else "year_ago_value"]
            line = {**changes[item], "period_end": date.fromisoformat(when), "value": value}
            explanations.of_line(marts, say, line, "ytd")
    shown = [(item, when) for item in [*known, *lines] for when in (day, year_ago) if when]
    caveat_notes(say, [values.get(place) or doubts(*place) for place in shown])


def change_cells(say: Phrases, change: Row, unit: str) -> list[Cell]:
    if change["change"] is None:
        return [Cell(say("not_comparable"), "null"), Cell()]
    difference = say.difference(change["change"], unit)
    if change["change_pct"] is None:
        return [Cell(difference, "number"), Cell(say("not_positive"), "null")]
    return [Cell(difference, "number"), Cell(f"{say.signed(change['change_pct'], 'percent')}%", "number")]
