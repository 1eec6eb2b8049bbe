"""Inputs that can be misread without notice: each value is right, or says that it may not be."""

import pytest
from support import PROJECT, query, read_csv, shared_data

EXPECTED = PROJECT.parent / "shared" / "data" / "doubts" / "expected.csv"
ROWS = read_csv(EXPECTED) if EXPECTED.exists() else []
VALUES = """
    select symbol, cast(period_end as text), rulebook, ratio, value from marts.ratio_values where basis = 'consolidated'
    union all
    select symbol, cast(period_end as text), 'current_valuation', 'pe', pe from marts.current_valuation
"""
CAVEATS = """
    select symbol, cast(period_end as text), rulebook, ratio from marts.ratio_caveats where basis = 'consolidated'
    union all
    select symbol, cast(period_end as text), 'current_valuation', ratio from marts.valuation_caveats
"""


@pytest.fixture(scope="module")
def results(build_once):
    warehouse = build_once("doubts", shared_data("doubts") / "input", "--skip-invalid")
    return {row[:4]: row[4] for row in query(warehouse, VALUES)}, set(query(warehouse, CAVEATS))


def is_accepted(row, value, has_caveat):
    is_flagged = value is None or has_caveat
    if row["accept"] == "exact":
        return not is_flagged and value == pytest.approx(float(row["value"]), rel=1e-9)
    return is_flagged or (row["accept"] == "or_flagged" and value == pytest.approx(float(row["value"]), rel=0.01))


@pytest.mark.parametrize("symbol", sorted({row["symbol"] for row in ROWS}))
def test_each_value_is_right_or_flagged(results, symbol):
    values, caveats = results
    keyed = {(symbol, row["period_end"], row["rulebook"], row["ratio"]): row for row in ROWS if row["symbol"] == symbol}
    assert any(key[0] == symbol for key in values)
    wrong = {
        key: values.get(key) for key, row in keyed.items() if not is_accepted(row, values.get(key), key in caveats)
    }
    assert wrong == {}
