"""What the reader lifts from a document, and what it spares itself."""

import io
import random
import sys
import zipfile
from contextlib import suppress

import pytest
from filing_workbooks import kinds, read, zipped
from note_filings import LENDER
from word_documents import docx

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers import notes
from thai_ratios.readers.batch import pool
from thai_ratios.readers.files import InputFile
from thai_ratios.readers.notes import documents, read_notes, word


def lifted(*blocks, columns=("basis", "year", "month", "months", "unit", "amount")):
    return [tuple(row[column] for column in columns) for row in read_notes(docx(blocks), "ABC", "filings/ABC/NOTES")]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        (
            "For the three-month and six-month periods ended 30 June 2024, the Group capitalised interest of "
            "Baht 4 million and Baht 9 million, respectively.",
            [("consolidated", 2024, 6, 3, "million", "4"), ("consolidated", 2024, 6, 6, "million", "9")],
        ),
        (
            "Borrowing costs of Baht 1,250,000 in the consolidated financial statements and Baht 900,000 in the "
            "separate financial statements were capitalised.",
            [("consolidated", None, None, None, "baht", "1250000"), ("separate", None, None, None, "baht", "900000")],
        ),
        (
            "ในระหว่างงวด บริษัทฯและบริษัทย่อยได้รวมต้นทุนการกู้ยืมเป็นราคาทุนของโครงการจำนวน ๑๒ ล้านบาท",
            [("consolidated", None, None, None, "million", "12")],
        ),
        (
            "The Group and the Company capitalised interest of Baht 7 million and nil, respectively.",
            [("unclear", None, None, None, "million", "7")],
        ),
        ("The Group capitalised interest of USD 7 million.", []),
    ],
)
def test_an_amount_in_a_sentence_gets_its_own_basis_and_period(sentence, expected):
    assert lifted(sentence) == expected


def test_a_day_and_its_year_may_stand_in_two_rows():
    table = [["", "30 June", "31 December", "1 January"], ["", "2024", "2023", "2023"], ["Stage 1", "1,000", "9", "-"]]
    assert lifted(table, columns=("year", "month", "amount")) == [(2024, 6, "1000"), (2023, 12, "9"), (2022, 12, "0")]


def test_a_policy_with_no_figure_is_not_parsed(monkeypatch):
    monkeypatch.setattr(notes, "read_blocks", lambda data: pytest.fail("it was parsed"))
    policy = "Borrowing costs are capitalised, and a significant increase in credit risk is assessed. "
    assert lifted(policy, "Other matters follow. " * 30, [["Cash, in Baht", "1,000"]]) == []


def test_a_document_that_unpacks_to_too_much_is_refused(monkeypatch):
    monkeypatch.setattr(word, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(UnreadableFile, match="unpacks"):
        read_notes(LENDER.notes(), "ABC", "filings/ABC/NOTES")


def test_damage_is_refused_or_read_and_never_a_crash():
    draw = random.Random(1)
    with zipfile.ZipFile(io.BytesIO(LENDER.notes())) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    markup, outcomes = parts["word/document.xml"], []
    for _ in range(40):
        start, file = draw.randrange(len(markup)), io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for name, data in (parts | {"word/document.xml": markup[:start] + markup[start + 900 :]}).items():
                archive.writestr(name, data)
        with suppress(UnreadableFile):
            outcomes.append(len(read_notes(file.getvalue(), "ABC", "filings/ABC/NOTES")))
    assert outcomes and max(outcomes) <= 36


def test_an_oversized_document_does_not_cost_the_workbook_in_its_zip():
    members = {"FINANCIAL_STATEMENTS.XLSX": LENDER.workbook(), "NOTES.DOC": bytes(201_000_000)}
    filing = read(zipped(members), "filings/ABC/2025-02-20.zip")
    assert documents.read_documents(filing) == []
    assert filing.lines and kinds(filing) == ["missing_statement", "unreadable_notes"]


def test_a_document_that_kills_its_worker_does_not_cost_the_workbook(tmp_path, monkeypatch):
    faulty = (
        "import os; from thai_ratios.readers import notes; from thai_ratios.readers.batch import worker; "
        "notes.read_blocks = lambda data: os._exit(9); worker.serve()"
    )
    monkeypatch.setattr(pool, "WORKER", [sys.executable, "-c", faulty])
    path, workers = tmp_path / "a.zip", pool.Workers()
    path.write_bytes(zipped({"FINANCIAL_STATEMENTS.XLSX": LENDER.workbook(), "NOTES.DOCX": LENDER.notes()}))
    try:
        reading = workers.read(InputFile("filings/ABC/a.zip", path, "filings"))
    finally:
        workers.close()
    assert list(reading.lines) == ["filed_lines"] and not reading.is_repeatable
    assert [finding["kind"] for finding in reading.records["reader_findings"]][-1] == "unreadable_notes"
