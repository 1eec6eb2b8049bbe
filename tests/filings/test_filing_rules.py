"""The words and rules that give a filed label its account, run by dbt on labels alone."""

import json
import os
import subprocess
import sys
from collections import Counter
from typing import NamedTuple

import duckdb
import pytest
from filing_workbooks import TEXTS
from support import PROJECT, read_csv, shared_data

RULES = read_csv(PROJECT / "seeds" / "filing_rules.csv")
WORDS = read_csv(PROJECT / "seeds" / "filing_words.csv")
ACCOUNTS = {row["account"]: row for row in read_csv(PROJECT / "seeds" / "accounts.csv")}
REAL_WORDINGS = PROJECT.parent / "shared" / "data" / "wordings.csv"
KINDS = ["general", "property_developer", "bank", "finance", "securities", "insurance", "fund"]
INCOMES = {
    "revenue_from_operations",
    "finance_income",
    "other_income",
    "other_gains",
    "interest_income",
    "fee_income",
    "other_operating_income",
}


class Wording(NamedTuple):
    kind: str
    section: str
    label: str
    direction: str


def usual_direction(section, account):
    return "in" if account.lstrip("?") in INCOMES or section == "operating" else "out"


def example_of(rule):
    kind, section = (rule["companies"] or "general").split()[0], rule["sections"].split()[0]
    direction = rule["direction"] or usual_direction(section, rule["accounts"].split(" ")[0])
    return Wording(kind, section, rule["example"], direction)


def listed_wordings():
    """From wordings.txt. `?account` must be left in doubt, and `??account` not understood."""
    for line in (TEXTS / "wordings.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("#"):
            kind, section = map(str.strip, line[1:].split("|"))
        else:
            account, labels = line.split(": ", 1)
            for label in labels.split(" | "):
                yield Wording(kind, section, label, usual_direction(section, account)), account


def real_wordings():
    for row in read_csv(REAL_WORDINGS) if REAL_WORDINGS.exists() else []:
        # The reader tells the activity's total by its place, not by its words.
        section = "operating_total" if row["account"] == "operating_cash_flow" else row["section"]
        yield Wording(row["statement_type"], section, row["label"], usual_direction(section, row["account"])), row


def write_input(path):
    wordings = {*map(example_of, RULES), *dict(listed_wordings()), *dict(real_wordings())}
    with duckdb.connect(path) as connection:
        connection.execute("create schema raw")
        connection.execute("create table raw.statement_lines (symbol text)")
        connection.execute(
            """create table raw.companies as select
                upper(replace(kind, '_', '-')) as symbol,
                replace(kind, 'property_developer', 'general') as statement_type,
                kind = 'property_developer' as is_property_developer
            from unnest(?) as kinds (kind)""",
            [KINDS],
        )
        connection.execute(
            """create table raw.filed_lines as select
                upper(replace(unnest(?), '_', '-')) as symbol, unnest(?) as section, unnest(?) as label,
                if(unnest(?) = 'in', 1, -1) as amount, 1 as effect, 'any' as statement""",
            [list(column) for column in zip(*wordings, strict=True)],
        )


def read_meanings(path):
    with duckdb.connect(path) as connection:
        sql = """select lower(replace(symbol, '-', '_')), section, label, direction, rule, role, accounts
            from workings.int_filed_labels"""
        return {Wording(*row[:4]): row[4:] for row in connection.execute(sql).fetchall()}


@pytest.fixture(scope="module")
def meanings(tmp_path_factory):
    """For each wording: its rule's priority, role and accounts."""
    folder = tmp_path_factory.mktemp("rules")
    write_input(folder / "rules.duckdb")
    environment = {name: value for name, value in os.environ.items() if "DBT_" not in name}
    result = subprocess.run(
        [
            *(sys.executable, "-c", "from dbt.cli.main import cli; cli()", "build", "--select", "+int_filed_labels"),
            *("--indirect-selection", "empty", "--vars", json.dumps({"thai_ratios_input_schema": "raw"})),
            *("--target-path", folder / "target", "--log-path", folder / "logs"),
        ],
        cwd=PROJECT,
        env=environment | {"THAI_RATIOS_DBT_DATABASE": str(folder / "rules.duckdb")},
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return read_meanings(folder / "rules.duckdb")


def outcomes(meaning):
    """As wordings.txt writes them. A doubt about an account that is printed elsewhere has no effect."""
    _, role, accounts = meaning
    if role in ("unused", "doubt_if_absent"):
        return {"unused"}
    mark = {"doubt": "?", "not_understood": "??"}.get(role, "")
    wholes = [ACCOUNTS[account]["part_of"] for account in accounts.split()]
    return {mark + account for account in accounts.split()} | {f"part of {whole}" for whole in wholes if not mark}


def words_in(rule):
    columns = ("starts_with", "all_of", "none_of", "only_with")
    return " ".join(rule[column] for column in columns).replace("/", " ").split()


def test_every_rule_wins_its_own_example(meanings):
    winners = {int(rule["priority"]): (meanings[example_of(rule)][0], rule["example"]) for rule in RULES}
    assert len(winners) == len(RULES)
    assert {priority: winner for priority, winner in winners.items() if winner[0] != priority} == {}


def test_rules_name_every_word_and_only_words_and_accounts_that_exist():
    assert {word for rule in RULES for word in words_in(rule)} == {row["word"] for row in WORDS} | {"anything"}
    named = {account for rule in RULES for account in f"{rule['accounts']} {rule['also_unknown']}".split()}
    assert named - set(ACCOUNTS) == set()


def test_each_spelling_stands_once_in_plain_text():
    keys = Counter(row["spelling"].lower().replace(" ", "").replace("-", "") for row in WORDS)
    assert [key for key, count in keys.items() if count > 1 or len(key) < 2 or set(key) & set("^$*?|[(")] == []


def test_usual_wordings_find_their_accounts(meanings):
    wrong = {
        wording.label: (meanings[wording], account)
        for wording, account in listed_wordings()
        if account not in outcomes(meanings[wording])
    }
    assert wrong == {}


def test_real_labels_get_their_accounts_or_are_left_in_doubt(meanings):
    shared_data("wordings.csv")
    wrong = {}
    for wording, row in real_wordings():
        found = outcomes(meanings[wording])
        is_right = bool(found & {row["account"], f"part of {row['account']}"})
        is_reported = all(outcome.startswith("?") for outcome in found)
        if not is_right and not (row["certainty"] == "judgement" and is_reported):
            wrong[wording.label] = (meanings[wording], row["account"])
    assert wrong == {}
