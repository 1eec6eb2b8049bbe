"""Lifts each amount of a table, with its row's and its column's words."""

from collections.abc import Iterator
from itertools import groupby

from thai_ratios.readers.notes.amounts import Amount
from thai_ratios.readers.notes.columns import Row, covered, number_in, placed, split_row, stack_headings
from thai_ratios.readers.notes.facts import Facts, dates_in, facts_in, shared
from thai_ratios.readers.notes.word import Cell, Table

# A longer paragraph is prose, which may name a basis or a unit without being about this table's.
LONGEST_TITLE = 70


class TableReader:
    """Goes down a table, whose headings may start again. `previous` is the table that it continues, if any."""

    def __init__(self, table: Table, paragraphs: list[str], previous: "TableReader | None") -> None:
        self.rows = [split_row(cells) for cells in table]
        self.columns = max((row.numbers for row in reversed(self.rows)), key=len, default=[])
        self.last_label_start = max((cell.start for row in self.rows if row.numbers for cell in row.texts), default=0)
        self.titles: list[str] = paragraphs[-2:] or (previous.titles[:] if previous else [])
        self.heading = ""
        general = _caption_facts(paragraphs).over(shared(previous.facts) if previous else Facts())
        self.facts: list[Facts] = [general] * len(self.columns)
        self.column_headings: list[str] = [""] * len(self.columns)
        if previous and len(previous.columns) == len(self.columns) and not any(map(self._headings, self.rows)):
            self.facts, self.column_headings = previous.facts, previous.column_headings
        self.amounts = list(self._amounts()) if self.columns else []

    def _headings(self, row: Row) -> list[Cell]:
        return [
            cell
            for cell in ([] if row.numbers else row.texts)
            if cell.start > self.last_label_start or (cell.start and covered(cell, self.columns))
        ]

    def _side_text(self, row: Row) -> str:
        headings = self._headings(row)
        return " ".join(cell.text for cell in row.texts if cell not in headings)

    def _amounts(self) -> Iterator[Amount]:
        lead_in = ""
        for has_numbers, run in groupby(enumerate(self.rows, 1), lambda numbered: bool(numbered[1].numbers)):
            if not has_numbers:
                lead_in = self._read_headings([row for _, row in run])
                continue
            for number, row in run:
                yield from self._row_amounts(number, row, lead_in)
                lead_in = ""

    def _row_amounts(self, number: int, row: Row, lead_in: str) -> Iterator[Amount]:
        label = self._side_text(row)
        own = facts_in(label)
        own = own if own.year and own.month else own._replace(year=None, month=None)
        for place, cell in placed(row.numbers, self.columns):
            facts = (own._replace(unit="percent") if "%" in cell.text else own).over(self.facts[place])
            words = (f"{lead_in} {label}".strip(), self.heading, self.column_headings[place], " ".join(self.titles))
            yield Amount(number_in(cell.text) or "0", facts, number, place + 1, *words)

    def _read_headings(self, rows: list[Row]) -> str:
        """Returns the bare text below the last heading: a title for what follows, or the start of a wrapped label."""
        last = max((place for place, row in enumerate(rows) if self._headings(row)), default=-1)
        beside, below = ([*filter(None, map(self._side_text, part))] for part in (rows[: last + 1], rows[last + 1 :]))
        if last >= 0:
            stacks, titles = stack_headings([*filter(None, map(self._headings, rows))], self.columns)
            corner = facts_in(*beside)
            self.facts = [
                facts_in(*stack).over(corner.over(facts)) for stack, facts in zip(stacks, self.facts, strict=True)
            ]
            self.titles = list(dict.fromkeys(self.titles + titles))
            # A remark or a new date in the middle of a table leaves the columns' names as they were.
            if len({" ".join(stack) for stack in stacks if stack}) > 1 or not any(self.column_headings):
                self.column_headings = [" ".join(stack) for stack in stacks]
        if below:
            section, common = facts_in(*below), shared(self.facts)
            if any(facts.year != common.year for facts in self.facts):
                section = section._replace(year=None, month=None)
            if any(facts.basis != common.basis for facts in self.facts):
                section = section._replace(basis=None)
            self.facts = [section.over(facts) for facts in self.facts]
        self.heading = " ".join(below or beside) or self.heading
        return " ".join(below)


def _caption_facts(paragraphs: list[str]) -> Facts:
    """Prose gives a date only if it names just one."""
    facts = Facts()
    for text in paragraphs[-3:]:
        said = facts_in(text)
        if len(set(dates_in(text))) > 1:
            said = said._replace(year=None, month=None)
        if len(text) > LONGEST_TITLE:
            said = Facts(months=said.months) if not said.month else said._replace(basis=None, unit=None)
        facts = said.over(facts)
    return facts
