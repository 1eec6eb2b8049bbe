"""A family's companies side by side: filtered, ranked, plotted and downloaded."""

from collections.abc import Sequence
from datetime import date
from urllib.parse import urlencode

import streamlit as st

from thai_ratios.dashboard import charts, choices, controls, explanations, queries, screening
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases, scale
from thai_ratios.dashboard.screening import Entry
from thai_ratios.dashboard.tables import Cell, caveat_notes, table, value_cell
from thai_ratios.reports.display import RULEBOOKS

FILTERS_ACROSS = 4


def show(marts: Marts, say: Phrases) -> None:
    st.set_page_config(page_title=f"{say('page.screen')} · thai-ratios")
    companies, catalogue = queries.companies(marts), queries.catalogue(marts)
    if not companies:
        controls.notice(say("no_companies"))
        return
    rulebook, family, members, quarter_end = choose_companies(marts, say, companies)
    offered = catalogue[rulebook, family]
    names = controls.select_many(
        say("screen.choose"),
        f"{rulebook}_ratios",
        {
            name: say.name(ratio)
            for name, ratio in sorted(offered.items(), key=lambda item: choices.is_literal(item[1]))
        },
        choices.for_screen(offered)[:FILTERS_ACROSS],
        placeholder=say("screen.choose"),
    )
    if not names:
        controls.notice(say("screen.no_ratios"))
        return
    ratios = {name: offered[name] for name in names}
    with st.container(key="limits"):
        limits = choose_limits(say, ratios)
    everyone = screening.entries(marts, members, list(ratios.values()), quarter_end)
    listed = [entry for entry in everyone if screening.passes(entry, limits)]
    is_of_today = quarter_end is None and rulebook == "efin" and ratios.keys() & choices.VALUATIONS
    notes = [say("screen.today")] if is_of_today else []
    count = say("screen.count", count=f"{len(listed):,}", total=f"{len(everyone):,}")
    controls.heading(count, " ".join([*notes, say("screen.note")]))
    if not listed:
        controls.notice(say("screen.no_match"))
        return
    view, container = controls.tabs("view", {"ranking": say("ranking"), "plot": say("plot")})
    with container:
        if view == "plot":
            show_plot(say, ratios, listed)
        else:
            show_ranking(marts, say, rulebook, ratios, listed, f"{rulebook}_{family}_{quarter_end or 'latest'}.csv")


def choose_companies(
    marts: Marts, say: Phrases, companies: dict[str, Row]
) -> tuple[str, str, dict[str, Row], date | None]:
    families: dict[str, dict[str, dict[str, Row]]] = {}
    catalogue = queries.catalogue(marts)
    for rulebook in RULEBOOKS:
        for symbol, company in companies.items():
            family = queries.family_of(company, rulebook)
            if (rulebook, family) in catalogue:
                families.setdefault(rulebook, {}).setdefault(family, {})[symbol] = company

    columns = st.columns([2, 3, 4, 3])
    with columns[0]:
        rulebook = controls.select(say("rulebook"), "rulebook", {name: say.rulebook(name) for name in families})
    with columns[1]:
        by_size = sorted(families[rulebook], key=lambda name: -len(families[rulebook][name]))
        family = controls.select(say("family"), "family", {name: say.family(name) for name in by_size})
    members = families[rulebook][family]
    with columns[2]:
        sectors = sorted({company["peer_group"] for company in members.values()} - {None}, key=say.sector)
        names = {name: say.sector(name) for name in sectors}
        sector = controls.select(say("sector"), "sector", {"": say("all"), **names})
    with columns[3]:
        quarters = {str(day): say("quarter_to", date=say.day(day)) for day in queries.quarters(marts, rulebook, family)}
        quarter = controls.select(say("period"), "quarter", {"": say("latest"), **quarters})
    members = {symbol: company for symbol, company in members.items() if sector in ("", company["peer_group"])}
    return rulebook, family, members, date.fromisoformat(quarter) if quarter else None


def choose_limits(say: Phrases, ratios: dict[str, Row]) -> screening.Limits:
    limits = {}
    for place, (name, ratio) in enumerate(ratios.items()):
        if place % FILTERS_ACROSS == 0:
            columns = st.columns(FILTERS_ACROSS, vertical_alignment="bottom")
        with columns[place % FILTERS_ACROSS], st.container(gap="xsmall"):
            label = say.name_and_unit(ratio)
            controls.note(label)
            ends = []
            for end, column in zip(("at_least", "at_most"), st.columns(2, gap="xsmall"), strict=True):
                with column:
                    typed = controls.number(f"{label}: {say(end)}", f"{name}_{end}", say(end))
                ends.append(None if typed is None else typed * scale(ratio["unit"]))
        limits[name] = ends[0], ends[1]
    return limits


def show_ranking(
    marts: Marts, say: Phrases, rulebook: str, ratios: dict[str, Row], listed: Sequence[Entry], file_name: str
) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        names = {name: say.name(ratio) for name, ratio in ratios.items()}
        rank_by = controls.select(say("rank_by"), "rank_by", names, width=400)
        orders = {name: say(f"order.{name}") for name in ("highest", "lowest")}
        order = controls.switch(say("order"), "order", orders, "highest")
        listed = screening.ranked(listed, rank_by, highest_first=order == "highest")
        start = controls.first_row(say("rows"), len(listed))
        st.download_button(
            say("download"), screening.as_csv(listed, list(ratios)), file_name, "text/csv", on_click="ignore"
        )

    def row(entry: Entry) -> list[Cell]:
        symbol = entry.company["symbol"]
        address = urlencode({"symbol": symbol, "tab": rulebook, "basis": entry.basis, "lang": say.lang})
        return [
            Cell(f"{entry.rank:,}" if entry.rank else "–", "number"),
            Cell(symbol, link=f"?{address}"),
            Cell(entry.company["name"] or "", "prose roomy", detail=say.sector(entry.company["peer_group"])),
            Cell(say.day(entry.period_end), detail=say.basis(entry.basis)),
            *(
                value_cell(
                    say, entry.values[name], ratio["unit"], explanations.address(symbol, name, entry.values[name])
                )
                for name, ratio in ratios.items()
            ),
        ]

    header = [Cell(say("rank"), "number"), Cell(say("symbol")), Cell(say("company"), "roomy"), Cell(say("period"))]
    header += [Cell(say.name(ratio), "number wrapped", detail=say.unit(ratio["unit"])) for ratio in ratios.values()]
    shown = listed[start : start + controls.PAGE_SIZE]
    if opened := table(say, "ranking", header, [row(entry) for entry in shown]):
        explanations.of_address(marts, say, rulebook, opened)
    caveat_notes(say, [value for entry in shown for value in entry.values.values()])


def show_plot(say: Phrases, ratios: dict[str, Row], listed: Sequence[Entry]) -> None:
    names = {name: say.name(ratio) for name, ratio in ratios.items()}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        across = controls.select(say("plot.x"), "x", names, width=400)
        up = controls.select(say("plot.y"), "y", names, list(names)[:2][-1], width=400)
        ranges = {name: say(f"plot.range.{name}") for name in ("usual", "all")}
        hides_outliers = controls.switch(say("plot.range"), "range", ranges, "usual") == "usual"
    pairs = [(entry.company, entry.comparable(across), entry.comparable(up)) for entry in listed]
    points = shown = [(company, x, y) for company, x, y in pairs if x is not None and y is not None]
    if hides_outliers:
        left, right = charts.usual_range([x for _, x, _ in points])
        bottom, top = charts.usual_range([y for _, _, y in points])
        shown = [(company, x, y) for company, x, y in points if left <= x <= right and bottom <= y <= top]
    controls.note(
        say("plot.note", count=len(shown), outliers=len(points) - len(shown), lacking=len(listed) - len(points))
    )
    if shown:
        charts.scatter(say, ratios[across], ratios[up], shown)
