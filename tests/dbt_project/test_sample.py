import runpy

from support import PROJECT, SAMPLE, query, read_csv


def test_the_sample_is_what_its_tool_writes(tmp_path):
    runpy.run_path(str(PROJECT / "tools" / "make_sample.py"))["main"](tmp_path)
    written = {path.name: read_csv(path) for path in tmp_path.iterdir()}
    assert written == {path.name: read_csv(path) for path in SAMPLE.glob("*.csv")}


def test_the_sample_raises_no_finding(sample_warehouse):
    assert query(sample_warehouse, "select message from marts.findings") == []


def test_every_column_of_the_ratio_tables_has_a_value(sample_warehouse):
    counts = query(
        sample_warehouse, "select rulebook, family, ratio, count(value) from marts.ratio_values group by all"
    )
    assert len({row[:2] for row in counts}) == 17 + 6
    assert [row for row in counts if row[3] == 0] == []


def test_the_sample_shows_every_status(sample_warehouse):
    assert {status for (status,) in query(sample_warehouse, "select distinct status from marts.ratio_values")} == {
        *("missing_input", "zero_denominator", "not_meaningful", "negative_denominator", "latest_period_only", "ok")
    }
