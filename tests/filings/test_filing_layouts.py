"""Generated workbooks of every kind of company, in several layouts, through one build."""

import zipfile
from dataclasses import replace
from datetime import date

import pytest
from filing_workbooks import Book, Layout
from support import query, write_csv

TYPES = {
    "trader_en": "general",
    "maker_en": "general",
    "hotel_th": "general",
    "bank_th": "bank",
    "bank_en": "bank",
    "lender_th": "finance",
    "broker_en": "securities",
    "insurer_th": "insurance",
    "trust_th": "fund",
    "fund_en": "fund",
}
GROUPS = ["trader_en", "maker_en", "hotel_th", "bank_th", "bank_en"]
LAYOUTS = [
    Layout(),
    Layout("stacked", "thousand", is_interim=True, is_one_sheet=True, indents_by_column=True),
    Layout("cell", "thousand", is_interim=True, is_side_by_side=True, amounts_as_text=True),
    Layout("title", "million", is_interim=True, is_side_by_side=True, is_merged=False, is_xls=True),
]
CASES = {
    f"{text.replace('_', '').upper()}{number}": (
        text,
        layout if text in GROUPS else replace(layout, bases=("separate",)),
    )
    for text in TYPES
    for number, layout in enumerate(LAYOUTS)
}
THIS_YEAR, LAST_YEAR = date(2024, 12, 31), date(2023, 12, 31)
STRANGE_DEBT = "Obligations under the debt rehabilitation plan"
STRANGE_ASSET = "Crops in the field"
RARE_RECEIVABLES = {
    "other_current_receivables",
    "government_receivables",
    "lease_receivables_current",
    "contract_assets_current",
    "tax_receivables_current",
}


def trader(**options):
    return Book("trader_en", Layout(), **options)


def with_strange_line(amount):
    """A current asset of this size under a wording that no rule knows, in this year's consolidated column alone."""
    book = trader().reword("Other current financial assets", STRANGE_ASSET)
    cells, row = book.find(STRANGE_ASSET)
    cells[row, 6] = amount
    cells[row + 1, 6] -= amount
    return book


def filed_by(name, year):
    book = trader(year=year)
    for cells in book.sheets.values():
        cells.update({place: name for place, text in cells.items() if text == book.words["company"]})
    return book


def special_books():
    broken, mistyped = trader(), trader()
    cells, row = broken.find("Current portion of debentures")
    cells[row, 6] = "#REF!"
    cells, row = mistyped.find("Inventories")
    cells[row, 6] += 500
    unpaid, unproved = (trader().reword("Interest paid", "Other liabilities") for _ in range(2))
    cells, row = unproved.find("Dividend paid to non-controlling interests")
    cells[row, 6] += 500
    cells[row, 8] += 500
    cells[row, 10] = cells[row, 12] = 500
    return {
        "UNPAID/a.xlsx": unpaid,
        "UNPROVED/a.xlsx": unproved,
        "STRANGE/a.xlsx": trader().reword("Trust receipts", STRANGE_DEBT),
        "ALIASED/a.xlsx": trader().reword("Trust receipts", STRANGE_DEBT),
        "STOCK/a.xlsx": trader().reword("Inventories", STRANGE_ASSET),
        "DEBTORS/a.xlsx": trader()
        .reword("Trade and other current receivables", STRANGE_ASSET)
        .reword("Income tax receivable", "Other current receivables"),
        "LARGE/a.xlsx": with_strange_line(1_000_000),
        "SMALL/a.xlsx": with_strange_line(1_000),
        "SECOND/a.xlsx": trader().reword("Provision for long-term employee benefits", "Term facilities"),
        "EXPENSE/2023.xlsx": trader(year=2023).reword("Finance cost", "Murabaha charges"),
        "EXPENSE/2024.xlsx": trader().reword("Finance cost", "Murabaha charges"),
        "WINDFALL/a.xlsx": trader().reword("Other income", "Prizes won").reword("Service income", "Services"),
        "SUPPLIES/a.xlsx": trader().reword("Income tax receivable", "Materials and supplies"),
        "RENAMED/2021.xlsx": filed_by("Siam Rice Public Company Limited and its subsidiaries", 2021),
        "RENAMED/2022.xlsx": filed_by("SIAM  RICE PCL.", 2022),
        "RENAMED/2023.xlsx": filed_by("บริษัท ข้าวสยาม จำกัด (มหาชน)", 2023),
        "RENAMED/2024.xlsx": filed_by("Siam Rice Holdings Public Company Limited", 2024),
        "BROKEN/a.xlsx": broken,
        "MISTYPED/a.xlsx": mistyped,
        "RESTATED/old.xlsx": trader(year=2023, seed=1),
        "RESTATED/new.xlsx": trader(seed=2),
        "ZIPPED/loose.xlsx": trader(),
    }


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    folder = tmp_path_factory.mktemp("filings")
    for symbol, (text, layout) in CASES.items():
        Book(text, layout).save(folder / "filings" / symbol / "FINANCIAL_STATEMENTS.XLSX")
    types = {symbol: TYPES[text] for symbol, (text, _) in CASES.items()}
    for name, book in special_books().items():
        book.save(folder / "filings" / name)
        types[name.split("/")[0]] = "general"
    with zipfile.ZipFile(folder / "filings" / "ZIPPED_2025-02-20.zip", "w") as archive:
        archive.writestr("FINANCIAL_STATEMENTS.XLSX", trader().data())
    write_csv(folder / "companies.csv", [{"symbol": symbol, "statement_type": kind} for symbol, kind in types.items()])
    aliases = [
        {"label": STRANGE_DEBT, "account": "short_term_bank_loans", "symbol": "ALIASED"},
        {"label": "Gain on exchange", "account": "unused", "symbol": "ALIASED"},
    ]
    write_csv(folder / "account_aliases.csv", aliases)
    return build_once("generated_filings", folder)


def values(warehouse, symbol):
    sql = "select basis, period_end, months, account, amount from marts.statement_values where symbol = ?"
    return {tuple(row[:4]): row[4] for row in query(warehouse, sql, symbol)}


def differences(warehouse, symbol, book):
    found = values(warehouse, symbol)
    return {key: (found.get(key), amount) for key, amount in book.expected.items() if found.get(key) != amount}


def messages(warehouse, symbol, kind):
    return [
        row[0]
        for row in query(warehouse, "select message from marts.findings where symbol = ? and kind = ?", symbol, kind)
    ]


@pytest.mark.parametrize("symbol", CASES)
def test_every_amount_is_read_and_every_statement_proved(warehouse, symbol):
    assert differences(warehouse, symbol, Book(*CASES[symbol])) == {}
    assert messages(warehouse, symbol, "unproven_statement") == []


def test_usual_statements_leave_in_doubt_only_a_direct_cash_flow(warehouse):
    sql = "select distinct symbol from marts.findings where kind = 'line_not_understood'"
    doubted = {CASES[symbol][0] for (symbol,) in query(warehouse, sql) if symbol in CASES}
    assert doubted == {"insurer_th"}


def test_a_line_that_suggests_debt_leaves_debt_unknown_and_says_how_to_settle_it(warehouse):
    unknown = differences(warehouse, "STRANGE", trader())
    assert {found for found, _ in unknown.values()} == {None}
    assert {key[3] for key in unknown} == {
        "short_term_bank_loans",
        "short_term_borrowings",
        "long_term_debt_current",
        "long_term_bank_loans_current",
    }
    (message,) = messages(warehouse, "STRANGE", "line_not_understood")
    assert "'Page 1'!G" in message
    assert f'"{STRANGE_DEBT}",' in message
    assert ",STRANGE,balance_sheet,current_liabilities" in message


def left_unknown(warehouse, symbol, basis="consolidated"):
    """The accounts that the same company has this year with its usual wording, and this one has not."""
    lacking = values(warehouse, "ZIPPED").keys() - values(warehouse, symbol).keys()
    return {key[3] for key in lacking if key[:2] == (basis, THIS_YEAR)}


def test_a_strange_line_leaves_unknown_what_its_section_would_make_zero(warehouse):
    assert left_unknown(warehouse, "STOCK") == RARE_RECEIVABLES | {"inventories"}
    (message,) = messages(warehouse, "STOCK", "line_not_understood")
    assert STRANGE_ASSET in message
    assert "inventories" in message
    sql = """select ratio from marts.ratio_values where symbol = 'STOCK' and basis = 'consolidated'
        and period_end = ? and ratio in ('current_ratio', 'quick_ratio') and value is not null"""
    assert query(warehouse, sql, THIS_YEAR) == [("current_ratio",)]


def test_a_part_does_not_pass_for_its_whole_beside_a_strange_line(warehouse):
    unknown = left_unknown(warehouse, "DEBTORS")
    assert "trade_and_other_receivables" in unknown
    assert "other_current_receivables" not in unknown


def test_a_strange_line_counts_only_where_it_is_of_some_size(warehouse):
    assert left_unknown(warehouse, "LARGE") == RARE_RECEIVABLES
    assert left_unknown(warehouse, "LARGE", "separate") == set()
    assert left_unknown(warehouse, "SMALL") == set()
    assert messages(warehouse, "SMALL", "line_not_understood") == []


def test_a_strange_line_is_reported_though_every_account_of_its_section_is_printed(warehouse):
    assert left_unknown(warehouse, "SECOND") == set()
    (message,) = messages(warehouse, "SECOND", "line_not_understood")
    assert (
        "may change: lease_liabilities_noncurrent, long_term_bank_loans_noncurrent, long_term_debt_noncurrent"
        in message
    )


def test_a_strange_expense_is_reported_once_for_all_of_a_companys_workbooks(warehouse):
    unknown = left_unknown(warehouse, "EXPENSE")
    assert {"finance_costs", "ebit"} <= unknown
    assert not {"costs", "net_profit", "revenue_from_operations"} & unknown
    (message,) = (text for text in messages(warehouse, "EXPENSE", "line_not_understood") if ",profit" in text)
    assert "in 2 workbooks" in message


def test_a_finance_cost_with_no_payment_is_reported_only_where_interest_paid_would_be_zero(warehouse):
    (message,) = messages(warehouse, "UNPAID", "line_not_understood")
    assert "interest_paid" in message
    assert "interest_paid" in left_unknown(warehouse, "UNPROVED")
    assert messages(warehouse, "UNPROVED", "line_not_understood") == []


def test_a_strange_line_is_not_revenue_for_standing_under_revenues(warehouse):
    changed = differences(warehouse, "WINDFALL", trader())
    assert {(key[3], found) for key, (found, _) in changed.items()} == {("other_income", None)}


def test_supplies_are_added_to_the_inventories(warehouse):
    cells, row = trader().find("Income tax receivable")
    key = ("consolidated", THIS_YEAR, None, "inventories")
    assert values(warehouse, "SUPPLIES")[key] == trader().expected[key] + cells[row, 6]


def test_only_a_new_name_is_a_change_of_filer(warehouse):
    sql = "select symbol, period_end, message from marts.findings where kind = 'filer_changed'"
    ((symbol, period_end, message),) = query(warehouse, sql)
    assert (symbol, period_end) == ("RENAMED", THIS_YEAR)
    assert "Siam Rice Holdings" in message


def test_aliases_settle_a_line_and_win_over_the_rules(warehouse):
    changed = differences(warehouse, "ALIASED", trader())
    assert {(key[3], found) for key, (found, _) in changed.items()} == {("other_gains", 0)}
    assert messages(warehouse, "ALIASED", "line_not_understood") == []


def test_an_error_cell_leaves_its_account_unknown_in_that_column_alone(warehouse):
    changed = differences(warehouse, "BROKEN", trader())
    assert {key: found for key, (found, _) in changed.items()} == {
        ("consolidated", THIS_YEAR, None, "long_term_debt_current"): None
    }
    assert "#REF!" in messages(warehouse, "BROKEN", "error_cell")[0]


def test_an_absent_line_is_zero_only_where_the_statement_adds_up(warehouse):
    found = values(warehouse, "MISTYPED")
    assert ("consolidated", THIS_YEAR, None, "deposits") not in found
    assert found["consolidated", LAST_YEAR, None, "deposits"] == 0
    assert "Total current assets" in messages(warehouse, "MISTYPED", "unproven_statement")[0]


def test_later_comparatives_restate_an_earlier_workbook(warehouse):
    assert differences(warehouse, "RESTATED", trader(seed=2)) == {}
    replaced = differences(warehouse, "RESTATED", trader(year=2023, seed=1))
    assert {key[1] for key in replaced} == {LAST_YEAR}


def test_a_workbook_beside_its_zip_counts_once(warehouse):
    assert differences(warehouse, "ZIPPED", trader()) == {}
