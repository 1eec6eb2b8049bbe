"""A company's recent ratios, and SET's year-on-year changes, as rows and as tables."""

import shutil
import sys
from collections.abc import Sequence
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.lookup import Company, Period, Row, fetch, sql_list
from thai_ratios.reports.wording import (
    MARKS,
    NOT_MEANINGFUL,
    Words,
    display_width,
    family_name,
    format_date,
    format_value,
    rulebook_name,
    status_reason,
    theme_name,
    unit_name,
)
from thai_ratios.warehouse import sql_text

PERIOD_COLUMNS = ["symbol", "basis", "period_end"]
RATIO_COLUMNS = [*PERIOD_COLUMNS, "rulebook", "family", "ratio", "name", "unit", "value", "status"]
CHANGE_COLUMNS = [*PERIOD_COLUMNS, "item", "name", "unit", "value", "year_ago_value", "change", "change_pct"]

RATIO = Words("Ratio", "อัตราส่วน")
KEY = Words("Key", "รหัส")
UNIT = Words("Unit", "หน่วย")
CHANGE = Words("Change", "เปลี่ยนแปลง")
CHANGE_PCT = Words("Change %", "% เปลี่ยนแปลง")
MAIN_LINES = Words("Main lines", "รายการหลัก")
ON_YEAR = Words(
    "SET: against the same period a year earlier. Flows are for the year to date.",
    "ตลท.: เทียบกับงวดเดียวกันของปีก่อน รายได้ ค่าใช้จ่าย และกระแสเงินสดเป็นงวดสะสม",
)
WHY_NOT_MEANINGFUL = Words(
    "N.M.: a side is unknown or, for the percentage, the earlier value is zero or negative.",
    "N.M.: ไม่ทราบค่าของงวดใดงวดหนึ่ง หรือในกรณีร้อยละ ค่าของปีก่อนเป็นศูนย์หรือติดลบ",
)
MARKET_CAP_ONLY = Words(
    "{day} has a market cap but no statements, so only price ratios are known.",
    "{day} มีมูลค่าหลักทรัพย์ตามราคาตลาดแต่ไม่มีงบการเงิน จึงมีเฉพาะอัตราส่วนด้านราคา",
)


def _of(company: Company, basis: str, days: Sequence[date]) -> str:
    return f"symbol = {sql_text(company.symbol)} and basis = {sql_text(basis)} and period_end in {sql_list(days)}"


def read_ratios(
    connection: DuckDBPyConnection, company: Company, periods: Sequence[Period], rulebooks: list[str], lang: str
) -> list[Row]:
    """Rows of marts.ratio_values with their names, in each rulebook's order."""
    names = {(row["rulebook"], row["ratio"]): row for row in fetch(connection, "select * from workings.ratio_names")}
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


def _number(value: float, unit: str, mark: str = " ") -> str:
    return format_value(value / 1e6 if unit == "baht" else value) + mark


def _cell(value: float | None, status: str, unit: str, lang: str) -> str:
    return f"{status_reason(status, lang)} " if value is None else _number(value, unit, MARKS.get(status, " "))


def _unit(unit: str, lang: str) -> str:
    return unit_name("million_baht" if unit == "baht" else unit, lang)


def _table(headers: list[str], sections: dict[str, list[list[str]]]) -> list[str]:
    """Three columns of text, then numbers, under a heading for each section that has one."""
    headers = [*headers[:3], *(f"{header} " for header in headers[3:])]
    rows = [headers, *(row for section in sections.values() for row in section)]
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    # Where a terminal would wrap the lines, the keys are what can be spared.
    is_too_wide = sys.stdout.isatty() and sum(widths) + 2 * len(widths) > shutil.get_terminal_size().columns
    columns = [n for n, header in enumerate(headers) if not (is_too_wide and header in KEY)]

    def aligned(row: list[str]) -> str:
        gaps = [" " * (width - display_width(cell)) for cell, width in zip(row, widths, strict=True)]
        return "  ".join(row[n] + gaps[n] if n < 3 else gaps[n] + row[n] for n in columns).rstrip()

    lines = [aligned(headers), aligned(["-" * width for width in widths])]
    for heading, section in sections.items():
        lines += [f"[{heading}]"] if heading else []
        lines += map(aligned, section)
    return lines


def _legend(statuses: set[str], lang: str) -> list[str]:
    return [f"{mark} {status_reason(status, lang)}" for status, mark in MARKS.items() if status in statuses]


def ratio_table(rows: list[Row], periods: Sequence[Period], lang: str) -> list[str]:
    """One rulebook's rows, with a column for each period."""
    days = sorted({row["period_end"] for row in rows})
    cells = {(row["ratio"], row["period_end"]): _cell(row["value"], row["status"], row["unit"], lang) for row in rows}
    sections: dict[str, list[list[str]]] = {}
    for ratio, row in {row["ratio"]: row for row in rows}.items():
        line = [row["name"], ratio, _unit(row["unit"], lang), *(cells[ratio, day] for day in days)]
        sections.setdefault(theme_name(row["theme"], lang), []).append(line)
    headers = [RATIO.say(lang), KEY.say(lang), UNIT.say(lang), *(format_date(day, lang) for day in days)]
    without_lines = [period.period_end for period in periods if not period.has_lines and period.period_end in days]
    return [
        f"{rulebook_name(rows[0]['rulebook'], lang)}: {family_name(rows[0]['family'], lang)}",
        *_table(headers, sections),
        *_legend({row["status"] for row in rows}, lang),
        *(MARKET_CAP_ONLY.say(lang, day=format_date(day, lang)) for day in without_lines),
    ]


def change_table(rows: list[Row], year_ago: date, statuses: dict[tuple[str, date], str], lang: str) -> list[str]:
    """One period's rows. An item that has no status is a statement line, which can only be missing."""
    day = rows[0]["period_end"]
    sections: dict[str, list[list[str]]] = {}
    for row in rows:
        line = [row["name"], row["item"], _unit(row["unit"], lang)]
        for value, its_day in ((row["year_ago_value"], year_ago), (row["value"], day)):
            line.append(_cell(value, statuses.get((row["item"], its_day), "missing_input"), row["unit"], lang))
        for value, unit in ((row["change"], row["unit"]), (row["change_pct"], "percent")):
            line.append(f"{NOT_MEANINGFUL} " if value is None else _number(value, unit))
        sections.setdefault(theme_name(row["theme"], lang) or MAIN_LINES.say(lang), []).append(line)
    headers = [RATIO.say(lang), KEY.say(lang), UNIT.say(lang), format_date(year_ago, lang), format_date(day, lang)]
    return [
        ON_YEAR.say(lang),
        *_table([*headers, CHANGE.say(lang), CHANGE_PCT.say(lang)], sections),
        *_legend({status for (_, its_day), status in statuses.items() if its_day in (day, year_ago)}, lang),
        WHY_NOT_MEANINGFUL.say(lang),
    ]
