"""Tables as real HTML. Streamlit's own grid is a canvas, which the browser cannot search or read aloud."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases


@dataclass(frozen=True)
class Cell:
    text: str = ""
    style: str = ""
    """Classes of table.css."""
    detail: str = ""
    hint: str = ""
    link: str = ""
    opens: Sequence[str] = ()
    """What `table` returns once the cell is clicked."""


def value_cell(say: Phrases, row: Row, unit: str, opens: Sequence[str] = ()) -> Cell:
    """The value, or why there is none. A value that needs care says so under itself."""
    if row["value"] is None:
        return Cell(say.status(row["status"]), "null", opens=opens)
    return Cell(say.number(row["value"], unit), "number", detail=say.status(row["status"]), opens=opens)


@cache
def _component() -> Callable[..., Any]:
    component: Callable[..., Any] = st.components.v2.component(
        "thai_ratios_table",
        html='<div class="frame" tabindex="0"></div>',
        css=Path(__file__).with_name("table.css").read_text(encoding="utf-8"),
        js=Path(__file__).with_name("table.js").read_text(encoding="utf-8"),
    )
    return component


def table(say: Phrases, name: str, header: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> Sequence[str] | None:
    """Draws the table, and returns the `opens` of a cell that was just clicked. A row of one cell heads a group."""

    def sent(cells: Sequence[Cell]) -> list[dict[str, object]]:
        return [{field: value for field, value in vars(cell).items() if value} for cell in cells]

    data = {"label": say(name), "lang": say.lang, "header": sent(header), "rows": [sent(row) for row in rows]}
    opened = _component()(key=f"table-{name}", data=data, on_opened_change=lambda: None).opened
    # The browser's answer counts only if it is a cell of this table.
    return next((cell.opens for row in rows for cell in row if list(cell.opens) == opened), None) if opened else None
