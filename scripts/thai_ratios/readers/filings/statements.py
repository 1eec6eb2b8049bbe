"""A statement: the lines of some pages, for the periods that they share, with its sections and its proof."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from thai_ratios.messages import Message, message
from thai_ratios.readers.filings.balance_sheet import read_balance_sheet
from thai_ratios.readers.filings.cash_flow import read_cash_flow
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.income_statement import read_income_statement
from thai_ratios.readers.filings.lines import Line, inherit_headings, lift_lines
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.proof import Proof

READERS: dict[str, Callable[[list[Line], Proof], None]] = {
    "balance_sheet": read_balance_sheet,
    "income_statement": read_income_statement,
    "cash_flow": read_cash_flow,
}
UNIT_SIZES = {"baht": 1, "thousand": 1000, "million": 1_000_000}


class Period(NamedTuple):
    basis: str
    end: date
    months: int | None

    @property
    def words(self) -> Message:
        """Without the basis."""
        if self.months:
            return message("for_months_to", months=self.months, end=self.end)
        return message("at_day", end=self.end)


class Remark(NamedTuple):
    """A finding about a page."""

    kind: str
    page: Page
    detail: Message


@dataclass(eq=False)
class Statement:
    name: str
    periods: list[Period]
    # For each page, a column for each period.
    columns: dict[Page, list[Column]]
    lines: list[Line] = field(init=False)
    proof: Proof = field(init=False)

    def __post_init__(self) -> None:
        pages = [(page, [column.index for column in columns]) for page, columns in self.columns.items()]
        self.lines = lift_lines(self.name, pages)
        self.proof = Proof(len(self.periods))
        READERS[self.name](self.lines, self.proof)
        inherit_headings(self.lines)

    @property
    def first_page(self) -> Page:
        return next(iter(self.columns))

    def narrowed(self, places: list[int]) -> "Statement":
        """The same pages, for some of the periods."""
        if len(places) == len(self.periods):
            return self
        columns = {page: [columns[place] for place in places] for page, columns in self.columns.items()}
        return Statement(self.name, [self.periods[place] for place in places], columns)

    def is_blank(self, place: int) -> bool:
        """An empty template may still count its shares, or divide by zero for the earnings of each."""
        return all(line.amounts[place] == 0 for line in self.lines if line.section != "other")

    def unit_size(self, page: Page, place: int) -> int:
        return UNIT_SIZES[self.columns[page][place].unit or "baht"]


def left_out(page: Page, reason: str, kind: str = "unproven_statement", /, **arguments: object) -> Remark:
    """`reason` is a message's key."""
    return Remark(kind, page, message("page_left_out", page=page.name, reason=message(reason, **arguments)))
