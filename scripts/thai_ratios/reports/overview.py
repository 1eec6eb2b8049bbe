"""What `show` prints for people: what is known first, and the blanks in one line."""

from dataclasses import dataclass, replace
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios.reports.caveats import input_caveats, ratio_caveats
from thai_ratios.reports.headlines import earnings_table, headline_table
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import Company, Period, Row
from thai_ratios.reports.ratio_tables import Tables, is_blank
from thai_ratios.reports.recent_ratios import USUAL_PERIODS, last_periods, read_changes, read_ratios

PERIODS_THAT_TELL = 12
OTHER_READINGS = (
    "pbv_as_printed",
    "cash_to_net_profit_pct_as_printed",
    "peg_as_printed",
    "cash_earning_ratio_after_interest",
)
# Outside general businesses, efin fixes the first at 0, and makes the second the total asset turnover.
OF_GENERAL_BUSINESSES = ("inventory_turnover", "fixed_asset_turnover")


@dataclass(frozen=True)
class Choices:
    """`by` is `year` or `quarter`. With `everything`, nothing is folded or left out."""

    rulebooks: list[str]
    periods: int | None = None
    by: str | None = None
    as_printed: bool = False
    everything: bool = False


@dataclass(frozen=True)
class Overview:
    """`example` is a value for the reader to have explained: one with a caveat, if there is any."""

    tables: list[list[str]]
    folded_ratios: int = 0
    folded_periods: int = 0
    has_blanks: bool = False
    example: Row | None = None


def reports_quarters(periods: list[Period]) -> bool:
    """False for a factsheet, which has year ends and the same interim period of two years."""
    interims = [period for period in periods[-PERIODS_THAT_TELL:] if not period.is_year_end]
    has_few_years = 2 * len(interims) > len(periods[-PERIODS_THAT_TELL:])
    return has_few_years or len({period.fiscal_quarter for period in interims}) > 1


def with_caveats(
    connection: DuckDBPyConnection, company: Company, periods: list[Period], rulebooks: list[str], lang: str
) -> list[Row]:
    caveats = ratio_caveats(connection, company.symbol, periods[0].basis)
    return [
        row | {"caveats": caveats.get((row["rulebook"], row["ratio"], row["period_end"]), ())}
        for row in read_ratios(connection, company, periods, rulebooks, lang)
    ]


def is_wanted(row: Row, choices: Choices) -> bool:
    if choices.everything or row["rulebook"] != "efin":
        return True
    if row["ratio"] in OTHER_READINGS:
        return choices.as_printed
    return row["family"] == "general" or row["ratio"] not in OF_GENERAL_BUSINESSES


def _span(periods: list[Period], known: set[date], choices: Choices, by_quarter: bool) -> list[Period]:
    """The periods to report on. Blank ones among them do not count towards the number asked for."""
    reported = [period for period in periods if period.has_lines]
    if choices.by == "year" or not (by_quarter or choices.periods or choices.everything):
        reported = [period for period in reported if period.is_year_end or period == reported[-1]]
    elif choices.everything:
        reported = periods
    if choices.everything:
        return last_periods(reported, choices.periods or len(reported))
    count = choices.periods or USUAL_PERIODS
    filled = [period for period in reported if period.period_end in known]
    return reported[reported.index(filled[-count]) :] if len(filled) >= count else reported


def _unfolded(rows: list[Row]) -> list[Row]:
    ratios = {row["ratio"] for row in rows if not is_blank(row)}
    days = {row["period_end"] for row in rows if not is_blank(row)}
    return [row for row in rows if row["ratio"] in ratios and row["period_end"] in days]


def _example(rows: list[Row]) -> Row | None:
    return max(
        rows,
        key=lambda row: (bool(row["caveats"]), not is_blank(row), row["period_end"], row["ratio"] == "roe_pct"),
        default=None,
    )


def ratio_overview(
    connection: DuckDBPyConnection, company: Company, periods: list[Period], choices: Choices, tables: Tables
) -> Overview:
    history = with_caveats(connection, company, periods, choices.rulebooks, tables.lang)
    wanted = [row for row in history if is_wanted(row, choices)]
    reported = [period for period in periods if period.has_lines]
    by_quarter = choices.by == "quarter" if choices.by else reports_quarters(reported)
    span = _span(periods, {row["period_end"] for row in wanted if not is_blank(row)}, choices, by_quarter)
    days = {period.period_end for period in span}
    rows = [row for row in wanted if row["period_end"] in days]

    drawn = []
    if "efin" in choices.rulebooks:
        with_lines = [period for period in span if period.has_lines]
        drawn.append(headline_table(connection, company, history, with_lines, tables))
        drawn.append(earnings_table(connection, company, with_lines, by_quarter, tables))
    shown = []
    for rulebook in choices.rulebooks:
        its_rows = [row for row in rows if row["rulebook"] == rulebook]
        if its_rows := its_rows if choices.everything else _unfolded(its_rows):
            drawn.append(tables.ratios(its_rows))
            shown += its_rows

    def folded(*key: str) -> int:
        return len({tuple(map(row.get, key)) for row in rows}) - len({tuple(map(row.get, key)) for row in shown})

    return Overview(
        [lines for lines in drawn if lines],
        folded_ratios=folded("rulebook", "ratio"),
        folded_periods=folded("period_end"),
        has_blanks=any(map(is_blank, rows)),
        example=_example(shown or rows),
    )


def change_overview(
    connection: DuckDBPyConnection, company: Company, periods: list[Period], choices: Choices, tables: Tables
) -> Overview:
    """`periods` are the ones to compare with a year earlier."""
    rows = read_changes(connection, company, periods, tables.lang)
    earlier = [replace(period, period_end=month_end(month_index(period.period_end) - 12)) for period in periods]
    ratios = with_caveats(connection, company, periods + earlier, ["set"], tables.lang)
    by_place = {(row["ratio"], row["period_end"]): row for row in ratios}

    def says_nothing(row: Row) -> bool:
        ratio = by_place.get((row["item"], row["period_end"]))
        return row["value"] is None and row["year_ago_value"] is None and (ratio is None or is_blank(ratio))

    shown = [row for row in rows if choices.everything or not says_nothing(row)]
    caveats = input_caveats(connection, company.symbol, periods[0].basis)
    drawn = [
        tables.changes(its_rows, year_ago.period_end, by_place, caveats)
        for period, year_ago in zip(periods, earlier, strict=True)
        if (its_rows := [row for row in shown if row["period_end"] == period.period_end])
    ]
    return Overview(
        drawn,
        folded_ratios=len({row["item"] for row in rows} - {row["item"] for row in shown}),
        folded_periods=len(periods) - len(drawn),
        has_blanks=any(map(is_blank, ratios)),
        example=_example(ratios),
    )
