"""A company's covenants with their headroom, the collateral of its secured bonds, and its disclosure."""

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from thai_ratios.dashboard import controls, downloads, explanations, queries
from thai_ratios.dashboard.company_view import CompanyView
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases, scale
from thai_ratios.dashboard.tables import Cell, caveat_notes, table, value_cell

SIGNS = {"<=": "≤", ">=": "≥"}
RESULTS = {True: ("met", "good"), False: ("not_met", "bad"), None: ("not_known", "quiet")}


def show(view: CompanyView, say: Phrases) -> None:
    if covenants := [row for row in queries.covenants(view.marts, view.symbol) if row["basis"] == view.basis]:
        show_covenants(view.marts, say, covenants)
    if collateral := queries.collateral(view.marts, view.symbol):
        show_collateral(say, collateral)


def offer_disclosure(view: CompanyView, say: Phrases) -> None:
    if not view.ratios("sec"):
        controls.note(say("disclosure.no_group"))
        return
    with st.container(border=True, key="disclosure", horizontal=True, vertical_alignment="center"):
        controls.paragraph(say("disclosure.note"))
        downloads.offer_disclosure(view.marts, say, view.symbol, view.basis)


def show_covenants(marts: Marts, say: Phrases, covenants: Sequence[Row]) -> None:
    controls.heading(say("covenants"), say("covenants.note"), level=3)
    units = {
        name: ratio["unit"]
        for (rulebook, _), ratios in queries.catalogue(marts).items()
        for name, ratio in ratios.items()
        if rulebook == "sec"
    }
    rows = []
    for place, covenant in enumerate(covenants):
        if place == 0 or covenant["period_end"] != covenants[place - 1]["period_end"]:
            rows.append([Cell(say.day(covenant["period_end"]))])
        rows.append(covenant_row(say, covenant, units.get(covenant["ratio"], _own_unit(covenant)), place))
    numbers = [Cell(say(name), "number") for name in ("limit", "value", "headroom")]
    if opened := table(
        say, "covenants", [Cell(say("covenant")), Cell(say("unit")), *numbers, Cell(say("result"))], rows
    ):
        explain(marts, say, covenants[int(opened[0])])
    caveat_notes(say, covenants)


def _own_unit(covenant: Row) -> str:
    """A formula with no denominator is an amount."""
    return "times" if " / " in covenant["formula"] else "baht"


def covenant_row(say: Phrases, covenant: Row, unit: str, place: int) -> list[Cell]:
    result, style = RESULTS[covenant["is_met"]]
    value, headroom, threshold = covenant["value"], covenant["headroom"], covenant["threshold"]
    # A near miss must not be rounded into "3.00 against 3.00, not met".
    is_close = headroom is not None and 0 < abs(headroom) < 0.01
    shown = value_cell(say, covenant, unit, (str(place),))
    if is_close:
        shown = replace(shown, text=f"{value:,.12g}")
    if headroom is None or covenant["status"] == "negative_denominator":
        room = Cell(say.status(covenant["status"]), "null")
    else:
        room = Cell(f"{headroom:+.2g}" if is_close else say.signed(headroom, unit), f"number {style}")
    return [
        Cell(covenant["name"], "prose", detail=covenant["formula"]),
        Cell(say.unit(unit), "quiet"),
        Cell(f"{SIGNS.get(covenant['operator'], covenant['operator'])} {threshold / scale(unit):,.12g}", "number"),
        shown,
        room,
        Cell(say(result), style),
    ]


def explain(marts: Marts, say: Phrases, covenant: Row) -> None:
    if covenant["ratio"]:
        place = covenant["basis"], covenant["ratio"], str(covenant["period_end"])
        explanations.of_ratio(marts, say, covenant["symbol"], "sec", *place)
    else:
        names = {"ratio": "covenant", "name_en": covenant["name"], "name_th": covenant["name"]}
        explanations.of_formula(
            marts, say, "sec", {**covenant, **names, "unit": _own_unit(covenant)}, flow_window="ttm"
        )


def show_collateral(say: Phrases, collateral: Sequence[Row]) -> None:
    controls.heading(say("collateral"), level=3)
    amounts = dict.fromkeys(("collateral_value", "secured_debt", "filing_value"), "baht")
    units = {**amounts, "collateral_to_debt": "times", "collateral_value_pct": "percent"}
    header = [Cell(say(name), "number wrapped", detail=say.unit(unit)) for name, unit in units.items()]
    rows = [
        [
            Cell(row["bond"]),
            Cell(say.day(row["date"])),
            *(
                value_cell(say, {"value": row[name], "status": row.get(f"{name}_status", "ok")}, unit)
                for name, unit in units.items()
            ),
        ]
        for row in collateral
    ]
    table(say, "collateral", [Cell(say("bond")), Cell(say("date")), *header], rows)
