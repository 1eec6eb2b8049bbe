"""A program written against a release keeps working today."""

import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys

import duckdb
import openpyxl
import pytest
from support import PROJECT, query, run

PUBLIC_COLUMNS = """
    select table_schema, table_name, column_name, data_type from information_schema.columns
    where table_schema = 'marts' or table_name in ('int_measures', 'int_input_errors')
"""
PUBLIC_MACROS = ["ratio", "days", "status_name", "avg", "prev", "year_ago", "quarters_ago"]


def printed(*arguments, **options):
    result = run(*arguments, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def csv_rows(text):
    return list(csv.reader(io.StringIO(text)))


def project_text(project):
    paths = [path for folder in ("macros", "models") for path in (project / folder).rglob("*.*")]
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def paths_in(data, path=""):
    if isinstance(data, dict):
        return {found for key, value in data.items() for found in {f"{path}.{key}", *paths_in(value, f"{path}.{key}")}}
    return {found for item in data for found in paths_in(item, path)} if isinstance(data, list) else set()


def test_every_public_column_is_still_there_with_its_type(released_warehouse, todays_warehouse):
    before = set(query(released_warehouse, PUBLIC_COLUMNS))
    assert {"ratio_values", "int_measures", "int_input_errors"} <= {column[1] for column in before}
    assert before - set(query(todays_warehouse, PUBLIC_COLUMNS)) == set()


def test_every_command_flag_and_choice_is_still_there(release):
    commands = re.findall(r"^    (\w+)", printed("--help", env=release.environment), re.MULTILINE)
    assert "build" in commands
    for command in commands:
        before, now = printed(command, "--help", env=release.environment), printed(command, "--help")
        for pattern in (r"(?<![\w-])--?[a-z][\w-]*", r"(?<=[{,])\w+(?=[,}])"):
            assert set(re.findall(pattern, before)) - set(re.findall(pattern, now)) == set(), command


@pytest.mark.parametrize("flags", [[], ["--periods", "all", "--rulebook", "sec"], ["--changes"]])
@pytest.mark.parametrize(("form", "read"), [("json", json.loads), ("csv", csv_rows)])
def test_show_gives_programs_the_same_rows(release, released_warehouse, either_warehouse, flags, form, read):
    arguments = ["show", "DEMO", "--format", form, *flags, "--warehouse"]
    before = read(printed(*arguments, released_warehouse, env=release.environment))
    assert len(before) > 10
    assert read(printed(*arguments, either_warehouse)) == before


@pytest.mark.parametrize(
    "subject", [["DEMO", "sec.dscr"], ["DEMO", "efin.peg"], ["MAKER", "efin.roe_pct"], ["SHEET", "sec.ibd_to_equity"]]
)
def test_explain_keeps_every_json_key(release, released_warehouse, either_warehouse, subject):
    arguments = ["explain", *subject, "--format", "json", "--warehouse"]
    before = json.loads(printed(*arguments, released_warehouse, env=release.environment))
    now = json.loads(printed(*arguments, either_warehouse))
    assert len(paths_in(before)) > 10
    assert paths_in(before) - paths_in(now) == set()


def test_a_disclosure_has_the_same_figures_in_the_same_cells(release, released_warehouse, either_warehouse, tmp_path):
    def figures(warehouse, **options):
        printed("disclose", "DEMO", "--strict", "--warehouse", warehouse, "--output", tmp_path / "d.xlsx", **options)
        cells = [cell for row in openpyxl.load_workbook(tmp_path / "d.xlsx").worksheets[0].rows for cell in row]
        return {cell.coordinate: cell.value for cell in cells if isinstance(cell.value, int | float)}

    before = figures(released_warehouse, env=release.environment)
    assert len(before) > 50
    assert figures(either_warehouse) == pytest.approx(before)


def test_public_macros_take_the_arguments_that_they_took(release):
    def arguments(text, macro):
        return re.search(rf"{{%-? macro {macro}\((.*?)\) -?%}}", text, re.DOTALL)[1].split(", ")

    before, now = project_text(release.checkout), project_text(PROJECT)
    for macro in PUBLIC_MACROS:
        old, new = arguments(before, macro), arguments(now, macro)
        assert new[: len(old)] == old
        assert all("=" in added for added in new[len(old) :])


def test_every_dbt_variable_is_still_read(release):
    before, now = (set(re.findall(r"var\('(\w+)'", project_text(project))) for project in (release.checkout, PROJECT))
    assert "thai_ratios_as_of" in before
    assert before - now == set()


def test_the_releases_consumer_project_builds_on_todays_package(release, tmp_path):
    folder = shutil.copytree(release.checkout / "tests" / "consumer_project", tmp_path / "lender")
    for command in ("deps", "build"):
        result = subprocess.run(
            [sys.executable, "-c", "from dbt.cli.main import cli; cli()", command],
            cwd=folder,
            env=os.environ | {"THAI_RATIOS_CHECKOUT": str(PROJECT)},
            capture_output=True,
            encoding="utf-8",
        )
        assert result.returncode == 0, result.stdout + result.stderr
    with duckdb.connect(folder / "lender.duckdb", read_only=True) as connection:
        its_own = connection.execute("select cash_return_pct, status from marts.cash_return order by period_end")
        assert its_own.fetchall() == [(None, "missing_input"), (pytest.approx(108 * 100 / ((800 + 1000) / 2)), "ok")]
        ours = connection.execute("select max(debt_to_equity) from credit_thai_ratios_marts.set_ratios_general")
        assert ours.fetchall() == [(pytest.approx(500 / 300),)]
