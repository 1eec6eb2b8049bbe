"""Installs an earlier release from this repository's history, for the tests of the promises and the benchmark."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[1]
# Each release's commit, and the format of the warehouses that it writes. A new release is one more row.
RELEASES = {"b40eae1": 1, "57a6154": 2}


@dataclass(frozen=True)
class Release:
    checkout: Path
    site: Path

    @property
    def environment(self) -> dict[str, str]:
        """Under this, `python -m thai_ratios` is the release, on the libraries that are installed today."""
        return os.environ | {"PYTHONPATH": str(self.site), "XDG_CACHE_HOME": str(self.site.with_name("cache"))}


def is_in_history(commit: str) -> bool:
    try:
        return subprocess.run(["git", "cat-file", "-e", commit], cwd=REPOSITORY, capture_output=True).returncode == 0
    except OSError:
        return False


def install(commit: str, folder: Path) -> Release:
    release = Release(folder / "checkout", folder / "site")
    if not release.site.exists():
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", REPOSITORY, release.checkout], check=True)
        subprocess.run(["git", "checkout", "--quiet", "--detach", commit], cwd=release.checkout, check=True)
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation"]
        subprocess.run([*pip, "--target", release.site, release.checkout], check=True, capture_output=True)
    return release
