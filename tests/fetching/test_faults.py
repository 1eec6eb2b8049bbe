"""Each thing that the sites are known to do wrong, against the real library."""

import sys
import tomllib
from datetime import date
from importlib.metadata import version
from itertools import pairwise

import pytest
from packaging.requirements import Requirement
from settfex.services.sec.download import DocumentDownloadService
from support import PROJECT, read_csv

from fetching.issuers import kept, quarterly, served, statements
from fetching.stand_in import DEAD_LINK, HTML, RESET, Filed, Issuer, Server, as_json, zipped

BLOCK_PAGE = b"<html><head><title>Request Rejected</title></head><body>Your support ID is: 1</body></html>"


@pytest.mark.parametrize(
    ("answer", "cause", "tries"),
    [
        (DEAD_LINK, "the link is dead", 1),
        ((200, HTML, b"<html>Down for the night</html>"), "a web page", 1),
        ((200, {}, b"<html>No type</html>"), "neither a zip nor a workbook", 1),
        ((200, {}, b""), "neither a zip nor a workbook", 1),
        ((200, {}, statements("cut")[:-30]), "damaged or cut short", 1),
        ((200, {}, statements("flipped").replace(b"flipped", b"flopped")), "damaged or cut short", 1),
        ((200, {"Content-Length": 9999}, statements("dropped")), "no whole answer", 3),
        (RESET, "no whole answer", 1),
        ((404, {}, b""), "HTTP 404", 1),
        ((500, HTML, b"<html>Error</html>"), "HTTP 500", 3),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failed_file_is_listed_and_does_not_stop_the_rest(site, alpha, fetch, folder, answer, cause, tries):
    bad = alpha.filings[5]
    site.faults[bad.file_id] = answer
    result = fetch("ALPHA", "BETA")
    assert result.status == 1
    assert f"ALPHA 2024Q2 ({bad.file_id}): " in result.err and cause in result.err
    assert len(site.asked(bad.file_id)) == tries
    assert set(served(*site.issuers.values())) - set(kept(folder).values()) == {bad.data}
    assert len(kept(folder)) == 9

    site.faults.clear()
    assert fetch("ALPHA", "BETA").status == 0
    assert len(site.asked("Download")) == 1


def test_a_failed_company_does_not_stop_the_rest(site, alpha, fetch, folder):
    site.faults[site.id_of("ALPHA")] = (200, HTML, b"<html>Something went wrong</html>")
    site.faults["ALPHA/highlight"] = (200, HTML, b"<html>Something went wrong</html>")
    result = fetch("ALPHA", "BETTA", "BETA")
    assert result.status == 1
    for failure in ("ALPHA, its list of filings", "ALPHA, its market caps", "BETTA: SET lists no", "mean BETA?"):
        assert failure in result.err
    assert sorted(kept(folder).values()) == served(site.issuers["BETA"])


def test_what_set_does_not_have_of_a_company_is_no_failure(site, fetch, folder):
    site.issuers["LEND"] = quarterly("Lend", 1, industry="FINCIAL", sector="FIN")
    site.faults |= dict.fromkeys(["/profile", "/trading-stat", "/en/home"], (404, {"Set-Cookie": "a=1; Path=/"}, b""))
    result = fetch("LEND")
    assert result.status == 0 and "LEND: SET has no profile" in result.out
    assert read_csv(folder / "listed_companies_fetched.csv")[0]["sector"] == "FIN"
    assert [row["date"] for row in read_csv(folder / "market_caps_fetched.csv")] == ["2025-06-13"]


@pytest.mark.parametrize("change", ["another parameter", "another way out", "a module moved"])
def test_a_settfex_that_works_otherwise_is_refused(site, alpha, fetch, folder, monkeypatch, change):
    async def make_request(self, url, headers, *, method="GET", json_body=None, data=None, params=None):
        raise AssertionError

    async def fetch_json(*_, **__):
        return {"securitySymbols": [{"symbol": "ALPHA", "securityType": "S"}]}

    if change == "a module moved":
        monkeypatch.delitem(sys.modules, "thai_ratios.fetching.sites", raising=False)
        monkeypatch.setitem(sys.modules, "settfex.utils.parsing", None)
    elif change == "another parameter":
        monkeypatch.setattr("settfex.utils.data_fetcher.AsyncDataFetcher._make_request", make_request)
    else:
        monkeypatch.setattr("settfex.utils.data_fetcher.AsyncDataFetcher.fetch_json", fetch_json)
    result = fetch("ALPHA")
    assert result.status == 1 and "pip install settfex==0.26.0" in result.err
    assert site.requests == []


def test_filings_are_fetched_although_sets_list_is_down(site, alpha, fetch, folder):
    site.faults["stock/list"] = as_json({"message": "later"})
    assert fetch("BETA").status == 1
    assert len(kept(folder)) == 2
    assert read_csv(folder / "listed_companies_fetched.csv")[0]["account_form"] == "6"


@pytest.mark.parametrize("fault", ["error", "empty", "short", "no count", "no link"])
def test_an_incomplete_listing_is_never_taken_for_a_whole_one(site, alpha, fetch, folder, fault):
    def changed(old, new):
        return lambda request: (200, HTML, site.answer(request)[2].replace(old.encode(), new.encode()))

    site.faults |= {
        "error": {"ViewMore": (500, HTML, b"")},
        "empty": {"ViewMore": (200, HTML, b"<html></html>")},
        "short": {"/th/": changed(" 16 ", " 18 ")},
        "no count": {"/th/": changed("(จำนวนรายการที่พบ 16 รายการ)", "")},
        "no link": {"ViewMore": changed("FILEID=dat/news/202305", "")},
    }[fault]
    result = fetch("ALPHA", "--only", "filings")
    assert result.status == 1 and "may be incomplete" in result.err
    assert len(kept(folder)) >= 5
    site.faults.clear()
    assert fetch("ALPHA", "--only", "filings").status == 0
    assert sorted(kept(folder).values()) == served(alpha)


def test_a_filing_with_no_workbook_is_noted_once_and_not_kept(site, alpha, fetch, folder):
    scan, notes = site.issuers["BETA"].filings
    scan.data, notes.data = b"%PDF-1.4", zipped({"NOTES.DOC": "notes"})
    result = fetch("BETA")
    assert (result.status, result.out.count("no workbook"), kept(folder)) == (0, 2, {})
    fetch("BETA")
    assert not site.asked("Download")


def test_names_from_the_server_are_never_paths(site, alpha, fetch, folder):
    site.issuers = {"ALPHA": alpha, "../UP": quarterly("Up", 1)}
    alpha.filings = [Filed(date(2023, 12, 31), "../../id.zip", zipped({"../in.xls": "x"}), file_name="../../name.zip")]
    site.faults["BsCompany"] = lambda request: (200, HTML, site.answer(request)[2].replace(b"d>Year", b"d>../../p"))
    result = fetch("--all", "--lang", "en")
    assert result.status == 1 and "../UP: SET lists this, but it is no symbol" in result.err
    [path] = folder.parent.rglob("*.zip")
    assert path.parent == folder / "filings" / "ALPHA" and path.name.startswith("2023_")
    assert [path.name for path in folder.parent.iterdir()] == ["input"]


def test_awkward_symbols(site, fetch, folder):
    site.issuers = {"S&J": quarterly("S & J", 1), "COM7": quarterly("Com7", 1), "SE-ED": quarterly("Education", 1)}
    assert fetch("s&j", "COM7,SE-ED").status == 0
    assert {name.split("/")[1] for name in kept(folder)} == {"S&J", "COM7_", "SE-ED"}
    assert {row["symbol"] for row in read_csv(folder / "market_caps_fetched.csv")} == set(site.issuers)


def test_a_symbol_that_the_sec_gives_to_another_company(site, alpha, fetch, folder):
    other = {"Text": "PORT AND MARINE CO LTD", "Value": site.id_of("BETA"), "Flag": True}
    site.faults['"ALPHA"'] = as_json([other])
    result = fetch("ALPHA")
    assert (result.status, kept(folder)) == (1, {}) and "takes this symbol for PORT AND MARINE" in result.err

    site.faults['"ALPHA"'] = as_json([other, {"Text": "ALPHA PCL", "Value": site.id_of("ALPHA"), "Flag": False}])
    assert fetch("ALPHA").status == 0
    assert sorted(kept(folder).values()) == served(alpha)


@pytest.mark.parametrize("where", ["/en/home", "highlight-data", "valuebyuniqueId", "ViewMore", "Download"])
@pytest.mark.parametrize(
    "answer",
    [
        (403, HTML, b"Forbidden"),
        (429, {"Retry-After": 600}, b""),
        (200, {}, BLOCK_PAGE),
        (200, HTML, b"<html><meta http-equiv=refresh content=\"5; URL='/?bm-verify=x'\"></html>"),
        (503, HTML, b"<html><iframe src='/_Incapsula_Resource'></iframe></html>"),
    ],
    ids=["403", "429", "block", "challenge", "503 challenge"],
)
def test_a_refusal_is_the_last_request(site, alpha, fetch, folder, where, answer):
    site.faults[where] = answer
    result = fetch("ALPHA", "BETA")
    assert result.status == 5 and "refused us" in result.err
    assert site.asked(where) == site.requests[-1:]
    assert kept(folder) == {}


def test_a_site_that_keeps_failing_is_left_alone(site, fetch):
    site.issuers = {f"C{n}": Issuer(f"Company {n}") for n in range(30)}
    site.faults["/public"] = (500, {}, b"")
    result = fetch("--all")
    assert result.status == 5 and "10 times in a row" in result.err
    assert len(site.asked("/public")) == 10 * 3


def test_one_request_at_a_time_with_a_pause_and_one_warm_up(site, alpha, fetch):
    assert fetch("BETA", "--pause", "0.03").status == 0
    assert len(site.asked("/en/home")) == 1
    assert min(later.at - earlier.at for earlier, later in pairwise(site.requests)) >= 0.03


def test_links_and_redirects_stay_on_the_site(site, alpha, fetch, folder):
    linked, redirected, moved = alpha.filings[:3]
    with Server() as other:
        linked.link = f"{other.url}/Download?FILEID={linked.file_id}"
        site.faults[redirected.file_id] = (302, {"Location": f"{other.url}/file.zip"}, b"")
        site.faults[moved.file_id] = (302, {"Location": "/moved.zip"}, b"")
        site.faults["/moved.zip"] = (200, {}, moved.data)
        result = fetch("ALPHA")
    assert (result.status, result.err.count("another host"), other.requests) == (1, 2, [])
    assert set(served(alpha)) - set(kept(folder).values()) == {linked.data, redirected.data}


def test_the_extras_admit_no_settfex_that_fetch_refuses():
    extras = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
    for extra in ("fetch", "test"):
        [versions] = [need.specifier for need in map(Requirement, extras[extra]) if need.name == "settfex"]
        assert list(versions.filter([version("settfex"), "0.28.0", "0.29.1"])) == [version("settfex")]


def test_a_file_that_the_sec_does_not_give_is_not_sought_at_set(site, alpha, fetch, folder, monkeypatch):
    download = DocumentDownloadService.download

    async def with_fallback(service, url):
        try:
            return await download(service, url)
        except Exception:
            return await download(service, "https://weblink.set.or.th/" + url.partition("=")[2])

    monkeypatch.setattr(DocumentDownloadService, "download", with_fallback)
    lost = alpha.filings[0]
    site.faults[lost.file_id] = DEAD_LINK
    assert fetch("ALPHA", "--only", "filings").status == 1
    assert [request.path for request in site.asked(lost.file_id)] == ["/public/idisc/Download"]
    assert not site.asked("/en/home")


@pytest.mark.parametrize(("answer", "count"), [(DEAD_LINK, 5), ((404, {}, b""), 5), (RESET, 3)])
def test_a_struggling_site_is_left_alone_after_a_few_files(site, fetch, folder, answer, count):
    site.issuers = {name: quarterly(name, 4) for name in ("A", "B", "C")}
    site.faults["Download"] = answer
    result = fetch("--all")
    assert result.status == 5 and f"{count} times in a row" in result.err
    assert len(site.asked("Download")) == count and site.requests[-1] == site.asked("Download")[-1]

    site.faults.clear()
    assert fetch("--all").status == 0
    assert sorted(kept(folder).values()) == served(*site.issuers.values())


def test_links_that_stay_dead_stop_only_one_run(site, alpha, fetch, folder):
    site.faults |= {filing.file_id: DEAD_LINK for filing in alpha.filings[2:]}
    assert [fetch("ALPHA", "BETA").status for _ in range(3)] == [5, 1, 1]
    assert len(kept(folder)) == 4
