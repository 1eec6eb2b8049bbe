"""Lifts a statement's rows into lines: labels joined across wrapped rows, each under its heading."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.columns import title_in
from thai_ratios.readers.filings.grid import Cell, Row
from thai_ratios.readers.filings.pages import Page

NOTE_NUMBERS = re.compile(r"([\d\s.,;&/–-]|และ|and|ถึง|\(.{1,2}\)|(?<=\d)\s?[a-zก-ฮ]\b)+")
NOTE_IN_LABEL = re.compile(r"\(\s*(หมายเหตุ|notes?)[^()]*\)", re.IGNORECASE)
ENUMERATOR = re.compile(r"^\(?\d{1,2}(\.\d{1,2})*[.)]?\s+(?=[^\d\s])(?!ปี|year|เดือน|month)")
BULLETS = "-–—•·"


@dataclass(eq=False)
class Line:
    label: str
    indent: int
    page: Page
    row: int
    # One for each column of the statement; none at all for a row of text.
    cells: list[Cell | None]
    heading: str = ""
    # The rows of text since the line before, and the section that one of them opens.
    preceded_by: list[str] = field(default_factory=list)
    opens: str = ""
    section_heading: str = ""
    section: str = "other"
    is_subtotal: bool = False
    terms: list[tuple[int, "Line"]] = field(default_factory=list)
    effect: int | None = None
    # Of a heading: its first line is indented or has a bullet, so one that is neither is not under it.
    sets_lines_apart: bool = False

    def __post_init__(self) -> None:
        # A blank is nil in a sum; an error or a word in place of an amount is unknown.
        self.amounts = [cell.amount if cell else 0.0 for cell in self.cells]

    @property
    def is_nil(self) -> bool:
        return all(amount == 0 for amount in self.amounts)

    @property
    def context(self) -> str:
        return f"{self.heading} {self.label}"


def lift_lines(statement: str, pages: list[tuple[Page, list[int]]]) -> list[Line]:
    """Each page comes with the sheet columns that hold the statement's amounts."""
    rows = [line for page, indexes in pages for line in _page_rows(page, indexes)]
    lines: list[Line] = []
    headings: list[Line] = []
    texts: list[str] = []
    opens = section_heading = ""
    for place, row in enumerate(rows):
        if not row.cells and (section := _section_opened(statement, row.label)) and not _is_tail(rows, place):
            opens, section_heading, headings = section, row.label, []
            continue
        before = rows[place - 1] if place else None
        if lines and before is lines[-1] and _trails(before, rows[place : place + 2]):
            before.label = _join(before.label, row.label)
            continue
        headings = [heading for heading in headings if _is_under(row, heading, heading is before)]
        if before and headings and headings[-1] is before:
            before.sets_lines_apart = _is_set_apart(row, before)
        if headings and _wraps(headings[-1], rows, place):
            above = headings[-1]
            if not row.cells:
                headings.pop()
                row.indent = above.indent
                texts = texts[:-1]
            row.label = _join(above.label, row.label)
            row.heading = _heading([heading for heading in headings if heading is not above])
        else:
            row.heading = _heading(headings)
        if not row.cells:
            texts.append(row.label)
            headings = [] if words.GROUP_HEADING(row.label) and not _is_deeper(row, headings) else headings
            headings.append(row)
            continue
        row.preceded_by, row.opens, row.section_heading = texts, opens, section_heading
        texts, opens = [], ""
        if lines and _adjusts(row) and (statement == "balance_sheet" or words.REVENUE(lines[-1].label)):
            row.heading = lines[-1].heading if _adjusts(lines[-1]) else _without_total(lines[-1].context)
        if words.TOTAL(row.label) or words.RESULT(row.label):
            headings = [heading for heading in headings if heading.indent < row.indent - 1]
            headings = [heading for heading in headings if not words.GROUP_HEADING(heading.label)]
        lines.append(row)
    return lines


def _adjusts(line: Line) -> bool:
    """Such a line, "Less allowance" for one, belongs with the line above."""
    return words.DEDUCTION(line.label) or words.ADDITION(line.label)


def _trails(line: Line, following: list[Line]) -> bool:
    """Whether the amounts stand on a label's first row, and the next row of text is its end."""
    row, *after = following
    if row.cells or not _continues(row.label) or row.label[:1] in BULLETS or row.page is not line.page:
        return False
    return not any(_continues(other.label) or other.indent > row.indent for other in after)


def _without_total(label: str) -> str:
    return re.sub(r"^\s*(รวม|total)\s*", "", label, flags=re.IGNORECASE).strip()


def inherit_headings(lines: list[Line]) -> None:
    """Once the sums are known: a line with no heading takes its subtotal's, and a bare total takes its lines'."""
    for line, after in zip(lines, [*lines[1:], None], strict=True):
        terms = [term for _, term in line.terms]
        if not terms:
            continue
        if words.BARE_TOTAL(line.label):
            _extend_first_heading(terms)
            closes_section = after is None or after.section != line.section
            name = terms[-1].heading if terms[-1].heading in terms[0].context else ""
            name = line.section_heading if closes_section and line.section_heading else name
            if name and line.page.statement == "income_statement" and words.NET(line.label):
                name += " - สุทธิ" if words.is_thai(name) else " - net"
            line.label = ("รวม" if words.is_thai(name) else "Total ") + name if name else line.label
        elif _names_its_terms(line):
            is_unheaded = not terms[0].heading
            for term in terms:
                if not term.heading or (is_unheaded and _adjusts(term)):
                    term.heading = f"{_without_total(line.label)} {term.heading}".strip()


def _extend_first_heading(terms: list[Line]) -> None:
    """With no indents, only a bare total shows how far a heading reaches."""
    first, *others = terms
    opens_here = first.heading and first.heading in first.preceded_by
    if opens_here and not any(term.heading or term.preceded_by or term.terms for term in others):
        for term in others:
            term.heading = first.heading


def _names_its_terms(total: Line) -> bool:
    if total.page.statement != "balance_sheet":
        return total.page.statement == "income_statement" and words.TOTAL(total.label)
    closes_section = any(says(total.label) for says in words.BALANCE_TOTALS.values())
    return not closes_section and total.section != "equity"


def _page_rows(page: Page, indexes: list[int]) -> list[Line]:
    amount_columns = {column.index for column in page.columns}
    first_amount = min(amount_columns)
    last_row = next(row for row in reversed(page.rows) if row.figures)
    lines = []
    for place, row in enumerate(page.rows):
        label, indent = _label(row, first_amount)
        cells: list[Cell | None] = []
        if place >= page.header_size:
            figures = [cell for cell in row.figures if cell.column in amount_columns]
            is_page_number = len(figures) == 1 < len(amount_columns) and (
                not label or (row is last_row and _may_number_a_page(figures[0], first_amount))
            )
            if figures and not is_page_number:
                cells = list(map({cell.column: cell for cell in row.cells}.get, indexes))
        elif not _is_known_heading(page.statement, label):
            continue
        is_furniture = words.PAGE_FURNITURE(label) and sum(cell.is_figure for cell in row.cells) < 2
        if (label or cells) and not is_furniture and (cells or not title_in(label)):
            lines.append(Line(label, indent, page, row.index, cells))
    # Signatures follow the last amount.
    end = max((place + 1 for place, line in enumerate(lines) if line.cells), default=0)
    kept = [line for line in lines[end:] if _is_known_heading(page.statement, line.label) or _continues(line.label)]
    return lines[:end] + kept


def _is_known_heading(statement: str, label: str) -> bool:
    return bool(_section_opened(statement, label)) or words.GROUP_HEADING(label) or words.ATTRIBUTION(label)


def _may_number_a_page(cell: Cell, first_amount: int) -> bool:
    return cell.column != first_amount and 0 < (cell.amount or 0) < 200


def _label(row: Row, first_amount: int) -> tuple[str, int]:
    cells = [cell for cell in row.cells if cell.column < first_amount and not cell.is_figure and _is_label(cell.text)]
    return (_joined_label(*(cell.text for cell in cells)), cells[0].indent) if cells else ("", 0)


@lru_cache(maxsize=8192)
def _is_label(text: str) -> bool:
    return not NOTE_NUMBERS.fullmatch(text) and not words.NOTE_COLUMN(text)


@lru_cache(maxsize=8192)
def _joined_label(*texts: str) -> str:
    # A translation may stand in the next cell.
    label = " ".join(text for text in texts if words.is_thai(text) == words.is_thai(texts[0]))
    return ENUMERATOR.sub("", " ".join(NOTE_IN_LABEL.sub("", label).split()))


@lru_cache(maxsize=8192)
def _section_opened(statement: str, label: str) -> str:
    return next((section for section, says in words.SECTION_HEADINGS[statement] if says(label)), "")


def _is_tail(rows: list[Line], place: int) -> bool:
    """Whether what reads like a section's heading is only a part of a wrapped label."""
    before, after = rows[place - 1], rows[place + 1 : place + 2]
    if place and not before.cells and _runs_on(before.label):
        return True
    return any(row.cells and words.key(row.label).startswith(("ที่เ", "ของ", "สำหรับ", "อื่น")) for row in after)


def _is_group(heading: Line) -> bool:
    return words.GROUP_HEADING(heading.label) or words.ATTRIBUTION(heading.label) or heading.label.endswith(":")


def _is_deeper(row: Line, headings: list[Line]) -> bool:
    return bool(headings) and row.indent >= headings[-1].indent and not words.GROUP_HEADING(headings[-1].label)


def _is_set_apart(row: Line, heading: Line) -> bool:
    return row.indent > heading.indent + 1 or (
        row.label.startswith(tuple(BULLETS)) and heading.label[:1] not in BULLETS
    )


def _is_under(row: Line, heading: Line, is_next: bool) -> bool:
    if _is_set_apart(row, heading) or not row.label:
        return True
    if is_next:
        return bool(row.cells) or _continues(row.label) or _runs_on(heading.label) or words.EMPTY_HEADING(heading.label)
    return _is_group(heading) and not heading.sets_lines_apart and row.indent >= heading.indent and bool(row.cells)


def _continues(label: str) -> bool:
    return words.CONTINUES(label) or label.lstrip(BULLETS + " (")[:1].islower()


def _runs_on(label: str) -> bool:
    return not label.endswith(":") and (words.RUNS_ON(label) or bool(words.RUNS_ON_IN_ENGLISH.search(label.lower())))


def _wraps(above: Line, rows: list[Line], place: int) -> bool:
    row = rows[place]
    is_next = rows[place - 1] is above
    if words.EMPTY_HEADING(above.label):
        return is_next and not row.cells and (_continues(row.label) or words.ENDS_ADJUSTMENTS_HEADING(row.label))
    if not row.label:
        return is_next
    if words.CONTINUES(row.label) or (is_next and _continues(row.label)):
        return True
    if not is_next or _is_group(above) or words.TOTAL(row.label):
        return False
    after = rows[place + 1] if place + 1 < len(rows) else None
    has_sibling = after is not None and (after.indent >= row.indent or not after.label)
    return (row.indent > above.indent or _runs_on(above.label)) and not (has_sibling and row.indent > above.indent)


def _join(first: str, second: str) -> str:
    glue = "" if words.is_thai(first[-1:]) and words.is_thai(second[:1]) else " "
    return (first + glue + second).strip()


def _heading(headings: list[Line]) -> str:
    """A group such as "Revenues" is a line's heading only when nothing nearer is."""
    names = [heading.label for heading in headings if not words.EMPTY_HEADING(heading.label)]
    return " ".join([name for name in names[:-1] if not words.GROUP_HEADING(name)] + names[-1:])
