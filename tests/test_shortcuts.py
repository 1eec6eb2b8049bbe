"""What a build spares dbt changes no result."""

from types import SimpleNamespace

import duckdb
import pytest

from thai_ratios.building import shortcuts
from thai_ratios.building.shortcuts import compiled_templates_kept, quick_ephemerals


@pytest.mark.parametrize(
    "sql",
    [
        "-- with a remark\n\nWITH b as (select n + 1 as n from a) select n from b",
        "with -- a remark\nrecursive b as (select n + 1 as n from a) select n from b",
        "with recursive b as (select n + 1 as n from a) select n from b",
        "-- with a remark\nselect n + 1 from (with b as (select n from a) select n from b)",
    ],
)
def test_an_ephemeral_model_goes_where_dbt_would_put_it(sql):
    from dbt import compilation

    ctes = [SimpleNamespace(sql=" a as (select 1 as n)")]
    with quick_ephemerals():
        quick = compilation.inject_ctes_into_sql(sql, ctes)
    assert "".join(quick.split()) == "".join(compilation.inject_ctes_into_sql(sql, ctes).split())
    assert "-- a remark" in sql or duckdb.sql(quick).fetchall() == [(2,)]


def test_a_template_is_compiled_once_unless_the_cache_is_damaged(tmp_path, monkeypatch):
    from dbt_common.clients.jinja import MacroFuzzEnvironment, get_template

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    compiled, compile_anew = [], MacroFuzzEnvironment.compile
    monkeypatch.setattr(MacroFuzzEnvironment, "compile", lambda *given: compiled.append(1) or compile_anew(*given))
    for number, is_damaged, count in [(1, False, 1), (2, True, 1), (3, False, 2)]:
        with compiled_templates_kept():
            assert get_template("{{ n * 2 }}", {}).render({"n": number}) == str(number * 2)
        assert len(compiled) == count
        if is_damaged:
            [kept] = (tmp_path / "thai-ratios" / "templates").iterdir()
            kept.write_bytes(kept.read_bytes()[:-9])


def test_queries_are_logged_again_after_a_build():
    from dbt.adapters.sql import connections

    before = dict(vars(connections))
    with shortcuts.queries_unlogged():
        assert connections.fire_event is not before["fire_event"]
    assert vars(connections) == before


@pytest.mark.parametrize("change", ["its version", "its parts"])
def test_another_dbt_is_left_to_do_its_own_work(monkeypatch, change):
    from dbt import compilation
    from dbt_common.clients import jinja

    environment = jinja.MacroFuzzEnvironment
    if change == "its version":
        monkeypatch.setattr(shortcuts, "version", lambda library: "2.0.0")
    else:
        monkeypatch.delattr(compilation, "inject_ctes_into_sql")
        monkeypatch.delattr(jinja, "MacroFuzzEnvironment")
    before = dict(vars(compilation)), environment.compile
    with compiled_templates_kept(), quick_ephemerals():
        assert (vars(compilation), environment.compile) == before
