"""The command as a wheel or a git URL installs it, away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from support import PROJECT, query


def install(source, target):
    command = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation", "--target"]
    subprocess.run([*command, target, source], check=True, capture_output=True)
    return {path.relative_to(target) for path in (target / "thai_ratios").rglob("*") if "__pycache__" not in path.parts}


@pytest.mark.skipif(not (PROJECT / ".git").exists() or not shutil.which("git"), reason="needs git and a git checkout")
def test_an_installed_command_builds_from_any_folder_and_writes_nothing_into_itself(tmp_path):
    clone, site = tmp_path / "clone", tmp_path / "site"
    subprocess.run(["git", "clone", "--quiet", PROJECT, clone], check=True)
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", clone], check=True, capture_output=True)
    [wheel] = (clone / "dist").glob("*.whl")
    assert install(wheel, site) == install(f"git+{clone.as_uri()}", tmp_path / "from_git")
    shutil.rmtree(clone)

    before = {path: path.stat().st_mtime_ns for path in site.rglob("*")}
    environment = os.environ | {"PYTHONPATH": str(site), "XDG_CACHE_HOME": str(tmp_path)}
    result = subprocess.run(
        [
            sys.executable,
            "-c",
            "import sys, thai_ratios.cli as c; print(c.__file__); sys.exit(c.main())",
            "build",
            "--sample",
        ],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stderr
    assert result.stdout.startswith(str(site))
    assert query(tmp_path / "warehouse.duckdb", "select count(roe_pct) > 0 from marts.efin_ratios_general") == [(True,)]
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*")} == before
