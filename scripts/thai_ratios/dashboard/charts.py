"""Vega-Lite charts. Their data travels inside the specification, so a chart fetches nothing."""

import json
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import streamlit as st

from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases, scale
from thai_ratios.reports.display import format_year

BLUE, TEAL, ORANGE, RED, GREY, INK = "#1c5d99", "#1b8a7d", "#d9730d", "#b3261e", "#e6eaef", "#3d4652"
COMPANY_COLOURS = [BLUE, ORANGE, TEAL, "#8e4fa8", RED, "#6b7480"]
NUMBER_AXIS = {"labelExpr": "format(datum.value, ',~f')", "tickCount": 5}


def _scaled(value: float | None, unit: str) -> float | None:
    return None if value is None else value / scale(unit)


@dataclass(frozen=True)
class Bar:
    label: str
    title: str
    amount: float | None
    change: str
    mark: str
    is_partial: bool


def bars(say: Phrases, shown: Sequence[Bar | None], colour: str) -> None:
    """Amounts, oldest first. None is a gap."""
    rows = [
        {
            "place": place,
            "amount": _scaled(bar.amount, "baht"),
            "text": bar.mark + say.whole_millions(bar.amount),
            "period": bar.title,
            "value": say.quantity(bar.amount, "baht"),
            "change": bar.change,
            "opacity": 0.45 if bar.is_partial else 1,
        }
        for place, bar in enumerate(shown)
        if bar and bar.amount is not None
    ]
    labels = json.dumps([bar.label if bar else "…" for bar in shown], ensure_ascii=False)
    axis = {
        "title": None,
        "labelAngle": 0,
        "labelOverlap": True,
        "labelSeparation": 6,
        "labelExpr": f"{labels}[datum.value]",
    }
    placed = {
        "x": {"field": "place", "type": "ordinal", "axis": axis, "scale": {"domain": list(range(len(shown)))}},
        "y": {"field": "amount", "type": "quantitative", "axis": {**NUMBER_AXIS, "title": None}},
    }
    tips = {"period": "period", "value": "value", "change": "change_pct"}
    room = 5.8 * max(len(str(row["text"])) for row in rows)
    layers = [
        {
            "mark": {"type": "bar", "cornerRadiusEnd": 3, "width": {"band": min(0.8, 0.15 * len(shown))}},
            "encoding": {
                **placed,
                "color": {"condition": {"test": "datum.amount < 0", "value": RED}, "value": colour},
                "opacity": {"field": "opacity", "type": "quantitative", "scale": None},
                "tooltip": _tooltip(say, tips),
            },
        },
        {
            "mark": {
                "type": "text",
                "aria": False,
                "color": INK,
                "dy": {"expr": "datum.amount < 0 ? 9 : -8"},
                # Figures that would run into each other are left to the table.
                "opacity": {"expr": f"width / {len(shown)} > {room} ? 1 : 0"},
            },
            "encoding": {**placed, "text": {"field": "text"}},
        },
    ]
    _draw(rows, layers, height=210)


def _tooltip(say: Phrases, tips: dict[str, str]) -> list[Row]:
    return [{"field": field, "title": say(key)} for field, key in tips.items()]


def _timeline(say: Phrases, points: Sequence[Row]) -> tuple[Row, int]:
    """The axis of months, and the fewest months between two of its points."""
    months = sorted({point["month"] for point in points})
    step = min([12, *(later - earlier for earlier, later in pairwise(months))])
    first, last = months[0], months[-1]
    years_apart = (last - first) // 60 + 1
    tick_step = max(step, 3 if last - first <= 12 else 12 * years_apart) if step <= 3 else 12 * years_apart
    year_end = next((point["month"] for point in reversed(points) if point["is_year_end"]), last)
    era = format_year(0, say.lang)
    axis = {
        "title": None,
        "grid": False,
        "values": [month for month in range(first, last + 1) if (month - year_end) % tick_step == 0],
        "labelExpr": f"((datum.value - 1) % 12 + 1) + '/' + (floor((datum.value - 1) / 12) + {era})",
    }
    if last - first <= 12:
        axis["values"] = months
    extent = {"domain": [first - step / 2, last + step / 2], "nice": False, "zero": False}
    return {"type": "quantitative", "axis": axis, "scale": extent}, step


def _y(field: str) -> Row:
    return {"field": field, "type": "quantitative", "axis": {**NUMBER_AXIS, "title": None}, "scale": {"zero": False}}


def lines(say: Phrases, unit: str, points: dict[str, list[Row]]) -> None:
    """A line for each company. Its colour goes by its place in `points`, even if it has none."""
    rows = [
        {
            "symbol": symbol,
            "month": point["month"],
            "stretch": point["stretch"],
            "value": _scaled(point["value"], unit),
            "period": say.day(point["period_end"]),
            "value_text": say.value_and_status(point, unit),
        }
        for symbol, known in points.items()
        for point in known
    ]
    timeline, _ = _timeline(say, [point for known in points.values() for point in known])
    legend = {"title": None, "orient": "bottom", "columns": 3 if len(points) > 4 else 4, "offset": 6}
    encoding = {
        "x": {**timeline, "field": "month"},
        "y": _y("value"),
        "color": {"field": "symbol", "scale": {"domain": list(points), "range": COMPANY_COLOURS}, "legend": legend},
        "detail": {"field": "stretch"},
        "tooltip": _tooltip(say, {"symbol": "symbol", "period": "period", "value_text": "value"}),
    }
    _draw(rows, [{"mark": {"type": "line", "point": {"size": 40}}, "encoding": encoding}], height=260)


def trend(say: Phrases, symbol: str, ratio: Row, points: Sequence[Row]) -> None:
    """A company's line over the median and quartiles of its peers."""
    unit = ratio["unit"]
    timeline, step = _timeline(say, points)

    def drawn(point: Row) -> Row:
        numbers = {name: point.get(name) for name in ("value", "median", "lower_quartile", "upper_quartile")}
        words = {name: "–" if number is None else say.quantity(number, unit) for name, number in numbers.items()}
        return {
            **{name: _scaled(number, unit) for name, number in numbers.items()},
            "month": point["month"],
            "from": point["month"] - min(step * 0.35, 2),
            "to": point["month"] + min(step * 0.35, 2),
            "stretch": point["stretch"],
            "period": f"{symbol} · {say.day(point['period_end'])}",
            "value_text": say.value_and_status(point, unit),
            "median_text": words["median"],
            "quartiles_text": f"{words['lower_quartile']} … {words['upper_quartile']}",
            "peers": str(point.get("peers", "–")),
        }

    band = {"x": {**timeline, "field": "from"}, "x2": {"field": "to"}}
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
            "encoding": {**band, "y": _y("lower_quartile"), "y2": {"field": "upper_quartile"}},
        },
        {"mark": {"type": "rule", "color": ORANGE, "strokeWidth": 2}, "encoding": {**band, "y": _y("median")}},
        {
            "mark": {"type": "line", "color": BLUE, "point": {"color": BLUE, "size": 50 if len(points) <= 24 else 12}},
            "encoding": {"x": {**timeline, "field": "month"}, "y": _y("value"), "detail": {"field": "stretch"}},
        },
        {
            "mark": {"type": "rect", "opacity": 0, "aria": False},
            "encoding": {**band, "tooltip": _tooltip(say, tips)},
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
    tooltip = _tooltip(say, tips)
    layers = [{"mark": {"type": "circle", "color": BLUE, "size": 70}, "encoding": {**place, "tooltip": tooltip}}]
    if len(rows) <= 40:
        layers.append({"mark": {"type": "text", "dy": -12}, "encoding": {**place, "text": {"field": "symbol"}}})
    _draw(rows, layers, height=440)


def _draw(rows: list[Row], layers: Sequence[Row], height: int) -> None:
    # Nested, as Streamlit would turn data at the top into a data frame, and its nulls into NaN.
    specification: dict[str, Any] = {"layer": [{"data": {"values": rows}, "layer": list(layers)}]}
    st.vega_lite_chart(specification, height=height, width="stretch")
