"""What a build spares dbt changes no result."""

import os
from dataclasses import dataclass
from functools import partial
from pkgutil import resolve_name
from types import SimpleNamespace

import duckdb
import pytest
from support import SAMPLE, build, every_mart

from thai_ratios.building.shortcuts import kept, spared, swapping

SHORTCUTS = [
    kept.compiled_templates,
    kept.duckdb_schemas,
    spared.quick_ephemerals,
    partial(spared.only_warnings_and, []),
]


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
    with spared.quick_ephemerals():
        quick = compilation.inject_ctes_into_sql(sql, ctes)
    assert "".join(quick.split()) == "".join(compilation.inject_ctes_into_sql(sql, ctes).split())
    assert "-- a remark" in sql or duckdb.sql(quick).fetchall() == [(2,)]


def test_a_template_is_compiled_once_unless_the_cache_is_damaged(tmp_path, monkeypatch):
    from dbt_common.clients.jinja import MacroFuzzEnvironment, get_template

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    compiled, compile_anew = [], MacroFuzzEnvironment.compile
    monkeypatch.setattr(MacroFuzzEnvironment, "compile", lambda *given: compiled.append(1) or compile_anew(*given))
    for number, is_damaged, count in [(1, False, 1), (2, True, 1), (3, False, 2)]:
        with kept.compiled_templates():
            assert get_template("{{ n * 2 }}", {}).render({"n": number}) == str(number * 2)
        assert len(compiled) == count
        if is_damaged:
            [shelf] = (tmp_path / "thai-ratios" / "templates").iterdir()
            shelf.write_bytes(shelf.read_bytes()[:-9])


def test_a_kept_schema_refuses_what_dbt_refuses(tmp_path, monkeypatch):
    from dbt_common import dataclass_schema

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    built, build_anew = [], dataclass_schema.build_json_schema
    monkeypatch.setattr(dataclass_schema, "build_json_schema", lambda given: built.append(1) or build_anew(given))
    for _ in range(2):

        @dataclass
        class Settings(dataclass_schema.dbtClassMixin):
            threads: int

        with kept.duckdb_schemas():
            Settings.validate({"threads": 2})
            with pytest.raises(dataclass_schema.ValidationError, match="is not of type 'integer'"):
                Settings.validate({"threads": "two"})
    assert len(built) == 1


def test_a_quiet_build_still_gets_its_progress_and_warnings():
    from dbt_common.events.event_manager import EventManager
    from dbt_common.events.types import BehaviorChangeEvent, Formatting, Note

    manager, seen = EventManager(), []
    manager.add_callback(seen.append)
    with spared.only_warnings_and(["Note"]):
        for event in (Note(msg="wanted"), Formatting("spared"), BehaviorChangeEvent(flag_name="warned")):
            manager.fire_event(event)
    manager.fire_event(Formatting("afterwards"))
    assert [event.info.name for event in seen] == ["Note", "BehaviorChangeEvent", "Formatting"]
    assert (seen[0].data.msg, seen[1].data.flag_name, seen[2].data.msg) == ("wanted", "warned", "afterwards")


@pytest.mark.parametrize("shortcut", SHORTCUTS)
def test_each_shortcut_finds_its_parts_in_the_tested_dbt_and_puts_them_back(monkeypatch, shortcut):
    parts = []

    def noted(owner_name, name, *more, **options):
        parts.append((resolve_name(owner_name), name, vars(resolve_name(owner_name)).get(name)))
        return swapping.swapped(owner_name, name, *more, **options)

    for module in (kept, spared):
        monkeypatch.setattr(module, "swapped", noted)
    with shortcut():
        assert parts and all(vars(owner).get(name) is not before for owner, name, before in parts)
    assert all(vars(owner).get(name) is before for owner, name, before in parts)


@pytest.mark.parametrize("change", ["its version", "its parts", "the variable"])
def test_dbt_is_left_to_do_its_own_work_after_a_change_in(monkeypatch, change):
    from dbt import compilation
    from dbt_common.clients import jinja

    environment = jinja.MacroFuzzEnvironment
    if change == "its version":
        monkeypatch.setattr(swapping, "version", lambda library: "2.0.0")
        monkeypatch.setattr(swapping, "is_known_dbt", swapping.is_known_dbt.__wrapped__)
    elif change == "the variable":
        monkeypatch.setenv("THAI_RATIOS_SHORTCUTS", "False")
    else:
        monkeypatch.delattr(compilation, "inject_ctes_into_sql")
        monkeypatch.delattr(jinja, "MacroFuzzEnvironment")
    before = dict(vars(compilation)), environment.compile
    with kept.compiled_templates(), spared.quick_ephemerals():
        assert (vars(compilation), environment.compile) == before


def described(warehouse):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(
            "select table_name, column_name, data_type, comment from duckdb_columns() where schema_name = 'marts' "
            "union all select table_name, null, table_type, table_comment from information_schema.tables "
            "where table_schema = 'marts' order by all"
        ).fetchall()


def test_every_mart_is_the_same_without_any_shortcut(sample_warehouse, tmp_path):
    plain = build(SAMPLE, tmp_path / "plain.duckdb", env=os.environ | {"THAI_RATIOS_SHORTCUTS": "false"})
    assert every_mart(plain) == every_mart(sample_warehouse)
    assert described(plain) == described(sample_warehouse)
