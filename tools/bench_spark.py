"""Times one whole `thai-ratios build --target` on a local Spark: python tools/bench_spark.py COMPANIES"""

import argparse
import json
import os
import sys
import tempfile
import time
from pathlib import Path

from market import write_market
from pyspark.sql import SparkSession

from thai_ratios import cli

SETTINGS = {
    "spark.master": "local[2]",
    "spark.driver.memory": "4g",
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m -XX:+UseParallelGC",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.codegen.wholeStage": "false",
}


def processor_seconds() -> float:
    """This process's, and that of the children that have ended."""
    return sum(os.times()[:4])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("companies", type=int)
    companies = parser.parse_args().companies
    target = {"type": "spark", "method": "session", "host": "127.0.0.1", "schema": "default"}
    profile = {"thai_ratios": {"outputs": {"local": {**target, "server_side_parameters": SETTINGS}}}}
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("profiles.yml").write_text(json.dumps(profile))
        write_market(Path("input"), companies)

        started, used = time.monotonic(), processor_seconds()
        if status := cli.main(["build", "--target", "local", "--profiles-dir", "."]):
            sys.exit(status)
        seconds = time.monotonic() - started

        spark = SparkSession.builder.getOrCreate()
        [(lines,)] = spark.sql("select count(*) from marts.statement_sources").collect()
        [(values,)] = spark.sql("select count(*) from marts.ratio_values").collect()
        java = spark.sparkContext._gateway.proc
        spark.stop()
        java.stdin.close()
        java.wait()
        print(f"{companies:,} companies, {lines:,} lines, {values:,} values")
        print(f"{seconds:.0f} s elapsed, {processor_seconds() - used:.0f} s of processor time")


if __name__ == "__main__":
    main()
