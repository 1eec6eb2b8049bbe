"""How one value came about: the `explain` functions give the tree, and `render` its text."""

from dataclasses import replace
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.errors import UserError
from thai_ratios.reports.caveats import covenant_caveats, input_caveats, ratio_caveats, valuation_caveats
from thai_ratios.reports.explanation_brief import render_brief
from thai_ratios.reports.explanation_text import render_full
from thai_ratios.reports.formula_text import readable
from thai_ratios.reports.formulas import Formula, Rulebook, Term
from thai_ratios.reports.ledger import Source, month_index
from thai_ratios.reports.lookup import (
    Company,
    Row,
    choose_period,
    find_build,
    find_company,
    find_periods,
    find_ratio,
    find_valuation,
)
from thai_ratios.reports.steps import Explanation, Missing, Step
from thai_ratios.reports.tracing import Tracer, lacking
from thai_ratios.translations import say

__all__ = ["Explanation", "Missing", "Source", "Step", "explain", "explain_formula", "explain_valuation", "render"]

# What marts.current_valuation divides the market cap by.
VALUED_ON = {"pe": "ttm_earnings", "pbv": "book"}


def render(explanation: Explanation, lang: str = "en", full: bool = False) -> str:
    """About thirty lines; or, in `full`, every zero and every source."""
    return (render_full if full else render_brief)(explanation, lang)


def _explanation(connection: DuckDBPyConnection, company: Company, **details: Any) -> Explanation:
    return Explanation(symbol=company.symbol, company_name=company.name, **find_build(connection), **details)


def explain(
    connection: DuckDBPyConnection,
    symbol: str,
    rulebook: str,
    ratio: str,
    basis: str | None = None,
    period_end: date | None = None,
) -> Explanation:
    """By default, the company's latest period on its preferred basis. Raises UserError for what is not there."""
    company = find_company(connection, symbol)
    rulebook, ratio = find_ratio(connection, f"{rulebook}.{ratio}")
    periods = find_periods(connection, company, basis, period_end)
    family = company.family(rulebook)
    if family is None and rulebook != "sec":
        raise UserError(company.why_no_family(rulebook))
    # Only efin has a row for the quarter after the last statements.
    period = choose_period(company, [each for each in periods if each.has_lines or rulebook == "efin"], period_end)
    rules = Rulebook(connection, rulebook, company)
    if ratio not in rules.catalogue:
        raise UserError(f"own.{ratio} is not for {company.symbol}'s statement type, {company.statement_type}.")
    top = Tracer(connection, company, rules, period.basis).ratio(ratio, month_index(period.period_end))
    named = rules.catalogue[ratio]
    return _explanation(
        connection,
        company,
        rulebook=rulebook,
        family=family if family in named["families"].split() else None,
        ratio=ratio,
        name_en=named["name_en"],
        name_th=named["name_th"],
        unit=top.unit,
        basis=period.basis,
        period_end=period.period_end,
        formula=top.formula or "",
        needs_positive_denominator=rules.ratios[ratio].needs_positive_denominator,
        value=top.value,
        status=top.status or "",
        steps=top.steps,
        missing=top.missing,
        caveats=ratio_caveats(connection, company.symbol, period.basis).get((rulebook, ratio, period.period_end), ()),
    )


def explain_valuation(connection: DuckDBPyConnection, symbol: str, ratio: str) -> Explanation:
    """Today's `pe` or `pbv`."""
    company = find_company(connection, symbol)
    find_periods(connection, company)
    valuation = find_valuation(connection, company)
    if valuation is None:
        raise UserError(f"The warehouse has no market cap of {company.symbol}: fetch it, or add it to market_caps.")
    rules = Rulebook(connection, "efin", company)
    tracer = Tracer(connection, company, rules, valuation["basis"])
    month = month_index(valuation["period_end"])
    steps = (
        tracer.newest_market_cap(valuation["market_cap"], valuation["market_cap_date"]),
        tracer.trace(VALUED_ON[ratio], month),
    )
    named = rules.catalogue[ratio]
    return _explanation(
        connection,
        company,
        rulebook="efin",
        family=company.statement_type,
        ratio=ratio,
        name_en=say("explain.at_newest_market_cap", "en", name=named["name_en"]),
        name_th=say("explain.at_newest_market_cap", "th", name=named["name_th"]),
        unit=named["unit"],
        basis=valuation["basis"],
        period_end=valuation["period_end"],
        formula=f"market_cap / {readable(VALUED_ON[ratio])}",
        needs_positive_denominator=True,
        value=valuation[ratio],
        status=valuation[f"{ratio}_status"],
        steps=steps,
        missing=lacking(steps),
        caveats=valuation_caveats(connection, company.symbol).get(ratio, ()),
    )


def explain_formula(connection: DuckDBPyConnection, rulebook: str, subject: Row, flow_window: str) -> Explanation:
    """A value that is in no catalogue: a covenant's own, or one line of the statements.

    `subject` has its symbol, basis, period_end, formula, value and status, and the ratio, name_en, name_th and unit
    to show. A line that is a flow is taken in `flow_window`: qtr, ytd or ttm.
    """
    company = find_company(connection, subject["symbol"])
    rules = Rulebook(connection, rulebook, company)
    line = subject["formula"]
    if rules.accounts.get(line, {}).get("kind") == "flow":
        line = f"{flow_window}_{line}"
    formula = rules.covenants.get(line) or Formula("line", line, ((Term(line),),))
    tracer = Tracer(connection, company, rules, subject["basis"])
    steps = tuple(tracer.operands(formula.choices[0], month_index(subject["period_end"])))
    shown = ("ratio", "name_en", "name_th", "unit", "basis", "period_end", "value", "status")
    explanation = _explanation(
        connection,
        company,
        rulebook=rulebook,
        family=company.family(rulebook) or "",
        formula=readable(formula.text),
        needs_positive_denominator=False,
        steps=steps,
        missing=lacking(steps),
        **{key: subject[key] for key in shown},
    )
    if rulebook != "sec":
        doubts = input_caveats(connection, company.symbol, subject["basis"])
        return replace(explanation, caveats=doubts.get((line, month_index(subject["period_end"])), ()))
    caveats = covenant_caveats(connection, company.symbol, subject["basis"], subject["period_end"])
    return replace(explanation, caveats=caveats.get(subject["name_en"], ()))
