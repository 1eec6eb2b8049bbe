import runpy

import yaml
from support import PROJECT, query, read_csv


def test_the_written_yaml_follows_the_seeds():
    for path, text in runpy.run_path(str(PROJECT / "tools" / "describe_ratios.py"))["describe"]().items():
        assert path.read_text(encoding="utf-8") == text, "Run python tools/describe_ratios.py"


def test_every_column_of_int_measures_is_described(sample_warehouse):
    [model] = yaml.safe_load((PROJECT / "models/intermediate/measures/_int_measures.yml").read_bytes())["models"]
    built = query(sample_warehouse, "select column_name from duckdb_columns() where table_name = 'int_measures'")
    assert {column["name"] for column in model["columns"]} == {name for (name,) in built}


def test_every_mart_and_mart_column_has_a_comment(sample_warehouse):
    comments = query(
        sample_warehouse,
        """select table_name || '.' || column_name, comment from duckdb_columns() where schema_name = 'marts'
        union all select table_name, comment from duckdb_tables() where schema_name = 'marts'
        union all select view_name, comment from duckdb_views() where schema_name = 'marts'""",
    )
    assert "Return on equity" in dict(comments)["efin_ratios_bank.roe_pct"]
    assert [name for name, comment in comments if not comment] == []


def test_the_catalogue_has_names_and_a_formula_for_every_ratio(sample_warehouse):
    catalogue = query(
        sample_warehouse, "select rulebook, family, ratio, name_th, name_en, unit, formula from marts.ratio_catalogue"
    )
    ratios = query(sample_warehouse, "select distinct rulebook, family, ratio from marts.ratio_values")
    assert sorted(row[:3] for row in catalogue) == sorted(ratios)
    assert all(all(row) and not row[3].isascii() for row in catalogue)
    formulas = {row[:3]: row[6] for row in catalogue}
    assert formulas["efin", "general", "pe"] == "market_cap / prev(ttm(earnings))"
    assert formulas["efin", "bank", "inventory_turnover"] == "0"


def test_the_docs_name_every_mart_and_ratio(sample_warehouse):
    marts = (PROJECT / "docs" / "marts.md").read_text(encoding="utf-8")
    tables = query(sample_warehouse, "select table_name from information_schema.tables where table_schema = 'marts'")
    assert [name for (name,) in tables if f"`{name}`" not in marts] == []
    formulas = (PROJECT / "docs" / "formulas.md").read_text(encoding="utf-8")
    ratios = [row["ratio"] for row in read_csv(PROJECT / "seeds" / "ratio_names.csv")]
    assert [ratio for ratio in ratios if f"`{ratio}`" not in formulas] == []
