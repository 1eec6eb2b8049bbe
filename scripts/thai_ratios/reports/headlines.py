"""What a reader looks at first: today's valuation, a few ratios, and revenue and profit."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from thai_ratios.reports.caveats import input_caveats, valuation_caveats
from thai_ratios.reports.display import format_date, format_number, rulebook_name
from thai_ratios.reports.layout import wrap
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import Company, Period, Row, fetch, find_valuation
from thai_ratios.reports.ratio_tables import Tables, is_blank
from thai_ratios.translations import say
from thai_ratios.warehouse import sql_text

# A headline figure is the first of its alternatives that the company has for its newest period.
ROE = "efin.roe_pct"
ROA = "efin.roa_pct sec.roa_pct"
MARGIN = "efin.net_profit_margin_ytd_pct sec.ebit_margin_pct"
DEBT = "sec.debt_to_equity set.debt_to_equity sec.ibd_to_equity"
HEADLINES = {
    "general": (ROE, MARGIN, DEBT, ROA, "sec.current_ratio"),
    "bank": (ROE, "sec.nim_pct", "sec.npl_pct", "sec.car_pct", ROA, MARGIN),
    "finance": (ROE, f"sec.nim_pct {MARGIN}", "sec.npl_pct", DEBT, ROA),
    "securities": (ROE, MARGIN, DEBT, "sec.ncr_pct", ROA),
    "insurance": (ROE, MARGIN, "sec.car_pct", ROA),
    "fund": (ROE, ROA, MARGIN, "efin.dividend_coverage"),
}
MOST_HEADLINES = 4
REVENUES = ("total_revenue", "revenue_from_operations", "interest_income")
PROFITS = ("net_profit_parent", "net_profit")
FUND_PROFITS = ("net_investment_income", *PROFITS)


def _newest(rows: list[Row], alternatives: str) -> Row | None:
    """A null that no input would fill counts: an older value must not hide a loss."""
    keys = alternatives.split()
    offered = [row for row in rows if f"{row['rulebook']}.{row['ratio']}" in keys and not is_blank(row)]
    return max(
        offered, key=lambda row: (row["period_end"], -keys.index(f"{row['rulebook']}.{row['ratio']}")), default=None
    )


def valuation_cells(connection: DuckDBPyConnection, company: Company, basis: str, tables: Tables) -> dict[str, str]:
    """Today's `pe` and `pbv`, if there is a market cap and they are on that basis."""
    valuation = find_valuation(connection, company)
    if valuation is None or valuation["market_cap"] is None or valuation["basis"] != basis:
        return {}
    caveats = valuation_caveats(connection, company.symbol)
    return {
        ratio: tables.cell(valuation[ratio], "times", valuation[f"{ratio}_status"], caveats.get(ratio, ()))
        for ratio in ("pe", "pbv")
    }


def headline_table(
    connection: DuckDBPyConnection, company: Company, rows: list[Row], periods: Sequence[Period], tables: Tables
) -> list[str]:
    """`rows` are the ratios of every period, and `periods` those recent enough to lead with."""
    lang, lines, notes = tables.lang, [], []
    valuation = find_valuation(connection, company)
    if valuation is None or valuation["market_cap"] is None:
        notes = [say("show.no_market_cap", lang)]
    elif cells := valuation_cells(connection, company, periods[0].basis, tables):
        names = {row["ratio"]: row for row in rows if row["rulebook"] == "efin"}
        dated = f"{format_date(valuation['market_cap_date'], lang)} "
        lines += [[tables.name_today(names[ratio]), tables.unit("times"), cells[ratio], dated, ""] for ratio in cells]
        amount, day = format_number(valuation["market_cap"] / 1e6), format_date(valuation["period_end"], lang)
        notes = [say("show.valued", lang, amount=amount, day=day)]

    recent = [row for row in rows if row["period_end"] in {period.period_end for period in periods}]
    by_place = {(row["rulebook"], row["ratio"], row["period_end"]): row for row in rows}
    found = filter(None, (_newest(recent, each) for each in HEADLINES[company.statement_type or "general"]))
    for row in list(found)[:MOST_HEADLINES]:
        rulebook, day = row["rulebook"], row["period_end"]
        before = by_place.get((rulebook, row["ratio"], month_end(month_index(day) - 12)))
        name = tables.name(row) if tables.by_key else f"{tables.name(row)}, {rulebook_name(rulebook, lang)}"
        earlier = tables.of_row(before) if before and not is_blank(before) else ""
        lines.append([name, tables.unit(row["unit"]), tables.of_row(row), f"{format_date(day, lang)} ", earlier])
    drawn = (
        tables.draw(say("show.headlines", lang), say("show.headline_columns", lang).split("|"), {"": lines})
        if lines
        else []
    )
    return drawn + [line for note in notes for line in wrap(note, tables.width)]


def earnings_table(
    connection: DuckDBPyConnection, company: Company, periods: Sequence[Period], by_quarter: bool, tables: Tables
) -> list[str]:
    """Of each line's several names, the one that is known most often."""
    lang = tables.lang
    profits = FUND_PROFITS if company.statement_type == "fund" else PROFITS
    everything = REVENUES + profits
    rows = fetch(
        connection,
        f"""select * from marts.revenue_and_profit
        where symbol = {sql_text(company.symbol)} and basis = {sql_text(periods[0].basis)}""",
    )
    results = {(row["period_end"], row["account"]): row for row in rows}

    def amount(period: Period, window: str, account: str) -> float | None:
        return results.get((period.period_end, account), {}).get(f"{window}_amount")

    def known(window: str, *accounts: str) -> list[Period]:
        return [each for each in periods if any(amount(each, window, account) is not None for account in accounts)]

    window = "qtr" if by_quarter and len(known("qtr", *everything)) >= len(known("ytd", *everything)) else "ytd"
    chosen = [max(names, key=lambda account: len(known(window, account))) for names in (REVENUES, profits)]
    accounts, shown = [account for account in chosen if known(window, account)], known(window, *chosen)
    if not accounts:
        return []
    caveats = input_caveats(connection, company.symbol, periods[0].basis)

    def cell(period: Period, account: str) -> str:
        doubts = caveats.get((f"{window}_{account}", month_index(period.period_end)), ())
        return tables.amount(amount(period, window, account), doubts)

    lines = []
    for account in accounts:
        cells = [cell(period, account) for period in shown]
        lines.append([account if tables.by_key else say(f"show.line.{account}", lang), tables.unit("baht"), *cells])
    title = f"show.earnings.{window}"
    if window == "ytd" and all(period.is_year_end for period in shown):
        title = "show.earnings_by_year"
    if window == "ytd" and any(period.elapsed != 12 for period in shown):
        lines.append([*say("show.covers", lang).split("|"), *(f"{period.elapsed} " for period in shown)])
    return tables.draw(say(title, lang), (format_date(period.period_end, lang) for period in shown), {"": lines})
