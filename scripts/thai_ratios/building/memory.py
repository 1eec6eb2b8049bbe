"""How much memory DuckDB may use, on a machine or in a container."""

import os
import re
from contextlib import suppress
from pathlib import Path

import duckdb

MB_FOR_A_THREAD = 400
USUAL_MB = 2500
# dbt, Python and what DuckDB does not count need the rest.
SHARE_OF_MEMORY = 0.5


def default_memory_limit() -> str:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    caps = [int(size * SHARE_OF_MEMORY / 10**6) for size in memory_sizes()]
    return f"{min([max(USUAL_MB, MB_FOR_A_THREAD * cores), *caps])}MB"


def memory_sizes(root: Path = Path("/")) -> list[int]:
    """In bytes: the machine's memory, and the limit of each control group that holds this process."""
    sizes = []
    with suppress(AttributeError, ValueError, OSError):
        sizes.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    groups = []
    with suppress(OSError):
        groups = re.findall(r"^\d+:(|[^:]*memory[^:]*):/(.*)$", (root / "proc/self/cgroup").read_text(), re.MULTILINE)
    for controller, group in groups:
        mount, names = ("memory", ["memory.limit_in_bytes"]) if controller else ("", ["memory.max", "memory.high"])
        # A container sees its own group at the top of the mount, whatever path it is told.
        for folder in (Path(group), *Path(group).parents):
            for name in names:
                with suppress(OSError, ValueError):
                    sizes.append(int((root / "sys/fs/cgroup" / mount / folder / name).read_text()))
    return [size for size in sizes if size > 0]


def limit_memory(connection: duckdb.DuckDBPyConnection, size: str) -> None:
    """Each of DuckDB's threads needs memory of its own, so a small limit on a large machine takes fewer."""
    connection.execute(f"set memory_limit = '{size}'")
    number, prefix = re.findall(r"([\d.]+) ?([MGT])", size.upper())[0]
    affordable = max(2, int(float(number) * 1000 ** "MGT".index(prefix) / MB_FOR_A_THREAD))
    [(threads,)] = connection.execute("select current_setting('threads')").fetchall()
    connection.execute(f"set threads = {min(threads, affordable)}")
