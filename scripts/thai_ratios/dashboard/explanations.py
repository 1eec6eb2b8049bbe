"""The dialog that a clicked value opens: what `thai-ratios explain` prints."""

from collections.abc import Sequence
from datetime import date
from html import escape

import streamlit as st

from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.reports.explanation import Explanation, explain, explain_formula, explain_valuation, render


def of_ratio(marts: Marts, say: Phrases, symbol: str, rulebook: str, basis: str, ratio: str, day: str) -> None:
    _open(say, explain(marts.connection, symbol, rulebook, ratio, basis, date.fromisoformat(day)))


def of_valuation(marts: Marts, say: Phrases, symbol: str, ratio: str) -> None:
    _open(say, explain_valuation(marts.connection, symbol, ratio))


def address(symbol: str, ratio: str, value: Row) -> tuple[str, ...]:
    """What a cell opens, in a table of several companies. Today's valuation is of no period."""
    is_of_period = "period_end" in value and "market_cap_date" not in value
    return (symbol, ratio, value["basis"], str(value["period_end"])) if is_of_period else (symbol, ratio)


def of_address(marts: Marts, say: Phrases, rulebook: str, opened: Sequence[str]) -> None:
    symbol, ratio, *period = opened
    if period:
        of_ratio(marts, say, symbol, rulebook, period[0], ratio, period[1])
    else:
        of_valuation(marts, say, symbol, ratio)


def of_line(marts: Marts, say: Phrases, line: Row, flow_window: str) -> None:
    """One account of the statements, named by the line's `item`."""
    item = line["item"]
    names = {f"name_{lang}": Phrases(lang)(f"line.{item}") for lang in ("en", "th")}
    status = "missing_input" if line["value"] is None else "ok"
    subject = {**line, **names, "ratio": item, "formula": item, "unit": "baht", "status": status}
    of_formula(marts, say, "efin", subject, flow_window)


def of_formula(marts: Marts, say: Phrases, rulebook: str, subject: Row, flow_window: str) -> None:
    """A value that is in no catalogue, such as a covenant's own. `subject` has what an Explanation names it by."""
    _open(say, explain_formula(marts.connection, rulebook, subject, flow_window))


def _open(say: Phrases, explanation: Explanation) -> None:
    short, whole = render(explanation, say.lang), render(explanation, say.lang, full=True)

    def draw() -> None:
        text = whole if whole != short and st.toggle(say("explanation.everything")) else short
        st.html(f'<pre class="explanation" lang="{say.lang}">{escape(text)}</pre>')

    # Without a rerun on closing, the next dialog opens on this one's text for a moment.
    st.dialog(say("explanation"), width="large", on_dismiss="rerun")(draw)()
