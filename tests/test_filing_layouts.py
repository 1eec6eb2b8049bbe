"""Generated workbooks of every kind of company, in several layouts, through one build."""

import re
import zipfile
from dataclasses import replace
from datetime import date

import pytest
from filing_workbooks import TEXTS, Book, Layout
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
WORDINGS_FRAME = """# balance_sheet | Balance sheet
Current assets
{current_assets}Non-current assets
{noncurrent_assets}Liabilities
{liabilities}Current liabilities
{current_liabilities}Non-current liabilities
{noncurrent_liabilities}Equity
{equity}Share premium | +
# income_statement | Income statement
Revenue | +
{profit}Net profit | +
# cash_flow | Cash flow statement
Operating activities
Profit | +
{operating}Net cash from operating activities | +
Financing activities
Repayment | -
{financing}"""


def trader(**options):
    return Book("trader_en", Layout(), **options)


def special_books():
    broken, mistyped = trader(), trader()
    cells, row = broken.find("Current portion of debentures")
    cells[row, 6] = "#REF!"
    cells, row = mistyped.find("Inventories")
    cells[row, 6] += 500
    return {
        "STRANGE/a.xlsx": trader().reword("Trust receipts", STRANGE_DEBT),
        "ALIASED/a.xlsx": trader().reword("Trust receipts", STRANGE_DEBT),
        "BROKEN/a.xlsx": broken,
        "MISTYPED/a.xlsx": mistyped,
        "RESTATED/old.xlsx": trader(year=2023, seed=1),
        "RESTATED/new.xlsx": trader(seed=2),
        "ZIPPED/loose.xlsx": trader(),
    }


def wordings():
    """From wordings.txt: a company's type, a section, a label, and its account; `?` if it should be left in doubt."""
    for line in (TEXTS / "wordings.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("#"):
            kind, section = map(str.strip, line[1:].split("|"))
        else:
            account, labels = line.split(": ", 1)
            yield from ((kind, section, label, account) for label in labels.split(" | "))


def wordings_book(kind):
    labels = {section: "" for section in re.findall("{(.*?)}", WORDINGS_FRAME)}
    for _, section, label, _ in (wording for wording in wordings() if wording[0] == kind):
        labels[section] += f"{label} | {'-' if section == 'financing' else '+'}\n"
    return Book(WORDINGS_FRAME.format(**labels), Layout())


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    folder = tmp_path_factory.mktemp("filings")
    for symbol, (text, layout) in CASES.items():
        Book(text, layout).save(folder / "filings" / symbol / "FINANCIAL_STATEMENTS.XLSX")
    types = {symbol: TYPES[text] for symbol, (text, _) in CASES.items()}
    for name, book in special_books().items():
        book.save(folder / "filings" / name)
        types[name.split("/")[0]] = "general"
    for kind in {wording[0] for wording in wordings()}:
        wordings_book(kind).save(folder / "filings" / kind.upper() / "labels.xlsx")
        types[kind.upper()] = kind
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


def test_usual_wordings_find_their_accounts(warehouse):
    sql = "select lower(symbol), section, label, role, accounts from workings.stg_filed_wordings"
    found = {
        tuple(key): [("?" if role == "doubt" else "") + account for account in accounts.split()]
        for *key, role, accounts in query(warehouse, sql)
        if role not in ("unused", "doubt_if_absent")
    }
    wrong = {
        label: (accounts, account)
        for kind, section, label, account in wordings()
        if account not in (accounts := found.get((kind, section, label.removesuffix(" (Note 5)")), ["unused"]))
    }
    assert wrong == {}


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
