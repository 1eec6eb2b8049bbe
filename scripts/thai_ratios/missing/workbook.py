"""The workbook to fill in. It is a `statement_lines` table and nothing else, so that `build` reads it as it is."""

import io
import re
from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.missing.needs import Figure
from thai_ratios.reports.display import display_width, format_date
from thai_ratios.translations import say, say_or

# `build` reads the columns that it knows by these names, and passes over the rest.
WIDTHS = {
    **{"symbol": 10, "period_end": 12, "months": 9, "basis": 14, "name_th": 36, "name_en": 32, "amount": 18},
    **{"unit": 10, "where_to_find": 52, "unlocks": 70, "account": 32, "filed_on": 12},
}
COLUMN = {name: place for place, name in enumerate(WIDTHS)}


def workbook_name(connection: DuckDBPyConnection, symbols: Sequence[str] = ()) -> str:
    """A name that `build` reads, and that would not replace a workbook filled in earlier."""
    read = {name.lower() for (name,) in connection.execute("select source_file from marts.input_files").fetchall()}
    stem = "_".join(["statement_lines_missing", *(re.sub(r"[^\w&-]", "_", symbol).upper() for symbol in symbols[:3])])
    names = (f"{stem}{f'_{number}' * (number > 1)}.xlsx" for number in range(1, len(read) + 2))
    return next(name for name in names if name.lower() not in read)


def workbook_bytes(figures: Sequence[Figure], lang: str = "en") -> bytes:
    from xlsxwriter import Workbook

    from thai_ratios.reports.workbooks import write_text

    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet("statement_lines")
        cell = {"font_name": "Tahoma", "font_size": 10, "valign": "top", "bottom": 1, "bottom_color": "#D9D9D9"}
        text = workbook.add_format(cell | {"text_wrap": True})
        day = workbook.add_format(cell | {"num_format": "yyyy-mm-dd", "align": "left"})
        number = workbook.add_format(cell | {"align": "left"})
        amount = workbook.add_format(cell | {"num_format": "#,##0.00", "bg_color": "#FFF8DC"})
        header = workbook.add_format(cell | {"bold": True, "bg_color": "#E7ECF2"})
        for name, place in COLUMN.items():
            sheet.set_column(place, place, WIDTHS[name])
            write_text(sheet, 0, place, name, header)
        for row, figure in enumerate(figures, 1):
            texts = _texts(figure, lang)
            sheet.set_row(row, _height(texts))
            for name, value in texts.items():
                write_text(sheet, row, COLUMN[name], value, text)
            sheet.write_datetime(row, COLUMN["period_end"], figure.period_end, day)
            sheet.write(row, COLUMN["filed_on"], figure.filed_on, day)
            sheet.write(row, COLUMN["months"], figure.months, number)
            sheet.write_blank(row, COLUMN["amount"], None, amount)
        _guide(sheet, figures, lang)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(figures), len(COLUMN) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
    return file.getvalue()


def _where_to_find(figure: Figure, lang: str) -> str:
    in_statement = say(f"place.statement.{figure.statement}", lang) + say("place.zero_if_none", lang)
    return (
        say_or(f"place.account.{figure.account}", lang, in_statement) + say("place.doubted", lang) * figure.is_doubted
    )


def _texts(figure: Figure, lang: str) -> dict[str, str]:
    unlocks = []
    for key, name, days in figure.unlocks:
        when = "" if days == (figure.period_end,) else ": " + ", ".join(format_date(day, lang) for day in days)
        unlocks.append(f"{name.say(lang)} [{key}]{when}")
    return {
        "symbol": figure.symbol,
        "basis": figure.basis,
        "name_th": figure.name.th,
        "name_en": figure.name.en,
        "unit": "percent" if figure.is_percent else "thousand" if figure.is_in_thousands else "baht",
        "where_to_find": _where_to_find(figure, lang),
        "unlocks": "\n".join(unlocks),
        "account": figure.account,
    }


def _height(texts: dict[str, str]) -> int:
    """In points. LibreOffice does not fit a row to its wrapped text when it opens a file."""
    lines = max(
        sum(display_width(line) // WIDTHS[name] + 1 for line in text.split("\n")) for name, text in texts.items()
    )
    return min(lines * 14 + 4, 409)


def _guide(sheet: Any, figures: Sequence[Figure], lang: str) -> None:
    """Hints that show on the cell being typed. A cell of instructions would be read as input."""
    is_number = {"validate": "decimal", "criteria": "between", "minimum": -1e15, "maximum": 1e15}
    is_unit = {"validate": "list", "source": ["baht", "thousand", "million"]}
    for is_percent, column, rule, hint in (
        (False, "amount", is_number, "missing.amount_hint"),
        (True, "amount", is_number, "missing.percent_hint"),
        (False, "unit", is_unit, "missing.unit_hint"),
    ):
        rows = [row for row, figure in enumerate(figures, 1) if figure.is_percent == is_percent]
        if rows:
            place, letter, among = COLUMN[column], chr(ord("A") + COLUMN[column]), set(rows)
            starts = [row + 1 for row in rows if row - 1 not in among]
            ends = [row + 1 for row in rows if row + 1 not in among]
            ranges = " ".join(f"{letter}{start}:{letter}{end}" for start, end in zip(starts, ends, strict=True))
            options = {**rule, "input_message": say(hint, lang), "multi_range": ranges}
            sheet.data_validation(rows[0], place, rows[0], place, options)
