"""One company: a tab for each rulebook that applies to it."""

from collections.abc import Sequence
from datetime import date

import streamlit as st

from thai_ratios.dashboard import bonds, changes, charts, controls, explanations, queries
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, table, value_cell
from thai_ratios.reports.ledger import month_index

RULEBOOKS = ("efin", "set", "sec")
RECENT_PERIODS = 12
CHARTS_ACROSS = 3
NO_VALUE = {"value": None, "status": "missing_input"}

Values = dict[tuple[str, date], Row]


def show(marts: Marts, say: Phrases) -> None:
    companies = queries.companies(marts)
    if not companies:
        controls.notice(say("no_companies"))
        return
    company = choose_company(say, companies)
    if company is None:
        return
    symbol = company["symbol"]
    st.set_page_config(page_title=f"{symbol} · thai-ratios")
    facts = [say.family(company["statement_type"]), company["market"], company["peer_group"]]
    facts.append(say("latest_statement", date=say.day(company["period_end"])))
    controls.title(symbol, company["name"] or "", " · ".join(filter(None, facts)))

    catalogue = queries.catalogue(marts)
    tabs = {name: say.rulebook(name) for name in RULEBOOKS if (name, queries.family_of(company, name)) in catalogue}
    if queries.covenants(marts, symbol) or queries.collateral(marts, symbol):
        tabs["covenants"] = say("bonds")
    tab, container = controls.tabs("tab", tabs)
    with container:
        if tab == "covenants":
            bonds.show(marts, say, company)
        else:
            show_rulebook(marts, say, company, tab, catalogue[tab, queries.family_of(company, tab)])


def choose_company(say: Phrases, companies: dict[str, Row]) -> Row | None:
    names = {symbol: say.company(company) for symbol, company in companies.items()}
    asked = st.query_params.get("symbol", "")
    if asked not in companies:
        # An address typed by hand may be in lower case, and a shared one must name its company.
        first = min(companies, key=lambda symbol: companies[symbol]["statement_type"] != "general")
        asked = st.query_params["symbol"] = asked.strip().upper() or first
    controls.search(say("search"), "symbol", names)
    if asked not in companies:
        controls.notice(say("unknown_company", symbol=asked))
    return companies.get(asked)


def show_rulebook(marts: Marts, say: Phrases, company: Row, rulebook: str, ratios: dict[str, Row]) -> None:
    symbol = company["symbol"]
    periods = queries.periods(marts, symbol, rulebook, queries.family_of(company, rulebook))
    with st.container(horizontal=True, gap="medium"):
        spans = {name: say(f"span.{name}") for name in ("recent", "years", "all")}
        span = controls.switch(say("span"), "span", spans, "recent")
        bases = {name: say.basis(name) for name in sorted({company["basis"], *(row["basis"] for row in periods)})}
        basis = controls.switch(say("basis"), "basis", bases, company["basis"])
    periods = [row for row in periods if row["basis"] == basis and (row["is_year_end"] or span != "years")]
    periods = periods[:RECENT_PERIODS] if span == "recent" else periods
    if not periods:
        controls.notice(say("no_periods"))
        return

    values = queries.values(marts, symbol, rulebook, basis)
    step = 12 if span == "years" else 3
    show_trends(marts, say, company, ratios, periods, values, step, f"{rulebook}_charts")
    controls.heading(
        say("ratios"), say("ratios.note") + (f" {say('ratios.year_to_date')}" if rulebook == "set" else "")
    )
    if opened := table(say, "ratios", *ratio_table(say, ratios, periods, values, step)):
        explanations.of_ratio(marts, say, symbol, rulebook, basis, *opened)
    if rulebook == "set":
        changes.show(marts, say, symbol, basis, ratios, periods, values)


def show_trends(
    marts: Marts,
    say: Phrases,
    company: Row,
    ratios: dict[str, Row],
    periods: Sequence[Row],
    values: Values,
    step: int,
    choice_name: str,
) -> None:
    series = {ratio: [values.get((ratio, row["period_end"]), NO_VALUE) for row in periods] for ratio in ratios}
    known = {ratio: sum(row["value"] is not None for row in rows) for ratio, rows in series.items()}
    well_known = [ratio for ratio in queries.headline_order(ratios) if known[ratio] * 2 > max(known.values())]
    names = {ratio: say.name(row) for ratio, row in ratios.items()}
    charted = controls.select_many(
        say("trends.choose"), choice_name, names, well_known[:CHARTS_ACROSS], placeholder=say("trends.choose")
    )
    for start in range(0, len(charted), CHARTS_ACROSS):
        in_row = charted[start : start + CHARTS_ACROSS]
        for ratio, column in zip(in_row, st.columns(min(len(charted), CHARTS_ACROSS), gap="medium"), strict=False):
            with column:
                controls.heading(say.name_and_unit(ratios[ratio]), level=3)
                if known[ratio]:
                    peers = queries.peer_statistics(marts, ratios[ratio], company["peer_group"])
                    points = charts.trend_points(periods, series[ratio], peers, step)
                    charts.trend(say, company["symbol"], ratios[ratio], points, step)
                else:
                    controls.notice(say("no_values"))
    if charted:
        group = say("peers.sector", sector=company["peer_group"]) if company["peer_group"] else say("peers.all")
        controls.note(say("trends.note", symbol=company["symbol"], peers=group))


def ratio_table(
    say: Phrases, ratios: dict[str, Row], periods: Sequence[Row], values: Values, step: int
) -> tuple[list[Cell], list[list[Cell]]]:
    """Newest first, with a narrow column wherever periods are missing."""
    header = [Cell(say("ratio"), "label"), Cell(say("unit"))]
    columns: list[date | None] = []
    for period in periods:
        newer = columns[-1] if columns else None
        if newer and month_index(newer) - month_index(period["period_end"]) > step:
            columns.append(None)
            header.append(Cell("…", "gap", hint=say("gap")))
        columns.append(period["period_end"])
        header.append(Cell(say.fiscal_period(period), "number", detail=say.day(period["period_end"])))

    rows = []
    theme = None
    for name, ratio in ratios.items():
        if ratio["theme"] and ratio["theme"] != theme:
            theme = ratio["theme"]
            rows.append([Cell(say.theme(theme))])
        cells = [
            value_cell(say, values.get((name, day), NO_VALUE), ratio["unit"], (name, str(day)))
            if day
            else Cell(style="gap")
            for day in columns
        ]
        rows.append(
            [Cell(say.name(ratio), "label", hint=ratio["formula"]), Cell(say.unit(ratio["unit"]), "quiet"), *cells]
        )
    return header, rows
