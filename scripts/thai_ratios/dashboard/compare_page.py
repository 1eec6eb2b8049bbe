"""A few chosen companies, side by side and over time."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from urllib.parse import urlencode

import streamlit as st

from thai_ratios.dashboard import (
    blanks,
    charts,
    choices,
    controls,
    explanations,
    periods,
    queries,
    results,
    trends,
)
from thai_ratios.dashboard.company_view import NO_VALUE, CompanyView
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, caveat_notes, table, under_themes, value_cell

MOST_COMPANIES = len(charts.COMPANY_COLOURS)
FIRST_SHOWN = 3

Column = tuple[CompanyView, Row | None]


def show(marts: Marts, say: Phrases) -> None:
    st.set_page_config(page_title=f"{say('page.compare')} · thai-ratios")
    companies = queries.companies(marts)
    if not companies:
        controls.notice(say("no_companies"))
        return
    chosen = [companies[symbol] for symbol in choose_companies(marts, say, companies)]
    if not chosen:
        controls.notice(say("compare.none"))
        return
    spans = {periods.best_span(queries.periods(marts, company["symbol"], company["basis"])) for company in chosen}
    usual_span = "years" if "years" in spans else "recent"
    span = controls.chosen("span", periods.SPANS, usual_span)
    views = [CompanyView(marts, company, company["basis"], span) for company in chosen]
    rulebooks = {name: say.rulebook(name) for name in choices.RULEBOOKS if any(view.ratios(name) for view in views)}
    days = {
        queries.quarter_end(period["period_end"]) for view in views for period in periods.with_statements(view.history)
    }
    quarters = {str(day): say("quarter_to", date=say.day(day)) for day in sorted(days, reverse=True)}

    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.heading(say("side_by_side"))
        rulebook = controls.switch(say("rulebook"), "rulebook", rulebooks, "efin")
        quarter = controls.select(
            say("period"), "quarter", {"": say("latest"), **quarters}, width=260, label_visibility="collapsed"
        )
    ratios = {name: ratio for view in views for name, ratio in view.ratios(rulebook).items()}
    show_table(views, say, rulebook, date.fromisoformat(quarter) if quarter else None)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.heading(say("over_time"))
        controls.switch(say("span"), "span", {name: say(f"span.{name}") for name in periods.SPANS}, usual_span)
    show_results(views, say)
    show_trends(views, say, rulebook, ratios)


def choose_companies(marts: Marts, say: Phrases, companies: dict[str, Row]) -> list[str]:
    """At first, the company that was last open and the largest of its peers."""
    first = companies.get(st.query_params.get("symbol", "")) or queries.first_company(marts)
    prices = queries.valuations(marts, "pe")

    def nearness(company: Row) -> tuple[bool, float]:
        return company["peer_group"] != first["peer_group"], -prices.get(company["symbol"], {}).get("market_cap", 0)

    family = [company for company in companies.values() if company["statement_type"] == first["statement_type"]]
    usual = dict.fromkeys([first["symbol"], *(company["symbol"] for company in sorted(family, key=nearness))])
    names = {symbol: say.company(company) for symbol, company in companies.items()}
    label = say("compare.choose", most=MOST_COMPANIES)
    return controls.select_many(label, "symbols", names, list(usual)[:FIRST_SHOWN], MOST_COMPANIES, placeholder=label)


def period_of(view: CompanyView, quarter_end: date | None) -> Row | None:
    for period in periods.with_statements(view.history):
        day = period["period_end"]
        if queries.quarter_end(day) == quarter_end or (quarter_end is None and day == view.company["period_end"]):
            return period
    return None


def values_of(view: CompanyView, rulebook: str, period: Row | None, is_latest: bool) -> dict[str, Row]:
    if period is None:
        return {}
    values = view.values(rulebook)
    today = queries.current_values(view.marts, view.symbol) if is_latest else {}
    return {
        name: today.get(name) or values.get((name, period["period_end"]), NO_VALUE) for name in view.ratios(rulebook)
    }


def show_table(views: Sequence[CompanyView], say: Phrases, rulebook: str, quarter_end: date | None) -> None:
    columns = [(view, period_of(view, quarter_end)) for view in views]
    values = {view.symbol: values_of(view, rulebook, period, quarter_end is None) for view, period in columns}
    ratios = {
        name: ratio for view in views for name, ratio in view.ratios(rulebook).items() if not choices.is_literal(ratio)
    }
    ratios = dict(sorted(ratios.items(), key=lambda item: item[1]["sort_order"]))
    known = {
        name: ratio
        for name, ratio in ratios.items()
        if any(own.get(name, NO_VALUE)["status"] != "missing_input" for own in values.values())
    }

    def cell(name: str, view: CompanyView, period: Row | None) -> Cell:
        if name not in values[view.symbol]:
            return Cell(say("not_applicable" if period else "no_statement"), "null")
        value = values[view.symbol][name]
        return value_cell(say, value, ratios[name]["unit"], explanations.address(view.symbol, name, value))

    header = [Cell(say("item"), "label"), Cell(say("unit"), "unit")]
    for view, period in columns:
        address = urlencode({"symbol": view.symbol, "tab": rulebook, "lang": say.lang})
        dated = say.day(period["period_end"]) if period else ""
        header.append(
            Cell(view.symbol, "number", dated, f"{say.company(view.company)} · {say.basis(view.basis)}", f"?{address}")
        )
    rows = [[Cell(say("size"))], *size_rows(say, columns, quarter_end is None)]
    shown = ratios if controls.is_on("blanks") else known
    rows += [[Cell(say("ratios_of", rulebook=say.rulebook(rulebook)))]] if shown and rulebook != "set" else []
    rows += under_themes(say, shown, lambda name: [cell(name, *column) for column in columns])
    if opened := table(say, "side_by_side", header, rows):
        explain(say, rulebook, columns, opened)
    found = [(results.find(view, [period], "ytd"), period) for view, period in columns if period]
    amounts = [its.amount(period, account) for its, period in found for account in its.accounts]
    caveat_notes(say, amounts + [value for own in values.values() for name, value in own.items() if name in shown])
    if len({period["period_end"] for _, period in columns if period}) > 1 and quarter_end is None:
        controls.note(say("compare.dates"))
    if len({view.company["statement_type"] for view in views}) > 1:
        controls.note(say("compare.families"))
    counts = {"ratios": len(ratios) - len(known)}
    blanks.show(views[0].marts, say, counts, [view.symbol for view in views], rulebook, None)


def explain(say: Phrases, rulebook: str, columns: Sequence[Column], opened: Sequence[str]) -> None:
    for view, period in columns:
        if opened[0] == view.symbol:
            explanations.of_address(view.marts, say, rulebook, opened)
        elif period and tuple(opened[:2]) == ("", view.symbol):
            results.explain(view, say, period, opened[2], "ytd")


def size_rows(say: Phrases, columns: Sequence[Column], is_latest: bool) -> list[list[Cell]]:
    def market_cap(view: CompanyView) -> Cell:
        today = queries.valuations(view.marts, "pe").get(view.symbol)
        if today is None:
            return Cell(say("no_price"), "null")
        return Cell(say.number(today["market_cap"], "baht"), "number", say.day(today["market_cap_date"]))

    def result(role: str, view: CompanyView, period: Row | None) -> Cell:
        if period is None:
            return Cell(say("no_statement"), "null")
        found = results.find(view, [period], "ytd")
        account = getattr(found, role) or usual[role]
        change = results.figure(period, account, "ytd_change_pct")
        facts = [say("months", months=period["elapsed"])]
        facts += [] if change is None else [say("on_the_year", change=say.signed(change, "percent"))]
        facts += [] if account == usual[role] else [say(f"line.{account}")]
        cell = value_cell(say, found.amount(period, account), "baht", ("", view.symbol, account))
        return replace(
            cell, detail=" · ".join(facts) if getattr(found, role) else "", hint=cell.hint or say(f"line.{account}")
        )

    usual = {"revenue": "total_revenue", "profit": "net_profit_parent"}
    cells = {"market_cap": [market_cap(view) for view, _ in columns]} if is_latest else {}
    cells |= {role: [result(role, *column) for column in columns] for role in usual}
    return [[Cell(say(name), "label"), Cell(say.unit("baht"), "unit"), *row] for name, row in cells.items()]


def show_results(views: Sequence[CompanyView], say: Phrases) -> None:
    """Lines must be of one length of period, so years here are whole years."""
    by_quarter = views[0].span != "years" and all(results.of(view).window == "qtr" for view in views)
    points: dict[str, dict[str, list[Row]]] = {"revenue": {}, "profit": {}}
    for view in views:
        years = [period for period in view.history if period["is_year_end"] and period["elapsed"] == 12]
        found = results.of(view) if by_quarter else results.find(view, years, "ytd")
        for role, lines in points.items():
            account = getattr(found, role)
            rows = [{**period, **found.amount(period, account)} for period in found.periods] if account else []
            lines[view.symbol] = trends.joined([row for row in rows if row["value"] is not None], by_quarter)
    for role in trends.in_grid([role for role, lines in points.items() if any(lines.values())]):
        length = say("span.recent" if by_quarter else "span.years")
        controls.heading(f"{say(role)} · {length.lower()} · {say.unit('baht')}", level=3)
        charts.lines(say, "baht", points[role])


def show_trends(views: Sequence[CompanyView], say: Phrases, rulebook: str, ratios: dict[str, Row]) -> None:
    series = {view.symbol: trends.series(view, rulebook) for view in views}
    counts = {name: max(len(own.get(name, ())) for own in series.values()) for name in ratios}
    names = {name: say.name(ratio) for name, ratio in ratios.items() if counts[name] and not choices.is_literal(ratio)}
    usual = [name for name in trends.worth_charting(ratios, counts) if name in names]
    for name in trends.in_grid(trends.choose(say, rulebook, names, usual)):
        controls.heading(say.name_and_unit(ratios[name]), level=3)
        charts.lines(say, ratios[name]["unit"], {symbol: own.get(name, []) for symbol, own in series.items()})
