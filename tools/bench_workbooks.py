"""The benchmark's markets of filed workbooks, generated and real: first builds and rebuilds, against release 1."""

import shutil
import statistics
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bench_runs import Figure, Run, build, build_nothing, generated
from filed_market import FILINGS, write_filed_market
from releases import REPOSITORY, Release

from thai_ratios.cache import cache_home

SERIES = REPOSITORY.parent / "shared" / "data" / "series" / "input" / "filings" / "CPALL"
LIST_READABLE = """
import sys
from pathlib import Path
from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.filings import read_filing
for path in sorted(Path(sys.argv[1]).glob("*/*")):
    try:
        read_filing(path, "filings/CPALL/" + path.name)
        print(path)
    except UnreadableFile:
        pass
"""


def _readings() -> set[Path]:
    return set((cache_home() / "readings").glob("*"))


def _first_build(name: str, folder: Path) -> Run:
    shutil.rmtree(cache_home() / "readings", ignore_errors=True)
    return build(f"{name}, first build", folder, "--force")


@contextmanager
def _newest_filing_withheld(folder: Path) -> Iterator[None]:
    filing = max(min((folder / "filings").iterdir()).iterdir())
    hidden = filing.rename(filing.with_name(f".{filing.name}"))
    try:
        yield
    finally:
        hidden.rename(filing)


def _rebuild_with(name: str, file: Path, text: str) -> Run:
    before = _readings()
    file.write_text(text, encoding="utf-8")
    try:
        run = build(name, file.parent)
    finally:
        file.unlink()
    if _readings() != before:
        raise SystemExit(f"{name}: a workbook was read again")
    return run


def _builds(name: str, folder: Path) -> tuple[Run, Run, Run]:
    """The first build, a rebuild after one new filing, and a build with nothing changed."""
    with _newest_filing_withheld(folder):
        first = _first_build(name, folder)
    return first, build(f"{name}, one new filing", folder), build_nothing(f"{name}, nothing changed", folder)


def _against_release(name: str, folder: Path, release: Release) -> tuple[Run, list[Figure]]:
    # Release 1 keeps nothing, so each of its rebuilds is this same build.
    released = build(f"{name}, release 1", folder, "--force", environment=release.environment)
    first, after_filing, unchanged = _builds(name, folder)
    symbol = min((folder / "filings").iterdir()).name
    changes = {
        "alias": ("account_aliases_new.csv", f"label,account,symbol\nGoodwill,unused,{symbol}\n"),
        "market cap": ("market_caps_new.csv", f"symbol,date,market_cap\n{symbol},2026-01-30,{10**11}\n"),
    }
    rebuilds = {"filing": after_filing.seconds} | {
        change: _rebuild_with(f"{name}, one new {change}", folder / file, text).seconds
        for change, (file, text) in changes.items()
    }
    usual = statistics.mean(rebuilds.values())
    return first, [
        Figure(f"{name}: release 1, seconds", released.seconds),
        Figure(f"{name}: first build, seconds", first.seconds),
        Figure(f"{name}: first build, speed against release 1", released.seconds / first.seconds, at_least=3),
        Figure(f"{name}: a rebuild, seconds", usual),
        *(
            Figure(f"{name}: one new {change}, speed against release 1", released.seconds / seconds, at_least=8)
            for change, seconds in rebuilds.items()
        ),
        Figure(f"{name}: nothing changed, over a rebuild", unchanged.seconds / usual, at_most=0.1),
    ]


def generated_market(work: Path, release: Release, workbooks: int) -> list[Figure]:
    companies = workbooks // FILINGS
    folder = generated(work / f"filed_{companies}", write_filed_market, companies)
    first, figures = _against_release(f"{companies * FILINGS:,} generated", folder, release)
    few = max(companies // 10, 1)
    tenth = _first_build(f"{few * FILINGS:,} generated", generated(work / f"filed_{few}", write_filed_market, few))
    name = f"time, {companies * FILINGS:,} workbooks over {few * FILINGS:,}"
    return [*figures, Figure(name, first.seconds / tenth.seconds, at_most=companies / few)]


def _copy_series(folder: Path, paths: list[Path], companies: int) -> None:
    """The same files under many symbols. A reading is kept by its path too, so each copy is read."""
    symbols = [f"R{number:04}" for number in range(companies)]
    for symbol in symbols:
        for path in paths:
            (folder / "filings" / symbol / path.parent.name).mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, folder / "filings" / symbol / path.parent.name / path.name)
    rows = "".join(f"{symbol},general\n" for symbol in symbols)
    (folder / "companies.csv").write_text(f"symbol,statement_type\n{rows}", encoding="utf-8")


def real_market(work: Path, release: Release, workbooks: int) -> list[Figure]:
    if not SERIES.is_dir():
        print("The real workbooks are left out: ../shared/data/series is not beside this checkout.")
        return []
    command = [sys.executable, "-c", LIST_READABLE, str(SERIES)]
    paths = [Path(line) for line in subprocess.check_output(command, env=release.environment, text=True).splitlines()]
    companies = max(workbooks // len(paths), 1)
    folder = generated(work / f"real_{companies}", _copy_series, paths, companies)
    return _against_release(f"{companies * len(paths):,} real", folder, release)[1]


def whole_market(work: Path, companies: int) -> list[Figure]:
    name = f"{companies:,} companies by {FILINGS} filings"
    first, rebuild, unchanged = _builds(name, generated(work / f"filed_{companies}", write_filed_market, companies))
    return [
        Figure(f"{name}: first build, seconds", first.seconds),
        Figure(f"{name}: GB", max(first.gigabytes, rebuild.gigabytes), at_most=4),
        Figure(f"{name}: rebuild, seconds", rebuild.seconds),
        Figure(f"{name}: rebuild, over the first build", rebuild.seconds / first.seconds, at_most=0.2),
        Figure(f"{name}: nothing changed, over a rebuild", unchanged.seconds / rebuild.seconds, at_most=0.1),
    ]
