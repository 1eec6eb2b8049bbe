"""Runs `dbt build` in this process, with its logs and artefacts in a folder of the caller's."""

import argparse
import gc
import hashlib
import json
import os
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from thai_ratios.building.project import PROJECT, node_count, project_fingerprint
from thai_ratios.building.shortcuts import kept, spared
from thai_ratios.cache import cache_home, keep
from thai_ratios.progress import Advance, progress_bar, say

INPUT_TEST = "input_has_no_errors"


@dataclass(frozen=True)
class DbtOutcome:
    failures: dict[str, str]
    """Why each failed node, or dbt itself, failed."""

    @property
    def has_input_errors(self) -> bool:
        return self.failures.get(INPUT_TEST, "").startswith("Got ")

    def reason(self) -> str:
        return "; ".join(f"{node}: {' '.join(message.split())[:600]}" for node, message in self.failures.items())


def build_variables(options: argparse.Namespace) -> dict[str, object]:
    return {
        "thai_ratios_as_of": options.as_of.isoformat() if options.as_of else None,
        "thai_ratios_no_history": options.no_history,
        "thai_ratios_first_reported": options.first_reported,
        "thai_ratios_skip_invalid": options.skip_invalid,
    }


@contextmanager
def importing_dbt() -> Iterator[None]:
    """The import takes over a second, which can pass while the block reads the input."""

    def load() -> None:
        gc.disable()
        # A failure comes again, and is told, when dbt is run.
        with suppress(Exception):
            import_module("dbt.cli.main")
            import_module("dbt.adapters.duckdb")
        gc.freeze()
        gc.enable()

    thread = threading.Thread(target=load)
    thread.start()
    try:
        yield
    finally:
        thread.join()


def run_dbt(
    profile_arguments: list[str],
    variables: dict[str, object],
    work: Path,
    verbose: bool,
    layout: dict[str, str],
) -> DbtOutcome:
    """`profile_arguments` are dbt's own flags, such as --target. `layout` are the variables that a parse depends on."""
    # dbt makes millions of objects that live to the end: looking for garbage among them only costs time.
    gc.disable()
    from dbt.cli.main import dbtRunner

    # dbt parses again for any new --vars, so the options go by the environment: see `vars` in dbt_project.yml.
    os.environ.update({f"_{name.upper()}": str(value or "") for name, value in variables.items()})
    parsed = work / "target" / "partial_parse.msgpack"
    kept_parse = _parse_cache(layout)
    parsed.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        shutil.copy2(kept_parse, parsed)
    restored_at = parsed.stat().st_mtime_ns if parsed.exists() else None

    arguments = [
        *("build", "--project-dir", str(PROJECT), *profile_arguments, "--vars", json.dumps(layout)),
        *("--target-path", str(work / "target"), "--log-path", str(work / "logs"), "--log-level-file", "none"),
        *("--log-level", "info" if verbose else "none", "--exclude", "tag:key"),
        *("--exclude-resource-type", "unit_test", "--exclude-resource-type", "exposure"),
        *("--no-send-anonymous-usage-stats", "--no-write-json", "--no-version-check", "--fail-fast"),
    ]
    with (
        kept.compiled_templates(),
        spared.quick_ephemerals(),
        nullcontext() if verbose else spared.only_warnings_and(_Progress.EVENTS),
        progress_bar("Building", 0 if verbose else node_count(), "tables", is_even=False) as advance,
    ):
        result = dbtRunner(callbacks=[] if verbose else [_Progress(advance)]).invoke(arguments)
    gc.freeze()
    if isinstance(result.exception, KeyboardInterrupt):
        raise result.exception
    if result.exception:
        return DbtOutcome({"dbt": str(result.exception)})

    if parsed.exists() and parsed.stat().st_mtime_ns != restored_at:
        keep(kept_parse, parsed.read_bytes(), newest=8)
    failed = [node for node in result.result if str(node.status) in ("error", "fail")]
    return DbtOutcome({node.node.name: node.message or "failed" for node in failed})


def _parse_cache(layout: dict[str, str]) -> Path:
    """Parsing takes seconds, so dbt's record of it outlives the build. dbt checks that it still holds."""
    key = hashlib.sha256(f"{PROJECT} {project_fingerprint()} {layout}".encode()).hexdigest()[:24]
    return cache_home() / "parses" / f"{key}.msgpack"


class _Progress:
    """Prints each stage as dbt first reaches it, and counts the finished nodes."""

    EVENTS: tuple[str, ...] = ("NodeStart", "LogModelResult", "LogSeedResult")
    STAGES = {
        "int_table_periods": "Matching labels and checking lines",
        "int_balances": "Settling statements",
        "int_flow_windows": "Computing windows",
        "int_efin_ratios": "Computing ratios",
        "ratio_values": "Writing the marts",
    }

    def __init__(self, advance: Advance) -> None:
        self.advance = advance

    def __call__(self, event: Any) -> None:
        # An exception here would leave the node unfinished, and dbt would wait for it forever.
        with suppress(Exception):
            if event.info.name == "NodeStart" and (stage := self.STAGES.get(event.data.node_info.node_name)):
                progress(stage)
            elif event.info.name in ("LogModelResult", "LogSeedResult"):
                self.advance()


def progress(stage: str) -> None:
    say(f"{stage}...")
