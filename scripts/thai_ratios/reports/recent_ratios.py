"""A company's recent ratios, and SET's year-on-year changes, as rows."""

from collections.abc import Sequence
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.lookup import Company, Period, Row, fetch, ratio_names, sql_list
from thai_ratios.warehouse import sql_text

PERIOD_COLUMNS = ["symbol", "basis", "period_end"]
RATIO_COLUMNS = [*PERIOD_COLUMNS, "rulebook", "family", "ratio", "name", "unit", "value", "status"]
CHANGE_COLUMNS = [*PERIOD_COLUMNS, "item", "name", "unit", "value", "year_ago_value", "change", "change_pct"]
USUAL_PERIODS = 4


def last_periods(periods: list[Period], count: int) -> list[Period]:
    """efin's quarter after the last statements comes on top of the number asked for."""
    return periods[periods.index([period for period in periods if period.has_lines][-count:][0]) :]


def _of(company: Company, basis: str, days: Sequence[date]) -> str:
    return f"symbol = {sql_text(company.symbol)} and basis = {sql_text(basis)} and period_end in {sql_list(days)}"


def read_ratios(
    connection: DuckDBPyConnection, company: Company, periods: Sequence[Period], rulebooks: list[str], lang: str
) -> list[Row]:
    """Rows of marts.ratio_values with their names, in each rulebook's order."""
    names = ratio_names(connection, company)
    rows = fetch(
        connection,
        f"""select * from marts.ratio_values
        where {_of(company, periods[0].basis, [period.period_end for period in periods])}""",
    )
    rows = [row for row in rows if row["rulebook"] in rulebooks]
    for row in rows:
        named = names[row["rulebook"], row["ratio"]]
        row.update(name=named[f"name_{lang}"], unit=named["unit"], theme=named["theme"], place=named["sort_order"])
    return sorted(rows, key=lambda row: (rulebooks.index(row["rulebook"]), row["place"], row["period_end"]))


def read_changes(connection: DuckDBPyConnection, company: Company, periods: Sequence[Period], lang: str) -> list[Row]:
    """Rows of marts.set_changes with their names: the main lines, then SET's order."""
    rulebook = Rulebook(connection, "set", company)
    days = [period.period_end for period in periods]
    rows = fetch(connection, f"select * from marts.set_changes where {_of(company, periods[0].basis, days)}")
    for row in rows:
        if named := rulebook.catalogue.get(row["item"]):
            row.update(unit=named["unit"], theme=named["theme"], place=(1, named["sort_order"]))
        else:
            named = rulebook.accounts[row["item"]]
            row.update(unit="baht", theme=None, place=(0, named["account_id"]))
        row["name"] = named[f"name_{lang}"]
    return sorted(rows, key=lambda row: (row["period_end"], row["place"]))
