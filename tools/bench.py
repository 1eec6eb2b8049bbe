"""Times `thai-ratios build` against FinanceToolkit on a seeded market: whole processes, in one run. Needs a Unix."""

import argparse
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from market import write_market
from tabulate import tabulate

OURS = [sys.executable, "-m", "thai_ratios"]
THEIRS = [sys.executable, str(Path(__file__).with_name("bench_financetoolkit.py"))]
SCREEN = """
import sys, duckdb
print(duckdb.connect(sys.argv[1], read_only=True).sql('''
    select symbol, pe, roe_pct from marts.efin_ratios_general
    join marts.latest_periods using (symbol, basis, period_end)
    where pe < 15 and roe_pct > 10 order by pe limit 20''').fetchall())
"""


@dataclass(frozen=True)
class Run:
    seconds: float
    gigabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.gigabytes:.2f} GB"


def timed(name: str, *command: object) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        started = time.monotonic()
        process = subprocess.Popen([str(part) for part in command], stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        run = Run(seconds, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024), log.read())
    if process.returncode:
        raise SystemExit(f"{name} failed:\n{run.output[-2000:]}")
    print(f"{name}: {run}", flush=True)
    return run


def generated(folder: Path, companies: int, as_thai_csv: bool = False) -> Path:
    # In a process of its own, since a child's peak memory starts from its parent's.
    process = multiprocessing.get_context("spawn").Process(target=write_market, args=(folder, companies, as_thai_csv))
    process.start()
    process.join()
    return folder


def benchmark(work: Path, small: int, large: int) -> list[tuple[str, str, str, bool]]:
    def build(name: str, folder: Path, *flags: str) -> Run:
        return timed(name, *OURS, "build", "--input", folder, "--output", folder.with_suffix(".duckdb"), *flags)

    def theirs(folder: Path, companies: int) -> Run:
        return timed(f"FinanceToolkit, {companies:,}", *THEIRS, folder / "statement_lines.parquet", work)

    few = generated(work / "small", small)
    # The first build on a machine also parses the dbt project; later ones, as in a schedule, do not.
    build(f"thai-ratios, {small:,}, first build", few)
    ours_few, theirs_few = build(f"thai-ratios, {small:,}", few, "--force"), theirs(few, small)
    unchanged = build("unchanged input", few)
    warehouse = few.with_suffix(".duckdb")
    readers = {
        "show": timed("show", *OURS, "show", "C00001", "--warehouse", warehouse),
        "explain": timed("explain", *OURS, "explain", "C00001", "efin.roe_pct", "--warehouse", warehouse),
        "screen": timed("screen", sys.executable, "-c", SCREEN, warehouse),
    }
    csv_few = build(f"thai-ratios, {small:,}, Thai CSV", generated(work / "small_csv", small, as_thai_csv=True))

    many = generated(work / "large", large)
    ours_many, theirs_many = build(f"thai-ratios, {large:,}", many), theirs(many, large)
    spilled = build(f"thai-ratios, {large:,}, 1GB", many, "--force", "--memory-limit", "1GB")

    speed_many, speed_few = theirs_many.seconds / ours_many.seconds, theirs_few.seconds / ours_few.seconds
    growth, csv_cost = ours_many.seconds / ours_few.seconds, csv_few.seconds / ours_few.seconds
    shares = {name: run.seconds / theirs_few.seconds for name, run in readers.items()}
    return [
        (f"{large:,}: speed against FinanceToolkit", f"{speed_many:.2f}", "at least 1.5", speed_many >= 1.5),
        (f"{large:,}: peak memory", f"{ours_many.gigabytes:.2f} GB", "at most 4 GB", ours_many.gigabytes <= 4),
        (f"{small:,}: speed against FinanceToolkit", f"{speed_few:.2f}", "at least 0.6", speed_few >= 0.6),
        (f"time, {large:,} over {small:,}", f"{growth:.1f}", f"at most {large / small:g}", growth <= large / small),
        (f"{small:,}: time, Thai CSV over Parquet", f"{csv_cost:.2f}", "at most 2", csv_cost <= 2),
        (f"{large:,}: --memory-limit 1GB", str(spilled), "finishes", True),
        ("unchanged input", str(unchanged), "starts no dbt", "up to date" in unchanged.output),
        *[
            (f"{name}, over FinanceToolkit's run", f"{share:.3f}", "under 0.1", share < 0.1)
            for name, share in shares.items()
        ],
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small", type=int, default=1_000, metavar="COMPANIES")
    parser.add_argument("--large", type=int, default=10_000, metavar="COMPANIES")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        os.environ["XDG_CACHE_HOME"] = work
        results = benchmark(Path(work), options.small, options.large)
    rows = [(*result[:3], "met" if result[3] else "MISSED") for result in results]
    print(f"\n{os.cpu_count()} cores\n" + tabulate(rows, ["Case", "Measured", "Target", ""], disable_numparse=True))


if __name__ == "__main__":
    main()
