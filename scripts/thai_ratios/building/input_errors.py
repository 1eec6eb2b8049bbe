"""Tells the user what stopped a build."""

import csv
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NoReturn

from thai_ratios.errors import UserError

SHOWN = 20
COLUMNS = ["kind", "symbol", "period_end", "source_file", "source_row", "source_cell", "message"]
ERRORS_QUERY = f"select {', '.join(COLUMNS)} from {{schema}}.int_input_errors order by source_file, source_row, message"


def located(file: object, row: object, cell: object, message: object) -> str:
    place = ", ".join(str(part) for part in (file, row and f"row {row}", cell) if part)
    # A value from a file must not be able to move the cursor or start a line of its own.
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", f"{place}: {message}" if place else str(message))


def unreadable_file_rows(findings: Sequence[Mapping[str, object]]) -> list[tuple[object, ...]]:
    return [tuple({**finding, "message": finding["detail"]}.get(column) for column in COLUMNS) for finding in findings]


def stop_for(errors: Sequence[Sequence[Any]], full_list: Path) -> NoReturn:
    """`errors` are rows of COLUMNS."""
    with full_list.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        # An apostrophe keeps a spreadsheet from running a user's text as a formula.
        writer.writerows([re.sub(r"^(?=[-=+@\t\r])", "'", str(cell or "")) for cell in error] for error in errors)
    shown = [located(*error[3:]) for error in errors[:SHOWN]]
    if len(errors) == 1 and errors[0][0] == "unreadable_file":
        raise UserError(shown[0])
    more = [f"... and {len(errors) - SHOWN:,} more."] if len(errors) > SHOWN else []
    can_skip = all(error[0] != "no_usable_lines" for error in errors)
    raise UserError(
        "\n  ".join([f"The input has {len(errors):,} error{'s' * (len(errors) != 1)}.", *shown, *more])
        + f"\nNothing was published. The full list is in {full_list}."
        + " With --skip-invalid the rest is built." * can_skip
    )
