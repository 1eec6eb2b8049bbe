"""The benchmark's market with notes, against the same market without them."""

import shutil
from pathlib import Path

from bench_runs import Figure, generated
from bench_workbooks import two_builds
from releases import REPOSITORY

DATA = REPOSITORY.parent / "shared" / "data" / "notes" / "input" / "filings"
# Of every twenty companies. About one listed company in fifteen is a lender, and most notes have nothing to give.
MIX = {"CPALL": ("general", 16), "GPSC": ("general", 2), "KBANK": ("bank", 1), "MTC": ("finance", 1)}


def _copy_filings(folder: Path, filings: int, with_notes: bool) -> None:
    """The same files under many symbols. A reading is kept by its path too, so each copy is read."""
    sources = [source for source, (_, count) in MIX.items() for _ in range(count)]
    rows: list[str] = []
    copied = 0
    while copied < filings:
        for source in sources:
            symbol = f"N{len(rows):04}"
            rows.append(f"{symbol},{MIX[source][0]}\n")
            left_out = None if with_notes else shutil.ignore_patterns("NOTES.*")
            # A company of one filing gets a folder for it, as the others have.
            inside = "filing" if (DATA / source / "FINANCIAL_STATEMENTS.XLSX").exists() else ""
            target = folder / "filings" / symbol / inside
            shutil.copytree(DATA / source, target, ignore=left_out, copy_function=shutil.copyfile)
            for path in (target, *target.iterdir()):
                path.chmod(0o755)
            copied += len(list(target.rglob("FINANCIAL_STATEMENTS.*")))
    (folder / "companies.csv").write_text("symbol,statement_type\n" + "".join(rows), encoding="utf-8")


def notes_market(work: Path, filings: int) -> list[Figure]:
    if not DATA.is_dir():
        print("The notes are left out: ../shared/data/notes is not beside this checkout.")
        return []
    (first, rebuild), (first_with, rebuild_with) = (
        two_builds(name, generated(work / f"{name}_{filings}", _copy_filings, filings, with_notes))
        for name, with_notes in {"without_notes": False, "with_notes": True}.items()
    )
    name = f"{filings:,} real filings"
    return [
        Figure(f"{name}: first build with notes, seconds", first_with.seconds),
        Figure(f"{name}: first build, with notes over without", first_with.seconds / first.seconds, at_most=3),
        Figure(f"{name}: rebuild, with notes over without", rebuild_with.seconds / rebuild.seconds, at_most=1.1),
    ]
