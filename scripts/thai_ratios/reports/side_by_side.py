"""Several companies' ratios, each at its own latest period."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from thai_ratios.reports.display import basis_name, format_date, rulebook_name
from thai_ratios.reports.headlines import valuation_cells
from thai_ratios.reports.lookup import Company, Period, Row
from thai_ratios.reports.overview import Choices, is_wanted, with_caveats
from thai_ratios.reports.ratio_tables import Tables, is_blank
from thai_ratios.translations import say


def side_by_side(
    connection: DuckDBPyConnection, latest: dict[Company, Period], choices: Choices, tables: Tables
) -> list[list[str]]:
    """A ratio that is blank for them all is left out, and a cell is empty where a company has no such ratio."""
    lang, symbols = tables.lang, [company.symbol for company in latest]
    rows = [
        row
        for company, period in latest.items()
        for row in with_caveats(connection, company, [period], choices.rulebooks, lang)
        if is_wanted(row, choices)
    ]
    top = [
        [say("show.period_end", lang), "", *(f"{format_date(each.period_end, lang)} " for each in latest.values())],
        [say("show.basis", lang), "", *(f"{basis_name(each.basis, lang)} " for each in latest.values())],
    ]
    if "efin" in choices.rulebooks:
        today = [valuation_cells(connection, company, period.basis, tables) for company, period in latest.items()]
        names = {row["ratio"]: row for row in rows if row["rulebook"] == "efin"}
        top += [
            [tables.name_today(names[ratio]), tables.unit("times"), *(cells.get(ratio, "") for cells in today)]
            for ratio in ("pe", "pbv")
            if any(today)
        ]
    drawn = [tables.draw("", symbols, {"": top})]
    for rulebook in choices.rulebooks:
        if lines := _lines([row for row in rows if row["rulebook"] == rulebook], symbols, choices, tables):
            drawn.append(tables.draw(rulebook_name(rulebook, lang), symbols, {"": lines}))
    return drawn


def _lines(rows: list[Row], symbols: Sequence[str], choices: Choices, tables: Tables) -> list[list[str]]:
    ratios: dict[tuple[str, str], dict[str, Row]] = {}
    for row in sorted(rows, key=lambda row: row["place"]):
        ratios.setdefault((row["ratio"], row["unit"]), {})[row["symbol"]] = row
    lines = []
    for (_, unit), of_symbol in ratios.items():
        if choices.everything or not all(map(is_blank, of_symbol.values())):
            cells = [tables.of_row(of_symbol[symbol]) if symbol in of_symbol else "" for symbol in symbols]
            lines.append([tables.name(next(iter(of_symbol.values()))), tables.unit(unit), *cells])
    return lines
