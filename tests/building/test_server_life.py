"""What a shared server does to a build: other users, permissions, stray files, damage and containers."""

import os
import shutil
import stat
import subprocess
import sys
from contextlib import ExitStack

import duckdb
import pytest
from permissions import SOMEBODY_ELSE, needs_other_users, needs_permissions, run_unprivileged, unprivileged
from support import COMMAND, SAMPLE, query, run

from thai_ratios import replacing
from thai_ratios.building import memory, project, publishing
from thai_ratios.building.freshness import is_up_to_date
from thai_ratios.building.previous import copy_previous
from thai_ratios.errors import UserError
from thai_ratios.readers import files

READERS = 54322


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch, request):
    if "rebuild" not in request.node.name:
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))


@pytest.fixture
def output(sample_warehouse, tmp_path):
    return shutil.copy(sample_warehouse, tmp_path / "warehouse.duckdb")


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(SAMPLE, tmp_path / "input")


def access(path):
    return path.stat().st_gid, stat.S_IMODE(path.stat().st_mode)


def leave_a_foreign_log(output):
    """As a client does that had the replaced file open for writing, and died."""
    script = "import duckdb, os, sys; c = duckdb.connect(sys.argv[1]); c.execute('create table t (a int)'); os._exit(0)"
    other = output.with_name("other.duckdb")
    subprocess.run([sys.executable, "-c", script, other], check=True)
    other.unlink()
    return other.with_name("other.duckdb.wal").rename(f"{output}.wal")


@needs_other_users
def test_a_second_user_rebuilds_with_nobody_reading_the_log_and_a_question_mark_in_the_path(sample_warehouse, tmp_path):
    shared = tmp_path / "what?"
    killed, lock = shared / ".w.duckdb.building", shared / ".w.duckdb.lock"
    killed.mkdir(parents=True)
    (killed / "left").touch(), lock.touch(0o644)
    output = shutil.copy(sample_warehouse, shared / "w.duckdb")
    output.chmod(0o640)
    for path in (killed, lock, output):
        os.chown(path, SOMEBODY_ELSE, READERS)

    command = [*COMMAND, "build", "--sample", "--output", output, "--as-of", "2025-06-30"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, extra_groups=[READERS], **pipes, **unprivileged()) as process:
        try:
            assert process.stdout.readline().startswith(b"Reading")
            process.stdout.close()
            assert (process.wait(timeout=300), process.stderr.read()) == (0, b"")
        finally:
            process.kill()
    assert query(output, "select as_of::varchar from marts.build_info") == [("2025-06-30",)]
    lost = "select symbol, needs_attention from marts.changes where kind = 'company_lost'"
    assert query(output, lost) == [("NEWBIE", False)]
    assert access(output) == (READERS, 0o640)


@needs_permissions
@pytest.mark.parametrize(
    ("closed", "mode", "named"),
    [
        ("filings/DEMO", 0o000, "filings/DEMO: This folder cannot be opened"),
        ("filings/DEMO", 0o444, "filings/DEMO/a.xlsx: It cannot be opened"),
        ("factsheets", 0o000, "factsheets: This folder cannot be opened"),
        (".", 0o000, "input cannot be opened"),
    ],
)
def test_an_unreadable_folder_stops_the_build_by_name(folder, output, closed, mode, named):
    (folder / closed).mkdir(parents=True, exist_ok=True)
    (folder / closed / "a.xlsx").touch()
    (folder / closed).chmod(mode)
    result = run_unprivileged("build", "--input", folder, "--output", output)
    (folder / closed).chmod(0o755)
    assert result.returncode == 1 and f"{named}: Permission denied" in result.stderr


@needs_permissions
def test_filings_behind_a_broken_link_are_not_passed_over(folder):
    (folder / "filings").symlink_to(folder / "unmounted")
    [refusal] = [file.refusal for file in files.find_files(folder) if file.kind == "filings"]
    assert "cannot be opened" in refusal.en


@needs_permissions
@pytest.mark.parametrize("command", [["show", "DEMO", "--warehouse"], ["build", "--sample", "--output"]])
def test_a_file_that_may_not_be_read_is_called_that(output, command):
    output.chmod(0o000)
    result = run_unprivileged(*command, output)
    assert result.returncode == 1 and "cannot be read: Permission denied" in result.stderr


@needs_permissions
def test_a_folder_that_may_not_be_written_is_called_that(output):
    output.parent.chmod(0o555)
    result = run_unprivileged("build", "--sample", "--output", output)
    output.parent.chmod(0o755)
    assert result.returncode == 1 and "no permission to write in" in result.stderr


@needs_permissions
def test_export_keeps_a_files_mode(output, tmp_path):
    (tmp_path / "companies.csv").touch(0o600)
    result = run("export", "--warehouse", output, "--output", tmp_path, "--tables", "companies", "--format", "csv")
    assert result.returncode == 0 and (tmp_path / "companies.csv").stat().st_size > 0
    assert access(tmp_path / "companies.csv")[1] == 0o600


@needs_other_users
def test_a_group_that_cannot_be_kept_is_reported_and_its_rights_pass_to_no_other(output, tmp_path):
    old = tmp_path / "companies.parquet"
    old.touch(0o640)
    os.chown(old, -1, READERS)
    result = run_unprivileged("export", "--warehouse", output, "--output", tmp_path, "--tables", "companies")
    assert result.returncode == 0 and f"loses its group, {READERS}" in result.stderr
    assert access(old) == (os.getegid(), 0o600)


def test_a_stray_log_is_named_and_calls_for_a_new_build(output, tmp_path):
    [(fingerprint,)] = query(output, "select fingerprint from marts.build_info")
    leave_a_foreign_log(output)
    with pytest.raises(UserError, match=r"cannot be opened with warehouse\.duckdb\.wal"):
        query(output, "select 1")
    assert not is_up_to_date(output, fingerprint, tmp_path, overwrite=False)


@pytest.mark.parametrize("is_hash_known", [True, False])
@pytest.mark.parametrize("damage", ["a block", "a view"])
def test_a_damaged_warehouse_is_not_up_to_date(output, tmp_path, damage, is_hash_known):
    [(fingerprint,)] = query(output, "select fingerprint from marts.build_info")
    if is_hash_known:
        assert is_up_to_date(output, fingerprint, tmp_path, overwrite=False)
    if damage == "a view":
        with duckdb.connect(output) as connection:
            connection.execute("drop view marts.ratio_values")
    else:
        blocks = "select distinct block_id from pragma_storage_info('{}') where block_id >= 0"
        wide, small = ({*query(output, blocks.format(name))} for name in ("workings.int_balances", "marts.build_info"))
        with output.open("r+b") as file:
            file.seek(3 * 4096 + max(wide - small)[0] * 2**18 + 1000)
            file.write(b"rot")
    assert not is_up_to_date(output, fingerprint, tmp_path, overwrite=False)


@pytest.mark.parametrize(
    ("change", "is_current"),
    [
        ("delete from workings.int_balances where symbol = 'DEMO'", False),
        # As when another user has built the same input again.
        ("update marts.build_info set built_at = '2099-01-01T00:00:00Z'", True),
    ],
)
def test_an_edited_warehouse_is_not_up_to_date_but_a_later_build_is(output, tmp_path, change, is_current):
    [(fingerprint,)] = query(output, "select fingerprint from marts.build_info")
    assert is_up_to_date(output, fingerprint, tmp_path, overwrite=False)
    with duckdb.connect(output) as connection:
        connection.execute(change)
    assert is_up_to_date(output, fingerprint, tmp_path, overwrite=False) == is_current


def test_a_file_cut_short_is_called_damaged(output):
    os.truncate(output, 100_000)
    with pytest.raises(UserError, match="damaged or cut short"):
        query(output, "select 1")


def test_a_warehouse_too_damaged_to_compare_with_is_told_where_cron_mails_it(output, tmp_path, capsys):
    os.truncate(output, 100_000)
    assert copy_previous(output, tmp_path / "previous", "1GB") == {}
    assert capsys.readouterr().err.startswith(f"warning: {output} cannot be read whole")


def test_an_unchanged_file_is_not_read_again_but_one_edited_under_its_old_date_is(folder, monkeypatch):
    monkeypatch.setattr(files, "SETTLING_NANOSECONDS", -(10**9))
    first, read, read_through = files.find_files(folder), [], files._read_through
    monkeypatch.setattr(files, "_read_through", lambda path: read.append(path) or read_through(path))
    assert files.find_files(folder) == first and read == []

    edited, before = folder / "companies.csv", (folder / "companies.csv").stat()
    (folder / "edit").write_bytes(edited.read_bytes().replace(b"DEMO", b"OMED"))
    os.utime((folder / "edit").replace(edited), ns=(before.st_atime_ns, before.st_mtime_ns))
    assert [file.name for file in files.find_files(folder) if file not in first] == ["companies.csv"]
    assert read == [str(edited)]


def test_a_file_that_has_only_just_changed_is_always_read(folder, monkeypatch):
    monkeypatch.setattr(files, "SETTLING_NANOSECONDS", 3600 * 10**9)
    files.find_files(folder)
    monkeypatch.setattr(files, "_read_through", lambda path: ("read again", 1, True))
    assert {file.sha256 for file in files.find_files(folder)} == {"read again"}


@pytest.mark.parametrize(("refusals", "published", "kept"), [(3, "new", None), (10**6, "old", "new")])
def test_a_reader_on_windows_is_waited_for_and_the_finished_file_is_never_lost(
    tmp_path, monkeypatch, refusals, published, kept
):
    output, replace, tries = tmp_path / "w.duckdb", os.replace, iter(range(10**6))
    output.write_text("old")

    def as_on_windows(source, target):
        if target == output and next(tries) < refusals:
            raise PermissionError
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    monkeypatch.setattr(replacing, "PATIENCE_SECONDS", 0.3 if kept else 60)
    with publishing.work_folder(output) as work:
        (work / "built").write_text("new")
        if kept:
            with pytest.raises(UserError, match=r"The new warehouse is .*w\.duckdb\.new"):
                publishing.publish(work / "built", output)
        else:
            publishing.publish(work / "built", output)
    left = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert left == {"w.duckdb": published} | ({"w.duckdb.new": kept} if kept else {})


def test_stray_folders_among_the_seeds_change_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(project, "PROJECT", tmp_path)
    (tmp_path / "dbt_project.yml").touch()
    before = project.project_fingerprint.__wrapped__()
    for stray in ("seeds/.ipynb_checkpoints", "seeds/old.2025", "models/.git"):
        (tmp_path / stray).mkdir(parents=True)
        (tmp_path / stray / "accounts.csv").touch()
    assert project.project_fingerprint.__wrapped__() == before


@pytest.mark.parametrize(
    ("groups", "limits", "expected"),
    [
        ("0::/", {"memory.max": "2000000000"}, "1000MB"),
        ("0::/a/b", {"a/b/memory.max": "max", "a/memory.max": "3000000000"}, "1500MB"),
        ("4:memory:/docker/1f\n3:cpu:/", {"memory/memory.limit_in_bytes": "1000000000"}, "500MB"),
        ("0::/", {"memory.max": "max"}, "25600MB"),
    ],
)
def test_the_default_memory_limit_fits_the_container(tmp_path, monkeypatch, groups, limits, expected):
    texts = {"proc/self/cgroup": groups} | {f"sys/fs/cgroup/{name}": size for name, size in limits.items()}
    for name, text in texts.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    sizes = memory.memory_sizes
    monkeypatch.setattr(memory, "memory_sizes", lambda: sizes(tmp_path))
    monkeypatch.setattr(os, "sysconf", lambda name: 2**20, raising=False)
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: range(64), raising=False)
    assert memory.default_memory_limit() == expected


def test_a_small_limit_on_a_large_machine_takes_fewer_threads():
    with duckdb.connect(config={"threads": 64}) as connection:
        memory.limit_memory(connection, "1.6 gb")
        assert connection.execute("select current_setting('threads')").fetchall() == [(1600 // 400,)]


@pytest.mark.parametrize("trouble", ["a writer", "a stray log", "a lost table"])
def test_a_replaced_warehouse_in_trouble_is_compared_if_it_can_be_and_stops_no_build(output, tmp_path, trouble):
    hold = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    with ExitStack() as stack:
        if trouble == "a writer":
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
            stack.enter_context(subprocess.Popen([sys.executable, "-c", hold, output], **pipes)).stdout.readline()
        elif trouble == "a stray log":
            leave_a_foreign_log(output)
        else:
            with duckdb.connect(output) as connection:
                connection.execute("drop table workings.int_flows")
        copies = copy_previous(output, tmp_path / "previous", "500MB")
    if trouble == "a lost table":
        assert copies == {}
    else:
        assert duckdb.sql(f"select 1 from {copies['previous_flows']} where symbol = 'DEMO'").fetchall()
