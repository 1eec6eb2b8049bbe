"""Times the reading of filed workbooks against openpyxl's loading of them.

Usage: python tools/bench_filings.py FOLDER
"""

import argparse
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import openpyxl

from thai_ratios.readers.filings import read_filing

TARGET = 0.1


def processor_seconds(read: Callable[[Path], object], path: Path) -> float:
    """One run, so that no cache is warm; processor time, so that other work on the machine does not count."""
    start = time.process_time()
    read(path)
    return time.process_time() - start


def read_statements(path: Path) -> object:
    return read_filing(path, f"filings/{path.parent.name}/{path.name}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder with .xlsx filings at any depth")
    folder = parser.parse_args().folder
    paths = sorted(path for path in folder.rglob("*") if path.suffix.lower() == ".xlsx")
    if not paths:
        parser.error(f"there is no .xlsx file under {folder}")
    warnings.filterwarnings("ignore", module="openpyxl")
    ours = [processor_seconds(read_statements, path) for path in paths]
    theirs = [processor_seconds(openpyxl.load_workbook, path) for path in paths]
    print("thai-ratios  openpyxl  workbook")
    for path, our_time, their_time in zip(paths, ours, theirs, strict=True):
        print(f"{our_time:9.2f} s {their_time:7.2f} s  {path.relative_to(folder)}")
    share = sum(ours) / sum(theirs)
    print(f"{sum(ours):9.2f} s {sum(theirs):7.2f} s  in all: {share:.3f} of openpyxl's time (target {TARGET})")
    return 0 if share <= TARGET else 1


if __name__ == "__main__":
    raise SystemExit(main())
