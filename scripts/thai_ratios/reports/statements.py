"""A company's three statements with periods across: as they were filed, or else by account."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.display import format_date, format_number, format_value
from thai_ratios.reports.layout import table
from thai_ratios.reports.lookup import Company, Period, Row, fetch, sql_list
from thai_ratios.translations import say
from thai_ratios.warehouse import sql_text

STATEMENTS = ("balance_sheet", "income_statement", "cash_flow")
LINE_COLUMNS = [
    *("symbol", "basis", "period_end", "months", "statement", "line_number", "heading", "label"),
    *("amount", "unit", "account"),
]
# What one line's wording may differ in from filing to filing: "(loss)", a count of shares, "year" for "period".
VARIES = re.compile(
    r"\((ขาดทุน|รายได้|ใช้ไปใน|ลดลง|loss(es)?|income|used in|decrease)\)"
    r"|\d[\d,]{4,}|[\s,:-]|(?<=สำหรับ)(งวด|ปี)|\b(year|period)\b"
)
# A heading and a label without that, and how many such lines stand above them in their statement.
LineKey = tuple[str, str, int]
Column = tuple[date, int | None]


def read_lines(connection: DuckDBPyConnection, company: Company, periods: Sequence[Period], lang: str) -> list[Row]:
    """Each statement as it was last filed. One that no workbook printed has its accounts that are not 0."""
    chosen = f"""symbol = {sql_text(company.symbol)} and basis = {sql_text(periods[0].basis)}
        and period_end in {sql_list(period.period_end for period in periods)}"""
    rows = fetch(
        connection,
        f"""with filed as (select {", ".join(LINE_COLUMNS)} from marts.filed_lines where is_latest and {chosen})
        from filed
        union all by name
        select symbol, basis, period_end, months, statement, account_id as line_number, name_{lang} as label, amount,
            coalesce(unit, 'baht') as unit, account
        from marts.statement_values as given join ({workings.ACCOUNTS}) as accounts using (account)
        where {chosen} and statement != 'notes' and amount != 0 and not exists (
            from filed where filed.period_end = given.period_end and filed.statement = accounts.statement
        )""",
    )
    return sorted(
        rows, key=lambda row: (STATEMENTS.index(row["statement"]), row["period_end"], row["months"], row["line_number"])
    )


def _columns(rows: Iterable[Row], by_quarter: bool) -> dict[Column, dict[LineKey, Row]]:
    """One for each period end: its three months if they are wanted and were printed, and else its longest period."""
    columns: dict[Column, dict[LineKey, Row]] = {}
    seen: Counter[object] = Counter()
    for row in rows:
        column = row["period_end"], row["months"]
        heading, label = (VARIES.sub("", (row[text] or "").lower()) for text in ("heading", "label"))
        columns.setdefault(column, {})[heading, label, seen[column, heading, label]] = row
        seen[column, heading, label] += 1

    def rank(column: Column) -> tuple[bool, bool, int]:
        is_whole = any(row["unit"] == "baht" for row in columns[column].values())
        return is_whole, by_quarter and column[1] == 3, column[1] or 0

    best = {column[0]: column for column in sorted(columns, key=rank)}
    return {best[day]: columns[best[day]] for day in sorted(best)}


def _in_order(columns: Iterable[Iterable[LineKey]]) -> list[LineKey]:
    """The first column's order. A line that only another has goes under the one that it follows there."""
    order: list[LineKey] = []
    for keys in columns:
        place = 0
        for key in keys:
            if key not in order:
                order.insert(place, key)
            place = order.index(key) + 1
    return order


def _cell(row: Row | None) -> str:
    if row is None or row["amount"] is None:
        return "" if row is None else "n.a."
    return format_value(row["amount"]) if row["unit"] == "baht_per_share" else format_number(row["amount"] / 1e6)


def statement_tables(rows: list[Row], by_quarter: bool, lang: str, width: int) -> list[list[str]]:
    tables = []
    for statement in STATEMENTS:
        columns = _columns((row for row in rows if row["statement"] == statement), by_quarter)
        if not columns:
            continue
        lines = []
        if statement != "balance_sheet":
            lines.append([say("show.months", lang), *(str(months) for _, months in columns)])
        last_heading = None
        for key in _in_order(reversed(columns.values())):
            newest = next(column[key] for column in reversed(columns.values()) if key in column)
            heading, label = newest["heading"], newest["label"]
            if heading and heading != last_heading:
                lines.append([heading, *[""] * len(columns)])
            last_heading = heading
            lines.append([("  " if heading else "") + label, *(_cell(column.get(key)) for column in columns.values())])
        headers = [say(f"show.statement.{statement}", lang), *(format_date(day, lang) for day, _ in columns)]
        tables.append(table(headers, {"": lines}, 1, width))
    return tables
