"""dbt alone, in a fresh copy of the project."""

import json
import os
import re
import shutil
import subprocess
import sys

import duckdb
import pytest
from support import PROJECT, query


def dbt(folder, *arguments):
    environment = {name: value for name, value in os.environ.items() if "DBT_" not in name}
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", *arguments]
    result = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stdout + result.stderr
    assert "WARNING" not in result.stdout, result.stdout


def artifact(folder, name):
    return json.loads((folder / "target" / name).read_text(encoding="utf-8"))


def test_docs_generate_and_build_need_no_step_before(tmp_path, sample_warehouse):
    for name in ("macros", "models", "seeds", "tests/dbt", "examples/sample"):
        shutil.copytree(PROJECT / name, tmp_path / name)
    for name in ("dbt_project.yml", "profiles.yml", ".dbtignore"):
        shutil.copy(PROJECT / name, tmp_path)
    for stray in (".ipynb_checkpoints", "old"):
        shutil.copytree(PROJECT / "seeds", tmp_path / "seeds" / stray)

    dbt(tmp_path, "docs", "generate")
    assert (tmp_path / "target" / "index.html").exists()
    manifest = artifact(tmp_path, "manifest.json")
    described = [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")]
    assert [node["name"] for node in described if not node["description"]] == []
    marts = [node for node in described if node["schema"] == "marts"]
    assert {node["contract"]["enforced"] for node in marts} == {True}
    manual = (PROJECT / "docs" / "engines.md").read_text(encoding="utf-8")
    public_macros = re.findall(r"`(\w+)\(", manual.split("| Macro | Gives |")[1].split("\n\n")[0])
    assert {bool(manifest["macros"][f"macro.thai_ratios.{name}"]["description"]) for name in public_macros} == {True}

    dbt(tmp_path, "build")
    statuses = {result["unique_id"]: result["status"] for result in artifact(tmp_path, "run_results.json")["results"]}
    assert {statuses[name] for name in manifest["unit_tests"]} == {"pass"}
    assert {statuses[name] for name, node in manifest["nodes"].items() if "key" in node["tags"]} == {"pass"}

    every_value = "select * from marts.ratio_values order by all"
    with duckdb.connect(tmp_path / "dev.duckdb", read_only=True) as connection:
        assert connection.execute(every_value).fetchall() == query(sample_warehouse, every_value)

    edited = tmp_path / "macros" / "formulas" / "ratios.sql"
    edited.write_text(edited.read_text(encoding="utf-8").replace("times=365", "times=360"), encoding="utf-8")
    dbt(tmp_path, "parse")
    formulas = artifact(tmp_path, "manifest.json")["nodes"]["model.thai_ratios.int_set_ratios"]["config"]["meta"]
    assert "* 360 /" in formulas["formula:ratio:collection_days"]["variants"][0]["formula"]
    assert_an_edit_of_any_formula_file_reaches_the_models(manifest["macros"])


def assert_an_edit_of_any_formula_file_reaches_the_models(macros):
    """See register_formula for why it must name the first macro of each such file."""
    registrar = "macro.thai_ratios.register_formula"
    files = {macro["original_file_path"] for macro in macros.values() if registrar in macro["depends_on"]["macros"]}
    for file in files | {"macros/formulas/shared_sums.sql"}:
        first = re.search(r"{%-? macro (\w+)", (PROJECT / file).read_text(encoding="utf-8"))[1]
        assert f"macro.thai_ratios.{first}" in [registrar, *macros[registrar]["depends_on"]["macros"]], file


@pytest.mark.parametrize(
    ("right", "wrong", "name"),
    [
        ("'total_liabilities', 'total_equity'", "'total_liabilities', 'abs(total_equity)'", "debt_to_equity"),
        ("figure('debt_service', 'debt_service')", "figure('debt_service', 'cash / ppe')", "debt_service"),
    ],
)
def test_a_formula_that_cannot_be_parsed_fails_by_name(tmp_path, right, wrong, name):
    for folder in ("macros", "models", "seeds", "tests/dbt"):
        shutil.copytree(PROJECT / folder, tmp_path / folder)
    for file in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(PROJECT / file, tmp_path)
    model = tmp_path / "models" / "intermediate" / "rulebooks" / "int_set_ratios.sql"
    model.write_text(model.read_text().replace(right, wrong))
    command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "compile", "--select", "int_formula_terms"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert result.returncode != 0
    assert f"Cannot parse the formula of {name}" in result.stdout
