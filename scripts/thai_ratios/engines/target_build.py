"""Loads a folder into scratch schemas, builds and tests there, and only then publishes the marts."""

import argparse
import signal
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from thai_ratios import workings
from thai_ratios.building import input_errors
from thai_ratios.building.changes import review_changes
from thai_ratios.building.dbt_run import build_variables, progress, run_dbt
from thai_ratios.building.memory import limit_memory
from thai_ratios.building.project import build_fingerprint, folder_id
from thai_ratios.engines.engine import SIGNATURE, Engine, Schemas, raw_tables
from thai_ratios.engines.previous import copy_previous
from thai_ratios.engines.profile import Target, read_target, without_secrets
from thai_ratios.errors import BuildFailed, UserError
from thai_ratios.readers.files import InputFile, find_files


def build_on_target(options: argparse.Namespace) -> int:
    started = time.monotonic()
    schemas = Schemas(options.marts_schema)
    target = read_target(options.profiles_dir, options.profile, options.target)
    error_list = Path(f"{schemas.published}.errors.csv").resolve()
    files = find_files(options.input, ignored={error_list}, trust_times=not options.force)
    try:
        with _work_folder(options.staging_dir) as work:
            engine = _engine(target, schemas, work)
            with engine.reserved():
                error_list.unlink(missing_ok=True)
                _load(engine, files, work, error_list, options)
                copy_previous(engine, schemas)
                _build(engine, target, schemas, error_list, options)
                if changed := [file.name for file in files if file.has_changed()]:
                    raise BuildFailed(f"{changed[0]} changed during the build, so nothing was published. Build again.")
                changes = review_changes(
                    engine.query, schemas.marts, schemas.workings, schemas.published, options.allow_losses
                )
                summary = _summary(engine, schemas) + changes.summary
                _publish(engine, schemas, options.overwrite)
    except BuildFailed as error:
        raise BuildFailed(without_secrets(error, target.secrets)) from None
    except UserError:
        raise
    except Exception as error:
        # Each of dbt-spark's drivers has errors of its own, and any driver may quote its settings.
        reason = " ".join(without_secrets(error, target.secrets).split())[:600]
        raise BuildFailed(f"The build failed, and nothing was published. {reason}") from None
    print(f"Built {schemas.published} on {options.target} in {time.monotonic() - started:.0f} s", *summary, sep="\n")
    return changes.tell(options.strict)


@contextmanager
def _work_folder(parent: Path | None) -> Iterator[Path]:
    # A scheduler's stop clears up as Ctrl-C does.
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with tempfile.TemporaryDirectory(prefix="thai-ratios-", dir=parent) as folder:
            work = Path(folder).resolve()
            if parent:
                # A cluster reads as another user; whoever may enter the given folder may read this one.
                work.chmod(0o755)
            yield work
    finally:
        signal.signal(signal.SIGTERM, handler)


def _engine(target: Target, schemas: Schemas, work: Path) -> Engine:
    if target.engine == "postgres":
        from thai_ratios.engines.postgres import Postgres

        return Postgres(target.connect(), schemas, work)
    from thai_ratios.engines.spark import Spark

    return Spark(target.connect(), schemas, work)


def _load(engine: Engine, files: list[InputFile], work: Path, error_list: Path, options: argparse.Namespace) -> None:
    from thai_ratios.readers.folder import load_input

    progress(f"Reading {sum(file.kind is not None for file in files):,} files")
    with duckdb.connect(work / "input.duckdb", config={"autoinstall_known_extensions": False}) as connection:
        limit_memory(connection, options.memory_limit)
        fingerprint = build_fingerprint(files, build_variables(options))
        unreadable = load_input(files, connection, work / "input", fingerprint, folder_id(options.input))
        if unreadable and not options.skip_invalid:
            input_errors.stop_for(input_errors.unreadable_file_rows(unreadable), error_list)
        progress(f"Loading them into {options.target}")
        for table, rows in raw_tables(connection).items():
            engine.load(table, rows)


def _build(engine: Engine, target: Target, schemas: Schemas, error_list: Path, options: argparse.Namespace) -> None:
    progress("Starting dbt")
    places = {"thai_ratios_input_schema": schemas.raw, "thai_ratios_schema_prefix": schemas.prefix}
    # The profile, and dbt's record of it beside its artefacts, stay out of a shared staging folder.
    with tempfile.TemporaryDirectory(prefix="thai-ratios-") as private:
        arguments = target.dbt_arguments(Path(private))
        outcome = run_dbt(arguments, build_variables(options), Path(private), options.verbose, places)
    if outcome.has_input_errors:
        input_errors.stop_for(engine.query(input_errors.ERRORS_QUERY.format(schema=schemas.workings)), error_list)
    if outcome.failures:
        raise BuildFailed(f"The build failed, and nothing was published. {outcome.reason()}")


def _summary(engine: Engine, schemas: Schemas) -> list[str]:
    [(companies, periods, first, last)] = engine.query(workings.period_counts(schemas.workings))
    findings = dict(engine.query(f"select severity, count(*) from {schemas.marts}.findings group by severity"))
    counts = f"{findings.get('error', 0):,} errors skipped and {findings.get('warning', 0):,} warnings"
    return [
        f"  Companies  {companies:,}",
        f"  Periods    {periods:,}, from {first} to {last}",
        f"  Findings   {f'{counts}, all in {schemas.published}.findings' if findings else 'none'}",
    ]


def _publish(engine: Engine, schemas: Schemas, overwrite: bool) -> None:
    progress("Publishing")
    marts = {mart: f"{comment.strip()} {SIGNATURE}".strip() for mart, comment in engine.comments(schemas.marts).items()}
    present = engine.comments(schemas.published)
    ours = {table for table, comment in present.items() if comment.endswith(SIGNATURE)}
    if (in_the_way := sorted(present.keys() & marts.keys() - ours)) and not overwrite:
        raise UserError(
            f"The schema {schemas.published} has tables that thai-ratios did not make: {', '.join(in_the_way)}. "
            "Nothing was published. Choose another --marts-schema, or replace them with --overwrite."
        )
    engine.publish(marts, retired=sorted(ours - marts.keys()))
