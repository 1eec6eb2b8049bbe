"""Vega-Lite charts. Their data travels inside the specification, so a chart fetches nothing."""

import statistics
from collections.abc import Sequence
from typing import Any

import streamlit as st

from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases, scale
from thai_ratios.reports.ledger import month_index
from thai_ratios.reports.wording import format_year

BLUE, ORANGE, GREY = "#1c5d99", "#d9730d", "#dde2e8"
NUMBER_AXIS = {"labelExpr": "format(datum.value, ',~f')", "tickCount": 5}


def _scaled(value: float | None, unit: str) -> float | None:
    return None if value is None else value / scale(unit)


def trend_points(periods: Sequence[Row], values: Sequence[Row], peers: Sequence[Row], step: int) -> list[Row]:
    """A point for each period, oldest first. A line may join only points of one `stretch`."""
    by_quarter = {month_index(row["quarter_end"]): row for row in peers}
    points: list[Row] = []
    stretch = 0
    for period, value in sorted(zip(periods, values, strict=True), key=lambda pair: pair[0]["period_end"]):
        month = month_index(period["period_end"])
        if points and month - points[-1]["month"] > step:
            stretch += 1
        # A company is no benchmark for itself.
        among = by_quarter.get(month + -month % 3, {"peers": 0})
        among = among if among["peers"] > 1 else {}
        points.append({**period, **value, **among, "month": month, "stretch": stretch})
    return points


def trend(say: Phrases, symbol: str, ratio: Row, points: Sequence[Row], step: int) -> None:
    unit = ratio["unit"]

    def drawn(point: Row) -> Row:
        numbers = {name: point.get(name) for name in ("value", "median", "lower_quartile", "upper_quartile")}
        words = {name: "–" if number is None else say.quantity(number, unit) for name, number in numbers.items()}
        return {
            **{name: _scaled(number, unit) for name, number in numbers.items()},
            "month": point["month"],
            "from": point["month"] - step * 0.35,
            "to": point["month"] + step * 0.35,
            "stretch": point["stretch"],
            "period": f"{symbol} · {say.day(point['period_end'])}",
            "value_text": say.value_and_status(point, unit),
            "median_text": words["median"],
            "quartiles_text": f"{words['lower_quartile']} … {words['upper_quartile']}",
            "peers": str(point.get("peers", "–")),
        }

    first, last = points[0]["month"], points[-1]["month"]
    years_apart = (last - first) // 60 + 1
    tick_step = max(step, 3 if last - first <= 12 else 6 if last - first <= 30 else 12 * years_apart)
    year_end = next((point["month"] for point in points if point["is_year_end"]), last)
    era = format_year(0, say.lang)
    axis = {
        "title": None,
        "grid": False,
        "values": [month for month in range(first, last + 1) if (month - year_end) % tick_step == 0],
        "labelExpr": f"((datum.value - 1) % 12 + 1) + '/' + (floor((datum.value - 1) / 12) + {era})",
    }
    extent = {"domain": [first - step / 2, last + step / 2], "nice": False, "zero": False}

    def x(field: str) -> Row:
        return {"field": field, "type": "quantitative", "axis": axis, "scale": extent}

    def y(field: str) -> Row:
        return {
            "field": field,
            "type": "quantitative",
            "axis": {**NUMBER_AXIS, "title": None},
            "scale": {"zero": False},
        }

    def line(field: str, **mark: object) -> Row:
        return {
            "mark": {"type": "line", "invalid": "break-paths-filter-domains", **mark},
            "encoding": {"x": x("month"), "y": y(field), "detail": {"field": "stretch"}},
        }

    band = {"x": x("from"), "x2": {"field": "to"}}
    tips = {
        "period": "period",
        "value_text": "value",
        "median_text": "median",
        "quartiles_text": "quartiles",
        "peers": "peers",
    }
    layers = [
        {
            "mark": {"type": "rect", "color": GREY},
            "encoding": {**band, "y": y("lower_quartile"), "y2": {"field": "upper_quartile"}},
        },
        {"mark": {"type": "rule", "color": ORANGE, "strokeWidth": 2}, "encoding": {**band, "y": y("median")}},
        line("value", color=BLUE, point={"color": BLUE, "size": 50 if len(points) <= 24 else 12}),
        {
            "mark": {"type": "rect", "opacity": 0, "aria": False},
            "encoding": {**band, "tooltip": [{"field": field, "title": say(key)} for field, key in tips.items()]},
        },
    ]
    _draw([drawn(point) for point in points], layers, height=220)


def usual_range(values: Sequence[float]) -> tuple[float, float]:
    """Tukey's outer fences: one P/E of 4,000 would otherwise press every other point against the axis."""
    if len(values) >= 8:
        lower, _, upper = statistics.quantiles(values)
        if upper > lower:
            return lower - 3 * (upper - lower), upper + 3 * (upper - lower)
    return float("-inf"), float("inf")


def scatter(say: Phrases, across: Row, up: Row, points: Sequence[tuple[Row, float, float]]) -> None:
    rows = [
        {
            "symbol": company["symbol"],
            "company": say.company(company),
            "x": _scaled(x, across["unit"]),
            "y": _scaled(y, up["unit"]),
            "x_text": f"{say.name(across)}: {say.quantity(x, across['unit'])}",
            "y_text": f"{say.name(up)}: {say.quantity(y, up['unit'])}",
        }
        for company, x, y in points
    ]
    place = {
        field: {
            "field": field,
            "type": "quantitative",
            "scale": {"zero": False, "padding": 24},
            "axis": {**NUMBER_AXIS, "title": say.name_and_unit(ratio), "titleLimit": 460},
        }
        for field, ratio in (("x", across), ("y", up))
    }
    tips = {"company": "company", "x_text": "plot.x", "y_text": "plot.y"}
    tooltip = [{"field": field, "title": say(key)} for field, key in tips.items()]
    layers = [{"mark": {"type": "circle", "color": BLUE, "size": 70}, "encoding": {**place, "tooltip": tooltip}}]
    if len(rows) <= 40:
        layers.append({"mark": {"type": "text", "dy": -12}, "encoding": {**place, "text": {"field": "symbol"}}})
    _draw(rows, layers, height=440)


def _draw(rows: list[Row], layers: Sequence[Row], height: int) -> None:
    # Nested, as Streamlit would turn data at the top into a data frame, and its nulls into NaN.
    specification: dict[str, Any] = {"layer": [{"data": {"values": rows}, "layer": list(layers)}]}
    st.vega_lite_chart(specification, height=height, width="stretch")
