"""One line of a workbook is reworded, split or moved. Every ratio must then be unchanged, null or marked."""

from collections import defaultdict

import pytest
from filing_workbooks import Book, Layout, read_text
from mutants import Line, mutant, other_wordings, plain_copy
from support import PROJECT, query, write_csv

REAL = (
    PROJECT.parent
    / "shared"
    / "data"
    / "series"
    / "input"
    / "filings"
    / "CPALL"
    / "2023_Q1"
    / "FINANCIAL_STATEMENTS.XLSX"
)
REAL_LINES = {
    "สินค้าคงเหลือ": "inventories",
    "ลูกหนี้การค้า": "trade_and_other_receivables",
    "หุ้นกู้": "long_term_debt_noncurrent",
    "หนี้สินตามสัญญาเช่า": "lease_liabilities_noncurrent",
    "รายได้อื่น": "other_income",
    "ค่าใช้จ่ายในการบริหาร": "selling_and_admin_expenses",
    "ต้นทุนทางการเงิน": "finance_costs",
}
MUTANTS = {"trader_en": 45, "hotel_th": 25, "maker_en": 10, "real": 10}


def generated(text):
    """A seed is taken in which no line is so small that its account may rightly pass over it."""
    layout = Layout(is_merged=False, bases=("consolidated",))
    printed = [line for *_, lines in read_text(text) for line in lines]
    labels = [label.strip() for label, *_ in printed]
    lines = [
        Line(label, other_wordings(accounts[0].lstrip("-")) if len(accounts) == 1 else [])
        for label, amount, accounts in printed
        if amount in ("+", "-", "~") and label == label.strip() and "//" not in label and labels.count(label) == 1
    ]
    books = (Book(text, layout, seed=seed) for seed in range(10_000))
    return next(
        book
        for book in books
        if all(amount is None or not 0 < abs(amount) < 400_000 for amount in book.expected.values())
    ), lines


def originals():
    found = {text: generated(text) for text in MUTANTS if text != "real"}
    if REAL.exists():
        found["real"] = (
            plain_copy(REAL),
            [Line(label, other_wordings(account)) for label, account in REAL_LINES.items()],
        )
    return found


@pytest.fixture(scope="module")
def outcome(build_once, tmp_path_factory):
    """What was done to each mutant, and each company's known values that have no caveat."""
    folder, changes, companies = tmp_path_factory.mktemp("mutants"), defaultdict(dict), []
    for text, (book, lines) in originals().items():
        books = {symbol_of(text): book}
        for number in range(MUTANTS[text]):
            symbol = f"{symbol_of(text)}{number}"
            books[symbol], changes[text][symbol] = mutant(book, lines, symbol)
        for symbol, each in books.items():
            each.save(folder / "filings" / symbol / "FINANCIAL_STATEMENTS.XLSX")
            companies.append({"symbol": symbol, "statement_type": "general"})
    write_csv(folder / "companies.csv", companies)
    sql = """
        select symbol, basis, period_end, rulebook, ratio, value
        from marts.ratio_values anti join marts.ratio_caveats using (symbol, basis, period_end, rulebook, ratio)
        where value is not null
    """
    values = defaultdict(dict)
    for symbol, *key, value in query(build_once("mutants", folder), sql):
        values[symbol][tuple(key)] = value
    return changes, values


def symbol_of(text):
    return text.replace("_", "").upper()


@pytest.mark.parametrize("text", MUTANTS)
def test_every_ratio_is_unchanged_null_or_marked(outcome, text):
    changes, values = outcome
    if text not in changes:
        pytest.skip("../shared/data/series is not beside this checkout")
    original = values[symbol_of(text)]
    wrong = {
        change: moved[:3]
        for symbol, change in changes[text].items()
        if (
            moved := [
                key
                for key, value in values[symbol].items()
                if key in original and value != pytest.approx(original[key])
            ]
        )
    }
    assert wrong == {}
    kept = sum(len(values[symbol].keys() & original.keys()) for symbol in changes[text])
    assert len(original) > 20
    assert kept > 0.75 * len(original) * len(changes[text])
