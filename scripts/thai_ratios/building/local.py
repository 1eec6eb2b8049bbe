"""Builds a DuckDB warehouse: a new file beside the output, tested, and only then renamed into place."""

import argparse
import json
import os
import time
from pathlib import Path

import duckdb

from thai_ratios.building import input_errors
from thai_ratios.building.dbt_run import DbtOutcome, build_variables, progress, run_dbt
from thai_ratios.building.project import build_fingerprint
from thai_ratios.building.publishing import publish, published_fingerprint, work_folder
from thai_ratios.building.summary import summarise
from thai_ratios.errors import BuildFailed, UserError
from thai_ratios.readers.files import InputFile, find_files

DATABASE = "new_warehouse.duckdb"
# With two, dbt prepares one model while DuckDB runs another.
DBT_THREADS = 2


def build_warehouse(options: argparse.Namespace) -> None:
    started = time.monotonic()
    output: Path = options.output.resolve()
    if output.is_dir():
        raise UserError(f"{options.output} is a folder: --output names a file, such as warehouse.duckdb.")
    if output.name.split(".")[0].lower() in ("marts", "workings"):
        raise UserError(f"DuckDB would mistake a file named {output.name} for one of its schemas: choose another name.")
    error_list = output.with_name(f"{output.name}.errors.csv")
    files = find_files(options.input, ignored={error_list, Path(f"{output}.wal")})
    if any(file.kind and file.path.resolve() == output for file in files):
        raise UserError(f"{options.output} is one of the input files: choose another --output.")
    files = [file for file in files if file.path.resolve() != output]
    variables = build_variables(options)
    fingerprint = build_fingerprint(files, variables)

    with work_folder(output) as work:
        is_current = published_fingerprint(output, work, options.overwrite) == fingerprint
        error_list.unlink(missing_ok=True)
        if is_current and not options.force:
            print(f"{options.output} is up to date: its input, options and version are unchanged. --force rebuilds it.")
            return
        try:
            summary = _build(files, fingerprint, variables, work, error_list, options)
        except duckdb.Error as error:
            raise BuildFailed(f"The build failed, and nothing was published. {error}") from None
        if changed := [file.name for file in files if file.has_changed()]:
            raise BuildFailed(f"{changed[0]} changed during the build, so nothing was published. Build again.")
        publish(work / DATABASE, output)
    print(f"Built {options.output} in {time.monotonic() - started:.0f} s", *summary, sep="\n")


def _build(
    files: list[InputFile],
    fingerprint: str,
    variables: dict[str, object],
    work: Path,
    error_list: Path,
    options: argparse.Namespace,
) -> list[str]:
    from thai_ratios.readers.folder import load_input

    settings = {"memory_limit": options.memory_limit, "autoinstall_known_extensions": False, "storage_compatibility_version": "v1.4.0"}
    progress(f"Reading {sum(file.kind is not None for file in files):,} files")
    with duckdb.connect(work / DATABASE, config=settings) as connection:
        unreadable = load_input(files, connection, work / "input", fingerprint)
    if unreadable and not options.skip_invalid:
        input_errors.stop_for(input_errors.unreadable_file_rows(unreadable), error_list)

    progress("Starting dbt")
    outcome = _run_dbt_in(work, settings, variables, options.verbose)
    if outcome.failures and not outcome.has_input_errors:
        raise BuildFailed(f"The build failed, and nothing was published. {outcome.reason()}")
    with duckdb.connect(work / DATABASE, config=settings) as connection:
        if outcome.has_input_errors:
            errors = connection.execute(input_errors.ERRORS_QUERY.format(schema="workings")).fetchall()
            input_errors.stop_for(errors, error_list)
        connection.execute("set enable_progress_bar = false; drop schema raw cascade")
        connection.execute("checkpoint")
        return summarise(connection)


def _run_dbt_in(work: Path, settings: dict[str, object], variables: dict[str, object], verbose: bool) -> DbtOutcome:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    # dbt renders a profile as Jinja, so it holds no path of the user's: the database is found from the working folder.
    target = {"type": "duckdb", "path": DATABASE, "threads": DBT_THREADS, "config_options": settings}
    target["settings"] = {"preserve_insertion_order": False}
    (work / "profiles.yml").write_text(json.dumps({"thai_ratios": {"target": "local", "outputs": {"local": target}}}))
    # Settings meant for the user's own dbt projects must not steer this one.
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    previous = Path.cwd()
    os.chdir(work)
    try:
        return run_dbt(["--profiles-dir", str(work)], variables, work, verbose)
    finally:
        if DuckDBConnectionManager._ENV is not None:
            DuckDBConnectionManager._ENV.close()
        DuckDBConnectionManager.close_all_connections()
        os.chdir(previous)
