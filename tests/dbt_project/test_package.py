"""Another dbt project installs this one, feeds it its own tables and adds a ratio."""

import json
import os
import shutil
import subprocess
import sys
from datetime import date

import duckdb
import pytest
from support import PROJECT, SAMPLE, read_csv


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = shutil.copytree(PROJECT / "tests" / "consumer_project", tmp_path_factory.mktemp("package") / "lender")
    # The database is fresh until the first build.
    for command in ("deps", "docs generate", "build --empty", "build"):
        result = subprocess.run(
            [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "--warn-error", *command.split()],
            cwd=folder,
            env={**os.environ, "THAI_RATIOS_CHECKOUT": str(PROJECT)},
            capture_output=True,
            encoding="utf-8",
        )
        assert result.returncode == 0, result.stdout + result.stderr
    with duckdb.connect(folder / "lender.duckdb", read_only=True) as connection:
        yield folder, lambda sql: connection.execute(sql).fetchall()


# One test, so that parallel workers do not each build the project.
def test_a_project_gets_our_marts_and_its_own_ratio_and_keeps_its_names(built):
    folder, lender = built
    nodes = json.loads((folder / "target" / "manifest.json").read_text(encoding="utf-8"))["nodes"].values()
    marts = {node["name"] for node in nodes if node["schema"] == "credit_thai_ratios_marts"}
    public = {node["name"] for node in nodes if node.get("access") == "public"}
    assert public == marts | {"int_measures", "int_input_errors"}

    ours = lender("select period_end, debt_to_equity from credit_thai_ratios_marts.set_ratios_general order by 1")
    assert ours == [(date(2023, 12, 31), pytest.approx(500 / 300)), (date(2024, 12, 31), pytest.approx(600 / 400))]

    its_own = lender("select cash_return_pct, status from marts.cash_return order by period_end")
    assert its_own == [(None, "missing_input"), (pytest.approx(108 * 100 / ((800 + 1000) / 2)), "ok")]

    assert lender("select * from credit.companies") == [("ACME", "general", "Bangkok")]
    outside_our_schemas = lender(
        """
        select table_schema || '.' || table_name from information_schema.tables
        where table_schema not in ('credit_thai_ratios_marts', 'credit_thai_ratios_workings') order by 1
        """
    )
    assert [name for (name,) in outside_our_schemas] == [
        "credit.accounts",
        "credit.borrower_lines",
        "credit.companies",
        "credit.ledger",
        "marts.cash_return",
    ]


def test_a_project_builds_on_a_warehouse_that_the_command_made(sample_warehouse, tmp_path):
    folder = shutil.copytree(PROJECT / "tests" / "reader_project", tmp_path / "analyst")
    environment = {"THAI_RATIOS_CHECKOUT": str(PROJECT), "THAI_RATIOS_WAREHOUSE": str(sample_warehouse)}
    for command in ("deps", "build"):
        result = subprocess.run(
            [sys.executable, "-c", "from dbt.cli.main import cli; cli()", command],
            cwd=folder,
            env=os.environ | environment,
            capture_output=True,
            encoding="utf-8",
        )
        assert result.returncode == 0, result.stdout + result.stderr
    lines = [row for row in read_csv(SAMPLE / "statement_lines.csv") if row["symbol"] == "DEMO"]
    amounts = {(row["account"], row["period_end"]): float(row["amount"]) for row in lines}
    cash_flow = sum(
        amount for (account, day), amount in amounts.items() if (account, day[:4]) == ("operating_cash_flow", "2025")
    )
    assets = (amounts["total_assets", "2024-12-31"] + amounts["total_assets", "2025-12-31"]) / 2
    with duckdb.connect(folder / "analyst.duckdb", read_only=True) as connection:
        sql = "select cash_return_pct from cash_return join returns using (symbol, basis, period_end)"
        found = connection.execute(f"{sql} where symbol = 'DEMO' and period_end = '2025-12-31'").fetchall()
    assert found == [(pytest.approx(100 * cash_flow / assets),)]
