"""The dialog that a clicked value opens: what `thai-ratios explain` prints."""

from datetime import date
from html import escape

import streamlit as st

from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.reports.explanation import Explanation, explain, render
from thai_ratios.reports.formulas import NAME, Rulebook, base_of, names_in, readable
from thai_ratios.reports.ledger import month_index
from thai_ratios.reports.lookup import find_company
from thai_ratios.reports.tracing import Tracer


def of_ratio(marts: Marts, say: Phrases, symbol: str, rulebook: str, basis: str, ratio: str, day: str) -> None:
    _open(say, explain(marts.connection, symbol, rulebook, ratio, basis, date.fromisoformat(day)))


def of_formula(marts: Marts, say: Phrases, rulebook: str, subject: Row, flow_window: str) -> None:
    """A value that is in no catalogue, such as a covenant's own. `subject` has what an Explanation names it by."""
    company = find_company(marts.connection, subject["symbol"])
    rules = Rulebook(marts.connection, rulebook, company)

    def windowed(name: str) -> str:
        is_flow = name == "ebitda" or rules.accounts.get(name, {}).get("kind") == "flow"
        return f"{flow_window}_{name}" if is_flow else name

    names = [windowed(name) for name in names_in(subject["formula"])]
    tracer = Tracer(marts.connection, company, rules, subject["basis"], names)
    steps = tuple(tracer.trace(name, month_index(subject["period_end"])) for name in names)
    shown = {base_of(name): readable(name) for name in names}
    explanation = Explanation(
        symbol=company.symbol,
        company_name=company.name,
        rulebook=rulebook,
        family=company.family(rulebook) or "",
        ratio=subject["ratio"],
        name_en=subject["name_en"],
        name_th=subject["name_th"],
        unit=subject["unit"],
        basis=subject["basis"],
        period_end=subject["period_end"],
        formula=NAME.sub(lambda match: shown[match[0]], subject["formula"]),
        needs_positive_denominator=False,
        value=subject["value"],
        status=subject["status"],
        steps=steps,
        missing=tuple(dict.fromkeys(missing for step in steps for missing in step.missing)),
    )
    _open(say, explanation)


def _open(say: Phrases, explanation: Explanation) -> None:
    text = f'<pre class="explanation" lang="{say.lang}">{escape(render(explanation, say.lang))}</pre>'
    # Without a rerun on closing, the next dialog opens on this one's text for a moment.
    st.dialog(say("explanation"), width="large", on_dismiss="rerun")(lambda: st.html(text))()
