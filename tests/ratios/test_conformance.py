"""Every cell that a separate implementation of the formulas worked out, in exact fractions."""

import math

from support import query, read_csv, shared_data


def same_number(ours, expected):
    if ours is None or expected == "":
        return ours is None and expected == ""
    return math.isclose(ours, float(expected), rel_tol=1e-9)


def by_key(rows, width):
    keyed = {tuple(map(str, row[:width])): row[width:] for row in rows}
    assert len(keyed) == len(rows)
    return keyed


def expected_rows(name, columns, width):
    rows = read_csv(shared_data("conformance") / name)
    return by_key([[row[column] for column in columns.split(", ")] for row in rows], width)


def assert_same_cells(ours, expected):
    """Neither more nor fewer, for the ratios that the data covers. A ratio may be added beside them."""
    covered = {key[3:] for key in expected}
    assert {key for key in ours if key[3:] in covered} == expected.keys()


def test_every_value_and_status_is_reproduced(conformance_warehouse):
    columns = "symbol, basis, period_end, rulebook, family, ratio, value, status"
    expected = expected_rows("ratio_values.csv", columns, 6)
    ours = by_key(query(conformance_warehouse, f"select {columns} from marts.ratio_values"), 6)
    assert len(expected) > 23_000
    assert_same_cells(ours, expected)
    wrong = [
        (key, ours[key], value, status)
        for key, (value, status) in expected.items()
        if ours[key][1] != status or not same_number(ours[key][0], value)
    ]
    assert wrong == []


def test_the_fourteen_tables_hold_the_same_cells(conformance_warehouse):
    expected = expected_rows("ratio_values.csv", "symbol, basis, period_end, rulebook, family, ratio, value", 6)
    tables = {key[3:5] for key in expected}
    assert len(tables) == 14
    ours = {}
    for rulebook, family in tables:
        cells = f"""
            select symbol, basis, period_end, '{rulebook}', '{family}', ratio, value
            from marts.{rulebook}_ratios_{family} unpivot include nulls (value for ratio in (
                columns(* exclude (symbol, basis, period_end, fiscal_year, fiscal_quarter, is_year_end))
            ))"""
        ours |= by_key(query(conformance_warehouse, cells), 6)
    assert_same_cells(ours, expected)
    assert [key for key in expected if not same_number(*ours[key], *expected[key])] == []


def test_every_change_is_reproduced(conformance_warehouse):
    columns = "symbol, basis, period_end, item, value, year_ago_value, change, change_pct"
    expected = expected_rows("set_changes.csv", columns, 4)
    ours = by_key(query(conformance_warehouse, f"select {columns} from marts.set_changes"), 4)
    assert expected
    assert_same_cells(ours, expected)
    wrong = [(key, ours[key], row) for key, row in expected.items() if not all(map(same_number, ours[key], row))]
    assert wrong == []
