"""Gives the models what the warehouse that is being replaced held, as the input tables `previous_*`."""

import shutil
import sys
from pathlib import Path

import duckdb

from thai_ratios import workings
from thai_ratios.building.memory import limit_memory
from thai_ratios.errors import UserError, WarehouseLocked
from thai_ratios.readers.scratch import Scratch
from thai_ratios.warehouse import open_warehouse

# Every format has these.
MARTS = {
    "previous_build_info": "build_info",
    "previous_input_files": "input_files",
    "previous_findings": "findings",
    "previous_covenants": "sec_covenants",
}


def copy_previous(output: Path, folder: Path, memory_limit: str) -> dict[str, str]:
    """Each table, with the source to select its copy from. With a copy, a damaged warehouse cannot fail the build."""
    if not output.exists() or output.stat().st_size == 0:
        return {}
    folder.mkdir()
    try:
        # As in `is_up_to_date`, a SQL client's lock or log must not be in the way.
        if not Path(f"{output}.wal").exists():
            try:
                return _copy_tables(output, folder, memory_limit)
            except WarehouseLocked:
                pass
        return _copy_tables(shutil.copyfile(output, folder / "previous.duckdb"), folder, memory_limit)
    except (UserError, duckdb.Error, PermissionError):
        print(f"warning: {output} cannot be read whole, so no lost company or new breach is told.", file=sys.stderr)
        return {}
    finally:
        (folder / "previous.duckdb").unlink(missing_ok=True)


def _copy_tables(file: Path, folder: Path, memory_limit: str) -> dict[str, str]:
    selects = {name: f"from marts.{mart}" for name, mart in MARTS.items()} | workings.wide_statements()
    with open_warehouse(file, as_stored=True) as connection:
        limit_memory(connection, memory_limit)
        connection.execute("set enable_progress_bar = false; set preserve_insertion_order = false")
        scratch = Scratch(connection, folder)
        return {name: scratch.store(select) for name, select in selects.items()}
