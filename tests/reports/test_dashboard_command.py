"""What `thai-ratios dashboard` does before it needs Streamlit. The pages are tested in tests/browser."""

import subprocess
import sys

import pytest
from support import run

WITHOUT_STREAMLIT = "import sys; sys.modules['streamlit'] = None; from thai_ratios.cli import main; sys.exit(main())"


def test_without_the_extra_it_says_how_to_install_it(sample_warehouse):
    command = [sys.executable, "-c", WITHOUT_STREAMLIT, "dashboard", "--warehouse", sample_warehouse]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60)
    assert result.returncode == 1
    assert "pip install 'thai-ratios[dashboard]'" in result.stderr
    assert "Traceback" not in result.stderr


def test_a_missing_warehouse_is_named(tmp_path):
    result = run("dashboard", "--warehouse", tmp_path / "absent.duckdb", timeout=60)
    assert result.returncode == 1
    assert f"There is no warehouse at {tmp_path / 'absent.duckdb'}" in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_another_kind_of_file_is_refused(tmp_path):
    (tmp_path / "notes.duckdb").write_text("not a database")
    result = run("dashboard", "--warehouse", tmp_path / "notes.duckdb", timeout=60)
    assert result.returncode == 1
    assert "is not a thai-ratios warehouse" in result.stderr


@pytest.mark.parametrize("port", ["0", "65536", "http"])
def test_a_port_must_be_one(port):
    result = run("dashboard", "--port", port, timeout=60)
    assert result.returncode == 2
    assert "is not a port from 1 to 65535" in result.stderr
