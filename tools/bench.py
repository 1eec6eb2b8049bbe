"""Times `thai-ratios build` against release 1 and FinanceToolkit: whole processes, side by side. Needs a Unix."""

import argparse
import compileall
import os
import tempfile
from collections.abc import Callable
from pathlib import Path

import releases
from bench_parquet import parquet_in_little_memory, parquet_market
from bench_runs import COMMAND, Figure, summed_up, timed
from bench_workbooks import generated_market, real_market, whole_market
from tabulate import tabulate

RELEASE_1 = next(iter(releases.RELEASES))
REPEATED = ["generated", "real", "parquet"]
RUN_ONCE = ["whole-market", "little-memory"]


def benchmark(work: Path, options: argparse.Namespace) -> None:
    release = releases.install(RELEASE_1, work / "release")
    # pip compiled the release. Where Python may write no bytecode, today's code would be compiled in every process.
    compileall.compile_dir(releases.REPOSITORY / "scripts", quiet=1)
    os.environ["XDG_CACHE_HOME"] = str(work / "cache")
    # Only the first build on a machine parses the dbt project, so neither side is charged for that.
    for name, environment in {"today": None, "release 1": release.environment}.items():
        flags = ["--sample", "--force", "--output", work / f"{name}.duckdb"]
        timed(f"warming up {name}", *COMMAND, "build", *flags, environment=environment)
    cases: dict[str, Callable[[], list[Figure]]] = {
        "generated": lambda: generated_market(work, release, options.workbooks),
        "real": lambda: real_market(work, release, options.workbooks),
        "parquet": lambda: parquet_market(work, release, options.small, options.large),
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
