"""Lifts tables and sentences from the notes to a filing. SQL decides what counts: docs/notes.md describes both."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.filings.filing_date import named_day
from thai_ratios.readers.notes import cues
from thai_ratios.readers.notes.amounts import Amount
from thai_ratios.readers.notes.facts import own_end
from thai_ratios.readers.notes.sentences import sentence_amounts, sentences_of
from thai_ratios.readers.notes.tables import LONGEST_TITLE, TableReader
from thai_ratios.readers.notes.word import Block, Table, read_blocks, rough_text

MAX_AMOUNTS = 50_000
LONGEST_TEXT = 400
LONGEST_SENTENCE = 3_000

Record = dict[str, object]


def read_notes(data: bytes, symbol: str, file: str, companions: Sequence[str] = ()) -> list[Record]:
    """The rows of `note_amounts`. `file` is a path below the input folder, and `companions` its zip's files."""
    try:
        if not cues.is_worth_parsing(rough_text(data)):
            return []
        blocks = read_blocks(data)
    except (UnreadableFile, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    # The parsers fail in many ways on damaged bytes, and a panic in the library is no Exception.
    except BaseException as error:
        raise UnreadableFile("damaged_document", error=error) from error
    amounts = [*_table_amounts(blocks), *_sentence_amounts(blocks)]
    if len(amounts) > MAX_AMOUNTS:
        raise UnreadableFile("notes_too_large")
    end = own_end(text for block in blocks for text in _texts(block)) if amounts else None
    of_file: Record = {
        "symbol": symbol,
        "source_file": file,
        "document_end": end,
        "filed_on": named_day(file, companions, end or date.min),
    }
    return [of_file | _record(table, amount) for table, amount in amounts]


def _texts(block: Block) -> list[str]:
    return [block] if isinstance(block, str) else [cell.text for row in block for cell in row]


def _table_amounts(blocks: list[Block]) -> Iterator[tuple[int | None, Amount]]:
    tables: list[tuple[Table, list[str]]] = []
    paragraphs: list[str] = []
    for block in blocks:
        if not isinstance(block, str):
            tables.append((block, paragraphs))
            paragraphs = []
        elif re.search("[A-Za-zก-๙]", block):
            paragraphs.append(block)
    texts = [_searched_text(table) for table, _ in tables]
    # A table of stages may leave its allowance to another, and a table of ratios its risk-weighted assets.
    wanted: tuple[str, ...] = cues.STAGES + cues.RATIOS + cues.CAPITALISED + cues.RISK_ASSETS
    wanted += cues.ALLOWANCES if any(cues.mentions(text, cues.STAGES) for text in texts) else ()
    previous = None
    for number, ((table, paragraphs), text) in enumerate(zip(tables, texts, strict=True), 1):
        continues = not any(map(_starts_a_subject, paragraphs))
        if cues.mentions(text, wanted):
            if continues and previous is None and number > 1:
                previous = TableReader(*tables[number - 2], None)
            previous = TableReader(table, paragraphs, previous if continues else None)
            yield from ((number, amount) for amount in previous.amounts)
        else:
            previous = None


def _searched_text(table: Table) -> str:
    """Down each column, so that a heading or a label which wraps over rows stays whole."""
    return " ".join(cell.text for cell in sorted((cell for row in table for cell in row), key=lambda cell: cell.start))


def _starts_a_subject(paragraph: str) -> bool:
    return len(paragraph) > LONGEST_TITLE or not re.search(r"(?i)หน่วย|\bunit|\(ต่อ\)|continued|\(cont", paragraph)


def _sentence_amounts(blocks: list[Block]) -> Iterator[tuple[int | None, Amount]]:
    for number, paragraph in enumerate((block for block in blocks if isinstance(block, str)), 1):
        for sentence in sentences_of(paragraph):
            if len(sentence) <= LONGEST_SENTENCE and cues.mentions(sentence, cues.CAPITALISED):
                yield from ((None, amount) for amount in sentence_amounts(sentence, paragraph, number))


def _record(table: int | None, amount: Amount) -> Record:
    longest = LONGEST_TEXT if table else LONGEST_SENTENCE
    return {
        "table_number": table,
        "source_row": amount.row,
        "column_number": amount.column,
        "source_cell": f"table {table}, row {amount.row}" if table else f"paragraph {amount.row}",
        **{name: getattr(amount, name)[-longest:] for name in ("caption", "heading", "label", "column_heading")},
        **amount.facts._asdict(),
        "amount": amount.number,
        "decimals": len(amount.number.partition(".")[2]),
    }
