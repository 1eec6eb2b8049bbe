"""What a finished build says about itself."""

import duckdb

from thai_ratios.building.input_errors import located
from thai_ratios.warehouse import sql_name, sql_text

FINDINGS_SHOWN = 6


def summarise(connection: duckdb.DuckDBPyConnection) -> list[str]:
    [(companies, periods, first, last)] = connection.execute(
        "select count(distinct symbol), count(*), min(period_end), max(period_end) "
        "from workings.int_periods where has_lines"
    ).fetchall()
    known, values = _count_values(connection)
    lines = [
        f"  Companies  {companies:,}",
        f"  Periods    {periods:,}, from {first} to {last}",
        f"  Values     {known:,} of {values:,} known ({known / max(values, 1):.0%})",
    ]
    missing = connection.execute(
        "select account, count(*) from marts.missing_inputs where is_latest group by 1 order by 2 desc, 1 limit 5"
    ).fetchall()
    if missing:
        lines.append("  Inputs most often missing, and the values that each costs in companies' latest periods:")
        lines += [f"    {account} ({count:,})" for account, count in missing]
    return lines + _findings(connection)


def _count_values(connection: duckdb.DuckDBPyConnection) -> tuple[int, int]:
    """Counts in the wide tables, which is many times quicker than in ratio_values."""
    tables = connection.execute(
        "select rulebook, family, list(ratio) from marts.ratio_catalogue group by all"
    ).fetchall()
    counts = " union all ".join(
        f"select {' + '.join(f'count({sql_name(ratio)})' for ratio in ratios)} as known, "
        f"count(*) * {len(ratios)} as cells from workings.int_{rulebook}_ratios where family = {sql_text(family)}"
        for rulebook, family, ratios in tables
    )
    [(known, cells)] = connection.execute(f"select sum(known), sum(cells) from ({counts})").fetchall()
    return known, cells


def _findings(connection: duckdb.DuckDBPyConnection) -> list[str]:
    kinds = connection.execute(
        "select severity, kind, count(*), min((source_file, source_row, source_cell, left(message, 300))) "
        "from marts.findings group by all order by 1, 3 desc, 2"
    ).fetchall()
    if not kinds:
        return ["  Findings   none"]
    errors = sum(count for severity, _, count, _ in kinds if severity == "error")
    warnings = sum(count for _, _, count, _ in kinds) - errors
    lines = [f"  Findings   {errors:,} errors skipped and {warnings:,} warnings, all in marts.findings"]
    for place, (severity, kind, count, example) in enumerate(kinds):
        lines.append(f"    {severity} {kind} ({count:,})" + f": {located(*example)}" * (place < FINDINGS_SHOWN))
    return lines
