"""Real processes: whatever happens to a build, the output is the last good warehouse or the complete new one."""

import os
import shutil
import signal
import subprocess
import sys

import duckdb
import pytest
from support import COMMAND, PROJECT, SAMPLE, query, run

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
AS_OF = "select as_of::varchar from marts.build_info"


@pytest.fixture
def output(sample_warehouse, tmp_path):
    return shutil.copy(sample_warehouse, tmp_path / "warehouse.duckdb")


def started(output, stage, *flags):
    """A build that has just announced `stage`."""
    command = [*COMMAND, "build", "--input", SAMPLE, "--output", output, "--force", *flags]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
    assert any(line.startswith(stage) for line in process.stdout)
    return process


def leftovers(output):
    return [path.name for path in output.parent.iterdir() if path != output and path.suffix != ".lock"]


@posix_only
@pytest.mark.parametrize(
    ("stage", "stop"),
    [
        ("Reading", "SIGKILL"),
        ("Matching", "SIGKILL"),
        ("Writing", "SIGKILL"),
        ("Matching", "SIGINT"),
        ("Starting", "SIGTERM"),
    ],
)
def test_a_stopped_build_leaves_the_old_file_and_the_next_clears_up(output, stage, stop):
    before, number = output.read_bytes(), getattr(signal, stop)
    with started(output, stage) as process:
        process.send_signal(number)
        assert "Traceback" not in process.stdout.read()
    assert process.returncode == (-number if stop == "SIGKILL" else 128 + number)
    assert output.read_bytes() == before
    assert bool(leftovers(output)) == (stop == "SIGKILL")

    assert run("build", "--input", SAMPLE, "--output", output).returncode == 0
    assert leftovers(output) == []


@posix_only
def test_open_readers_do_not_block_a_build_and_a_second_build_cannot_mix_with_it(output):
    # A SQL client's default is to open a file for writing, which locks out everybody else.
    with duckdb.connect(output) as reader, started(output, "Starting", "--as-of", "2025-12-31") as first:
        second = run("build", "--input", SAMPLE, "--output", output, "--force")
        assert second.returncode == 3 and "Another build" in second.stderr
        summary = first.stdout.read()
        assert first.wait() == 0, summary
        assert reader.execute(AS_OF).fetchall() == [(None,)]
    assert query(output, AS_OF) == [("2025-12-31",)]
    assert all(heading in summary for heading in ("Companies", "Periods", "Values", "Findings"))


@posix_only
def test_a_full_disk_leaves_the_old_file(output):
    import resource

    before = output.read_bytes()
    limit = (1_000_000, 1_000_000)
    arguments = ["build", "--input", SAMPLE, "--output", output, "--force"]
    result = run(*arguments, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, limit))
    assert result.returncode == 4 and "Traceback" not in result.stderr
    assert output.read_bytes() == before and leftovers(output) == []


def test_a_failed_data_test_leaves_the_old_file_and_new_options_need_no_new_parse(output, tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    for name in ("command_macros", "macros", "models", "seeds", "scripts", "tests/dbt"):
        shutil.copytree(PROJECT / name, project / name)
    shutil.copy(PROJECT / "dbt_project.yml", project)
    (project / "tests/dbt/always_fails.sql").write_text("select * from {{ ref('accounts') }}")
    before = output.read_bytes()
    environment = os.environ | {"PYTHONPATH": str(project / "scripts"), "XDG_CACHE_HOME": str(project)}
    parses = set()
    for flags in ([], ["--as-of", "2025-03-31", "--first-reported", "--skip-invalid", "--memory-limit", "900MB"]):
        result = run("build", "--input", SAMPLE, "--output", output, *flags, env=environment)
        assert result.returncode == 4 and "always_fails" in result.stderr
        assert output.read_bytes() == before
        parses |= {(path, path.stat().st_mtime_ns) for path in (project / "thai-ratios" / "parses").iterdir()}
    assert len(parses) == 1


def test_unchanged_input_does_not_start_dbt(output):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], "build", "--input", SAMPLE, "--output", output]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert result.returncode == 0 and "up to date" in result.stdout
    assert "duckdb" in result.stderr and "dbt.cli" not in result.stderr


@pytest.mark.parametrize("kind", ["database", "text"])
def test_somebody_elses_file_is_not_overwritten_without_the_flag(tmp_path, kind):
    output = tmp_path / "mine.duckdb"
    if kind == "text":
        output.write_text("my notes")
    else:
        with duckdb.connect(output) as connection:
            connection.execute("create table mine as select 1 as one")
    before = output.read_bytes()
    result = run("build", "--input", SAMPLE, "--output", output)
    assert result.returncode == 1 and "--overwrite" in result.stderr
    assert output.read_bytes() == before
    with started(output, "Reading", "--overwrite") as process:
        process.kill()


def test_an_input_file_is_never_the_output(tmp_path):
    folder = shutil.copytree(SAMPLE, tmp_path / "in")
    result = run("build", "--input", folder, "--output", folder / "companies.csv", "--overwrite")
    assert result.returncode == 1 and "one of the input files" in result.stderr
