"""Thai by default, and one language for each company."""

import json
from dataclasses import replace

import pytest

from fetching.issuers import kept, quarterly, statements


@pytest.fixture
def zips(site):
    site.issuers["ALPHA"] = alpha = quarterly("Alpha", 4)
    english = [replace(filing, langs=["en"]) for filing in alpha.filings]
    thai = [
        replace(one, langs=["th"], file_id=one.file_id.replace("E.", "T."), data=statements(f"งบ {one.end}"))
        for one in english
    ]
    alpha.filings = english + thai
    return {"en": english, "th": thai}


def data(filings):
    return [filing.data for filing in filings]


def test_thai_is_the_default_and_its_periods_are_named_alike(zips, fetch, folder):
    assert fetch("ALPHA").status == 0
    assert list(kept(folder).values()) == data(zips["th"])
    assert [name.split("_")[1] for name in kept(folder)] == ["2023Q1", "2023Q2", "2023Q3", "2023Year"]


@pytest.mark.parametrize("by_release_2", [False, True])
def test_a_company_that_is_held_keeps_its_language(site, zips, fetch, folder, by_release_2):
    fetch("ALPHA", "--lang", "en")
    if by_release_2:
        journal = folder / ".fetch" / "journal.jsonl"
        entries = [json.loads(line) for line in journal.read_text().split("\n") if line]
        journal.write_text("\n".join(json.dumps({k: v for k, v in one.items() if k != "lang"}) for one in entries))
    (folder / next(iter(kept(folder)))).unlink()
    assert "in English" in fetch("ALPHA").out
    assert list(kept(folder).values()) == data(zips["en"]) and len(site.asked("Download")) == 1


def test_so_does_one_whose_zips_were_saved_by_hand(zips, fetch, folder):
    (folder / "filings" / "ALPHA").mkdir(parents=True)
    (folder / "filings" / "ALPHA" / "0737FIN100520221700000001E (1).zip").write_bytes(b"mine")
    fetch("ALPHA")
    assert list(kept(folder).values()) == [b"mine", *data(zips["en"])]


def test_a_change_of_language_leaves_one_copy_of_each_period(site, zips, fetch, folder):
    fetch("ALPHA", "--lang", "en")
    site.issuers["ALPHA"].filings.remove(zips["th"][0])
    assert fetch("ALPHA", "--lang", "th").status == 0
    assert list(kept(folder).values()) == data(zips["en"][:1] + zips["th"][1:])
    assert sorted(path.read_bytes() for path in folder.glob(".fetch/replaced/*/*")) == sorted(data(zips["en"][1:]))
    assert "in Thai" in fetch("ALPHA").out and not site.asked("Download")
