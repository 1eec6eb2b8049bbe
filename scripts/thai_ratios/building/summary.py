"""What a finished build says about itself."""

import duckdb

from thai_ratios import workings
from thai_ratios.building.input_errors import located
from thai_ratios.reports.display import PUBLISHED_RULEBOOKS
from thai_ratios.reports.ledger import missing_codes

FINDINGS_SHOWN = 6


def summarise(connection: duckdb.DuckDBPyConnection) -> list[str]:
    [(companies, periods, first, last)] = connection.execute(workings.period_counts()).fetchall()
    known, blanks, values = _count_values(connection)
    lines = [
        f"  Companies  {companies:,}",
        f"  Periods    {periods:,}, from {first} to {last}",
        f"  Values     {known:,} of {values:,} known ({known / max(values, 1):.0%})",
    ]
    if blanks:
        lines.append(
            f"  Blanks     {blanks:,} values lack an input: `thai-ratios missing` lists the least that fills them"
        )
    return lines + _findings(connection)


def _count_values(connection: duckdb.DuckDBPyConnection) -> tuple[int, int, int]:
    tables = connection.execute(
        "select rulebook, family, list(ratio) from marts.ratio_catalogue "
        f"where rulebook in {PUBLISHED_RULEBOOKS} group by all"
    ).fetchall()
    codes = missing_codes(connection)
    selects = [workings.value_counts(rulebook, family, ratios, codes) for rulebook, family, ratios in tables]
    [counts] = connection.execute(
        f"select sum(known), sum(blanks), sum(cells) from ({' union all '.join(selects)})"
    ).fetchall()
    return counts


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
