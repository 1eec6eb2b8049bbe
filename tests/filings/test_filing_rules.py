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
SECTION_RULES = read_csv(PROJECT / "seeds" / "section_rules.csv")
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
    heading: str = ""


def usual_direction(section, account):
    return "in" if account.lstrip("?") in INCOMES or section == "operating" else "out"


def example_of(rule):
    kind, section = (rule["companies"] or "general").split()[0], rule["sections"].split()[0]
    direction = rule["direction"].split(" ")[0] or usual_direction(section, rule["accounts"].split(" ")[0])
    return Wording(kind, section, rule["example"], direction)


def typed_example_of(rule):
    statement = rule["statements"].split()[-1]
    return (rule["companies"] or "general").split()[0], rule["example"], statement.replace("unstated", "")


def listed_wordings(name="wordings.txt"):
    """`?account` must be left in doubt, and `??account` not understood. `a > b` is the label b under the heading a."""
    for line in (TEXTS / name).read_text(encoding="utf-8").splitlines():
        if line.startswith("#"):
            kind, section = map(str.strip, line[1:].split("|"))
        else:
            account, labels = line.split(": ", 1)
            for text in labels.split(" | "):
                heading, _, label = text.rpartition(" > ")
                yield Wording(kind, section, label, usual_direction(section, account), heading), account


def refused_wordings():
    """Labels that a broad rule might take for another account, each with the account that it belongs to."""
    return listed_wordings("refused_wordings.txt")


def real_wordings():
    for row in read_csv(REAL_WORDINGS) if REAL_WORDINGS.exists() else []:
        # The reader tells the activity's total by its place, not by its words.
        section = "operating_total" if row["account"] == "operating_cash_flow" else row["section"]
        yield Wording(row["statement_type"], section, row["label"], usual_direction(section, row["account"])), row


def write_input(path):
    wordings = {*map(example_of, RULES), *dict(listed_wordings()), *dict(refused_wordings()), *dict(real_wordings())}
    wordings |= {wording._replace(label="Others") for wording in wordings if wording.heading}
    with duckdb.connect(path) as connection:
        connection.execute("create schema raw")
        connection.execute(
            """create table raw.statement_lines as
                select upper(unnest(?)) as symbol, unnest(?) as account, unnest(?) as statement""",
            [list(column) for column in zip(*map(typed_example_of, SECTION_RULES), strict=True)],
        )
        connection.execute(
            """create table raw.companies as select
                upper(replace(kind, '_', '-')) as symbol,
                replace(kind, 'property_developer', 'general') as statement_type,
                kind = 'property_developer' as is_property_developer
            from unnest(?) as kinds (kind)""",
            [KINDS],
        )
        connection.execute(
            """create table raw.filed_lines as
            select *, if(direction = 'out', -1, 1) as amount, if(direction = 'unsure', null, 1) as effect from (select
                upper(replace(unnest(?), '_', '-')) as symbol, unnest(?) as section, unnest(?) as label,
                unnest(?) as direction, unnest(?) as heading, 'any' as statement)""",
            [list(column) for column in zip(*wordings, strict=True)],
        )


def read_meanings(path):
    with duckdb.connect(path) as connection:
        sql = """select lower(replace(symbol, '-', '_')), section, label, direction, heading,
                rule, role, accounts, may_be
            from workings.int_filed_labels"""
        return {Wording(*row[:5]): row[5:] for row in connection.execute(sql).fetchall()}


@pytest.fixture(scope="module")
def database(tmp_path_factory):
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
    return folder / "rules.duckdb"


@pytest.fixture(scope="module")
def meanings(database):
    """For each wording: its rule's priority, role and accounts, and the account that it may be instead."""
    return read_meanings(database)


def outcomes(meaning):
    """As wordings.txt writes them. A doubt about an account that is printed elsewhere has no effect."""
    _, role, accounts, _ = meaning
    if role in ("unused", "doubt_if_absent"):
        return {"unused"}
    mark = {"doubt": "?", "not_understood": "??"}.get(role, "")
    wholes = [ACCOUNTS[account]["part_of"] for account in accounts.split()]
    return {mark + account for account in accounts.split()} | {f"part of {whole}" for whole in wholes if not mark}


def words_in(rule):
    columns = ("starts_with", "all_of", "none_of", "may_have", "only_with")
    return " ".join(rule.get(column, "") for column in columns).replace("/", " ").split()


def test_every_rule_wins_its_own_example(meanings):
    winners = {int(rule["priority"]): (meanings[example_of(rule)][0], rule["example"]) for rule in RULES}
    assert len(winners) == len(RULES)
    assert {priority: winner for priority, winner in winners.items() if winner[0] != priority} == {}


def test_every_section_rule_wins_its_own_example(database):
    sql = (
        "select statement_type, label, replace(section, 'unstated', ''), rule % 100000 from workings.int_label_meanings"
    )
    with duckdb.connect(database) as connection:
        winners = {row[:3]: row[3] for row in connection.execute(sql).fetchall()}
    assert [
        rule["priority"] for rule in SECTION_RULES if winners.get(typed_example_of(rule)) != int(rule["priority"])
    ] == []


def test_rules_name_every_word_and_only_words_and_accounts_that_exist():
    assert {word for rule in RULES + SECTION_RULES for word in words_in(rule)} == {row["word"] for row in WORDS} | {
        "anything"
    }
    named = {
        account for rule in RULES for account in f"{rule['accounts']} {rule['also_unknown']} {rule['may_be']}".split()
    }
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


def test_a_broad_rule_gives_no_other_account_without_a_doubt(meanings):
    wrong = {}
    for wording, account in refused_wordings():
        *_, may_be = meanings[wording]
        if (
            not outcomes(meanings[wording]) & {account, f"part of {account}", f"?{account}", f"??{account}"}
            and may_be != account
        ):
            wrong[wording.label] = (meanings[wording], account)
    assert wrong == {}


def test_real_labels_get_their_accounts_or_are_left_in_doubt(meanings):
    # The labels were given the accounts of the three published rulebooks, and no others.
    chart = {row["account"] for row in read_csv(shared_data("wordings.csv").parents[1] / "spec" / "accounts.csv")}
    wrong = {}
    for wording, row in real_wordings():
        found = {"unused" if each in ACCOUNTS.keys() - chart else each for each in outcomes(meanings[wording])}
        is_right = bool(found & {row["account"], f"part of {row['account']}"})
        # Perpetual debentures count only below the owners' total, which a label alone cannot show.
        is_right = is_right or (meanings[wording][1], row["account"]) == ("beside_total", "unused")
        is_reported = all(outcome.startswith("?") for outcome in found)
        if not is_right and not (row["certainty"] == "judgement" and is_reported):
            wrong[wording.label] = (meanings[wording], row["account"])
    assert wrong == {}
