"""`build --target` on a real PostgreSQL."""

import json
import os
import signal
import subprocess
from contextlib import closing

import pytest
from comparison import MARTS, assert_same_mart
from nights import CHANGES, Market
from postgres_server import postgres_server
from support import COMMAND, query, write_csv

GEARING = "select debt_to_equity from marts.set_ratios_general"
# Many profiles still have this block, which dbt refuses beside a project's own flags.
OLD_SETTINGS = {"config": {"use_colors": False}}


class Database:
    def __init__(self, server, name, folder):
        self.server, self.name, self.folder = server, name, folder
        with closing(server.connect("postgres")) as connection:
            connection.cursor().execute(f"create database {name}")
        target = {"type": "postgres", "host": "127.0.0.1", "port": server.port, "dbname": name, "schema": "public"}
        target |= {"user": "owner", "password": "{{ env_var('DBT_PASSWORD') }}", "retries": 0}
        (folder / "profiles.yml").write_text(
            json.dumps(OLD_SETTINGS | {"thai_ratios": {"outputs": {"server": target}}})
        )

    def query(self, sql, user="owner"):
        with closing(self.server.connect(self.name, user)) as connection:
            cursor = connection.cursor()
            cursor.execute(sql)
            self.columns = [column.name for column in cursor.description or []]
            return cursor.fetchall() if cursor.description else None

    def start_build(self, folder, *flags, **environment):
        return subprocess.Popen(
            [*COMMAND, "build", "--input", folder, "--target", "server", *flags],
            cwd=self.folder,
            env={**os.environ, "DBT_ENGINE_PROFILES_DIR": ".", "DBT_PASSWORD": self.server.password, **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )

    def build(self, folder, *flags, status=0, **environment):
        process = self.start_build(folder, *flags, **environment)
        output, _ = process.communicate()
        assert process.returncode == status, output
        assert self.server.password not in output and "Traceback" not in output
        return output

    def schemas(self):
        return {name for (name,) in self.query("select nspname from pg_namespace where nspname like '%marts%'")}


@pytest.fixture(scope="module")
def server():
    with postgres_server() as running:
        yield running


@pytest.fixture(scope="module")
def mixed(server, mixed_folder, tmp_path_factory):
    database = Database(server, "mixed", tmp_path_factory.mktemp("mixed_profile"))
    database.build(mixed_folder, "--skip-invalid", "--verbose", DBT_SELECT="companies")
    return database


def statements(folder, liabilities):
    write_csv(folder / "companies.csv", [{"symbol": "ONE", "statement_type": "general"}])
    row = {"symbol": "ONE", "period_end": "2024-12-31", "total_liabilities": liabilities, "total_equity": 100}
    write_csv(folder / "statement_lines.csv", [row])
    return folder


@pytest.fixture(scope="module")
def in_use(server, tmp_path_factory):
    """A small build that has a reader, a view on it, and a table of the user's beside it."""
    database = Database(server, "in_use", tmp_path_factory.mktemp("in_use"))
    database.build(statements(database.folder / "first", 150))
    database.query(
        f"""
        create role reader login password '{server.password}';
        grant usage on schema marts to reader;
        grant select on all tables in schema marts to reader;
        create view public.gearing as {GEARING};
        create table marts.notes as select 'mine' as note
        """
    )
    return database


@pytest.mark.parametrize("mart", MARTS)
def test_mart_equals_duckdbs(mixed, duckdb_warehouse, mart):
    rows = mixed.query(f"select * from marts.{mart}")
    assert_same_mart(duckdb_warehouse, mart, mixed.columns, rows)


def test_only_the_marts_are_left_and_they_keep_their_descriptions(mixed, duckdb_warehouse):
    assert mixed.schemas() == {"marts"}
    assert sorted(mixed.query("select tablename from pg_tables where schemaname = 'marts'")) == [(m,) for m in MARTS]
    [(described,)] = query(
        duckdb_warehouse, "select comment from duckdb_columns() where table_name = 'findings' and column_index = 1"
    )
    assert described and mixed.query("select col_description('marts.findings'::regclass, 1)") == [(described,)]


def test_readers_see_the_old_build_or_the_new_and_keep_their_grants_and_views(in_use):
    [(old,)] = in_use.query(GEARING)
    [(old_debt,)] = in_use.query("select amount from marts.statement_values where account = 'total_liabilities'")
    both = f"select ({GEARING}), amount from marts.statement_values where account = 'total_liabilities'"
    # As an earlier version might have left them.
    in_use.query("alter table marts.companies drop is_foreign_issuer; create table marts.retired ()")
    in_use.query("comment on table marts.retired is 'Published by thai-ratios.'")

    with closing(in_use.server.connect(in_use.name, "reader")) as connection:
        reader = connection.cursor()
        reader.execute("begin isolation level repeatable read")
        reader.execute(both)
        process = in_use.start_build(statements(in_use.folder / "second", 700))
        seen = set()
        while process.poll() is None:
            seen.add(tuple(in_use.query(both, user="reader")))
        output, _ = process.communicate()
        assert process.returncode == 0, output
        reader.execute(both)
        assert reader.fetchall() == [(old, old_debt)]

    seen.add(tuple(in_use.query(both, user="reader")))
    assert seen == {((old, old_debt),), ((700 / 100, 700),)}
    assert in_use.query("select * from public.gearing") == [(700 / 100,)]
    assert in_use.query("select is_foreign_issuer from marts.companies", user="reader") == [(False,)]
    assert in_use.query("select note, to_regclass('marts.retired') from marts.notes") == [("mine", None)]


def test_a_second_build_tells_what_changed_and_a_third_may_not_lose_most(server, tmp_path):
    database, market = Database(server, "nights", tmp_path), Market(tmp_path / "input")
    database.build(market.write(), "--skip-invalid")
    [(first_built,)] = database.query("select built_at from marts.build_info")
    expected = market.eventful_night()
    output = database.build(market.write(), "--skip-invalid", "--strict", status=6)
    assert "warning: 1 company lost, 1 covenant newly broken, 1 new error." in output
    assert "the value is 2.005, and must be <= 2." in output
    assert sorted(database.query(CHANGES)) == expected
    assert database.query("select first_seen_at from marts.findings where source_row = 3") == [(first_built,)]

    market.rows = [row for row in market.rows if row["symbol"] == "ALPHA"]
    assert "--allow-losses" in database.build(market.write(), "--skip-invalid", status=1)
    assert sorted(database.query(CHANGES)) == expected


def test_bad_input_is_named_and_changes_nothing(in_use):
    before = in_use.query(GEARING)
    output = in_use.build(statements(in_use.folder / "bad", "lots"), status=1)
    assert "statement_lines.csv, row 2" in output and '"lots"' in output
    assert in_use.query(GEARING) == before and in_use.schemas() == {"marts"}


def test_a_failure_while_publishing_changes_nothing(in_use):
    before = in_use.query(GEARING)
    # statement_values is refilled after set_ratios_general.
    in_use.query("alter table marts.statement_values add constraint small check (amount < 9000)")
    output = in_use.build(statements(in_use.folder / "large", 9999), status=4)
    in_use.query("alter table marts.statement_values drop constraint small")
    assert "nothing was published" in output and '"small"' in output
    assert in_use.query(GEARING) == before and in_use.schemas() == {"marts"}


def test_a_second_build_is_refused_and_a_killed_one_is_cleared_up(in_use):
    before = in_use.query(GEARING)
    folder = statements(in_use.folder / "killed", 300)
    with in_use.start_build(folder, TMPDIR=str(in_use.folder)) as first:
        try:
            assert any(line.startswith("Matching labels") for line in first.stdout)
            first.send_signal(signal.SIGSTOP)
            assert "Another build" in in_use.build(folder, status=3)
        finally:
            first.kill()
    assert in_use.query(GEARING) == before
    in_use.build(folder)
    assert in_use.query(GEARING) == [(300 / 100,)] and in_use.schemas() == {"marts"}


def test_somebody_elses_table_is_replaced_only_when_asked(server, tmp_path):
    database = Database(server, "taken", tmp_path)
    database.query("create schema bi; create table bi.companies as select 'theirs' as name")
    folder = statements(tmp_path / "input", 150)
    assert "did not make: companies" in database.build(folder, "--marts-schema", "bi", status=1)
    assert database.query("select * from bi.companies") == [("theirs",)]
    database.build(folder, "--marts-schema", "bi", "--overwrite")
    assert database.query("select symbol from bi.companies") == [("ONE",)]


def test_a_wrong_password_is_reported_but_not_shown(in_use):
    output = in_use.build(in_use.folder / "first", status=4, DBT_PASSWORD="not-the-password")
    assert "authentication failed" in output and "not-the-password" not in output


def test_a_users_keys_columns_and_publications_are_respected(server, tmp_path):
    database = Database(server, "adorned", tmp_path)
    database.build(statements(tmp_path / "first", 150))
    database.query(
        """
        create role analyst;
        grant select on all tables in schema marts to analyst;
        alter table marts.companies add primary key (symbol), add note text;
        update marts.companies set note = 'mine';
        alter table marts.set_ratios_general alter debt_to_equity type text;
        create table loans (symbol text constraint cascading references marts.companies on delete cascade);
        create table calls (symbol text constraint blanking references marts.companies on delete set null);
        insert into loans values ('ONE');
        insert into calls values ('ONE');
        create publication everything for all tables
        """
    )
    second = statements(tmp_path / "second", 700)
    output = database.build(second, status=1)
    assert "cascading on loans" in output and "blanking on calls" in output
    assert database.query("select * from loans, calls") == [("ONE", "ONE")]
    assert database.query(GEARING) == [("1.5",)]

    database.query(
        """
        drop table calls;
        alter table loans drop constraint cascading, add foreign key (symbol) references marts.companies deferrable
        """
    )
    assert '"companies".note is kept' in database.build(second)
    assert database.query(GEARING) == [(700 / 100,)]
    assert database.query("select symbol, note from loans inner join marts.companies using (symbol)") == [("ONE", None)]
    may_read = "select bool_and(has_table_privilege('analyst', 'marts.' || tablename, 'select')) from pg_tables"
    assert database.query(f"{may_read} where schemaname = 'marts'") == [(True,)]
