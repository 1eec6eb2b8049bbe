"""Builds a DuckDB warehouse: a new file beside the output, tested, and only then renamed into place."""

import argparse
import json
import os
import time
from pathlib import Path
from typing import Any

import duckdb

from thai_ratios.building import input_errors
from thai_ratios.building.changes import Changes, review_changes
from thai_ratios.building.dbt_run import DbtOutcome, build_variables, importing_dbt, progress, run_dbt
from thai_ratios.building.freshness import is_up_to_date, note_whole
from thai_ratios.building.memory import limit_memory
from thai_ratios.building.project import build_fingerprint, folder_id
from thai_ratios.building.publishing import locked, publish, unpublished_path, work_folder
from thai_ratios.building.shortcuts import kept
from thai_ratios.building.shortcuts.swapping import takes_shortcuts
from thai_ratios.building.summary import summarise
from thai_ratios.errors import BuildFailed, UserError
from thai_ratios.readers.files import InputFile, find_files

DATABASE = "new_warehouse.duckdb"
# With two, dbt prepares one model while DuckDB runs another.
DBT_THREADS = 2
# The drivers of BI tools embed DuckDB 1.4.
STORAGE_VERSION = "v1.4.0"
SETTINGS: dict[str, Any] = {"autoinstall_known_extensions": False, "storage_compatibility_version": STORAGE_VERSION}


def build_warehouse(options: argparse.Namespace) -> int:
    started = time.monotonic()
    output: Path = options.output.resolve()
    if output.is_dir():
        raise UserError(f"{options.output} is a folder: --output names a file, such as warehouse.duckdb.")
    if output.name.split(".")[0].lower() in ("marts", "workings"):
        raise UserError(f"DuckDB would mistake a file named {output.name} for one of its schemas: choose another name.")
    error_list = output.with_name(f"{output.name}.errors.csv")
    ours = {error_list, Path(f"{output}.wal"), unpublished_path(output)}
    files = find_files(options.input, ignored=ours, trust_times=not options.force)
    if any(file.kind and file.is_at(output) for file in files):
        raise UserError(f"{options.output} is one of the input files: choose another --output.")
    files = [file for file in files if not file.is_at(output)]
    variables = build_variables(options)
    fingerprint = build_fingerprint(files, variables)

    output.parent.mkdir(parents=True, exist_ok=True)
    with locked(output), work_folder(output) as work:
        is_current = is_up_to_date(output, None if options.force else fingerprint, work, options.overwrite)
        error_list.unlink(missing_ok=True)
        if is_current:
            print(f"{options.output} is up to date: its input, options and version are unchanged. --force rebuilds it.")
            return 0
        try:
            summary, changes = _build(files, fingerprint, variables, output, work, error_list, options)
        except duckdb.Error as error:
            raise BuildFailed(f"The build failed, and nothing was published. {error}") from None
        if changed := [file.name for file in files if file.has_changed()]:
            raise BuildFailed(f"{changed[0]} changed during the build, so nothing was published. Build again.")
        note_whole(work / DATABASE, output)
        publish(work / DATABASE, output)
    print(f"Built {options.output} in {time.monotonic() - started:.0f} s", *summary, *changes.summary, sep="\n")
    return changes.tell(options.strict)


def _build(
    files: list[InputFile],
    fingerprint: str,
    variables: dict[str, object],
    output: Path,
    work: Path,
    error_list: Path,
    options: argparse.Namespace,
) -> tuple[list[str], Changes]:
    from thai_ratios.building.previous import copy_previous
    from thai_ratios.readers.folder import load_input

    # Settings meant for the user's own dbt projects must not steer this one.
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    progress(f"Reading {sum(file.kind is not None for file in files):,} files")
    # dbt joins this open database. Were the memory limit in its profile, each new one would cost a parse.
    with duckdb.connect(work / DATABASE, config=SETTINGS) as connection:
        limit_memory(connection, options.memory_limit)
        connection.execute("set enable_progress_bar = false")
        # Nothing reads this file after a crash, and it is flushed once, when it is published.
        connection.execute("set fsync_mode = 'none'")
        with importing_dbt():
            unreadable = load_input(files, connection, work / "input", fingerprint, folder_id(options.input))
            previous = copy_previous(output, work / "previous", options.memory_limit)
            for name, source in previous.items():
                connection.execute(f"create view raw.{name} as from {source}")
        if previous:
            # With this step, DuckDB 2.0 can go on planning int_figure_changes without end.
            connection.execute("set global disabled_optimizers = 'projection_placement'")
        if unreadable and not options.skip_invalid:
            input_errors.stop_for(input_errors.unreadable_file_rows(unreadable), error_list)

        progress("Starting dbt")
        outcome = _run_dbt_in(work, variables, options.verbose)
        if outcome.has_input_errors:
            errors = connection.execute(input_errors.ERRORS_QUERY.format(schema="workings")).fetchall()
            input_errors.stop_for(errors, error_list)
        if outcome.failures:
            raise BuildFailed(f"The build failed, and nothing was published. {outcome.reason()}")
        changes = review_changes(
            lambda sql: connection.execute(sql).fetchall(), "marts", "workings", "marts", options.allow_losses
        )
        connection.execute("drop schema raw cascade")
        connection.execute("checkpoint")
        return summarise(connection), changes


def _run_dbt_in(work: Path, variables: dict[str, object], verbose: bool) -> DbtOutcome:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    # dbt renders a profile as Jinja, so it holds no path of the user's: the database is found from the working folder.
    target = {"type": "duckdb", "path": DATABASE, "threads": DBT_THREADS, "config_options": SETTINGS}
    target["settings"] = {"preserve_insertion_order": False}
    (work / "profiles.yml").write_text(json.dumps({"thai_ratios": {"target": "local", "outputs": {"local": target}}}))
    layout = {"thai_ratios_input_schema": "raw"}
    if takes_shortcuts():
        layout["_thai_ratios_more_macros"] = "command_macros"
    previous = Path.cwd()
    os.chdir(work)
    try:
        with kept.duckdb_schemas():
            return run_dbt(["--profiles-dir", str(work)], variables, work, verbose, layout)
    finally:
        if DuckDBConnectionManager._ENV is not None:
            DuckDBConnectionManager._ENV.close()
        DuckDBConnectionManager.close_all_connections()
        os.chdir(previous)
