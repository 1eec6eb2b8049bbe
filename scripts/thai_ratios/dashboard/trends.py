"""A company's ratios over time, against its peers."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

import streamlit as st

from thai_ratios.dashboard import charts, choices, controls, periods, queries
from thai_ratios.dashboard.company_view import NO_VALUE, CompanyView
from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.reports.ledger import month_index

CHARTS_ACROSS = 3
# The quartiles of two only point at the other company, and a distant one flattens the line.
FEWEST_PEERS = 3
Item = TypeVar("Item")


def in_grid(items: Sequence[Item], across: int = CHARTS_ACROSS) -> Iterator[Item]:
    """Yields each item while its own cell of the grid is the one being drawn in."""
    for start in range(0, len(items), across):
        columns = st.columns(min(len(items), across), gap="large", vertical_alignment="bottom")
        for item, column in zip(items[start : start + across], columns, strict=False):
            with column:
                yield item


def joined(known: Sequence[Row], by_quarter: bool) -> list[Row]:
    """Periods as a chart's points, oldest first. A line may join only points of one `stretch`."""
    points: list[Row] = []
    stretch = 0
    for period in reversed(periods.with_gaps(known, by_quarter)):
        if period is None:
            stretch += 1
        else:
            points.append({**period, "month": month_index(period["period_end"]), "stretch": stretch})
    return points


def series(view: CompanyView, rulebook: str) -> dict[str, list[Row]]:
    """Each ratio's known values. A quarter with only a price is no year, so it is left out among years."""
    values, by_quarter = view.values(rulebook), view.by_quarter
    shown = periods.with_statements(view.periods) if view.span == "years" else view.periods
    found = {}
    for ratio in view.ratios(rulebook):
        rows = [{**period, **values.get((ratio, period["period_end"]), NO_VALUE)} for period in shown]
        found[ratio] = joined([row for row in rows if row["value"] is not None], by_quarter)
    return found


def worth_charting(ratios: dict[str, Row], counts: dict[str, int]) -> list[str]:
    """The family's most telling ratios, among those with enough points to make a line."""
    candidates = choices.by_interest(ratios)
    most = max(counts[name] for name in candidates)
    return [name for name in candidates if counts[name] > 1 and counts[name] * 2 >= most][:CHARTS_ACROSS]


def choose(say: Phrases, rulebook: str, names: dict[str, str], usual: Sequence[str]) -> list[str]:
    if not names:
        return []
    label = say("trends.choose")
    return controls.select_many(
        label, f"{rulebook}_charts", names, usual, placeholder=label, label_visibility="collapsed"
    )


def show(view: CompanyView, say: Phrases, rulebook: str) -> None:
    ratios, points = view.ratios(rulebook), series(view, rulebook)
    usual = worth_charting(ratios, {name: len(known) for name, known in points.items()})
    asked = st.query_params.get(f"{rulebook}_charts", "").split(",")
    names = {
        name: say.name(ratio)
        for name, ratio in ratios.items()
        if name in asked or (points[name] and (controls.is_on("literal") or not choices.is_literal(ratio)))
    }
    has_peers = False
    for name in in_grid(choose(say, rulebook, names, usual)):
        controls.heading(say.name_and_unit(ratios[name]), level=3)
        if not points[name]:
            controls.notice(say("no_values"))
            continue
        statistics = queries.peer_statistics(view.marts, ratios[name], view.company["peer_group"])
        peers = {month_index(row["quarter_end"]): row for row in statistics if row["peers"] >= FEWEST_PEERS}
        among = [{**point, **peers.get(point["month"] + -point["month"] % 3, {})} for point in points[name]]
        has_peers |= any("peers" in point for point in among)
        charts.trend(say, view.symbol, ratios[name], among)
    if has_peers:
        controls.note(say("trends.note", symbol=view.symbol, peers=say.peers(view.company)))
