import re

import openpyxl
import pytest
from report_companies import FORMULA_NAME, command_fixture, reports_warehouse_fixture  # noqa: F401
from support import PROJECT, query, read_csv

from thai_ratios.reports import disclosure_workbook

NO_COVENANTS = "ไม่มีข้อกำหนดในการดำรงอัตราส่วนทางการเงิน"


@pytest.fixture
def disclose(command, tmp_path):
    def run(symbol, *flags, **options):
        result = command("disclose", symbol, "--output", tmp_path / "filing.xlsx", *flags, **options)
        assert result.status == 0, result.err
        result.workbook = openpyxl.load_workbook(tmp_path / "filing.xlsx")
        result.rows = list(result.workbook.worksheets[0].values)
        result.texts = [cell for row in result.rows for cell in row if isinstance(cell, str)]
        return result

    return run


def named(result, name):
    return next(row for row in result.rows if name in (row[1] or ""))


def ratio_names(result):
    return [row[1] for row in result.rows if row[3] in ("times", "%", "days")]


def test_three_fiscal_years_and_the_latest_interim_as_numbers(disclose):
    result = disclose("S&J", "--lang", "en", "--strict")
    assert named(result, "Ratio")[4:] == (
        "FY 2022\n31 Dec 2022",
        "FY 2023\n31 Dec 2023",
        "FY 2024\n31 Dec 2024",
        "6 months\n30 Jun 2025",
    )
    roa = named(result, "(ROA)")
    assert roa[2:4] == ("EBIT (last four quarters) × 100 / Total assets (average)", "%")
    assert roa[4:] == pytest.approx((100 * 100 / 950, 120 * 100 / 1050, 140 * 100 / 1150, 230 * 100 / 1200))
    assert not any(text.startswith("Incomplete") for text in result.texts)


def test_thai_is_the_default_and_has_buddhist_years(disclose):
    result = disclose("S&J")
    assert named(result, "อัตราส่วนทางการเงิน")[6:] == ("ปี 2567\n31 ธ.ค. 2567", "งวด 6 เดือน\n30 มิ.ย. 2568")
    assert named(result, "Current ratio")[2:4] == ("สินทรัพย์หมุนเวียน / หนี้สินหมุนเวียน", "เท่า")
    assert not any(re.search(r"\b202\d\b", text) for text in result.texts)


def test_the_rulebooks_order_with_the_quick_ratio_for_a_developer(disclose):
    expected = ["Current ratio", "Cash cycle", "inventory period", "collection period", "payment period", "(ICR)"]
    expected += [
        "(IBD/EBITDA)",
        "(DSCR)",
        "(D/E)",
        "(IBD/E)",
        "(IBD 1Y/IBD)",
        "(Loan/IBD)",
        "EBIT margin",
        "ROA",
        "ROE",
    ]
    for symbol, flags, more in [
        ("NEWCO", [], []),
        ("S&J", [], ["Quick ratio"]),
        ("NEWCO", ["--optional"], ["EBITDA margin"]),
    ]:
        names = ratio_names(disclose(symbol, "--lang", "en", *flags))
        assert all(part in name for part, name in zip(expected + more, names, strict=True))


def test_each_group_discloses_its_tables_ratios_but_those_that_only_serve_others():
    only_serve = {"receivable_turnover", "inventory_turnover", "payable_turnover", "roe_net_profit_pct"}
    in_tables = [
        (family, row["ratio"])
        for row in read_csv(PROJECT / "seeds" / "ratio_names.csv")
        for family in row["families"].split()
        if row["rulebook"] == "sec" and row["ratio"] not in only_serve
    ]
    disclosed = [(row["sec_group"], row["ratio"]) for row in read_csv(PROJECT / "seeds" / "sec_disclosure.csv")]
    assert sorted(disclosed) == sorted(in_tables)


def test_every_groups_formulas_are_in_words(disclose, sample_warehouse):
    groups = query(sample_warehouse, "select min(symbol) from marts.companies where sec_group != '' group by sec_group")
    assert len(groups) == 7
    for (symbol,) in groups:
        result = disclose(symbol, warehouse=sample_warehouse)
        assert [text for text in result.texts if re.search(r"_|\b(coalesce|case|ttm|ytd|avg)\b", text)] == []
        english = disclose(symbol, "--lang", "en", warehouse=sample_warehouse)
        assert [text for text in english.texts if re.search("_|failing that|is zero|no current and", text)] == []


def test_a_period_is_365_over_a_turnover_as_in_the_rulebook(disclose):
    result = disclose("S&J", "--lang", "en")
    assert named(result, "inventory period")[2] == "365 / Inventory turnover"
    assert "Inventory turnover = Cost of sales (last four quarters) / Inventories (average)" in result.texts


def test_a_year_end_has_no_interim_column_and_no_later_collateral(disclose):
    result = disclose("S&J", "--lang", "en", "--period", "2024-12-31")
    assert named(result, "Ratio")[6:] == ("FY 2024\n31 Dec 2024", None)
    assert named(result, "+SJ27A")[2:4] == ("31 Dec 2024", 170)


def test_covenants_and_collateral(disclose):
    result = disclose("S&J", "--lang", "en")
    assert named(result, "=D/E")[3:] == pytest.approx(("at most", 2, 600 / 650, 2 - 600 / 650, "met"))
    net_debt = named(result, "Net debt")
    assert net_debt[2] == "(Interest-bearing debt − Cash and cash equivalents) / EBITDA (last four quarters)"
    assert net_debt[3:] == pytest.approx(("below", 0.25, 100 / 254, 0.25 - 100 / 254, "not met"))
    assert "a covenant is not met: Net debt" in result.err
    assert named(result, "+SJ27A")[2:] == ("30 Jun 2025", 140, 100, 160, 1.4, 87.5)


def test_the_sentence_for_no_covenants_only_where_that_was_declared(disclose):
    assert NO_COVENANTS not in disclose("NEWCO").texts
    assert NO_COVENANTS not in disclose("S&J").texts
    skipped = disclose("SKIPPED")
    assert NO_COVENANTS not in skipped.texts
    assert "covenants.csv:5" in skipped.err


def test_the_note_where_only_the_latest_period_was_used(disclose):
    result = disclose("NEWCO", "--lang", "en")
    cell = next(row[4] for row in result.workbook.active if "(ROA)" in (row[1].value or ""))
    assert cell.value == 40 * 100 / 500
    assert "†" in cell.number_format
    assert any(text.startswith("† There are no interim statements") for text in result.texts)
    assert "Fiscal year to 2024-12-31: no statements" in result.err
    assert not any("†" in text for text in disclose("S&J").texts)


def test_a_negative_denominator_does_not_hide_the_fallback(disclose):
    sheet = disclose("NEWCO", "--lang", "en").workbook.active
    cell = next(row[4] for row in sheet if "(ROE)" in (row[1].value or ""))
    assert (cell.value, cell.number_format) == (40 * 100 / -100, '#,##0.00"*†"')


def test_a_young_company_is_complete_with_fewer_years(disclose):
    result = disclose("NEWCO", "--lang", "en", "--years", "0", "--strict")
    assert named(result, "Ratio")[4:6] == ("6 months\n30 Jun 2025", None)


def test_missing_input_is_listed_and_marks_the_workbook(disclose):
    result = disclose("GAPS", "--lang", "en")
    assert named(result, "Current ratio")[4:7] == ("missing input",) * 3
    assert any(text.startswith("Incomplete") for text in result.texts)
    on_sheet = "\n".join(row[0] for row in result.workbook["To settle"].values if row[0])
    assert "current_liabilities (Total current liabilities)" in on_sheet
    assert "at 2021-12-31: no such statement was given" in on_sheet
    assert "Net debt, 2024-12-31, needs:" in on_sheet
    assert "statement_lines" in on_sheet
    assert "thai-ratios missing GAPS" in result.err
    assert len(result.err.splitlines()) <= 4


def test_the_last_three_years_follow_a_changed_year_end(disclose):
    result = disclose("MOVED", "--lang", "en", "--strict")
    assert named(result, "Ratio")[4:7] == (
        "FY 2023\n31 Mar 2023",
        "FY 2023\n9 months\n31 Dec 2023",
        "FY 2024\n31 Dec 2024",
    )
    ebits = [sum(10 * n for n in range(last - 3, last + 1)) for last in (9, 12, 16)]
    assert named(result, "(ROA)")[4:7] == pytest.approx([ebit * 100 / 1000 for ebit in ebits])
    assert any(text.startswith("The fiscal year to 31 Dec 2023 is 9 months long") for text in result.texts)
    earlier = disclose("MOVED", "--lang", "en", "--period", "2023-09-30")
    assert [heading[-11:] for heading in named(earlier, "Ratio")[4:]] == [
        "31 Mar 2021",
        "31 Mar 2022",
        "31 Mar 2023",
        "30 Sep 2023",
    ]


@pytest.mark.parametrize(("lang", "words"), [("en", "odd sign: “Finance costs”"), ("th", "เครื่องหมายผิดปกติ: ")])
def test_a_caveat_is_marked_noted_and_warned_of(disclose, lang, words):
    result = disclose("ODD", "--lang", lang)
    icr, covenant = (
        next(row for row in result.workbook.active if name in (row[1].value or "")) for name in ("(ICR)", "Cover")
    )
    assert ["!" in cell.number_format for cell in (icr[4], icr[5], covenant[5])] == [False, True, True]
    assert any(text.startswith(f"! {words}") for text in result.texts)
    assert words in result.err


def test_strict_fails_on_missing_input_and_writes_nothing(command, tmp_path):
    result = command("disclose", "GAPS", "--strict", "--output", tmp_path / "filing.xlsx")
    assert result.status == 1
    assert "thai-ratios missing GAPS" in result.err
    assert list(tmp_path.iterdir()) == []


def test_a_foreign_issuer_leaves_out_what_it_cannot_compute(disclose):
    result = disclose("ABROAD", "--lang", "en", "--strict")
    assert all(
        part in name for part, name in zip(["D/E", "EBIT margin", "ROA", "ROE"], ratio_names(result), strict=True)
    )
    assert result.err == "to settle before filing: No covenant was entered.\n"
    assert "Current ratio" in result.out


def test_a_users_text_stays_text_and_the_page_is_set_up(disclose):
    result = disclose("S&J")
    sheet = result.workbook.active
    assert FORMULA_NAME in sheet["A1"].value
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert (sheet.page_setup.paperSize, sheet.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
    assert "S&&J" in sheet.oddFooter.left.text


def test_a_failed_write_leaves_the_older_workbook(command, tmp_path, monkeypatch):
    def fail(*_):
        raise OSError("No space left on device")

    monkeypatch.setattr(disclosure_workbook, "_write_covenants", fail)
    (tmp_path / "filing.xlsx").write_text("older")
    assert command("disclose", "S&J", "--output", tmp_path / "filing.xlsx").status == 4
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("filing.xlsx", "older")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["FUND"], "sec_group"), (["GAP"], "Nearest: GAPS"), (["S&J", "--output", "filing.pdf"], "must end in .xlsx")],
)
def test_a_clear_error(command, arguments, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = command("disclose", *arguments)
    assert (result.status, list(tmp_path.iterdir())) == (1, [])
    assert message in result.err
