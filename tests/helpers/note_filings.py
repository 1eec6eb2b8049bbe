"""Prints the fictional filings of note_cases.txt: a small workbook, and its notes."""

import io
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import groupby
from pathlib import Path

import xlsxwriter
from filing_workbooks import Layout, trader, zipped
from support import read_csv, write_csv
from word_documents import docx

HERE = Path(__file__).parent
PHRASES = {
    language: {row["key"]: row[language] for row in read_csv(HERE / "note_phrases.csv")} for language in ("en", "th")
}
ACCOUNTS = {
    "gross": "loans_gross",
    "allowance": "loan_allowance",
    "stage_2": "special_mention_loans",
    "stage_3": "non_performing_loans",
    "interest": "capitalised_interest",
} | {ratio: f"reported_{ratio}_pct" for ratio in ("tier1", "car", "npl", "lcr", "nsfr", "ncr")}


def period(column):
    return "consolidated" if column[0] == "c" else "separate", date(2023 if column[1:] else 2024, 12, 31)


def _amounts(pairs):
    return {name: float(amount.replace(",", "")) for name, amount in (pair.split("=") for pair in pairs)}


@dataclass
class Case:
    symbol: str
    statement_type: str
    language: str
    net_loans: dict
    lines: list = field(default_factory=list)
    expected: dict = field(default_factory=dict)
    findings: set = field(default_factory=set)

    def notes(self):
        lines = [line.format(**PHRASES[self.language]) for line in ["{title}", *self.lines]]
        blocks = []
        for is_table, run in groupby(lines, lambda line: "|" in line):
            texts = list(run)
            blocks += [[text.split("|") for text in texts]] if is_table else texts
        return docx(blocks)

    def workbook(self, years_later=0, first_asset="cash"):
        say = PHRASES[self.language]
        loans = list(self.net_loans.values())
        years = [str(period(column)[1].year + years_later + 543 * (self.language == "th")) for column in self.net_loans]
        heading = [
            [None, say["thousands"]],
            [None, *(say["cons" if column[0] == "c" else "sep"] for column in self.net_loans)],
            [None, *years],
        ]

        def row(key, fixed, with_loans=False):
            return [say[key], *(fixed + with_loans * amount for amount in loans)]

        day = say["now"][:-4] + years[0]
        sheets = {
            "balance_sheet": [[f"{say['as_at']} {day}"], *heading, [say["assets"]], row(first_asset, 90_000)]
            + [row("loans_net", 0, True)] * any(loans)
            + [row("total_assets", 90_000, True), [say["liabilities"]], row("deposits", 20_000, True)]
            + [row("total_liabilities", 20_000, True), [say["equity"]], row("retained", 70_000)]
            + [row("total_equity", 70_000), row("total_claims", 90_000, True)],
            "income_statement": [[f"{say['for_year']} {years[0]}"], *heading, row("revenue", 9_000)]
            + [row("costs", -4_000), row("before_tax", 5_000), row("tax", -1_000), row("profit", 4_000)],
        }
        file = io.BytesIO()
        with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
            for name, rows in sheets.items():
                sheet = workbook.add_worksheet(name)
                for number, cells in enumerate([[say["company"]], [say[name]], *rows]):
                    sheet.write_row(number, 0, cells)
        return file.getvalue()


def _cases(language):
    cases = []
    for line in (HERE / "note_cases.txt").read_text(encoding="utf-8").splitlines():
        mark, *rest = line.split() or [""]
        if mark == "==":
            cases.append(Case(f"{rest[0]}-{language.upper()}", rest[1], language, _amounts(rest[2:])))
        elif mark == "=>":
            for name, amount in _amounts(rest[1:]).items():
                account = ACCOUNTS[name]
                cases[-1].expected[*period(rest[0]), account] = amount * (1 if account.endswith("_pct") else 1000)
        elif mark == "!!":
            cases[-1].findings.update(rest)
        elif cases and mark not in ("#", "th:" if language == "en" else "en:"):
            cases[-1].lines.append(line.removeprefix(f"{language}: "))
    return cases


CASES = {case.symbol: case for language in PHRASES for case in _cases(language)}
LENDER = CASES["SIDE-EN"]


def _filings():
    """Each case's files, and then one lender's, filed in many ways."""
    files = {}
    for symbol, case in CASES.items():
        files |= {f"{symbol}/STATEMENTS.XLSX": case.workbook(), f"{symbol}/NOTES.DOCX": case.notes()}
    workbook, notes = LENDER.workbook(), LENDER.notes()
    # An encrypted .docx is the container of an .xls, around a stream of this name.
    locked = trader(Layout(is_xls=True)).data() + "EncryptedPackage".encode("utf-16-le")
    in_zips = {"ZIPPED": notes, "DAMAGED": notes[: len(notes) // 2], "LOCKED": locked, "EMPTY": b""}
    for symbol, document in in_zips.items():
        members = {"FINANCIAL_STATEMENTS.XLSX": workbook, "NOTES.DOC": document, "AUDITOR_REPORT.DOC": b""}
        files[f"{symbol}/2025-02-20.zip"] = zipped(members)
    for symbol in ("TYPED", "REPEATED", "RESTATED", "TWICE", "CLASH"):
        files |= {f"{symbol}/2025-02-20/STATEMENTS.XLSX": workbook, f"{symbol}/2025-02-20/NOTES.DOCX": notes}
    for symbol, comparative in {"REPEATED": 952_000, "RESTATED": 940_000}.items():
        next_year = replace(LENDER, net_loans={"c": 990_000, "c0": comparative}).workbook(years_later=1)
        files[f"{symbol}/2026-02-20/STATEMENTS.XLSX"] = next_year
    other_stages = [line.replace("|800,000", "|810,000").replace("|150,000", "|140,000") for line in LENDER.lines]
    return files | {
        "TWICE/2025-02-20/NOTES_TH.DOCX": CASES["SIDE-TH"].notes(),
        "CLASH/2025-02-20/NOTES_2.DOCX": replace(LENDER, lines=other_stages).notes(),
        "FLAT_2024.xlsx": workbook,
        "FLAT_2025.xlsx": replace(LENDER, net_loans={"c": 990_000, "s": 480_000}).workbook(years_later=1),
        "FLAT_notes.docx": notes,
        "UNREAD/STATEMENTS.XLSX": LENDER.workbook(first_asset="bullion"),
        "UNREAD/NOTES.DOCX": notes,
        "ORPHAN/NOTES.DOCX": notes,
    }


def write_note_filings(folder):
    symbols = set()
    for name, data in _filings().items():
        path = folder / "filings" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
        symbols.add(name.split("/")[0].split("_")[0])
    companies = [
        {"symbol": symbol, "statement_type": CASES.get(symbol, LENDER).statement_type}
        | {"sec_group": "personal_loan" if CASES.get(symbol, LENDER).statement_type == "finance" else ""}
        for symbol in sorted(symbols)
    ]
    write_csv(folder / "companies_notes.csv", companies)
    typed = {"symbol": "TYPED", "period_end": "2024-12-31"}
    lines = {"non_performing_loans": 44_000_000, "loans_gross": 1_100_000_000}
    write_csv(folder / "statement_lines_notes.csv", [typed | {"account": a, "amount": b} for a, b in lines.items()])
    return folder
