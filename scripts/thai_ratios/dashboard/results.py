"""Revenue and profit by quarter or by year."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import streamlit as st

from thai_ratios.dashboard import charts, controls, explanations, periods
from thai_ratios.dashboard.company_view import NO_VALUE, CompanyView
from thai_ratios.dashboard.marts import Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, caveat_notes, period_header, table, value_cell
from thai_ratios.reports.caveats import CAVEAT_MARK
from thai_ratios.reports.headlines import FUND_PROFITS, PROFITS, REVENUES


def figure(period: Row, account: str, column: str) -> float | None:
    """A cell of marts.revenue_and_profit."""
    value: float | None = period["results"].get(account, {}).get(column)
    return value


@dataclass(frozen=True)
class Results:
    """`window` is `qtr` or `ytd`. `periods` are those in which one of the accounts is known."""

    window: str
    revenue: str | None
    profit: str | None
    periods: list[Row]

    @property
    def accounts(self) -> list[str]:
        return [account for account in (self.revenue, self.profit) if account]

    def amount(self, period: Row, account: str) -> Row:
        if (value := figure(period, account, f"{self.window}_amount")) is None:
            return NO_VALUE
        caveats = [caveat for caveat in period["suspect_inputs"] if caveat["input"] == f"{self.window}_{account}"]
        return {"value": value, "status": "ok", "caveats": caveats}

    def label(self, say: Phrases, period: Row) -> str:
        return say.fiscal_period(period) if self.window == "qtr" else say.year_to_date(period)


def find(view: CompanyView, shown: Sequence[Row], window: str) -> Results:
    def best_known(accounts: Sequence[str]) -> str | None:
        known = {
            account: [figure(row, account, f"{window}_amount") is not None for row in shown] for account in accounts
        }
        # Newest first, so an account that only old statements have loses.
        best = max(accounts, key=lambda account: known[account])
        return best if any(known[best]) else None

    profits = FUND_PROFITS if view.company["statement_type"] == "fund" else PROFITS
    accounts = best_known(REVENUES), best_known(profits)
    known = [
        row for row in shown if any(name and figure(row, name, f"{window}_amount") is not None for name in accounts)
    ]
    return Results(window, *accounts, known)


def of(view: CompanyView) -> Results:
    """By quarter if that was asked for and the statements allow it."""
    quarters = find(view, periods.with_statements(view.periods), "qtr")
    if quarters.periods and (view.span == "recent" or view.by_quarter):
        return quarters
    return find(view, periods.with_statements(periods.in_span(view.history, "years")), "ytd")


def show(view: CompanyView, say: Phrases) -> None:
    results = of(view)
    if not results.periods:
        controls.note(say("results.none"))
        return
    if view.span == "recent" and results.window == "ytd":
        controls.note(say("results.no_quarters"))
    columns = periods.with_gaps(results.periods, results.window == "qtr", joins_years=results.window != "qtr")
    names = {account: say(f"line.{account}") for account in results.accounts}
    if len(results.periods) > 1:
        for (account, name), column in zip(names.items(), st.columns(len(names), gap="large"), strict=True):
            with column:
                controls.heading(f"{name} · {say.unit('baht')}", level=3)
                bars = [bar(say, results, period, account) if period else None for period in reversed(columns)]
                charts.bars(say, bars, charts.BLUE if account == results.revenue else charts.TEAL)

    rows = []
    for account, name in names.items():
        amounts = [
            value_cell(say, results.amount(period, account), "baht", (account, str(period["period_end"])))
            if period
            else Cell(style="gap")
            for period in columns
        ]
        changes = [change_cell(say, results, period, account) if period else Cell(style="gap") for period in columns]
        rows.append([Cell(name, "label"), Cell(say.unit("baht"), "unit"), *amounts])
        rows.append([Cell(say("results.change"), "label under"), Cell("%", "unit"), *changes])
    header = period_header(say, say("item"), columns, lambda period: results.label(say, period))
    if opened := table(say, "results", header, rows):
        account, day = opened
        period = next(row for row in results.periods if row["period_end"] == date.fromisoformat(day))
        explain(view, say, period, account, results.window)
    caveat_notes(say, [results.amount(period, account) for period in results.periods for account in names])


def explain(view: CompanyView, say: Phrases, period: Row, account: str, window: str) -> None:
    line = {"symbol": view.symbol, "basis": view.basis, "period_end": period["period_end"], "item": account}
    explanations.of_line(view.marts, say, {**line, "value": figure(period, account, f"{window}_amount")}, window)


def bar(say: Phrases, results: Results, period: Row, account: str) -> charts.Bar:
    label = results.label(say, period)
    return charts.Bar(
        label=say.short_quarter(period) if results.window == "qtr" else label,
        title=f"{label} · {say.day(period['period_end'])}",
        amount=results.amount(period, account)["value"],
        change=change_cell(say, results, period, account).text,
        mark=f"{CAVEAT_MARK} " if results.amount(period, account).get("caveats") else "",
        is_partial=results.window == "ytd" and period["elapsed"] != 12,
    )


def change_cell(say: Phrases, results: Results, period: Row, account: str) -> Cell:
    change, *both = (
        figure(period, account, f"{results.window}_{part}") for part in ("change_pct", "amount", "year_ago_amount")
    )
    if change is not None:
        return Cell(say.signed(change, "percent"), "number small " + ("up" if change >= 0 else "down"))
    return Cell(say("not_positive"), "null") if None not in both else Cell("–", "null", hint=say("not_comparable"))
