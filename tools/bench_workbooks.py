"""The benchmark's markets of filed workbooks, generated and real: first builds and rebuilds."""

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from bench_prices import screen_seconds, write_prices
from bench_runs import Figure, Run, against_release, build, build_nothing, generated
from filed_market import FILINGS, write_filed_market
from releases import REPOSITORY, Release

SERIES = REPOSITORY.parent / "shared" / "data" / "series" / "input" / "filings" / "CPALL"


def _readings(environment: Mapping[str, str] | None = None) -> Path:
    return Path((environment or os.environ)["XDG_CACHE_HOME"], "thai-ratios", "readings")


def _first_build(name: str, folder: Path, environment: Mapping[str, str] | None = None) -> Run:
    shutil.rmtree(_readings(environment), ignore_errors=True)
    return build(f"{name}, first build", folder, "--force", environment=environment)


@contextmanager
def _newest_filing_withheld(folder: Path) -> Iterator[None]:
    filing = max(min((folder / "filings").iterdir()).iterdir())
    hidden = filing.rename(filing.with_name(f".{filing.name}"))
    try:
        yield
    finally:
        hidden.rename(filing)


def _rebuild_with(name: str, file: Path, text: str) -> Run:
    before = set(_readings().iterdir())
    file.write_text(text, encoding="utf-8")
    try:
        run = build(name, file.parent)
    finally:
        file.unlink()
    if set(_readings().iterdir()) != before:
        raise SystemExit(f"{name}: a workbook was read again")
    return run


def two_builds(name: str, folder: Path, environment: Mapping[str, str] | None = None) -> tuple[Run, Run]:
    """The first build, and a rebuild after one new filing."""
    with _newest_filing_withheld(folder):
        first = _first_build(name, folder, environment)
    return first, build(f"{name}, one new filing", folder, environment=environment)


def _unchanged(name: str, folder: Path, rebuild: Run) -> Figure:
    share = build_nothing(f"{name}, nothing changed", folder).seconds / rebuild.seconds
    return Figure(f"{name}: nothing changed, over a rebuild", share, at_most=0.1)


def _against_release(name: str, folder: Path, release: Release) -> list[Figure]:
    first, rebuild = two_builds(name, folder)
    unchanged = _unchanged(name, folder, rebuild)
    plain = build(f"{name}, --no-history", folder, "--force", "--no-history")
    released_first, released_rebuild = two_builds(f"{name}, last release", folder, release.environment)
    return [
        *against_release(f"{name}, first build", first, released_first, at_most=1.4),
        *against_release(f"{name}, one new filing", rebuild, released_rebuild, at_most=1.7),
        *against_release(f"{name}, a rebuild with --no-history", plain, released_rebuild, at_most=1.2),
        unchanged,
    ]


def _generated(work: Path, companies: int) -> tuple[str, Path]:
    return f"{companies * FILINGS:,} generated", generated(work / f"filed_{companies}", write_filed_market, companies)


def generated_market(work: Path, release: Release, workbooks: int) -> list[Figure]:
    return _against_release(*_generated(work, workbooks // FILINGS), release)


def workbook_growth(work: Path, workbooks: int) -> list[Figure]:
    """Ten times the workbooks, and then a new row of another input, for which no workbook may be read again."""
    companies = workbooks // FILINGS
    few = max(companies // 10, 1)
    tenth = _first_build(*_generated(work, few))
    name, folder = _generated(work, companies)
    growth = _first_build(name, folder).seconds / tenth.seconds
    symbol = min((folder / "filings").iterdir()).name
    changes = {
        "alias": ("account_aliases_new.csv", f"label,account,symbol\nGoodwill,unused,{symbol}\n"),
        "market cap": ("market_caps_new.csv", f"symbol,date,market_cap\n{symbol},2026-01-30,{10**11}\n"),
    }
    figures = [Figure(f"{name}: over the time of {few * FILINGS:,}", growth, at_most=companies / few)]
    for change, (file, text) in changes.items():
        case = f"{name}, one new {change}"
        figures.append(Figure(f"{case}: seconds", _rebuild_with(case, folder / file, text).seconds))
    return figures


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
    paths = sorted(SERIES.glob("*/*"))
    companies = max(workbooks // len(paths), 1)
    folder = generated(work / f"real_{companies}", _copy_series, paths, companies)
    return _against_release(f"{companies * len(paths):,} real", folder, release)


def _write_priced_market(folder: Path, companies: int) -> None:
    write_filed_market(folder, companies)
    write_prices(folder)


def whole_market(work: Path, companies: int) -> list[Figure]:
    name = f"{companies * FILINGS:,} generated, with daily prices"
    folder = generated(work / f"priced_{companies}", _write_priced_market, companies)
    first, rebuild = two_builds(name, folder)
    screen = screen_seconds(folder.with_suffix(".duckdb"), companies)
    return [
        Figure(f"{name}: first build, seconds", first.seconds),
        Figure(f"{name}: GB", max(first.gigabytes, rebuild.gigabytes), at_most=4),
        Figure(f"{name}: rebuild, seconds", rebuild.seconds),
        Figure(f"{name}: rebuild, over the first build", rebuild.seconds / first.seconds, at_most=0.2),
        Figure(f"{name}: a screen on one past day, over the rebuild", screen / rebuild.seconds, at_most=0.01),
        _unchanged(name, folder, rebuild),
    ]
