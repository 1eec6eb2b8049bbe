"""Times `thai-ratios build` against the last release and FinanceToolkit, as whole processes. Needs a Unix."""

import argparse
import compileall
import os
import tempfile
from collections.abc import Callable
from pathlib import Path

import releases
from bench_notes import notes_market
from bench_parquet import against_financetoolkit, parquet_in_little_memory, parquet_market
from bench_runs import COMMAND, Figure, Run, against_release, summed_up, timed
from bench_workbooks import generated_market, real_market, whole_market, workbook_growth
from tabulate import tabulate

LAST_RELEASE = list(releases.RELEASES)[-1]
REPEATED = ["sample", "generated", "parquet", "real", "notes", "growth", "financetoolkit"]
RUN_ONCE = ["whole-market", "little-memory"]


def sample_builds(work: Path, release: releases.Release) -> tuple[Run, Run]:
    command = [*COMMAND, "build", "--sample", "--force", "--output"]
    return (
        timed("the sample", *command, work / "sample.duckdb"),
        timed("the sample, last release", *command, work / "sample.released.duckdb", environment=release.environment),
    )


def benchmark(work: Path, options: argparse.Namespace) -> None:
    release = releases.install(LAST_RELEASE, work / LAST_RELEASE)
    # pip compiled the release. Where Python may write no bytecode, today's code would be compiled in every process.
    compileall.compile_dir(releases.REPOSITORY / "scripts", quiet=1)
    os.environ["XDG_CACHE_HOME"] = str(work / "cache")
    # Only the first build on a machine parses the dbt project, so neither side is charged for that.
    sample_builds(work, release)
    cases: dict[str, Callable[[], list[Figure]]] = {
        "sample": lambda: against_release("the sample", *sample_builds(work, release)),
        "generated": lambda: generated_market(work, release, options.workbooks),
        "parquet": lambda: parquet_market(work, release, options.large),
        "real": lambda: real_market(work, release, options.workbooks),
        "notes": lambda: notes_market(work, options.workbooks),
        "growth": lambda: workbook_growth(work, options.workbooks),
        "financetoolkit": lambda: against_financetoolkit(work, options.small, options.large),
        "whole-market": lambda: whole_market(work, options.market),
        "little-memory": lambda: parquet_in_little_memory(work, options.large),
    }
    for case in options.only:
        rows = summed_up([cases[case]() for _ in range(options.runs if case in REPEATED else 1)])
        headers = [f"{case}, on {os.cpu_count()} cores", "Median", "Range", "Target", ""]
        print(f"\n{tabulate(rows, headers, disable_numparse=True)}\n", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=REPEATED + RUN_ONCE, default=REPEATED + RUN_ONCE)
    parser.add_argument("--runs", type=int, default=3, help=f"of {', '.join(REPEATED)}; default: %(default)s")
    parser.add_argument("--workbooks", type=int, default=2_000)
    parser.add_argument("--market", type=int, default=900, metavar="COMPANIES")
    parser.add_argument("--small", type=int, default=1_000, metavar="COMPANIES")
    parser.add_argument("--large", type=int, default=10_000, metavar="COMPANIES")
    parser.add_argument("--work", type=Path, metavar="DIR", help="keep the generated markets here for the next time")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        work = (options.work or Path(scratch)).resolve()
        work.mkdir(parents=True, exist_ok=True)
        benchmark(work, options)


if __name__ == "__main__":
    main()
