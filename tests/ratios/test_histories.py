"""Every value, caveat and first-reported value of the untidy histories in ../shared/data."""

import pytest
from pytest import approx
from support import query, read_csv, shared_data

KEY = "symbol, cast(period_end as text), rulebook, ratio"


@pytest.fixture(scope="module")
def expected():
    rows = read_csv(shared_data("histories") / "expected.csv")
    return {(row["symbol"], row["period_end"], row["rulebook"], row["ratio"]): row for row in rows}


@pytest.fixture(scope="module")
def warehouse(build_once):
    return build_once("histories", shared_data("histories") / "input")


def assert_values(warehouse, expected, column):
    values = {row[:4]: row[4] for row in query(warehouse, f"select {KEY}, value from marts.ratio_values")}
    wanted = {key: approx(float(row[column]), rel=1e-9) if row[column] else None for key, row in expected.items()}
    assert {key: values[key] for key in wanted} == wanted


def test_values(warehouse, expected):
    assert_values(warehouse, expected, "value")


def test_first_reported_values(build_once, expected):
    warehouse = build_once("histories_first_reported", shared_data("histories") / "input", "--first-reported")
    assert_values(warehouse, expected, "first_reported")


def test_caveats_and_their_warnings(warehouse, expected):
    caveats = [row for row in query(warehouse, f"select {KEY}, caveat from marts.ratio_caveats") if row[:4] in expected]
    assert sorted(caveats) == sorted((*key, row["caveat"]) for key, row in expected.items() if row["caveat"])
    causes = "select kind, symbol from marts.findings where kind in (select caveat from marts.ratio_caveats)"
    assert sorted(query(warehouse, causes)) == sorted((row[4], row[0]) for row in caveats)


@pytest.mark.parametrize("mart", ["findings", "restatements"])
def test_rounding_is_neither_a_finding_nor_a_restatement(warehouse, mart):
    assert query(warehouse, f"select * from marts.{mart} where symbol in ('ROUNDED', 'TWICE')") == []
