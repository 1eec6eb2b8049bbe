"""The SQL of the data quality page."""

from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.warehouse import sql_name


def build_info(marts: Marts) -> Row:
    return marts.rows("select * from marts.build_info")[0]


def input_files(marts: Marts) -> list[Row]:
    return marts.rows("select * from marts.input_files order by source_file")


def coverage(marts: Marts) -> list[Row]:
    return marts.rows("select * from marts.coverage order by latest_values_lost desc, values_lost desc, account")


def counts(marts: Marts, mart: str, column: str) -> dict[str, int]:
    rows = marts.rows(
        f"""
        select {sql_name(column)} as name, count(*) as row_count from marts.{sql_name(mart)}
        group by name order by name
        """
    )
    return {row["name"]: row["row_count"] for row in rows}


def findings(marts: Marts, kind: str, symbol: str, limit: int, offset: int) -> list[Row]:
    """An empty kind or symbol means all. Each row carries the number that match."""
    return marts.rows(
        """
        select *, count(*) over () as matches from marts.findings
        where ? in ('', kind) and ? in ('', symbol)
        order by severity, kind, symbol, period_end, source_file, source_row, source_cell, message
        limit ? offset ?
        """,
        kind,
        symbol,
        limit,
        offset,
    )


def restatements(marts: Marts, symbol: str, limit: int, offset: int) -> list[Row]:
    return marts.rows(
        """
        select * from marts.restatements where ? in ('', symbol)
        order by new_filed_on desc, symbol, period_end desc, basis, months, account
        limit ? offset ?
        """,
        symbol,
        limit,
        offset,
    )
