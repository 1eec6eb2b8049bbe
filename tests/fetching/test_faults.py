"""Each thing that the sites are known to do wrong, against the real library."""

import signal
import subprocess
import sys
import threading
from datetime import date
from itertools import pairwise

import pytest
from support import read_csv

from fetching import guard
from fetching.stand_in import DEAD_LINK, HTML, Filed, Issuer, Server, as_json, filed, zipped
from thai_ratios.cli import main
from thai_ratios.fetching.folder import open_folder

QUARTERS = [date(year, month, day) for year in (2023, 2024) for month, day in ((3, 31), (6, 30), (9, 30), (12, 31))]
BLOCK_PAGE = b"<html><head><title>Request Rejected</title></head><body>Your support ID is: 1</body></html>"


def statements(text, saved=(1980, 1, 1)):
    return zipped({"FINANCIAL_STATEMENTS.XLSX": str(text), "NOTES.DOCX": "notes"}, saved)


def quarterly(name, count=8, **facts):
    days = [date.fromordinal(end.toordinal() + 40) for end in QUARTERS]
    filings = [
        filed(end, day, statements(f"{name} {end}"), f"{17 + len(name) % 5}{ord(name[0]) % 60:02}00")
        for end, day in zip(QUARTERS[:count], days, strict=False)
    ]
    return Issuer(f"{name} Public Company Limited", filings, **facts)


def kept(folder, symbol=""):
    """What `build` would read."""
    files = (folder / "filings" / symbol).rglob("[!.]*")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in sorted(files) if path.is_file()}


def served(*issuers):
    return sorted(filing.data for issuer in issuers for filing in issuer.filings)


@pytest.fixture
def alpha(site):
    site.issuers |= {"ALPHA": quarterly("Alpha"), "BETA": quarterly("Beta", 2)}
    return site.issuers["ALPHA"]


def test_only_what_is_new_is_downloaded_and_a_shared_zip_only_once(site, alpha, fetch, folder):
    newest = alpha.filings.pop()
    assert fetch("alpha.bk").status == 0
    assert (len(site.asked("ViewMore")), len(site.asked("Download"))) == (1, 7)
    assert sorted(kept(folder).values()) == served(alpha)
    assert next(iter(kept(folder))).startswith("filings/ALPHA/2023-05-10_2023Q1_")

    alpha.filings.append(newest)
    (folder / next(iter(kept(folder)))).unlink()
    result = fetch("ALPHA")
    assert "2 new, 6 held already" in result.out
    assert len(site.asked("Download")) == 2
    assert sorted(kept(folder).values()) == served(alpha)


def test_five_years_by_default_and_all_is_every_common_stock(site, alpha, folder):
    year = date.today().year
    alpha.filings = [filed(date(year - n, 12, 31), date(year - n + 1, 2, 9), statements(n)) for n in (5, 6)]
    assert main(["fetch", "--all", "--pause", "0"]) == 0
    assert list(kept(folder, "ALPHA").values()) == [statements(5)]
    assert [row["symbol"] for row in read_csv(folder / "listed_companies_fetched.csv")] == ["ALPHA", "BETA"]


@pytest.mark.parametrize(
    ("part", "written", "unasked"),
    [
        ("filings", "filings", "/api/set"),
        ("market-caps", "market_caps_fetched.csv", "/public"),
        ("companies", "listed_companies_fetched.csv", "/public"),
    ],
)
def test_only_one_part(site, alpha, fetch, folder, part, written, unasked):
    assert fetch("BETA", "--only", part).status == 0
    assert [path.name for path in folder.glob("[!.]*")] == [written]
    assert not site.asked(unasked)


def test_bases_with_a_zip_each_and_amendments_are_all_kept_with_their_dates(site, fetch, folder):
    end, day = date(2023, 12, 31), date(2024, 2, 20)
    undated = "https://market.sec.or.th/ipos/Common/IPOSGetFile.aspx?id={}&sq=0"
    filings = [
        filed(end, day, statements("separate"), "170000", bases=["Company"]),
        filed(end, day, statements("group"), "170100", bases=["Consolidated"]),
        filed(end, date(2024, 3, 5), statements("amended"), bases=["Consolidated"]),
        Filed(date(2023, 9, 30), "7", statements("named"), link=undated.format(7), file_name="1FIN101120231.zip"),
        Filed(date(2023, 6, 30), "8", statements("undated", (2023, 8, 1)), link=undated.format(8)),
        Filed(date(2023, 3, 31), "9", statements("one", (2023, 5, 2)), link=undated.format(9)),
        Filed(date(2023, 3, 31), "10", statements("two", (2023, 6, 2)), link=undated.format(10)),
    ]
    site.issuers["ALPHA"] = Issuer("Alpha", filings)
    assert fetch("ALPHA").status == 0
    names = {data: name.removeprefix("filings/ALPHA/").rpartition("_")[0] for name, data in kept(folder).items()}
    assert [names[filing.data] for filing in filings] == [
        *("2024-02-20_2023Year", "2024-02-20_2023Year", "2024-03-05_2023Year", "2023-11-10_2023Q3"),
        *("2023Q2", "2023-05-02_2023Q1", "2023-06-02_2023Q1"),
    ]


def test_an_undated_copy_does_not_take_the_place_of_a_dated_filing(site, fetch, folder):
    def copy(end, number, data):
        link = f"https://market.sec.or.th/ipos/Common/IPOSGetFile.aspx?id={number}&sq=0"
        return Filed(end, str(number), data, bases=["Company & Consolidated"], link=link)

    march, june = QUARTERS[:2]
    filings = [
        copy(june, 1, statements("June", (2023, 8, 1))),
        filed(june, date(2023, 8, 3), statements("June")),
        # Left undated, this one would take the deadline of 15 May, and win over the amendment.
        copy(march, 2, statements("March, in Thai", (2023, 5, 2))),
        filed(march, date(2023, 5, 9), statements("March, amended")),
    ]
    site.issuers["ALPHA"] = Issuer("Alpha", filings)
    assert fetch("ALPHA").status == 0
    assert [name.split("/")[-1][:10] for name in kept(folder)] == ["2023-05-02", "2023-05-09", "2023-08-03"]
    assert fetch("ALPHA").status == 0 and not site.asked("IPOS")


def test_of_two_versions_filed_on_one_day_the_later_is_read(site, fetch, folder):
    end, day = date(2023, 12, 31), date(2024, 2, 20)
    site.issuers["ALPHA"] = alpha = Issuer("Alpha", [filed(end, day, statements("morning"), "090000")])
    fetch("ALPHA")
    alpha.filings.append(filed(end, day, statements("evening"), "180000"))
    assert fetch("ALPHA").status == 0
    assert list(kept(folder).values()) == [statements("evening")]
    assert [path.read_bytes() for path in folder.glob(".fetch/replaced/*/*")] == [statements("morning")]


def test_recheck_finds_a_zip_replaced_at_the_same_address(site, alpha, fetch, folder):
    del alpha.filings[3:]
    fetch("ALPHA")
    before = kept(folder)
    first, second, third = before
    alpha.filings[0].data = statements("amended later", (2023, 7, 1))
    alpha.filings[1].data = statements("amended, with no sign of when")
    alpha.filings[2].data = statements("Alpha 2023-09-30", (2024, 1, 1))
    fetch("ALPHA")
    assert kept(folder) == before

    assert "2 replaced" in fetch("ALPHA", "--recheck").out
    amendment = first.replace("2023-05-10", "2023-07-01")
    after = before | {amendment: alpha.filings[0].data, second: alpha.filings[1].data}
    assert kept(folder) == after and third in after
    assert [path.read_bytes() for path in folder.glob(".fetch/replaced/*/*")] == [before[second]]
    assert "0 new, 3 held" in fetch("ALPHA", "--recheck").out


def test_market_caps_build_up_under_sets_own_dates(site, alpha, fetch, folder):
    fetch("ALPHA", "--only", "market-caps")
    alpha.market_caps = {"2023-12-28": None, "2024-12-30": 5e9, "2025-06-16": 6_100_000_000.25}
    assert "1 new" in fetch("ALPHA", "--only", "market-caps").out
    assert [tuple(row.values()) for row in read_csv(folder / "market_caps_fetched.csv")] == [
        ("ALPHA", "2024-12-30", "5000000000.00"),
        ("ALPHA", "2025-06-13", "6000000000.00"),
        ("ALPHA", "2025-06-16", "6100000000.25"),
    ]


def test_no_file_that_the_user_made_or_edited_is_changed(site, alpha, fetch, folder):
    fetch("BETA")
    for path in [*folder.glob("*.csv"), *folder.glob("filings/*/*"), folder / "companies.csv"]:
        path.write_bytes(b"mine")
    mine = list(folder.rglob("[!.]*.[cz][si][vp]"))
    for filing in site.issuers["BETA"].filings:
        filing.data = statements(f"new {filing.end}")
    assert fetch("BETA", "--recheck").status == 0
    assert [path.read_bytes() for path in mine] == [b"mine"] * 5
    assert len(read_csv(folder / "market_caps_fetched_2.csv")) == 2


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
        return lambda request: (200, HTML, site.answer(request)[2].replace(old, new))

    site.faults |= {
        "error": {"ViewMore": (500, HTML, b"")},
        "empty": {"ViewMore": (200, HTML, b"<html></html>")},
        "short": {"/en/": changed(b"( 16 ", b"( 18 ")},
        "no count": {"/en/": changed(b"( 16 record(s) found)", b"")},
        "no link": {"ViewMore": changed(b"FILEID=dat/news/202305", b"")},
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
    result = fetch("--all")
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


def test_it_resumes_after_a_kill(site, alpha, fetch, folder, tmp_path):
    reached, killed = threading.Event(), threading.Event()

    def stall(_request):
        reached.set()
        killed.wait(60)

    site.faults[alpha.filings[4].file_id] = stall
    command = [sys.executable, guard.__file__, tmp_path / "strays", site.url, "fetch", "ALPHA", "--since", "2018"]
    with subprocess.Popen([*command, "--pause", "0"], stdout=subprocess.DEVNULL) as process:
        reached.wait(60)
        process.send_signal(getattr(signal, "SIGKILL", signal.SIGTERM))
    killed.set()
    assert (tmp_path / "strays").read_text() == ""
    assert sorted(kept(folder).values()) == sorted(filing.data for filing in alpha.filings[5:])
    with (folder / ".fetch" / "journal.jsonl").open("a") as journal:
        journal.write('\n{"file": "filings/AL')
    (folder / "filings" / "ALPHA" / ".fetch.part").write_bytes(b"PK")

    assert fetch("ALPHA").status == 0
    assert len(site.asked("Download")) == 5
    assert sorted(path.read_bytes() for path in (folder / "filings" / "ALPHA").iterdir()) == served(alpha)


def test_a_second_fetch_of_one_folder_waits_its_turn(site, fetch, folder):
    with open_folder(folder):
        assert fetch("ALPHA").status == 3
    assert site.requests == []


@pytest.mark.parametrize("arguments", [[], ["PTT", "--all"], ["../PTT"], ["PTT", "--since", "21"]])
def test_wrong_arguments_ask_nothing(site, fetch, arguments):
    with pytest.raises(SystemExit, match="2"):
        fetch(*arguments)
    assert site.requests == []
