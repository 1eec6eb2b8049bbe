"""What every written workbook shares."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

CELL_LIMIT = 32_767


@contextmanager
def new_workbook(path: Path, **options: object) -> Iterator[Any]:
    # Temporary files go beside the workbook, so that they leave with a staging folder.
    scratch = path.parent / "scratch"
    scratch.mkdir(exist_ok=True)
    workbook = Workbook(path, {"tmpdir": scratch, "use_zip64": True, **options})
    yield workbook
    try:
        workbook.close()
    except FileCreateError as error:
        raise OSError(f"{path.name} could not be written: {error}") from None


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Always a text cell: never a formula, a link or a number."""
    text = text[:CELL_LIMIT]
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for markup of its own; in pieces, it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    else:
        sheet.write_string(row, column, text, style)
