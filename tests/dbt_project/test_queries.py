"""Runs the examples of docs/queries.md on the sample."""

import re
import shlex
import shutil
import statistics

import pytest
from support import PROJECT, SAMPLE, query, read_csv, run

PAGE = (PROJECT / "docs" / "queries.md").read_text(encoding="utf-8")
EXAMPLES = {
    section.partition("\n")[0]: dict(re.findall(r"```(\w+)\n(.*?)```", section, re.DOTALL))
    for section in PAGE.split("\n## ")[1:]
}


@pytest.fixture
def rows_of(sample_warehouse):
    return lambda heading: query(sample_warehouse, EXAMPLES[heading]["sql"])


@pytest.fixture
def in_checkout(sample_warehouse, tmp_path, monkeypatch):
    shutil.copy(sample_warehouse, tmp_path / "warehouse.duckdb")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("heading", [heading for heading, blocks in EXAMPLES.items() if list(blocks) == ["sql"]])
def test_every_query_finds_something(rows_of, heading):
    assert rows_of(heading)


def test_the_value_screen_leaves_out_the_dear_and_the_loss_maker(rows_of):
    assert {row[0] for row in rows_of("A value screen")} == {"FAKELAND", "FAUXRICE", "TOYCO"}


def test_the_sector_ranking(rows_of):
    symbols, values, medians, percentiles, peers = zip(*rows_of("A sector ranking"), strict=True)
    assert (symbols[0], symbols[-1]) == ("MOCKTEA", "SHAMFISH")
    assert percentiles == (100, 75, 50, 25, 0)
    assert (set(medians), set(peers)) == ({statistics.median(values)}, {5})


def test_the_watch_list_starts_with_the_breach(rows_of):
    assert [(row[0], row[1], row[5]) for row in rows_of("A covenant watch list")] == [
        ("SHAMFISH", "Debt to equity", False),
        ("DEMO", "Net debt to EBITDA", True),
    ]


def test_pandas(in_checkout):
    names = {}
    exec(EXAMPLES["From pandas"]["python"], names)
    lines = read_csv(SAMPLE / "statement_lines.csv")
    given = {
        r["account"]: float(r["amount"]) for r in lines if (r["symbol"], r["period_end"]) == ("DEMO", "2025-12-31")
    }
    assert list(names["table"].columns) == [2022, 2023, 2024, 2025]
    expected = given["current_assets"] / given["current_liabilities"]
    assert names["table"].loc["current_ratio", 2025] == pytest.approx(expected)


def test_a_bi_tool(in_checkout, rows_of):
    result = run(*shlex.split(EXAMPLES["From a BI tool"]["sh"])[1:])
    assert result.returncode == 0, result.stderr
    assert sorted(row[0] for row in rows_of("From a BI tool")) == [
        "Demo Bank (fictional)",
        "Demo Leasing (fictional)",
        "Demo Personal Loans (fictional)",
    ]
