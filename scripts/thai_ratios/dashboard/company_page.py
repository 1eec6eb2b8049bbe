"""One company: its headline figures, its revenue and profit, and a tab for each rulebook that applies to it."""

import streamlit as st

from thai_ratios.dashboard import bonds, choices, controls, headlines, periods, queries, ratio_tab, results
from thai_ratios.dashboard.company_view import CompanyView
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases


def show(marts: Marts, say: Phrases) -> None:
    companies = queries.companies(marts)
    if not companies:
        controls.notice(say("no_companies"))
        return
    company = choose_company(marts, say, companies)
    if company is None:
        return
    symbol = company["symbol"]
    st.set_page_config(page_title=f"{symbol} · thai-ratios")
    bases = {name: say.basis(name) for name in queries.bases(marts, symbol)}
    basis = controls.chosen("basis", bases, company["basis"])
    history = queries.periods(marts, symbol, basis)
    usual_span = periods.best_span(history)
    view = CompanyView(marts, company, basis, controls.chosen("span", periods.SPANS, usual_span))

    controls.title(symbol, company["name"] or "", " · ".join(facts(view, say)))
    headlines.show(view, say)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        controls.heading(say("results"))
        controls.switch(say("span"), "span", {name: say(f"span.{name}") for name in periods.SPANS}, usual_span)
        if len(bases) > 1:
            controls.switch(say("basis"), "basis", bases, company["basis"])
    results.show(view, say)

    controls.heading(say("ratios"))
    tabs = {name: say.rulebook(name) for name in choices.RULEBOOKS if view.ratios(name)}
    with_values = (name for name in tabs if ratio_tab.has_values(view, name))
    first_with_values = next(with_values, None)
    if queries.covenants(marts, symbol) or queries.collateral(marts, symbol):
        tabs["covenants"] = say("bonds")
    tab, container = controls.tabs("tab", tabs, first_with_values)
    with container:
        if tab == "covenants":
            bonds.show(view, say)
        else:
            ratio_tab.show(view, say, tab)
        if tab in ("sec", "covenants"):
            bonds.offer_disclosure(view, say)


def facts(view: CompanyView, say: Phrases) -> list[str]:
    company = view.company
    latest = periods.with_statements(view.history)[0]["period_end"]
    found = [say.family(company["statement_type"]), company["market"], say.sector(company["peer_group"])]
    found += [say.basis(view.basis), say("latest_statement", date=say.day(latest))]
    if valuation := queries.current_values(view.marts, view.symbol).get("pe"):
        amount = f"{say.whole_millions(valuation['market_cap'])} {say.unit('baht')}"
        found.append(say("market_cap_on", amount=amount, date=say.day(valuation["market_cap_date"])))
    return [fact for fact in found if fact]


def choose_company(marts: Marts, say: Phrases, companies: dict[str, Row]) -> Row | None:
    names = {symbol: say.company(company) for symbol, company in companies.items()}
    asked = st.query_params.get("symbol", "")
    if asked not in companies:
        # An address typed by hand may be in lower case, and a shared one must name its company.
        asked = st.query_params["symbol"] = asked.strip().upper() or queries.first_company(marts)["symbol"]
    controls.search(say("search"), "symbol", names)
    if asked not in companies:
        controls.notice(say("unknown_company", symbol=asked))
    return companies.get(asked)
