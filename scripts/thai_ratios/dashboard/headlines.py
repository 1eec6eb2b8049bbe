"""The few figures that a company's page opens on, each with its date, its change and its place among peers."""

from thai_ratios.dashboard import controls, explanations, periods, queries
from thai_ratios.dashboard.company_view import NO_VALUE, CompanyView
from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Card, cards
from thai_ratios.reports.headlines import HEADLINES

MOST_CARDS = 6


def show(view: CompanyView, say: Phrases) -> None:
    today = queries.current_values(view.marts, view.symbol)
    shown = [
        valuation_card(view, say, view.ratios("efin")[name], value)
        for name, value in today.items()
        if value["status"] != "missing_input" and value["basis"] == view.basis
    ]
    found = (latest_known(view, alternatives) for alternatives in HEADLINES[view.company["statement_type"]])
    shown += [ratio_card(view, say, *figure) for figure in [*filter(None, found)][: MOST_CARDS - len(shown)]]
    if not shown:
        return
    if opened := cards(say, "headlines", shown):
        rulebook, ratio, day = opened
        if day:
            explanations.of_ratio(view.marts, say, view.symbol, rulebook, view.basis, ratio, day)
        else:
            explanations.of_valuation(view.marts, say, view.symbol, ratio)
    notes = [say("headlines.peers", peers=say.peers(view.company))] if any(card.place for card in shown) else []
    notes += [] if today else [say("headlines.no_price")]
    controls.note(" ".join([*notes, say("headlines.note")]))


def latest_known(view: CompanyView, alternatives: str) -> tuple[Row, Row] | None:
    """A ratio and its newest value. A null that no input would fill counts: an older value must not hide a loss."""
    offered = [
        (view.ratios(rulebook)[name], view.values(rulebook))
        for rulebook, name in (each.split(".") for each in alternatives.split())
        if name in view.ratios(rulebook)
    ]
    for period in periods.with_statements(view.history)[: periods.RECENT_PERIODS]:
        for ratio, values in offered:
            value = values.get((ratio["ratio"], period["period_end"]), NO_VALUE)
            if value["status"] != "missing_input":
                return ratio, value
    return None


def valuation_card(view: CompanyView, say: Phrases, ratio: Row, value: Row) -> Card:
    place = queries.current_place(view.marts, view.company, ratio)
    dated = say("priced", date=say.day(value["market_cap_date"]))
    return card(view, say, ratio, value, place, dated, ("efin", ratio["ratio"], ""))


def ratio_card(view: CompanyView, say: Phrases, ratio: Row, value: Row) -> Card:
    day = value["period_end"]
    place = queries.place(view.marts, view.company, ratio, value)
    dated = f"{say.day(day)} · {say.rulebook(ratio['rulebook'])}"
    return card(view, say, ratio, value, place, dated, (ratio["rulebook"], ratio["ratio"], str(day)))


def card(
    view: CompanyView, say: Phrases, ratio: Row, value: Row, place: Row | None, dated: str, opens: tuple[str, ...]
) -> Card:
    unit, name = ratio["unit"], say.short_name(ratio)
    if value["value"] is None:
        return Card(name, say.status(value["status"]), dated, opens, hint=say.name(ratio), is_null=True)
    # A company is no benchmark for itself.
    place = place if place and place["peers"] > 1 else None
    return Card(
        name,
        say.number(value["value"], unit),
        dated,
        opens,
        hint=say.name(ratio),
        unit=say.unit(unit),
        change=change(view, say, ratio, value),
        warning=say.warnings(value),
        place=say.place(place, unit) if place else "",
        percentile=place["percentile"] if place else None,
    )


def change(view: CompanyView, say: Phrases, ratio: Row, value: Row) -> str:
    if value["status"] == "negative_denominator":
        return ""
    if is_current := "market_cap_date" in value:
        earlier = queries.current_change(view.marts, view.symbol, ratio["ratio"])
    else:
        earlier = queries.change(view.marts, ratio["rulebook"], value)
    if earlier:
        then = view.values(ratio["rulebook"])[ratio["ratio"], earlier["earlier_date"]]
        since = say("since", change=say.difference(earlier["change"], ratio["unit"]), date=say.day(then["period_end"]))
        return say("since.in_doubt", since=since, doubt=say.warnings(then)) if say.warnings(then) else since
    # A factsheet of whole years gives no earlier P/E, but it does give earlier prices.
    if is_current and (earlier := queries.current_change(view.marts, view.symbol, "market_cap")):
        moved = f"{say('market_cap')} {say.signed(earlier['change_pct'], 'percent')}%"
        return say("since", change=moved, date=say.day(earlier["earlier_date"]))
    return say("no_earlier")
