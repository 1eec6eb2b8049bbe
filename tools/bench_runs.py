"""Times whole processes, and sums up several runs of the benchmark. Needs a Unix."""

import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

COMMAND = [sys.executable, "-m", "thai_ratios"]


@dataclass(frozen=True)
class Run:
    seconds: float
    gigabytes: float
    """Of its largest process."""
    output: str


@dataclass(frozen=True)
class Figure:
    case: str
    value: float
    at_least: float | None = None
    at_most: float | None = None


def timed(name: str, *command: object, environment: Mapping[str, str] | None = None) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        started = time.monotonic()
        process = subprocess.Popen([str(part) for part in command], stdout=log, stderr=log, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        run = Run(seconds, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024), log.read())
    if process.returncode:
        raise SystemExit(f"{name} failed:\n{run.output[-2000:]}")
    print(f"{name}: {run.seconds:.1f} s, {run.gigabytes:.2f} GB", flush=True)
    return run


def build(name: str, folder: Path, *flags: str, environment: Mapping[str, str] | None = None) -> Run:
    """`environment` is that of an earlier release, which gets a warehouse of its own."""
    output = folder.with_suffix(".released.duckdb" if environment else ".duckdb")
    return timed(name, *COMMAND, "build", "--input", folder, "--output", output, *flags, environment=environment)


def against_release(name: str, today: Run, released: Run, at_most: float = 1.1) -> list[Figure]:
    return [
        Figure(f"{name}: seconds", today.seconds),
        Figure(f"{name}: over the last release's time", today.seconds / released.seconds, at_most=at_most),
    ]


def build_nothing(name: str, folder: Path, *flags: str) -> Run:
    run = build(name, folder, *flags)
    if "up to date" not in run.output:
        raise SystemExit(f"{name}: it was built again")
    return run


def generated(folder: Path, write: Callable[..., None], *arguments: object) -> Path:
    """Written once for all runs, in a process of its own, since a child's peak memory starts from its parent's."""
    if not (folder / ".done").exists():
        process = multiprocessing.get_context("spawn").Process(target=write, args=(folder, *arguments))
        process.start()
        process.join()
        if process.exitcode:
            raise SystemExit(f"{folder} could not be written")
        (folder / ".done").touch()
    return folder


def summed_up(runs: list[list[Figure]]) -> list[tuple[str, str, str, str, str]]:
    """Each case's median, range and target, and whether the median meets it."""
    rows = []
    for figures in zip(*runs, strict=True):
        values, first = [figure.value for figure in figures], figures[0]
        median, target, is_met = statistics.median(values), "", True
        if first.at_least is not None:
            target, is_met = f"at least {first.at_least:g}", median >= first.at_least
        if first.at_most is not None:
            target, is_met = f"at most {first.at_most:g}", median <= first.at_most
        spread = f"{min(values):.3g} to {max(values):.3g}" if len(values) > 1 else "one run"
        rows.append((first.case, f"{median:.3g}", spread, target, target and ("met" if is_met else "MISSED")))
    return rows
