"""A profile that cannot be used gets one sentence, with no secret in it."""

import json

import pytest

from thai_ratios.engines import profile
from thai_ratios.engines.engine import Schemas
from thai_ratios.errors import UserError

SECRET = "731904468"
SOUND = {"type": "postgres", "host": "127.0.0.1", "port": 1, "user": "u", "password": "p", "dbname": "d", "schema": "s"}


def profiles(**changes):
    return json.dumps({"thai_ratios": {"outputs": {"server": SOUND | changes}}})


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"thai_ratios:\n  password: '{SECRET}\n", "not valid YAML"),
        ("other: {}", 'no profile "thai_ratios" with a target "server"'),
        ("", "no profile"),
        (profiles(type="duckdb"), "For DuckDB, give --output"),
        (profiles(password=int(SECRET)), "cannot be used"),
        (profiles(password="{{ env_var('SERVER_WORD') | as_number }}"), "cannot be used"),
        (profiles(password="{{ env_var('NEVER_SET_ANYWHERE') }}"), "NEVER_SET_ANYWHERE"),
    ],
)
def test_an_unusable_profile_is_explained(tmp_path, monkeypatch, text, said):
    monkeypatch.setenv("SERVER_WORD", SECRET)
    (tmp_path / "profiles.yml").write_text(text)
    with pytest.raises(UserError, match=said) as raised:
        profile.read_target(tmp_path, "thai_ratios", "server")
    assert SECRET not in str(raised.value)


def test_the_profile_is_looked_for_where_dbt_looks(tmp_path, monkeypatch):
    monkeypatch.setenv("DBT_PROFILES_DIR", str(tmp_path / "older"))
    monkeypatch.setenv("DBT_ENGINE_PROFILES_DIR", str(tmp_path))
    (tmp_path / "profiles.yml").write_text(profiles(dbname="found"))
    assert profile.read_target(None, "thai_ratios", "server").credentials.database == "found"


def test_a_missing_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(profile, "find_spec", lambda name: None)
    (tmp_path / "profiles.yml").write_text(profiles())
    with pytest.raises(UserError, match=r"pip install 'thai-ratios\[postgres\]'"):
        profile.read_target(tmp_path, "thai_ratios", "server")


@pytest.mark.parametrize("name", ["", "Marts", "my marts", "a" * 37])
def test_a_schema_name_must_need_no_quoting(name):
    with pytest.raises(UserError, match="--marts-schema"):
        Schemas(name)
