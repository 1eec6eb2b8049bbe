"""Tables and cards as real HTML. Streamlit's own grid is a canvas, which the browser cannot search or read aloud."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from thai_ratios.dashboard import controls
from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.reports.caveats import CAVEAT_MARK


@dataclass(frozen=True)
class Cell:
    text: str = ""
    style: str = ""
    """Classes of table.css."""
    detail: str = ""
    hint: str = ""
    link: str = ""
    mark: str = ""
    opens: Sequence[str] = ()
    """What `table` returns once the cell is clicked."""


@dataclass(frozen=True)
class Card:
    name: str
    value: str
    dated: str
    opens: Sequence[str]
    hint: str = ""
    is_null: bool = False
    unit: str = ""
    change: str = ""
    warning: str = ""
    place: str = ""
    percentile: float | None = None


def value_cell(say: Phrases, row: Row, unit: str, opens: Sequence[str] = ()) -> Cell:
    """The value, or why there is none. A value that needs care says so under itself, and today's has its date."""
    if row["value"] is None:
        return Cell(say.status(row["status"]), "null", opens=opens)
    priced = say.day(row["market_cap_date"]) if "market_cap_date" in row else ""
    caveats = say.caveats(row)
    return Cell(
        say.number(row["value"], unit),
        "number caveat" if caveats else "number",
        detail=" · ".join(filter(None, (priced, say.status(row["status"])))),
        hint=" ".join(caveats),
        opens=opens,
        mark=CAVEAT_MARK if caveats else "",
    )


def caveat_notes(say: Phrases, values: Iterable[Row]) -> None:
    """Says what the marks in a table mean: once for each caveat, with the accounts that it is about."""
    accounts: dict[str, dict[str, None]] = {}
    for caveat in (caveat for value in values for caveat in value.get("caveats", ())):
        accounts.setdefault(caveat["caveat"], {})[say.name(caveat)] = None
    for caveat, names in accounts.items():
        controls.warning(f"{CAVEAT_MARK} {say.caveat(caveat, list(names))}")


def period_header(say: Phrases, first: str, columns: Sequence[Row | None], label: Callable[[Row], str]) -> list[Cell]:
    """None is a narrow column for periods that are missing."""
    titles = [
        Cell(label(period), "number", detail=say.day(period["period_end"]))
        if period
        else Cell("…", "gap", hint=say("gap"))
        for period in columns
    ]
    return [Cell(first, "label"), Cell(say("unit"), "unit"), *titles]


def under_themes(say: Phrases, ratios: Mapping[str, Row], cells: Callable[[str], list[Cell]]) -> list[list[Cell]]:
    """A row for each ratio, with its name and unit, and a heading wherever the theme changes."""
    rows = []
    theme = None
    for name, ratio in ratios.items():
        if ratio["theme"] and ratio["theme"] != theme:
            theme = ratio["theme"]
            rows.append([Cell(say.theme(theme))])
        label = Cell(say.name(ratio), "label", hint=ratio["formula"])
        rows.append([label, Cell(say.unit(ratio["unit"]), "unit"), *cells(name)])
    return rows


@cache
def _component(name: str) -> Callable[..., Any]:
    component: Callable[..., Any] = st.components.v2.component(
        f"thai_ratios_{name}",
        html='<div class="frame"></div>',
        css=Path(__file__).with_name(f"{name}.css").read_text(encoding="utf-8"),
        js=Path(__file__).with_name(f"{name}.js").read_text(encoding="utf-8"),
    )
    return component


def _sent(items: Sequence[Cell | Card]) -> list[dict[str, object]]:
    return [{field: value for field, value in vars(item).items() if value or value == 0} for item in items]


def _draw(say: Phrases, kind: str, name: str, items: Iterable[Cell | Card], **data: object) -> Sequence[str] | None:
    data = {"label": say(name), "lang": say.lang, **data}
    opened = _component(kind)(key=f"{kind}-{name}", data=data, on_opened_change=lambda: None).opened
    # The browser's answer counts only if it is one of these items.
    return next((item.opens for item in items if list(item.opens) == opened), None) if opened else None


def table(say: Phrases, name: str, header: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> Sequence[str] | None:
    """Draws the table, and returns the `opens` of a cell that was just clicked. A row of one cell heads a group."""
    cells = (cell for row in rows for cell in row)
    return _draw(say, "table", name, cells, header=_sent(header), rows=[_sent(row) for row in rows])


def cards(say: Phrases, name: str, shown: Sequence[Card]) -> Sequence[str] | None:
    return _draw(say, "cards", name, shown, cards=_sent(shown))
