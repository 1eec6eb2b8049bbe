"""`build --target` on a local Spark. The command runs in this process, so that the tests share its session."""

import json
import re

import pytest
from comparison import MARTS, assert_same_mart
from pyspark.sql import SparkSession
from support import write_csv

from thai_ratios.cli import main
from thai_ratios.engines.engine import Schemas
from thai_ratios.engines.profile import read_target
from thai_ratios.engines.spark import Spark
from thai_ratios.errors import BuildInProgress

SETTINGS = {
    "spark.master": "local[2]",
    "spark.driver.memory": "4g",
    # A short run spends more on optimising Java than it gets back.
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m -XX:+UseParallelGC",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.ui.retainedExecutions": "10000",
}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """Spark keeps its catalogue and tables in the working folder."""
    folder = tmp_path_factory.mktemp("spark")
    target = {"type": "spark", "method": "session", "host": "127.0.0.1", "schema": "default"}
    target["server_side_parameters"] = SETTINGS
    (folder / "profiles.yml").write_text(json.dumps({"thai_ratios": {"outputs": {"local": target}}}))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        yield folder
        if session := SparkSession.getActiveSession():
            gateway = session.sparkContext._gateway
            session.stop()
            gateway.shutdown()
            # The JVM ends when its input does.
            gateway.proc.stdin.close()
            gateway.proc.wait()


def build(folder, *flags):
    return main(["build", "--input", str(folder), "--target", "local", "--profiles-dir", ".", *flags])


@pytest.fixture(scope="module")
def spark(home, mixed_folder):
    assert build(mixed_folder, "--skip-invalid", "--verbose") == 0
    return SparkSession.builder.getOrCreate()


@pytest.fixture(scope="module")
def plans(spark):
    """The physical plan of each statement that wrote one of the build's tables."""
    executions = spark._jsparkSession.sharedState().statusStore().executionsList()
    found = {}
    for place in range(executions.size()):
        plan = executions.apply(place).physicalPlanDescription()
        written = re.search(r"InsertIntoHadoopFsRelationCommand \S*/marts\w*\.db/(?:thai_ratios_incoming_)?(\w+)", plan)
        if written:
            found[written[1]] = found.get(written[1], "") + plan
    return found


def test_no_step_gathers_companies_into_one_partition(plans):
    assert {"int_table_amounts", "int_flow_windows", "int_sec_ratios", *MARTS} <= plans.keys()
    # These hold no company: a single row about the run, and the numbered list of the user's own formulas.
    assert {table for table, plan in plans.items() if "SinglePartition" in plan} == {"build_info", "int_own_ratios"}


def test_the_windows_behind_ratios_are_shuffled_by_company(plans):
    for table in ("int_periods", "int_flow_windows", "int_efin_ratios", "int_sec_ratios"):
        assert "Window " in plans[table]
        assert set(re.findall(r"windowspecdefinition\((\w+)#", plans[table])) == {"symbol"}


@pytest.mark.parametrize("mart", MARTS)
def test_mart_equals_duckdbs(spark, duckdb_warehouse, mart):
    table = spark.table(f"marts.{mart}")
    assert_same_mart(duckdb_warehouse, mart, table.columns, table.collect())


def test_bad_input_is_named_and_leaves_only_the_old_marts(spark, tmp_path, capsys):
    before = spark.table("marts.build_info").collect()
    write_csv(tmp_path / "companies.csv", [{"symbol": "ONE", "statement_type": "general"}])
    write_csv(tmp_path / "statement_lines.csv", [{"symbol": "ONE", "period_end": "2024-12-31", "cash": "lots"}])
    assert build(tmp_path) == 1
    assert "statement_lines.csv, row 2" in capsys.readouterr().err
    assert spark.table("marts.build_info").collect() == before
    assert {row[0] for row in spark.sql("show schemas").collect()} == {"default", "marts"}
    assert sorted(row.tableName for row in spark.sql("show tables in marts").collect()) == MARTS


def test_publishing_replaces_tables_only_once_all_are_written(home):
    schemas = Schemas("small")
    engine = Spark(read_target(home, "thai_ratios", "local").connect(), schemas, home)

    def publish(retired=(), **marts):
        with engine.reserved():
            with pytest.raises(BuildInProgress), engine.reserved():
                pass
            engine.query(f"create schema {schemas.marts}")
            for mart, value in marts.items():
                engine.query(f"create view {schemas.marts}.{mart} as select {value} as value")
            engine.publish(dict.fromkeys(marts, "It's ours."), retired)

    def published():
        return {table: engine.query(f"select * from small.{table}")[0][0] for table in engine.comments("small")}

    publish(build_info=1, ratios=1, old=1)
    with pytest.raises(Exception, match="disk full"):
        publish(build_info=2, ratios="cast(raise_error('disk full') as int)")
    assert published() == {"build_info": 1, "ratios": 1, "old": 1}
    publish(["old"], build_info=3, ratios=3)
    assert published() == {"build_info": 3, "ratios": 3}
    assert engine.comments("small")["ratios"] == "It's ours."
    engine.query("drop schema small cascade")
