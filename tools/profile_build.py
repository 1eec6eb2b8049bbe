"""Builds a folder in this process, and prints what each dbt node cost."""

import sys
import tempfile
import time
from pathlib import Path
from typing import Any
from unittest.mock import patch

from thai_ratios import cli
from thai_ratios.building import dbt_run, local


def main(folder: str, *flags: str) -> None:
    marks = [("reading files, starting dbt", time.monotonic(), time.process_time())]

    def mark(name: str) -> None:
        marks.append((name, time.monotonic(), time.process_time()))

    class Marks(dbt_run._Progress):
        EVENTS = ("NodeStart", "FinishedRunningStats")

        def __call__(self, event: Any) -> None:
            if event.info.name == "NodeStart":
                mark(event.data.node_info.node_name)
            elif event.info.name == "FinishedRunningStats":
                mark("summary, publishing")

    # One node at a time, so that each is charged for its own work.
    local.DBT_THREADS = 1
    with tempfile.TemporaryDirectory() as work, patch.object(dbt_run, "_Progress", Marks):
        cli.main(["build", "--input", folder, "--output", str(Path(work, "profiled.duckdb")), *flags])
    mark("end")
    steps = [(end[2] - start[2], end[1] - start[1], start[0]) for start, end in zip(marks, marks[1:], strict=False)]
    steps.sort(reverse=True)
    rest = (sum(step[0] for step in steps[20:]), sum(step[1] for step in steps[20:]), f"{len(steps) - 20} other nodes")
    print(f"{'CPU s':>7} {'wall s':>7}")
    for cpu, wall, name in [*steps[:20], rest]:
        print(f"{cpu:7.2f} {wall:7.2f}  {name}")


if __name__ == "__main__":
    main(*sys.argv[1:])
