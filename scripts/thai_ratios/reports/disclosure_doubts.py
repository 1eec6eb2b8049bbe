"""What a disclosure assumed, or could not use: the things that an issuer settles before filing."""

from collections.abc import Iterable
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.lookup import Company, fetch
from thai_ratios.reports.steps import Step
from thai_ratios.warehouse import sql_text

# A file of these inputs that names no company cannot change a disclosure.
NOT_DISCLOSED = ("market_caps", "prices", "share_counts", "own_ratios")


def skipped_input(connection: DuckDBPyConnection, company: Company) -> dict[str, str]:
    """The input of each file or row that was skipped, and is the company's or may be, by its place."""
    rows = fetch(connection, workings.skipped_input(company.symbol))
    return {row["place"]: row["input"] for row in rows if row["symbol"] or row["input"] not in NOT_DISCLOSED}


def declares_no_covenants(connection: DuckDBPyConnection, company: Company) -> bool:
    return bool(fetch(connection, f"from marts.sec_no_covenants where symbol = {sql_text(company.symbol)}"))


def days_without_capitalised_interest(values: Iterable[Step]) -> list[date]:
    """The periods of the known values that count capitalised interest, though no line gave any."""
    days = set()
    for value in values:
        uses = [step for step in value.walk() if step.label.endswith("(capitalised_interest)")]
        is_given = any(step.value is not None and any(part.sources for part in step.walk()) for step in uses)
        if uses and not is_given and not value.missing:
            days.add(value.period_end)
    return sorted(days)
