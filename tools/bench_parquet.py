"""The benchmark's market of statement lines: against the last release, and against FinanceToolkit."""

import sys
from pathlib import Path

from bench_runs import COMMAND, Figure, Run, against_release, build, build_nothing, generated, timed
from market import write_market
from releases import Release

THEIRS = [sys.executable, str(Path(__file__).with_name("bench_financetoolkit.py"))]
SCREEN = """
import sys, duckdb
print(duckdb.connect(sys.argv[1], read_only=True).sql('''
    select symbol, today.pe, roe_pct from marts.current_valuation as today
    join marts.efin_ratios_general using (symbol, basis, period_end)
    where today.pe < 15 and roe_pct > 10 order by today.pe limit 20''').fetchall())
"""


def parquet_market(work: Path, release: Release, companies: int) -> list[Figure]:
    size, folder = f"{companies:,} companies", generated(work / f"parquet_{companies}", write_market, companies)
    ours = build(size, folder, "--force")
    released = build(f"{size}, last release", folder, "--force", environment=release.environment)
    return [*against_release(size, ours, released), Figure(f"{size}: GB", ours.gigabytes, at_most=4)]


def _race(folder: Path, companies: int, target: float) -> tuple[Run, Run, list[Figure]]:
    size = f"{companies:,} companies"
    ours = build(size, folder, "--force")
    theirs = timed(f"{size}, FinanceToolkit", *THEIRS, folder / "statement_lines.parquet", folder.parent)
    figures = [
        Figure(f"{size}: seconds", ours.seconds),
        Figure(f"{size}: speed against FinanceToolkit", theirs.seconds / ours.seconds, at_least=target),
    ]
    return ours, theirs, figures


def against_financetoolkit(work: Path, small: int, large: int) -> list[Figure]:
    few = generated(work / f"parquet_{small}", write_market, small)
    ours_few, theirs_few, figures = _race(few, small, 0.6)
    figures.append(Figure("unchanged input: seconds", build_nothing("unchanged input", few).seconds))
    warehouse = few.with_suffix(".duckdb")
    for name, command in {
        "show": [*COMMAND, "show", "C00001", "--warehouse", warehouse],
        "explain": [*COMMAND, "explain", "C00001", "efin.roe_pct", "--warehouse", warehouse],
        "a screen": [sys.executable, "-c", SCREEN, warehouse],
    }.items():
        share = timed(name, *command).seconds / theirs_few.seconds
        figures.append(Figure(f"{name}, over FinanceToolkit's run", share, at_most=0.1))
    as_csv = build("Thai CSV", generated(work / f"csv_{small}", write_market, small, True), "--force")
    figures.append(Figure("Thai CSV, over Parquet's time", as_csv.seconds / ours_few.seconds, at_most=2))

    ours_many, _, more = _race(generated(work / f"parquet_{large}", write_market, large), large, 1.5)
    growth = Figure(f"time, {large:,} over {small:,}", ours_many.seconds / ours_few.seconds, at_most=large / small)
    return [*figures, *more, growth]


def parquet_in_little_memory(work: Path, large: int) -> list[Figure]:
    name = f"{large:,} companies, --memory-limit 1GB"
    run = build(name, generated(work / f"parquet_{large}", write_market, large), "--force", "--memory-limit", "1GB")
    return [Figure(f"{name}: seconds", run.seconds), Figure(f"{name}: GB", run.gigabytes)]
