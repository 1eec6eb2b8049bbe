"""From symbols to ratios: CPALL's real filings where ../shared has them, and generated workbooks in any case."""

from calendar import monthrange
from datetime import date, timedelta

import pytest
from filing_workbooks import Book, Layout
from support import PROJECT, query, read_csv, run, write_csv

from fetching.stand_in import Issuer, filed, zipped

SERIES = PROJECT.parent / "shared" / "data" / "series"


def real_filings():
    for path in sorted(SERIES.glob("input/filings/CPALL/*/*")):
        year, period = path.parent.name.split("_")
        month = 12 if period == "Year" else 3 * int(period[1])
        end = date(int(year), month, monthrange(int(year), month)[1])
        yield filed(end, end + timedelta(41), zipped({path.name: path.read_bytes(), "NOTES.DOCX": "notes"}))


def test_fetch_then_build_needs_no_flag(site, fetch, folder):
    books = {
        "S&J": Book("trader_en", Layout()),
        "COM7": Book("maker_en", Layout()),
        "LEND": Book("lender_th", Layout()),
    }
    for number, (symbol, book) in enumerate(books.items(), 10):
        filing = filed(date(2024, 12, 31), date(2025, 2, number), zipped({"FINANCIAL_STATEMENTS.XLSX": book.data()}))
        site.issuers[symbol] = Issuer(f"{symbol} Public Company Limited", [filing])
    site.issuers["LEND"].industry, site.issuers["LEND"].sector, site.issuers["LEND"].form = "FINCIAL", "FIN", "2"
    site.issuers |= {
        "CPALL": Issuer("CP All Public Company Limited", list(real_filings())),
        "BANKER": Issuer("Banker", industry="FINCIAL", sector="BANK"),
        "BROKER": Issuer("Broker", industry="FINCIAL", sector="", form="3"),
        "COVER": Issuer("Cover", industry="FINCIAL", sector="INSUR", form="4"),
        "HOLDING": Issuer("Holding", industry="FINCIAL", sector="FIN", form="6"),
        "TOWERS": Issuer("Towers Infrastructure Fund", industry="TECH", sector="ICT"),
        "EGATIF": Issuer(
            "North Bangkok Power Plant Block 1 Infrastructure Fund, Electricity Generating Authority of Thailand",
            industry="RESOURC",
            sector="ENERG",
        ),
        "MANAGER": Issuer("Property Fund Management Public Company Limited"),
        # A form that its sector or its name belies settles nothing.
        "ODDFORM": Issuer("Odd Form", industry="FINCIAL", sector="FIN", form="1"),
        "ODDCOVER": Issuer("Odd Cover", industry="FINCIAL", sector="INSUR", form="2"),
        "HIRE": Issuer("Hire Leasing", industry="FINCIAL", sector="FIN", form="3"),
        "UNTOLD": Issuer("Untold", industry="FINCIAL", sector="FIN", form=None),
    }
    before, latest = date(2023, 12, 31), date(2024, 12, 31)
    site.issuers["HIRE"].business_types = {latest: "กลุ่มธุรกิจลีสซิ่ง", before: "กลุ่มอุตสาหกรรมและบริการทั่วไป"}
    site.issuers["LEND"].business_types = {latest: "บริษัทในกลุ่มสินเชื่อส่วนบุคคล"}
    site.issuers["COVER"].business_types = {latest: "กลุ่มธุรกิจประกันวินาศภัยทั่วไป"}
    site.issuers["BROKER"].business_types = {latest: "กลุ่มอุตสาหกรรมและบริการทั่วไป"}
    assert fetch("--all", "--since", "2004").status == 0
    site.issuers["LATER"] = Issuer("Listed Later")
    assert fetch("--all", "--only", "market-caps").status == 0
    write_csv(folder / "companies.csv", [{"symbol": "LEND", "name": "My name for it", "sec_group": "leasing"}])
    write_csv(folder / "market_caps.csv", [{"symbol": "COM7", "date": "2024-12-30", "market_cap": 7e9}])

    built = run("build")
    assert built.returncode == 0, built.stderr
    warehouse = folder.with_name("warehouse.duckdb")
    types = dict(query(warehouse, "select symbol, statement_type from marts.companies"))
    assert {symbol: kind for symbol, kind in types.items() if kind} == {
        **dict.fromkeys(["S&J", "COM7", "CPALL", "HOLDING", "MANAGER"], "general"),
        **dict.fromkeys(["LEND", "HIRE"], "finance"),
        **{"BANKER": "bank", "BROKER": "securities", "COVER": "insurance", "TOWERS": "fund", "EGATIF": "fund"},
    }
    lender = query(warehouse, "select name, sec_group from marts.companies where symbol = 'LEND'")
    assert lender == [("My name for it", "leasing")]
    groups = dict(query(warehouse, "select symbol, sec_group from marts.companies"))
    assert [groups[symbol] for symbol in ("HIRE", "COVER", "BROKER", "BANKER")] == ["leasing", None, "general", "bank"]
    for number, (symbol, book) in enumerate(books.items(), 10):
        assert query(
            warehouse,
            "select amount, filed_on from marts.statement_sources where symbol = ? and account = 'total_assets' "
            "and basis = 'consolidated' and period_end = '2024-12-31'",
            symbol,
        ) == [(book.expected["consolidated", date(2024, 12, 31), None, "total_assets"], date(2025, 2, number))]
    market_caps = "select distinct symbol, market_cap from workings.int_periods where period_end = '2024-12-31'"
    assert dict(query(warehouse, market_caps)) == {"S&J": 5e9, "LEND": 5e9, "COM7": 7e9}

    if SERIES.exists():
        roe = "select period_end::varchar, roe_pct from marts.efin_ratios_general where symbol = 'CPALL' and basis = ?"
        ours = dict(query(warehouse, roe, "consolidated"))
        published = {row["period_end"]: float(row["published"]) for row in read_csv(SERIES / "published.csv")}
        assert {end: ours[end] for end in published} == pytest.approx(published, abs=0.011)
