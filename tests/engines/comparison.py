"""Compares an engine's marts with DuckDB's: every table, column and row."""

import math

from support import PROJECT

from thai_ratios.warehouse import open_warehouse

MARTS = sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))
# When a build ran, and from which working tree.
OF_THE_RUN = {"built_at", "first_seen_at", "fingerprint"}


def assert_same_mart(warehouse, mart, columns, rows):
    with open_warehouse(warehouse) as connection:
        cursor = connection.execute(f"select * from marts.{mart}")
        expected_columns = [column[0] for column in cursor.description]
        expected = cursor.fetchall()
    assert columns == expected_columns
    # A first build changes nothing: test_postgres.py compares the changes of a second.
    assert expected or mart == "changes", "the input gives this mart no rows, so there is nothing to compare"
    assert len(rows) == len(expected)
    kept = [place for place, column in enumerate(columns) if column not in OF_THE_RUN]
    pairs = zip(in_order(rows, kept), in_order(expected, kept), strict=True)
    different = [(row, wanted) for row, wanted in pairs if row != wanted and not all(map(is_close, row, wanted))]
    assert not different, f"{len(different)} rows differ; the first, and DuckDB's: {different[:3]}"


def in_order(rows, kept):
    """Sorted by the exact columns first, so that a last binary digit does not change the order."""
    inexact = {place for place in kept if any(isinstance(row[place], float) for row in rows)}
    places = sorted(kept, key=lambda place: place in inexact)
    picked = [tuple(row[place] for place in places) for row in rows]
    return sorted(picked, key=lambda row: [(cell is None, cell) for cell in row])


def is_close(value, wanted):
    if isinstance(value, float) and isinstance(wanted, float):
        return math.isclose(value, wanted, rel_tol=1e-12, abs_tol=1e-12)
    return value == wanted
