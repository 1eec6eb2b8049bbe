"""A bar on a terminal, a line now and then in a log, and never a failure."""

import os
import subprocess
import sys

import pytest

from thai_ratios import progress

JOB = """
import sys, time
from thai_ratios import progress
progress.SECONDS_BETWEEN_LOG_LINES = 0
with progress.progress_bar("Reading", 3, "files") as advance:
    for _ in range(3):
        time.sleep(0.11)
        advance()
        progress.say("a line")
with progress.forgiving_output():
    print("x" * 100_000)
"""
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX terminals and pipes")


def test_a_log_gets_a_line_now_and_then_with_the_time_left(monkeypatch, capsys):
    clock = iter([0, 5, 20, 25, 40, 200])
    monkeypatch.setattr(progress, "time", type("Clock", (), {"monotonic": lambda: next(clock)}))
    with progress.progress_bar("Reading", 2000, "workbooks") as advance:
        for count in (100, 100, 100, 700, 1000):
            advance(count)
    assert capsys.readouterr() == (
        "Reading: 200 of 2,000 workbooks, about 3 min left\nReading: 1,000 of 2,000 workbooks, about 40 s left\n",
        "",
    )


@pytest.mark.parametrize(("is_even", "later"), [(True, ", about 30 s left"), (False, "")])
def test_a_slow_start_or_uneven_steps_give_no_wild_estimate(monkeypatch, capsys, is_even, later):
    clock = iter([0, 15, 30])
    monkeypatch.setattr(progress, "time", type("Clock", (), {"monotonic": lambda: next(clock)}))
    with progress.progress_bar("Building", 190, "tables", is_even) as advance:
        advance()
        advance(94)
    assert capsys.readouterr().out == f"Building: 1 of 190 tables\nBuilding: 95 of 190 tables{later}\n"


@posix_only
def test_a_terminal_gets_a_bar_with_the_time_left():
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    subprocess.run([sys.executable, "-c", JOB], stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    shown = os.read(screen, 10_000).decode()
    os.close(screen), os.close(terminal)
    assert "Reading:  67%|" in shown and "2/3 files" in shown and " left]" in shown


@posix_only
@pytest.mark.parametrize("redirection", ["| true", ">&-", ">&- 2>&-", "> /dev/full", "> /dev/full 2>&1"])
def test_a_failed_write_does_not_stop_the_job(redirection):
    if "full" in redirection and not os.path.exists("/dev/full"):
        pytest.skip("needs /dev/full")
    command = ["bash", "-o", "pipefail", "-c", f'"$0" -c "$1" {redirection}', sys.executable, JOB]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60)
    assert result.returncode == 0, result.stderr
    warning = "warning: standard output cannot be written: No space left on device.\n"
    assert result.stderr == (warning if redirection == "> /dev/full" else "")
