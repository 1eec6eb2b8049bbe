"""When a workbook was filed, by whom, and which fiscal years it shows."""

import io
from datetime import date
from zipfile import ZipFile, ZipInfo

import pytest
from filing_workbooks import Book, Layout, kinds, read, trader, zipped
from support import query, write_csv

INTERIM = Layout(is_interim=True)
SEC_NAME = "0999FIN190220251747440265T"


def filing_dates(filing):
    return {(str(line["filed_on"]), line["is_filed_on_estimated"]) for line in filing.lines}


@pytest.mark.parametrize(
    ("name", "members", "filed_on"),
    [
        (f"{SEC_NAME}.zip", ["a.xlsx"], "2025-02-19"),
        ("0999fin190225681747440265e.zip", ["a.xlsx"], "2025-02-19"),
        ("year.zip", [f"{SEC_NAME}.xlsx"], "2025-02-19"),
        ("year.zip", ["a.xlsx", f"{SEC_NAME}.pdf"], "2025-02-19"),
        ("0999FIN100320250900000001T.zip", [f"{SEC_NAME}.xlsx"], "2025-03-10"),
        (f"2025-06-01/{SEC_NAME}.zip", ["a.xlsx"], "2025-02-19"),
        ("2025-02-20/0999FIN310220251747440265T.zip", ["a.xlsx"], "2025-02-20"),
        ("2025-02-20/statements 2024-12-31.zip", ["a.xlsx"], "2025-02-20"),
    ],
)
def test_the_filing_date_is_the_secs_else_the_paths(name, members, filed_on):
    filing = read(zipped(dict.fromkeys(members, trader().data())), f"filings/ABC/{name}")
    assert filing_dates(filing) == {(filed_on, False)}


@pytest.mark.parametrize(
    ("book", "folder", "deadline"),
    [
        (trader(year=2024), "2024-12-31", "2025-02-28"),
        (trader(year=2024), "2024-01-01", "2025-02-28"),
        (trader(year=2025), "saturday", "2026-03-02"),
        (trader(year=2020), "sunday", "2021-03-01"),
        (trader(INTERIM, year=2020), "saturday", "2020-11-16"),
    ],
)
def test_an_estimate_is_the_deadline_or_the_monday_after(book, folder, deadline):
    assert filing_dates(read(book, f"filings/ABC/{folder}/a.xlsx")) == {(deadline, True)}


@pytest.mark.parametrize(
    ("name", "saved", "estimate"),
    [
        # The deadline for the year 2021 was 28 February 2022.
        ("filed-2022-02_2021Year_5d41402a.zip", (2022, 2, 17), "2022-02-28"),
        ("filed-2022-01_2021Year_5d41402a.zip", (2022, 1, 20), "2022-01-31"),
        ("filed-2022-03_2021Year_5d41402a.zip", (2022, 3, 23), "2022-03-23"),
        ("filed-2022-04_2021Year_5d41402a.zip", (2022, 2, 17), "2022-04-30"),
        ("dat/news/202204/22040001.zip", (2026, 1, 5), "2022-04-30"),
        ("22040001 (1).zip", (2022, 4, 5), "2022-04-05"),
        ("22040001.zip", (2026, 1, 5), "2022-02-28"),
        ("2022-06/packed by me.zip", (2022, 6, 5), "2022-02-28"),
        ("filed-2021-12.zip", (1980, 0, 0), "2022-02-28"),
    ],
)
def test_an_estimate_is_within_the_secs_month_and_not_before_the_zips_own_dates(name, saved, estimate):
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        archive.writestr(ZipInfo("a.xlsx", (1980, 0, 0, 0, 0, 0)), trader(year=2021).data())
        archive.writestr(ZipInfo("AUDITOR_REPORT.pdf", (*saved, 12, 0, 0)), "report")
    assert filing_dates(read(file.getvalue(), f"filings/ABC/{name}")) == {(estimate, True)}


def test_an_annual_balance_sheet_alone_has_the_annual_deadline():
    book = trader()
    book.sheets = {"Page 1": book.sheets["Page 1"]}
    assert filing_dates(read(book)) == {("2025-02-28", True)}


@pytest.mark.parametrize(
    ("printed", "name"),
    [
        ("Example Public Company Limited and its Subsidiaries", "Example Public Company Limited"),
        ("EXAMPLE  PCL. (formerly known as Sample Company Limited)", "EXAMPLE PCL."),
        ("บริษัท ตัวอย่าง จํากัด (มหาชน) และบริษัทย่อย", "บริษัท ตัวอย่าง จำกัด (มหาชน)"),
        ("ธนาคารตัวอย่าง จำกัด (มหาชน) (เดิมชื่อ ธนาคารเก่า จำกัด)", "ธนาคารตัวอย่าง จำกัด (มหาชน)"),
        ("Example Real Estate Investment Trust and its subsidiary", "Example Real Estate Investment Trust"),
        ("กองทุนรวมตัวอย่าง", "กองทุนรวมตัวอย่าง"),
    ],
)
def test_the_filers_name(printed, name):
    filing = read(trader().reword("Example Public Company Limited", printed))
    assert [(filer["name"], filer["period_end"]) for filer in filing.filers] == [(name, date(2024, 12, 31))]


def dated(days, title, over=None, seed=0):
    """A workbook with balance sheets at two days, and flows under a title."""
    book = trader(seed=seed).head("Page 1", "", *days)
    return book.head("Page 2", title, *(over or days)).head("Page 3", title, *(over or days))


def flows(filing):
    return sorted({(str(line["period_end"]), line["months"]) for line in filing.lines if line["months"]}, reverse=True)


def years(filing):
    return [(str(year["period_start"]), str(year["period_end"])) for year in filing.seen_years]


SHORT_DAYS = ("31 December 2023", "30 September 2023")
SHORT_TITLE = "For the period from 1 October 2023 to 31 December 2023 and the year ended 30 September 2023"
NEXT_DAYS = ("31 December 2024", "31 December 2023")
NEXT_TITLE = "For the year ended 31 December 2024 and the period from 1 October 2023 to 31 December 2023"


@pytest.mark.parametrize(
    ("title", "over"),
    [
        (SHORT_TITLE, None),
        (SHORT_TITLE, (2023, 2023)),
        ("สำหรับงวดตั้งแต่วันที่ 1 ตุลาคม 2566 ถึงวันที่ 31 ธันวาคม 2566 และสำหรับปีสิ้นสุดวันที่ 30 กันยายน 2566", (2566, 2566)),
        ("", ("For the three-month period ended 31 December 2023", "For the year ended 30 September 2023")),
        ("", ("1 ต.ค. 2566 - 31 ธ.ค. 2566", "1 ต.ค. 2565 - 30 ก.ย. 2566")),
        ("For the period from 1 October 2023 to 31 December 2023", (2023, "Year ended 30 September 2023")),
    ],
)
@pytest.mark.parametrize("is_merged", [True, False])
def test_a_short_year_beside_the_year_before(title, over, is_merged):
    book = dated(SHORT_DAYS, title, over)
    if not is_merged:
        book.merges.clear()
    filing = read(book)
    assert flows(filing) == [("2023-12-31", 3), ("2023-09-30", 12)]
    assert years(filing) == [("2023-10-01", "2023-12-31"), ("2022-10-01", "2023-09-30")]
    assert [row["fiscal_year_end_month"] for row in filing.year_ends] == [12]
    assert filing_dates(filing) == {("2024-02-29", True)}
    assert kinds(filing) == []


@pytest.mark.parametrize(
    ("title", "over"),
    [
        (NEXT_TITLE, (2024, 2023)),
        ("For the year ended 31 December 2024", (2024, "From 1 October 2023 to 31 December 2023")),
        ("สำหรับปีสิ้นสุดวันที่ 31 ธันวาคม 2567", (2567, "สำหรับงวดสามเดือนสิ้นสุดวันที่ 31 ธันวาคม 2566")),
    ],
)
def test_a_short_year_as_the_comparative(title, over):
    filing = read(dated(NEXT_DAYS, title, over))
    assert flows(filing) == [("2024-12-31", 12), ("2023-12-31", 3)]
    assert years(filing) == [("2024-01-01", "2024-12-31"), ("2023-10-01", "2023-12-31")]


def test_a_long_year():
    title = "For the fifteen-month period ended 31 December 2024 and the year ended 30 September 2023"
    filing = read(dated(("31 December 2024", "30 September 2023"), title, (2024, 2023)))
    assert years(filing) == [("2023-10-01", "2024-12-31"), ("2022-10-01", "2023-09-30")]


def test_a_titles_length_is_not_given_to_a_comparative_of_another_month():
    filing = read(dated(("31 December 2023", "31 March 2023"), "For the nine-month period ended 31 December 2023"))
    assert flows(filing) == [("2023-12-31", 9)]
    assert years(filing) == [("2023-04-01", "2023-12-31")]


@pytest.mark.parametrize(
    ("title", "over"),
    [
        ("For the three-month period ended 31 December 2023", (2023, 2022)),
        ("For the period from 1 October 2023 to 31 December 2023", (2023, 2022)),
        (f"{SHORT_TITLE} (Unaudited)", None),
        (f"{SHORT_TITLE} (ยังไม่ได้ตรวจสอบ แต่สอบทานแล้ว)", None),
    ],
)
def test_an_interim_period_is_no_short_year(title, over):
    filing = read(dated(SHORT_DAYS, title, over))
    assert years(filing) == []
    assert [row["fiscal_year_end_month"] for row in filing.year_ends] == [9]


def test_a_footer_may_say_that_a_period_is_interim():
    assert years(read(dated(SHORT_DAYS, SHORT_TITLE).reword("of the financial", "of the interim financial"))) == []


def test_twelve_months_that_are_shown_for_comparison_are_no_year():
    book = dated(NEXT_DAYS, NEXT_TITLE)
    cells = book.sheets["Page 2"]
    for (row, column), value in list(cells.items()):
        if column == 12:
            cells[row, 14] = "Year ended 31 December 2023 (Unaudited)" if value == NEXT_DAYS[1] else value
    book.sheets["Page 2"] = {place: value for place, value in cells.items() if place[1] not in (6, 8)}
    book.merges.clear()
    book.sheets = {"Page 2": book.sheets["Page 2"]}
    filing = read(book)
    assert flows(filing) == [("2024-12-31", 12), ("2023-12-31", 12), ("2023-12-31", 3)]
    assert years(filing) == [("2024-01-01", "2024-12-31"), ("2023-10-01", "2023-12-31")]


@pytest.mark.parametrize(("remark", "seen"), [("", [("2024-04-01", "2024-12-31")]), (" (Unaudited)", [])])
def test_a_first_period_is_a_year_only_if_it_is_audited(remark, seen):
    book = Book("trader_en", Layout(bases=("separate",)))
    for name, cells in book.sheets.items():
        book.sheets[name] = {place: value for place, value in cells.items() if place[1] != 8 or "Unit" in str(value)}
    first = f"For the period from 26 March 2024 (date of incorporation) to 31 December 2024{remark}"
    filing = read(book.reword("For the year ended 31 December 2024", first))
    assert (flows(filing), years(filing)) == ([("2024-12-31", 9)], seen)
    assert len(filing.year_ends) == len(seen)


def test_a_first_period_of_days_is_left_out_with_a_warning():
    over = (2024, "From 22 December 2023 to 31 December 2023")
    filing = read(dated(NEXT_DAYS, "For the year ended 31 December 2024", over))
    assert flows(filing) == [("2024-12-31", 12)]
    assert set(kinds(filing)) == {"short_first_period"}


def test_a_change_of_year_end_is_read_from_workbooks_alone(build_once, tmp_path):
    books = {
        "september": dated(("30 September 2023", "30 September 2022"), "For the year ended 30 September 2023"),
        "short": dated(SHORT_DAYS, SHORT_TITLE),
        "december": dated(NEXT_DAYS, NEXT_TITLE, seed=1),
    }
    for name, book in books.items():
        book.save(tmp_path / "filings" / "MOVED" / f"{name}.xlsx")
    write_csv(tmp_path / "companies.csv", [{"symbol": "MOVED", "statement_type": "general"}])
    warehouse = build_once("moved_year_end", tmp_path)
    sql = """
        select period_end, is_year_end, net_profit_margin_ytd_pct from marts.efin_ratios_general
        where basis = 'consolidated' order by period_end
    """

    def margin(name, year):
        key = ("consolidated", date(year, 12, 31), 12)
        return pytest.approx(
            100 * books[name].expected[*key, "net_profit"] / books[name].expected[*key, "total_revenue"]
        )

    # The generator knows each first column as 2024, and each second as 2023. A later comparative restates.
    assert query(warehouse, sql) == [
        (date(2022, 9, 30), True, margin("september", 2023)),
        (date(2023, 9, 30), True, margin("short", 2023)),
        (date(2023, 12, 31), True, margin("december", 2023)),
        (date(2024, 12, 31), True, margin("december", 2024)),
    ]
    assert query(warehouse, "select message from marts.findings where kind = 'irregular_period'") == []
