"""Lines that are not understood, filed or typed, and lines whose account depends on where they stand."""

from datetime import date

import pytest
from filing_workbooks import TEXTS, Book, Layout
from support import query
from worked.folder import Folder

END = date(2024, 12, 31)
FILED, LATER = "2025-02-20", "2025-08-01"
TRADER = (TEXTS / "trader_en.txt").read_text(encoding="utf-8")
FINANCE_COST = "Finance cost | - | -finance_costs\n"
OWNERS_SHARE = "Equity holders of the Company | ?shares profit | net_profit_parent\n"
MINORITY_SHARE = "Non-controlling interests of the subsidiaries | minority | net_profit_non_controlling\n"
OWNERS_EQUITY = "Equity attributable to owners of the Company | =equity | parent_equity\n"
PERPETUAL = "Perpetual debentures | +"
OPERATING_TOTAL = "| =cash | operating_cash_flow\n"
STOCK = "Inventories | + | inventories\n"
INTEREST_PAID = "  Interest paid | - | -interest_paid\n"

# Each of these is read exactly, with no finding and no caveat.
UNDERSTOOD = {
    "HEADED": {FINANCE_COST: "Finance costs\n  Interest | - | -finance_costs\n  Other expenses | - | -finance_costs\n"},
    "FLAT": {
        FINANCE_COST: "Finance costs\n@f\nInterest | - | -finance_costs\nOther expenses | - | -finance_costs\n | =f\n"
    },
    "NETTED": {
        "Finance income | + | finance_income\n" + FINANCE_COST: (
            f"@f\nFinance income | + | finance_income\n{FINANCE_COST}Total finance costs - net | =f\n"
        )
    },
    "CROPS": {STOCK: "Inventories\n  Finished goods | + | inventories\n  Biological assets | + | inventories\n"},
    "BLANKROW": {"Other current assets | +\n": "Spare parts\nOther current assets | +\n"},
    "CEASED": {
        OWNERS_SHARE + MINORITY_SHARE: (
            "Equity holders of the Company\nContinuing operations | ?shares profit | net_profit_parent\n"
            "Discontinued operations | - | net_profit_parent\n"
            "Non-controlling interests\nContinuing operations | minority | net_profit_non_controlling\n"
            "Discontinued operations | minority | net_profit_non_controlling\n"
        )
    },
    "FORMER": {
        OWNERS_SHARE: OWNERS_SHARE + "Former shareholders before restructuring | + | net_profit_former_owners\n"
    },
    "BESIDE": {
        OWNERS_EQUITY: f"{OWNERS_EQUITY}{PERPETUAL} | parent_equity\n",
        OWNERS_SHARE: f"{OWNERS_SHARE}Holders of perpetual debentures | + | net_profit_parent\n",
    },
    "INSIDE": {OWNERS_EQUITY: f"{PERPETUAL}\n{OWNERS_EQUITY}"},
    "DASHES": {OPERATING_TOTAL: OPERATING_TOTAL + " | 0\n"},
    "BUILDER": {
        INTEREST_PAID: f"{INTEREST_PAID}  Interest paid and capitalised | - | -interest_paid -capitalised_interest\n"
    },
    "INCLUSIVE": {"  Interest paid |": "  Interest paid, including capitalised amounts |"},
    "TOLLS": {"Service income |": "Motorway concession revenue |"},
}
UNREAD = {
    "FEES": {FINANCE_COST: FINANCE_COST + "Murabaha charges | -\n"},
    "TWICE": {
        "Trust receipts | + | short_term_bank_loans\n": "Kappa\n  Gamma | +\n  Delta | +\nMu\n  Gamma | +\n  Zeta | +\n"
    },
    "MIXED": {"Debentures, net of current portion |": "Long-term debt and lease obligations |"},
    "RELICS": {"Other income |": "Revenue from relics |"},
    "NOTOTAL": {"Total liabilities | =claims | total_liabilities\n": ""},
}
TYPED = {"total_assets": 1000, "total_liabilities": 700, "total_equity": 300, "long_term_debt_current": 250}
DEDUCTIONS = {"LESSEN": "Less: current portion of long-term loans", "LESSTH": "หัก ส่วนที่ถึงกำหนดชำระภายในหนึ่งปี"}
DISGUISED_DEBT = {
    "SECURED": "Short-term loans secured by inventories",
    "ADVANCED": "Cash advance from director (interest bearing)",
    "DIRECTORS": "Due to directors",
    "BORROWED": "เจ้าหนี้เงินยืมกรรมการ",
    "SUPPLIED": "Payables under supplier finance arrangements",
}


def book_of(changes, **options):
    text = TRADER
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new, 1)
    return Book(text, Layout(), **options)


def with_fee(share):
    """Its strange line is this share of the finance costs, and the tax makes up for the difference."""
    book = book_of(UNREAD["FEES"])
    cells, row = book.find("Murabaha charges")
    for column in (6, 8, 10, 12):
        both = cells[row - 1, column] + cells[row, column]
        cells[row, column] = round(both * share)
        cells[row - 1, column] = both - cells[row, column]
    return book


def add_typed(folder):
    def balance_sheet(symbol, complete=True, **lines):
        folder.company(symbol)(END, complete=complete, **TYPED, **lines)

    balance_sheet("BILLS", **{"ตั๋วแลกเงินจ่าย": 80, "เงินกู้ยืมระยะยาวจากกรรมการ": 200, "Goodwill": 10})
    balance_sheet("BANKS", **{"Long-term bank loans": 30, "Long-term loans from a bank": 20, "Debentures": 40})
    balance_sheet("UNDATED", **{"Loans from directors": 80})
    balance_sheet("NONSENSE", **{"Kappa": 80})
    balance_sheet("MIXEDUP", **{"เงินกู้ยืมและเงินรับฝาก": 80})
    balance_sheet("OVERLAP", short_term_borrowings=50, **{"ตั๋วแลกเงินจ่าย": 80})
    balance_sheet("AGREES", short_term_borrowings=80, **{"ตั๋วแลกเงินจ่าย": 80})
    balance_sheet("ONLYTOTAL", **{"Total short-term loans": 80})
    balance_sheet("REPEATED", **{"Short-term loans from directors": 80})
    folder.add(
        "statement_lines", symbol="REPEATED", period_end=END, account="Short-term loans from directors", amount=9
    )
    balance_sheet("UNREADABLE", **{"Short-term loans from directors": "about 80"})
    balance_sheet("PARTIAL", complete=False, current_assets=400, current_liabilities=200, inventories=90, Kappa=80)
    balance_sheet("LEASES", **{"หนี้สินตามสัญญาเช่า": 80})
    balance_sheet("LONGTERM", **{"Long-term debt": 80})
    balance_sheet("LEASEKEY", lease_liabilities=80)
    for symbol, label in DEDUCTIONS.items():
        balance_sheet(symbol, lease_liabilities_noncurrent=9, **{"Long-term loans from banks": 400, label: 250})
    for symbol, label in DISGUISED_DEBT.items():
        balance_sheet(symbol, **{label: 80})
    folder.company("SCHOOL")(END, 12, complete=True, revenue_from_operations=500, costs=300, Tuition=250)
    fees = {"Interest expense": 30, "Bank loan fees": 10}
    folder.company("LOANFEES")(END, 12, ebit=150, depreciation_and_amortisation=50, **fees)
    flows = {
        "Revenue from hotel operations": 900,
        "Net income": 70,
        "Interest expense on loans": 20,
        "Gain on exchange": 5,
    }
    folder.company("HOTEL")(END, 12, complete=True, other_income=10, **flows)
    folder.company("UNPROVED")(END, total_assets=1000, total_equity=300)


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    path, folder = tmp_path_factory.mktemp("unread"), Folder()
    books = {symbol: book_of(changes) for symbol, changes in (UNDERSTOOD | UNREAD).items()}
    books |= {"SLIGHT": with_fee(0.005), "FEES": with_fee(0.02), "MENDED": with_fee(0.5)}
    books |= {"NOTED": books["BUILDER"], "REPLACED": book_of({}), "REFILED": with_fee(0.5)}
    for symbol, book in books.items():
        book.save(path / "filings" / symbol / FILED / "FINANCIAL_STATEMENTS.XLSX")
        folder.company(symbol)
    book_of({}).save(path / "filings" / "REFILED" / LATER / "FINANCIAL_STATEMENTS.XLSX")
    folder.add("account_aliases", label="Murabaha charges", account="finance_costs", symbol="MENDED")
    folder.add("statement_lines", symbol="NOTED", period_end=END, months=12, account="capitalised_interest", amount=7)
    folder.add("statement_lines", symbol="REPLACED", period_end=END, account="cash", amount=7, filed_on=LATER)
    add_typed(folder)
    return build_once("unread_lines", folder.write(path))


def accounts(warehouse, symbol):
    sql = """select account, amount from marts.statement_values
        where symbol = ? and basis = 'consolidated' and period_end = ?"""
    return dict(query(warehouse, sql, symbol, END))


def ratio(warehouse, symbol, name, rulebook="sec"):
    """A ratio's value, and its caveats."""
    where = f"where symbol = ? and basis = 'consolidated' and period_end = ? and rulebook = '{rulebook}' and ratio = ?"
    ((value,),) = query(warehouse, f"select value from marts.ratio_values {where}", symbol, END, name)
    return value, {
        row[0] for row in query(warehouse, f"select caveat from marts.ratio_caveats {where}", symbol, END, name)
    }


def findings(warehouse, symbol, kind="line_not_understood"):
    sql = "select message from marts.findings where symbol = ? and kind = ? order by 1"
    return [row[0] for row in query(warehouse, sql, symbol, kind)]


@pytest.mark.parametrize("symbol", UNDERSTOOD)
def test_a_line_is_read_by_its_place(warehouse, symbol):
    sql = "select basis, period_end, months, account, amount from marts.statement_values where symbol = ?"
    found = {row[:4]: row[4] for row in query(warehouse, sql, symbol)}
    expected = book_of(UNDERSTOOD[symbol]).expected
    assert {key: (found.get(key), amount) for key, amount in expected.items() if found.get(key) != amount} == {}
    assert findings(warehouse, symbol) + findings(warehouse, symbol, "unproven_statement") == []
    assert [text for text in findings(warehouse, symbol, "does_not_add_up") if "net profit" in text] == []


def test_a_line_is_judged_against_the_account_though_another_line_gives_it(warehouse):
    value, caveats = ratio(warehouse, "FEES", "icr")
    assert value is not None
    assert "unread_line" in caveats
    assert "unread_line" not in ratio(warehouse, "SLIGHT", "icr")[1]
    assert "unread_line" not in ratio(warehouse, "FEES", "current_ratio")[1]


@pytest.mark.parametrize("symbol", ["MENDED", "REFILED"])
def test_an_alias_or_a_later_filing_lifts_the_caveat(warehouse, symbol):
    assert ratio(warehouse, symbol, "icr")[0] is not None
    assert (
        query(warehouse, "select * from marts.ratio_caveats where symbol = ? and caveat = 'unread_line'", symbol) == []
    )


def test_an_alias_is_suggested_only_where_one_can_be_right(warehouse):
    (fees,) = findings(warehouse, "FEES")
    assert '"Murabaha charges",ACCOUNT,FEES,income_statement,profit' in fees
    suggested = {message.split('"')[1]: "account_aliases" in message for message in findings(warehouse, "TWICE")}
    assert suggested == {"Delta": True, "Gamma": False, "Zeta": True}
    (mixed,) = findings(warehouse, "MIXED")
    assert "account_aliases" not in mixed
    assert ratio(warehouse, "MIXED", "ibd_to_equity")[0] is None


def test_unusual_revenue_is_marked_only_if_it_may_be_the_other_income(warehouse):
    sql = """select distinct symbol from marts.ratio_caveats
        where caveat = 'unread_line' and account = 'revenue_from_operations'"""
    assert {"RELICS", "TOLLS"} & {row[0] for row in query(warehouse, sql)} == {"RELICS"}


def test_total_liabilities_are_derived_only_on_a_complete_statement(warehouse):
    found = accounts(warehouse, "NOTOTAL")
    assert found["total_liabilities"] == book_of({}).expected["consolidated", END, None, "total_liabilities"]
    assert "total_liabilities" not in accounts(warehouse, "UNPROVED")


def test_capitalised_interest_is_the_notes_figure_else_what_was_paid(warehouse):
    found = accounts(warehouse, "BUILDER")
    ebitda = found["ebit"] + found["depreciation_and_amortisation"]
    interest = found["finance_costs"] + found["capitalised_interest"]
    assert ratio(warehouse, "BUILDER", "icr")[0] == pytest.approx(ebitda / interest)
    assert accounts(warehouse, "NOTED")["capitalised_interest"] == 7
    assert "capitalised_interest" not in accounts(warehouse, "INCLUSIVE")


def test_a_table_that_replaces_a_printed_amount_gets_a_warning(warehouse):
    assert accounts(warehouse, "REPLACED")["cash"] == 7
    sql = "select symbol, source_file from marts.findings where kind = 'printed_amount_replaced'"
    assert query(warehouse, sql) == [("REPLACED", "statement_lines.csv")]


@pytest.mark.parametrize(
    ("symbol", "debt"), [("BILLS", 250 + 80 + 200), ("BANKS", 250 + 30 + 20 + 40), ("AGREES", 250 + 80)]
)
def test_typed_labels_are_read_by_the_filing_rules(warehouse, symbol, debt):
    assert ratio(warehouse, symbol, "ibd_to_equity") == (pytest.approx(debt / 300), set())
    assert query(warehouse, "select message from marts.findings where symbol = ?", symbol) == []


@pytest.mark.parametrize("symbol", ["UNDATED", "NONSENSE", "MIXEDUP", "ONLYTOTAL", "REPEATED", "UNREADABLE"])
def test_a_typed_line_that_is_not_understood_is_no_zero_though_its_table_is_complete(warehouse, symbol):
    assert ratio(warehouse, symbol, "ibd_to_equity")[0] is None
    assert ratio(warehouse, symbol, "debt_to_equity") == (pytest.approx(700 / 300), set())
    assert findings(warehouse, symbol, "unknown_label") + findings(warehouse, symbol) != []


def test_a_typed_part_beside_a_total_that_it_does_not_make_is_marked(warehouse):
    assert ratio(warehouse, "OVERLAP", "ibd_to_equity") == (pytest.approx((250 + 50) / 300), {"unread_line"})


@pytest.mark.parametrize(
    ("symbol", "caveats"), [("LEASES", {"unread_line"}), ("LONGTERM", {"unread_line"}), ("LEASEKEY", set())]
)
def test_a_general_companys_debt_of_no_maturity_is_marked_unless_given_by_its_key(warehouse, symbol, caveats):
    assert ratio(warehouse, symbol, "interest_bearing_debt", "set")[1] == caveats
    assert ratio(warehouse, symbol, "ibd_to_equity")[0] == pytest.approx((250 + 80) / 300)
    assert ratio(warehouse, symbol, "debt_to_equity")[1] == set()


@pytest.mark.parametrize("symbol", DEDUCTIONS)
def test_a_typed_deduction_from_debt_is_neither_added_nor_passed_over(warehouse, symbol):
    assert ratio(warehouse, symbol, "ibd_to_equity") == (None, set())
    assert len(findings(warehouse, symbol, "unknown_label")) == 1


@pytest.mark.parametrize("symbol", DISGUISED_DEBT)
def test_debt_that_names_an_asset_or_a_payable_is_not_left_out_in_silence(warehouse, symbol):
    value, caveats = ratio(warehouse, symbol, "ibd_to_equity")
    assert value in (None, pytest.approx((250 + 80) / 300)) or caveats == {"unread_line"}


def test_an_unknown_typed_flow_may_be_revenue(warehouse):
    marked = "select account from workings.int_suspect_figures where symbol = 'SCHOOL' and caveat = 'unread_line'"
    assert ("revenue_from_operations",) in query(warehouse, marked)


def test_a_typed_fee_on_loans_may_be_a_finance_cost(warehouse):
    assert ratio(warehouse, "LOANFEES", "icr") == (pytest.approx((150 + 50) / 30), {"unread_line"})


def test_an_unknown_label_marks_a_table_that_is_not_complete(warehouse):
    assert ratio(warehouse, "PARTIAL", "quick_ratio") == (pytest.approx((400 - 90) / 200), {"unread_line"})
    assert ratio(warehouse, "PARTIAL", "current_ratio") == (2, set())


def test_a_typed_gain_is_unknown_since_no_subtotal_shows_its_sign(warehouse):
    found = accounts(warehouse, "HOTEL")
    assert [found[name] for name in ("revenue_from_operations", "net_profit", "finance_costs")] == [900, 70, 20]
    assert "other_gains" not in found
