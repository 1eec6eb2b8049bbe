"""What a fetch downloads and keeps, the first time and later."""

import signal
import subprocess
import sys
import threading
from datetime import date

import pytest
from support import read_csv

from fetching import guard
from fetching.issuers import QUARTERS, kept, served, statements
from fetching.stand_in import Filed, Issuer, filed
from thai_ratios.cli import main
from thai_ratios.fetching.folder import open_folder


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


def test_a_name_with_no_day_gives_its_month_to_new_files_and_held_ones(site, fetch, folder, monkeypatch):
    filings = [
        Filed(date(2021, 12, 31), "dat/news/202204/22040001.zip", statements("late")),
        Filed(date(2022, 3, 31), "dat/news/202205/22050001.zip", statements("first", (2022, 5, 9))),
        Filed(date(2022, 3, 31), "dat/news/202207/22070001.zip", statements("amended", (2022, 5, 9))),
    ]
    site.issuers["ALPHA"] = Issuer("Alpha", filings[:1])
    with monkeypatch.context() as as_release_2:
        as_release_2.setattr("thai_ratios.fetching.sec.Listing.filed_in", None)
        fetch("ALPHA")
    assert next(iter(kept(folder))).startswith("filings/ALPHA/2021Year_")

    site.issuers["ALPHA"].filings = filings
    assert "2 new, 1 held" in fetch("ALPHA").out
    names = {data: name.removeprefix("filings/ALPHA/").rpartition("_")[0] for name, data in kept(folder).items()}
    assert len(kept(folder)) == 3
    assert [names[one.data] for one in filings] == [
        "filed-2022-04_2021Year",
        "2022-05-09_2022Q1",
        "filed-2022-07_2022Q1",
    ]
