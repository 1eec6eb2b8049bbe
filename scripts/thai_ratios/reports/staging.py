"""Files appear whole or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from thai_ratios.errors import UserError
from thai_ratios.replacing import replace_file, why_not_replaced


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A scratch folder, whose files replace those in `folder` once the block has ended without an error."""
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file, not a folder.")
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".thai-ratios-", dir=folder.resolve()) as scratch:
        yield Path(scratch)
        files = sorted(path for path in Path(scratch).iterdir() if path.is_file())
        for file in files:
            if (folder / file.name).is_dir():
                raise UserError(f"{folder / file.name} is a folder, so it cannot be written as a file.")
        for file in files:
            try:
                replace_file(file, folder / file.name)
            except PermissionError:
                raise UserError(why_not_replaced(folder / file.name)) from None
