"""A fetch that was stopped goes on where it stopped."""

from datetime import timedelta

import pytest

from fetching.issuers import kept, quarterly, served
from fetching.stand_in import DEAD_LINK, HTML
from thai_ratios.fetching import exchange, rounds

CHALLENGE = (200, HTML, b"<html><meta http-equiv=refresh content=\"5; URL='/?bm-verify=x'\"></html>")


@pytest.fixture(autouse=True)
def market(site):
    site.issuers = {name: quarterly(name * 3, 1) for name in "ABCDEF"}


def challenge_after(site, text, count):
    site.faults[text] = lambda _: CHALLENGE if len(site.asked(text)) > count else None


def searched(site):
    return "".join(request.body.decode().split('"')[-2] for request in site.asked("valuebyuniqueId"))


def test_a_market_is_finished_although_every_run_is_challenged(site, fetch, folder):
    challenge_after(site, "valuebyuniqueId", 2)
    runs = [(fetch("--all"), searched(site)) for _ in range(4)]
    assert [(result.status, symbols) for result, symbols in runs] == [(5, "ABC"), (5, "CDE"), (0, "EF"), (5, "ABC")]
    assert "going on where it stopped, after 4 of 6 companies" in runs[2][0].out
    assert all(result.out.endswith("Next: thai-ratios build --skip-invalid\n") for result, _ in runs)
    assert sorted(kept(folder).values()) == served(*site.issuers.values())
    assert len(site.asked("highlight-data")) == 6, "market caps are not held back by the SEC's stops"


def test_market_caps_go_on_too(site, fetch):
    challenge_after(site, "highlight-data", 4)
    assert [fetch("--all", "--only", "market-caps").status for _ in range(2)] == [5, 0]
    assert [request.path.split("/")[-2] for request in site.asked("highlight-data")] == ["E", "F"]


def test_a_company_that_failed_is_tried_again_after_the_rest(site, fetch):
    site.faults[site.issuers["A"].filings[0].file_id] = DEAD_LINK
    challenge_after(site, "valuebyuniqueId", 3)
    fetch("--all")
    site.faults.clear()
    assert (fetch("--all").status, searched(site)) == (0, "DEFA")


@pytest.mark.parametrize(
    ("first", "second", "days", "expected"),
    [
        (["--all"], ["--all"], 7, "DEFABC"),
        (["--all"], ["--all", "--since", "2019"], 0, "ABCDEF"),
        (list("ABCD"), list("ABCD"), 0, "DABC"),
    ],
    ids=["a week later", "other options", "named companies"],
)
def test_nobody_is_left_out(site, fetch, monkeypatch, first, second, days, expected):
    challenge_after(site, "valuebyuniqueId", 3)
    assert fetch(*first).status == 5
    site.faults.clear()
    monkeypatch.setattr(rounds, "today", lambda: exchange.today() + timedelta(days))
    assert (fetch(*second).status, searched(site)) == (0, expected)
