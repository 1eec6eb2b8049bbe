"""Which of a company's periods a page shows. Every list is newest first."""

from collections.abc import Sequence
from itertools import pairwise

from thai_ratios.dashboard.marts import Row
from thai_ratios.reports.ledger import month_index

SPANS = ("years", "recent", "all")
RECENT_PERIODS = 12


def with_statements(periods: Sequence[Row]) -> list[Row]:
    return [period for period in periods if period["has_lines"]]


def reports_quarters(periods: Sequence[Row]) -> bool:
    """False for a factsheet, which has year ends and the same interim period of two years."""
    recent = with_statements(periods)[:RECENT_PERIODS]
    return len({period["fiscal_quarter"] for period in recent if not period["is_year_end"]}) > 1


def best_span(periods: Sequence[Row]) -> str:
    recent = with_statements(periods)[:RECENT_PERIODS]
    mostly_interim = 2 * sum(period["is_year_end"] for period in recent) < len(recent)
    return "recent" if reports_quarters(periods) or mostly_interim else "years"


def in_span(periods: Sequence[Row], span: str) -> list[Row]:
    """The years come with the latest interim period, and any span with the quarter after it, if that has a price."""
    reported = with_statements(periods)
    if span == "years":
        latest = reported[0]["period_end"] if reported else None
        return [row for row in periods if latest and (row["is_year_end"] or row["period_end"] >= latest)]
    if span == "recent" and len(reported) > RECENT_PERIODS:
        return [row for row in periods if row["period_end"] >= reported[RECENT_PERIODS - 1]["period_end"]]
    return list(periods)


def months_between(newer: Row, older: Row) -> int:
    return month_index(newer["period_end"]) - month_index(older["period_end"])


def is_next(newer: Row, older: Row, by_quarter: bool, joins_years: bool) -> bool:
    """Whether nothing is missing between two periods. With `joins_years`, one year end follows another."""
    if not by_quarter or (joins_years and newer["is_year_end"] and older["is_year_end"]):
        return months_between(newer, older) <= max(12, int(newer["elapsed"]))
    return months_between(newer, older) <= 3


def with_gaps(periods: Sequence[Row], by_quarter: bool, joins_years: bool = True) -> list[Row | None]:
    """None stands wherever periods are missing."""
    columns: list[Row | None] = list(periods[:1])
    for newer, older in pairwise(periods):
        columns += [older] if is_next(newer, older, by_quarter, joins_years) else [None, older]
    return columns
