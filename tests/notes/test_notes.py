"""Generated notes, in both languages, through a whole build."""

from datetime import date

import openpyxl
import pytest
from note_filings import ACCOUNTS, CASES, LENDER, write_note_filings
from support import query, run

YEAR_END = date(2024, 12, 31)


@pytest.fixture(scope="module")
def warehouse(build_once, tmp_path_factory):
    return build_once("generated_notes", write_note_filings(tmp_path_factory.mktemp("notes")))


@pytest.fixture(scope="module")
def figures(warehouse):
    """Those that notes can give, by symbol. Capitalised interest that no one gives is no figure."""
    sql = (
        "select symbol, basis, period_end, account, amount from marts.statement_values where list_contains(?, account)"
    )
    rows = query(warehouse, sql, list(ACCOUNTS.values()))
    return lambda symbol: {tuple(row[1:4]): float(row[4]) for row in rows if row[0] == symbol}


@pytest.fixture(scope="module")
def findings(warehouse):
    rows = query(warehouse, "select symbol, kind, message, message_th from marts.findings where kind like '%note%'")
    return lambda symbol: [row[1:] for row in rows if row[0] == symbol]


@pytest.mark.parametrize("symbol", CASES)
def test_each_layout_gives_its_figures_and_no_others(figures, findings, symbol):
    assert figures(symbol) == pytest.approx(CASES[symbol].expected)
    assert {kind for kind, _, _ in findings(symbol)} == CASES[symbol].findings


@pytest.mark.parametrize(
    ("symbol", "amounts"),
    [
        ("NOTIE-EN", ["1,000 million", "955 million"]),
        ("NOSUM-TH", ["955 million", "1,000 million"]),
        ("RIVALS-EN", ["150 million", "140 million"]),
        ("DISAGREES-TH", ["17.67%", "16.67%"]),
        ("TWOSENTENCES-EN", ["76 million", "11 million"]),
    ],
)
def test_a_finding_says_what_was_found(findings, symbol, amounts):
    ((_, english, thai),) = findings(symbol)
    for amount in amounts:
        assert amount in english
        assert amount.replace("million", "ล้านบาท") in thai


@pytest.mark.parametrize("symbol", ["ZIPPED", "REPEATED", "TWICE", "FLAT", "UNREAD"])
def test_the_way_of_filing_changes_nothing(figures, findings, symbol):
    assert (figures(symbol), findings(symbol)) == (LENDER.expected, [])


@pytest.mark.parametrize(("symbol", "cause"), [("DAMAGED", "damaged"), ("EMPTY", "damaged"), ("LOCKED", "password")])
def test_an_unreadable_document_is_a_warning_and_spares_its_workbook(warehouse, findings, symbol, cause):
    ((kind, message, _),) = findings(symbol)
    assert kind == "unreadable_notes" and cause in message
    sql = "select count(*) from marts.statement_values where symbol = ? and account = 'loans_net' and amount > 0"
    assert query(warehouse, sql, symbol) == [(4,)]


def test_a_typed_line_beats_the_notes_though_it_has_no_date(figures):
    typed = {"non_performing_loans": 44e6, "loans_gross": 1100e6}
    assert figures("TYPED") == LENDER.expected | {("consolidated", YEAR_END, name): typed[name] for name in typed}


def test_restated_net_loans_leave_no_ratio_on_the_old_gross(warehouse):
    sql = "select symbol, npl_pct from marts.sec_ratios_personal_loan where basis = 'consolidated' and period_end = ?"
    npl = dict(query(warehouse, sql, YEAR_END))
    assert (npl["REPEATED"], npl["RESTATED"]) == (5, None)


def test_two_documents_that_disagree_give_nothing_where_they_do(figures, findings):
    assert LENDER.expected.keys() - figures("CLASH").keys() == {("consolidated", YEAR_END, "special_mention_loans")}
    assert [kind for kind, _, _ in findings("CLASH")] == ["unproved_note"]


def test_notes_with_no_workbook_are_reported(figures, findings):
    assert figures("ORPHAN") == {}
    assert [kind for kind, _, _ in findings("ORPHAN")] == ["notes_without_workbook"]


def test_a_reported_npl_is_the_ratio(warehouse):
    sql = "select npl_pct from marts.sec_ratios_bank where symbol = 'NPL-TH' and period_end = ?"
    assert query(warehouse, sql, YEAR_END) == [(pytest.approx(3.19),)]


def test_each_added_table_is_cited_with_its_filings_date(warehouse):
    sql = """
        select source_file, source_cell, part, amount, filed_on, outcome from marts.statement_sources
        where symbol = ? and basis = 'consolidated' and period_end = ? and account = 'non_performing_loans' order by all
    """
    assert query(warehouse, sql, "ADDED-EN", YEAR_END) == [
        ("filings/ADDED-EN/NOTES.DOCX", cell, "Non-performing", amount, date(2025, 2, 28), "used")
        for cell, amount in [("table 2, row 7", 50e6), ("table 3, row 5", 10e6)]
    ]
    assert query(warehouse, sql, "ZIPPED", YEAR_END) == [
        ("filings/ZIPPED/2025-02-20.zip!NOTES.DOC", "table 1, row 6", "Stage 3", 50e6, date(2025, 2, 20), "used")
    ]


def test_explain_cites_the_document_and_missing_asks_only_for_what_is_not_proved(warehouse, tmp_path):
    explained = run("explain", "ADDED-EN", "sec.npl_pct", "--warehouse", warehouse).stdout
    assert all(place in explained for place in ["NOTES.DOCX", "table 2, row 7", "table 3, row 5"])
    run("missing", "NOTIE-EN", "SIDE-EN", "--warehouse", warehouse, "--output", tmp_path / "asked.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "asked.xlsx").worksheets[0].values)
    asked = {(row[0], name) for row in rows[1:] for name in ACCOUNTS.values() if name in row and row[1].year == 2024}
    assert asked == {("NOTIE-EN", ACCOUNTS[name]) for name in ("gross", "allowance", "stage_2", "stage_3")}
