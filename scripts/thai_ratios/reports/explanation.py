"""How one ratio came about: `explain` gives the tree, and `render` its text."""

from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios.errors import UserError
from thai_ratios.reports.explanation_text import render
from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.ledger import Source, month_index
from thai_ratios.reports.lookup import choose_period, find_company, find_periods, find_ratio
from thai_ratios.reports.steps import Explanation, Missing, Step
from thai_ratios.reports.tracing import Tracer

__all__ = ["Explanation", "Missing", "Source", "Step", "explain", "render"]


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
    top = Tracer(connection, company, rules, period.basis, [ratio]).ratio(ratio, month_index(period.period_end))
    named = rules.catalogue[ratio]
    return Explanation(
        symbol=company.symbol,
        company_name=company.name,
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
    )
