"""`missing` on small companies whose lacks can be counted by hand, and on MTC where ../shared has it."""

import shutil
from datetime import date, datetime

import openpyxl
import pytest
from support import PROJECT, build, query, read_csv, run, write_csv

from thai_ratios.cli import main
from thai_ratios.missing import Filing, Needs, fetch_line, find_needs
from thai_ratios.warehouse import open_warehouse

LENDERS = PROJECT.parent / "shared" / "data" / "lenders"
BALANCES = {
    **{"cash": 50, "total_assets": 1000, "total_liabilities": 600, "total_equity": 400},
    **{"current_assets": 500, "current_liabilities": 300, "long_term_debt_current": 100},
    "long_term_debt_noncurrent": 300,
}
FLOWS = {
    **{"revenue_from_operations": 200, "interest_income": 180, "finance_costs": 30, "profit_before_tax": 60},
    **{"net_profit": 48, "operating_cash_flow": 70},
}
# In thousands of baht, which is the workbook's unit.
TYPED = {
    ("LEND", 2024, "loans_gross"): 900,
    ("LEND", 2023, "loans_gross"): 600,
    ("LEND", 2024, "non_performing_loans"): 27,
    ("LEND", 2024, "loans_from_financial_institutions"): 100,
    ("BANK", 2024, "reported_lcr_pct"): 150.5,
}
END_2023, END_2024 = date(2023, 12, 31), date(2024, 12, 31)


def statements(symbol, end, months, complete=True, flows=FLOWS, balances=BALANCES):
    line = {"symbol": symbol, "period_end": end, "unit": "thousand", "complete": complete, "filed_on": "2025-03-01"}
    return [line | {"account": account, "amount": amount} for account, amount in balances.items()] + [
        line | {"account": account, "amount": amount, "months": months} for account, amount in flows.items()
    ]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("missing")
    types = {"LEND": ("finance", "personal_loan"), "BANK": ("bank", ""), "COVER": ("insurance", "")}
    types |= dict.fromkeys(["S&J", "SUMMARY", "QUARTERS", "EMPTY", "SHORT"], ("general", ""))
    lines = [line for name in ("LEND", "BANK") for end in (END_2023, END_2024) for line in statements(name, end, 12)]
    lines += statements("S&J", "2024-06-30", 6) + statements("COVER", END_2024, 12, flows={"total_revenue": 200})
    lines += statements("SUMMARY", END_2024, 12, False, {"ebit": 90, "net_profit": 48})
    for end in ("2024-03-31", "2024-06-30"):
        lines += statements("QUARTERS", end, 3, flows={"net_profit": 12, "profit_before_tax": 15})
    lines += statements("SHORT", "2024-02-29", 12) + statements("SHORT", END_2024, 10)
    write_csv(folder / "fiscal_years.csv", [{"symbol": "SHORT", "start": "2024-03-01", "end": END_2024}])
    if LENDERS.exists():
        types["MTC"] = ("finance", "personal_loan")
        shutil.copytree(LENDERS / "input" / "filings" / "MTC", folder / "filings" / "MTC")
    write_csv(folder / "statement_lines.csv", lines)
    companies = [{"symbol": name, "statement_type": kind, "sec_group": group} for name, (kind, group) in types.items()]
    write_csv(folder / "companies.csv", companies)
    covenant = {"symbol": "BANK", "name": "=Liquid", "numerator": "liquid_assets", "denominator": "net_profit"}
    write_csv(folder / "covenants.csv", [covenant | {"operator": ">", "threshold": 1}])
    return folder


@pytest.fixture(scope="module")
def warehouse(build_once, folder):
    return build_once("missing", folder)


@pytest.fixture
def needs(warehouse):
    def find(*symbols, **options):
        with open_warehouse(warehouse) as connection:
            return find_needs(connection, symbols, **options)

    return find


def asked(found):
    return {(figure.account, figure.period_end.year): figure for figure in found.figures}


def test_a_lender_is_asked_for_the_fewest_figures_with_the_earlier_end_of_an_average(needs):
    figures = asked(needs("lend", years=0))
    # Not interest-earning assets, as the gross loans serve; and one total of bank loans, not its two parts.
    assert set(figures) == {
        *(("loans_gross", 2024), ("loans_gross", 2023), ("loan_allowance", 2024), ("non_performing_loans", 2024)),
        *(("special_mention_loans", 2024), ("loans_from_financial_institutions", 2024)),
    }
    assert [(key, days) for key, _, days in figures["loans_gross", 2023].unlocks] == [("sec.nim_pct", (END_2024,))]
    assert [key for key, _, _ in figures["loans_gross", 2024].unlocks] == [
        *("sec.allowance_to_loans_pct", "sec.nim_pct", "sec.npl_pct", "sec.special_mention_pct"),
    ]


def test_a_bank_is_asked_for_its_reported_ratios_and_its_covenants_terms(needs):
    figures = asked(needs("BANK", years=0))
    assert (figures["reported_lcr_pct", 2024].basis, figures["reported_lcr_pct", 2024].is_percent) == ("separate", True)
    assert figures["reported_car_pct", 2024].basis == "consolidated"
    assert ("stressed_net_cash_outflows", 2024) not in figures
    assert [(key, name.en) for key, name, _ in figures["liquid_assets", 2024].unlocks] == [("covenant", "=Liquid")]


def test_a_filing_is_not_asked_for_where_a_later_ones_comparatives_serve(needs):
    # ROE at June 2024 needs the year 2023, the half year to June 2023, and that day's balance sheet.
    found = needs("S&J", ratios=["efin.roe_pct"])
    assert [filing.period_end for filing in found.filings] == [date(2023, 6, 30), END_2023]
    # P/E needs the first quarter of 2024 and its comparative. PEG's growth needs 2022 and the half year to June 2022,
    # which the first two print.
    with_peg = needs("S&J", ratios=["efin.roe_pct", "efin.peg"]).filings
    assert [filing.period_end for filing in with_peg] == [date(2023, 6, 30), END_2023, date(2024, 3, 31)]
    assert fetch_line(found) == 'thai-ratios fetch "S&J" --since 2023'
    assert (found.figures, found.blanks, found.market_caps) == ([], 1, [])
    assert needs("S&J", ratios=["efin.pbv"]).market_caps == [("S&J", date(2024, 6, 30))]


def test_a_summary_needs_its_filing_or_else_its_lines_by_hand(needs):
    found = needs("SUMMARY", ratios=["sec.ibd_to_equity"])
    assert ([filing.period_end for filing in found.filings], found.figures) == ([END_2024], [])
    by_hand = needs("SUMMARY", ratios=["sec.ibd_to_equity"], or_typed=True)
    assert by_hand.filings == []
    assert [figure.account for figure in by_hand.figures] == [
        *("short_term_bank_loans", "short_term_borrowings", "lease_liabilities_current", "lease_liabilities_noncurrent")
    ]


def test_a_company_that_reports_quarters_is_asked_for_quarters(needs):
    figures = needs("QUARTERS", ratios=["set.net_profit_margin_pct"]).figures
    assert [(figure.account, figure.period_end.month, figure.months) for figure in figures] == [
        *(("total_revenue", 6, 3), ("total_revenue", 3, 3))
    ]


def test_of_two_totals_that_give_each_other_one_is_asked_for(needs):
    figures = needs("COVER", ratios=["efin.dividend_coverage", "efin.net_profit_margin_ytd_pct"]).figures
    assert [figure.account for figure in figures] == ["net_profit_parent"]


def test_gross_loans_are_not_asked_for_where_they_would_begin_a_balance_sheet(needs):
    # Its investments would then read as zero, and the margin would be on loans alone.
    figures = asked(needs("LEND", ratios=["sec.nim_pct"]))
    assert set(figures) == {("loans_gross", 2024), ("loans_gross", 2023), ("interest_earning_assets", 2022)}


def test_a_period_or_a_company_with_no_statements_is_asked_for_as_filings(needs):
    assert fetch_line(needs("EMPTY")) == "thai-ratios fetch EMPTY"
    found = needs("LEND", period_ends=[date(2020, 12, 31)])
    assert fetch_line(found) == "thai-ratios fetch LEND --since 2020"


def test_every_blank_has_something_that_would_fill_it(needs, warehouse):
    found, short = (needs(*symbols, years=None, basis="consolidated") for symbols in ([], ["SHORT"]))
    [(blanks,)] = query(
        warehouse,
        """select count(*) from (
            select symbol, basis, period_end, status from marts.ratio_values where rulebook in ('efin', 'set', 'sec')
            union all select symbol, basis, period_end, status from marts.sec_covenants
        ) where status = 'missing_input' and basis = 'consolidated'""",
    )
    assert (found.blanks, found.unfillable, found.without_sec_group) == (blanks, short.unfillable, ["COVER"])


def test_no_filing_is_asked_for_that_a_year_of_ten_months_rules_out(needs, warehouse, capsys, tmp_path):
    # ROE needs the balance of December 2023, when the quarters ended in November and February.
    roe = needs("SHORT", years=0, ratios=["efin.roe_pct"])
    assert (roe.blanks, roe.unfillable, roe.filings) == (1, 1, [])
    ends = [filing.period_end for filing in needs("SHORT").filings]
    assert date(2024, 9, 30) in ends and date(2023, 2, 28) in ends
    assert all(end.month % 3 == (0 if end > date(2024, 2, 29) else 2) for end in ends)
    main(["missing", "SHORT", "--warehouse", str(warehouse), "--output", str(tmp_path / "a.xlsx")])
    assert "No input would fill" in capsys.readouterr().out


def test_a_lender_or_insurer_with_no_group_is_told_the_groups(warehouse, capsys, tmp_path):
    assert main(["missing", "COVER", "--warehouse", str(warehouse), "--output", str(tmp_path / "a.xlsx")]) == 0
    out = capsys.readouterr().out
    assert "symbol,sec_group\n  COVER," in out and "personal_loan" in out and "life_insurance" in out


def test_most_of_the_market_is_fetched_as_all():
    filings = [Filing(f"C{number}", END_2023, True) for number in range(900)]
    assert fetch_line(Needs(filings)) == "thai-ratios fetch --all --since 2023"


def test_the_round_trip(folder, warehouse, tmp_path):
    result = run("missing", "--warehouse", warehouse, "--lang", "th", cwd=tmp_path)
    assert result.returncode == 0 and "thai-ratios fetch " in result.stdout
    assert "filings/" in result.stdout and "market.sec.or.th/public/idisc/th/FinancialReport/FS" in result.stdout
    [written] = tmp_path.glob("*.xlsx")
    typed = dict(TYPED)
    if LENDERS.exists():
        notes = read_csv(LENDERS / "input" / "statement_lines_notes.csv")
        typed |= {("MTC", int(row["period_end"][:4]), row["account"]): int(row["amount"]) for row in notes}

    workbook = openpyxl.load_workbook(written)
    header, *rows = workbook.worksheets[0].rows
    for row in rows:
        cells = {name.value: cell for name, cell in zip(header, row, strict=True)}
        assert cells["amount"].value is None and all(cell.data_type != "f" for cell in row)
        assert all(cells[name].value for name in ("name_th", "name_en", "basis", "unit", "where_to_find", "unlocks"))
        assert workbook.active.row_dimensions[row[0].row].height > 12 * len(cells["unlocks"].value.splitlines())
        end = cells["period_end"].value
        if end == datetime(end.year, 12, 31):
            cells["amount"].value = typed.pop((cells["symbol"].value, end.year, cells["account"].value), None)
    assert typed == {}
    filled = shutil.copytree(folder, tmp_path / "input")
    workbook.save(filled / written.name)
    shutil.copy(written, filled / "statement_lines_left_empty.xlsx")
    after = build(filled, tmp_path / "after.duckdb")

    cells = "select symbol, basis, period_end, rulebook, ratio, value from marts.ratio_values where value is not null"
    old, new = set(query(warehouse, cells)), set(query(after, cells))
    gained = {(symbol, end, ratio): value for symbol, basis, end, _, ratio, value in new - old if basis[0] == "c"}
    assert old <= new
    assert {key[1:]: value for key, value in gained.items() if key[0] == "LEND"} == pytest.approx(
        {
            (END_2024, "npl_pct"): 27 / 900 * 100,
            (END_2024, "nim_pct"): (180 - 30) / ((900 + 600) / 2) * 100,
            (END_2024, "loan_to_ibd_pct"): 100 / 400 * 100,
            (END_2024, "credit_cost_pct"): 0 / ((900 + 600) / 2) * 100,
        }
    )
    assert gained["BANK", END_2024, "lcr_pct"] == 150.5
    if LENDERS.exists():
        assert round(gained["MTC", date(2025, 12, 31), "npl_pct"], 2) == 2.53
    assert query(after, "select * from marts.findings where source_file like 'statement_lines_%'") == []
    periods = "select distinct symbol, period_end from marts.ratio_values order by all"
    assert query(after, periods) == query(warehouse, periods)

    # The second round asks for none of it again, and cannot take the first one's place.
    with open_warehouse(after) as connection:
        assert ("loans_gross", 2024) not in asked(find_needs(connection, ["LEND"]))
    assert "statement_lines_missing_2.xlsx" in run("missing", "--warehouse", after, cwd=tmp_path).stdout
    before = (filled / written.name).read_bytes()
    assert main(["missing", "--warehouse", str(after), "--output", str(filled / written.name)]) == 1
    assert (filled / written.name).read_bytes() == before


def test_an_unknown_symbol_is_refused_with_the_nearest(warehouse, capsys):
    assert main(["missing", "LNED", "--warehouse", str(warehouse)]) == 1
    assert "LEND" in capsys.readouterr().err
