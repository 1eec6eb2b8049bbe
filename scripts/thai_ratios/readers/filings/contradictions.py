"""Statements of one filing that contradict each other, in the opening profit or in the closing cash."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from thai_ratios.messages import Message, message
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.statements import Period, Statement
from thai_ratios.readers.filings.ties import SMALLEST_TELLING, is_same_amount

# A smaller difference moves no ratio by more than this share.
TRIFLE = 0.01

A_PROFIT = words.wording("^(ผล)?(กำไร|ขาดทุน)|^(net)?(profit|loss|income|earnings)")
DISCONTINUED = words.wording("ยกเลิก|discontinu")
CASH = words.wording("^เงินสด|^cash")
NAMES_CASH = words.wording("เงินสด|cash|^(ยอด)?คงเหลือ|^balance")
CLOSING = words.wording("(ปลาย|สิ้น)(งวด|ปี|รอบ)|ยกไป|(atthe|at)end|endof|ending|closing|carriedforward")
# What a cash flow statement may count in its cash, or take from it, though the balance sheet shows it apart.
HOLDS_CASH = words.wording("ถือไว้เพื่อขาย|ยกเลิก|^เงินฝากธนาคาร$|ระหว่างธนาคาร|heldforsale|discontinu|interbank")
OVERDRAFT = words.wording("เบิกเกินบัญชี|overdraft")


class Figures(NamedTuple):
    """One column of a statement."""

    statement: Statement
    place: int

    @property
    def period(self) -> Period:
        return self.statement.periods[self.place]

    @property
    def unit_size(self) -> int:
        return max(self.statement.unit_size(page, self.place) for page in self.statement.columns)

    def baht(self, line: Line) -> float:
        return (line.amounts[self.place] or 0) * self.statement.unit_size(line.page, self.place)

    def lines(self, *sections: str) -> list[Line]:
        return [line for line in self.statement.lines if self.baht(line) and line.section in sections]


class Contradiction(NamedTuple):
    cash_flow: Figures
    line: Line
    detail: Message
    in_doubt: list[Figures]


class _Tie(NamedTuple):
    """A line of the cash flows. One of `amounts` should be one of `theirs`, or within `leeway` below and above it."""

    line: Line
    amounts: list[float]
    other: Figures
    theirs: list[float]
    leeway: tuple[float, float] = (0, 0)


def find_contradictions(statements: list[Statement]) -> Iterator[Contradiction]:
    columns = [Figures(statement, place) for statement in statements for place in statement.proof.columns]
    for flows in (column for column in columns if column.statement.name == "cash_flow"):
        failed = []
        for name, ties_to in (("income_statement", _opening_profit), ("balance_sheet", _closing_cash)):
            ties = [tie for other in columns if other.statement.name == name and (tie := ties_to(flows, other))]
            own = [tie for tie in ties if _is_same_period(flows.period, tie.other.period)]
            if not own or any(_is_exact(flows, tie) for tie in own):
                continue
            # An amount that turns up under another header shows a wrong header, but not which statement has it.
            if elsewhere := next((tie.other.period for tie in ties if _is_exact(flows, tie)), None):
                remark = message("ties_elsewhere", basis=elsewhere.basis, period=elsewhere.words)
                yield _contradiction(flows, own[0], remark, columns)
            elif not any(map(_is_near, own)):
                failed.append(own[0])
        # Cash flows that agree with neither statement are the odd one out.
        for tie in failed:
            yield _contradiction(flows, tie, "", [flows] if len(failed) > 1 else [flows, tie.other])


def _contradiction(flows: Figures, tie: _Tie, remark: Message | str, in_doubt: list[Figures]) -> Contradiction:
    detail = message(
        "statements_disagree",
        basis=flows.period.basis,
        period=flows.period.words,
        label=tie.line.label,
        amount=f"{flows.baht(tie.line):,.0f}",
        statement=tie.other.statement.name,
        remark=remark,
    )
    return Contradiction(flows, tie.line, detail, in_doubt)


def _is_same_period(flows: Period, other: Period) -> bool:
    return flows[:2] == other[:2] and other.months in (flows.months, None)


def _is_exact(flows: Figures, tie: _Tie) -> bool:
    step = max(flows.unit_size, tie.other.unit_size)
    return any(is_same_amount(mine, theirs, step) for mine in tie.amounts for theirs in tie.theirs)


def _is_near(tie: _Tie) -> bool:
    below, above = tie.leeway
    return any(
        abs(theirs) * (1 - TRIFLE) - below <= abs(mine) <= abs(theirs) * (1 + TRIFLE) + above
        for mine in tie.amounts
        for theirs in tie.theirs
    )


def _opening_profit(flows: Figures, income: Figures) -> _Tie | None:
    """Any level of profit may open them, with discontinued operations or without. The direct method has none."""
    first = flows.statement.lines[0]
    if not A_PROFIT(first.context.strip()) and not A_PROFIT(first.label):
        return None
    profits = [line for line in income.lines("profit", "profit_total", "attribution") if _is_a_result(line)]
    if not profits or not _is_telling(flows, first) or _has_errors(income):
        return None
    opening = [flows.baht(line) for line in flows.statement.lines[:3] if line is first or A_PROFIT(line.label)]
    theirs = [income.baht(line) for line in profits]
    # The tax on discontinued operations is only in the notes.
    ceased = max((abs(income.baht(line)) for line in profits if DISCONTINUED(line.context)), default=0)
    sums = [one + other for one, other in combinations(opening, 2)]
    return _Tie(first, [opening[0], *sums], income, theirs, (2 * ceased, 2 * ceased))


def _is_a_result(line: Line) -> bool:
    return line.section != "profit" or line.is_subtotal or A_PROFIT(line.label) or DISCONTINUED(line.context)


def _closing_cash(flows: Figures, balances: Figures) -> _Tie | None:
    """The cash flows often go on to reconcile their cash to the balance sheet's, so any of their last lines may tie."""
    last = flows.lines("supplementary")
    closing = _closing_line(flows)
    assets = balances.lines("current_assets", "noncurrent_assets", "assets")
    cash = [balances.baht(line) for line in assets if CASH(line.label)]
    if not closing or not cash or not _is_telling(flows, closing) or _has_errors(balances):
        return None
    apart = sum(abs(balances.baht(line)) for line in assets if HOLDS_CASH(line.label))
    overdrawn = sum(abs(balances.baht(line)) for line in balances.statement.lines if OVERDRAFT(line.label))
    mine = [flows.baht(line) for line in last[last.index(closing) :] if _is_telling(flows, line)]
    if overdrawn and flows.baht(closing) < 0:
        mine.append(0)
    return _Tie(closing, mine, balances, [cash[0], sum(cash)], (overdrawn, apart))


def _closing_line(flows: Figures) -> Line | None:
    """By its words, or as the last of the lines that head the cash at the start and at the end with a date."""
    last = [line for line in flows.statement.lines if line.section == "supplementary"]
    closing = next((line for line in last if CLOSING(line.label) and NAMES_CASH(line.context)), None)
    dated = [line for line in last if CASH(line.label) and not words.CASH_CHANGE(line.label)]
    closing = closing or (dated[1] if len(dated) > 1 else None)
    return closing if closing and flows.baht(closing) else None


def _is_telling(column: Figures, line: Line) -> bool:
    return abs(line.amounts[column.place] or 0) >= SMALLEST_TELLING


def _has_errors(column: Figures) -> bool:
    """A cell such as #REF! may be the very figure that would tie."""
    return any(
        line.amounts[column.place] is None
        for line in column.statement.lines
        if A_PROFIT(line.label) or CASH(line.label)
    )
