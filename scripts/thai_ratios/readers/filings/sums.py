"""Finds which lines are subtotals of which, and with what signs, from the printed amounts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import nan
from operator import mul

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line

EXACT = 0.011
MOST_ROUNDING = 3.5
MOST_TERMS = 80
MOST_SEARCHED_TERMS = 13


@dataclass
class Sums:
    """The lines that no subtotal takes in, and for each column the first line that does not add up."""

    roots: list[Line] = field(default_factory=list)
    faults: dict[int, Line] = field(default_factory=dict)


def agrees(total: float | None, terms: Sequence[float | None], is_exact: bool = False) -> bool:
    """Lines that were rounded one by one may miss their total by a few units."""
    if total is None or None in terms:
        return False
    slack = EXACT if is_exact or abs(total) < 200 else min(len(terms) / 2 + 0.5, MOST_ROUNDING)
    return abs(sum(filter(None, terms)) - total) <= slack


def add_up(lines: list[Line], roots_expected: int = 1) -> Sums:
    """Goes by the wording of totals first. If that leaves loose ends, any line may be a subtotal."""
    lines = _totals_last(lines)
    sums = _fold(lines, trusts_wording=True)
    if len(sums.roots) > roots_expected or sums.faults:
        freer = _fold(lines, trusts_wording=False)
        if (len(freer.faults), len(freer.roots)) < (len(sums.faults), len(sums.roots)):
            return freer
        return _fold(lines, trusts_wording=True)
    return sums


def set_effects(line: Line, effect: int) -> None:
    pending = [(line, effect)]
    while pending:
        line, line.effect = pending.pop()
        pending += [(term, sign * (line.effect or 1)) for sign, term in line.terms]


def _totals_last(lines: list[Line]) -> list[Line]:
    """Moves a total that is printed above its indented parts to below them."""
    ordered = list(lines)
    for line in lines:
        place = end = ordered.index(line)
        while end + 1 < len(ordered) and ordered[end + 1].indent > line.indent + 1 and not ordered[end + 1].preceded_by:
            end += 1
        parts = ordered[place + 1 : end + 1]
        if parts and not line.is_nil and not _is_surely_total(line) and not any(map(_is_surely_total, parts)):
            columns = range(len(line.amounts))
            if all(agrees(line.amounts[column], [part.amounts[column] for part in parts]) for column in columns):
                ordered.insert(end, ordered.pop(place))
                for part in parts:
                    part.heading = line.label
    return ordered


def _is_surely_total(line: Line) -> bool:
    is_worded = words.TOTAL(line.label) or words.BARE_TOTAL(line.label) or words.RESULT(line.label)
    return is_worded or line.section == "profit_total"


def _fold(lines: list[Line], trusts_wording: bool) -> Sums:
    sums = Sums()
    for line in lines:
        is_sure = _is_surely_total(line)
        heads_parts = bool(sums.roots) and sums.roots[-1].heading == line.label
        line.terms = []
        failed: list[int] = []
        if not line.is_nil and (is_sure or heads_parts or not trusts_wording or words.MAY_BE_TOTAL(line.label)):
            line.terms, failed = _find_terms(line, sums.roots[-MOST_TERMS:], is_sure, is_sure or heads_parts)
        elif is_sure:
            line.terms = _nil_terms(sums.roots)
        line.is_subtotal = bool(line.terms) or words.TOTAL(line.label) or words.BARE_TOTAL(line.label)
        if not line.terms and not line.label:
            # A check figure, or a stray number: if it mattered, the next total fails.
            continue
        if line.is_subtotal and not line.terms and not line.is_nil and sums.roots:
            failed = list(range(len(line.amounts)))
        for column in failed:
            sums.faults.setdefault(column, line)
        del sums.roots[len(sums.roots) - len(line.terms) :]
        sums.roots.append(line)
    sums.roots = [root for root in sums.roots if not root.is_nil or root is sums.roots[-1]]
    return sums


def _nil_terms(roots: list[Line]) -> list[tuple[int, Line]]:
    count = next((count for count, root in enumerate(reversed(roots)) if not root.is_nil), len(roots))
    return [(1, root) for root in roots[len(roots) - count :]]


def _find_terms(
    total: Line, open_lines: list[Line], is_sure: bool, may_stand_alone: bool
) -> tuple[list[tuple[int, Line]], list[int]]:
    """The last few open lines that make the total, with their signs, and the columns in which they do not."""
    columns = [column for column, cell in enumerate(total.cells) if cell and cell.amount is not None]
    # A parent's share is often left as a dash in the company's own columns.
    if words.OWNERS(total.label):
        columns = [column for column in columns if total.amounts[column]]
    telling = [column for column in columns if total.amounts[column]]
    best: tuple[int, list[tuple[int, Line]], list[int]] = (0, [], [])
    for signs in _close_signs(total, open_lines, telling, is_sure) if telling else []:
        terms = list(zip(signs, open_lines[-len(signs) :], strict=True))
        if not may_stand_alone and len(terms) < 2:
            continue
        figures = {column: _signed(terms, column) for column in columns}
        passed = [column for column in columns if agrees(total.amounts[column], figures[column])]
        score = len(set(passed) & set(telling))
        if not score:
            continue
        if all(agrees(total.amounts[column], figures[column], is_exact=True) for column in columns):
            best = (score, terms, passed)
            break
        checkable = [column for column in columns if None not in figures[column]]
        if score > best[0] and (passed == checkable or (is_sure and 2 * score >= len(set(checkable) & set(telling)))):
            best = (score, terms, passed)
    _, terms, passed = best
    unknown = [column for column, amount in enumerate(total.amounts) if amount is None]
    for column, cell in enumerate(total.cells):
        # A total that one column leaves blank still stands for its lines there.
        if terms and column not in columns and column not in unknown:
            total.amounts[column] = None if None in (parts := _signed(terms, column)) else sum(filter(None, parts))
            total.cells[column] = cell if total.amounts[column] == 0 else None
    return terms, [column for column in columns + unknown if terms and column not in passed]


def _signed(terms: list[tuple[int, Line]], column: int) -> list[float | None]:
    return [None if (amount := term.amounts[column]) is None else sign * amount for sign, term in terms]


def _close_signs(total: Line, lines: list[Line], telling: list[int], is_sure: bool) -> Iterator[list[int]]:
    """The signs that come within rounding of the total in some column. Few do, and only they need a closer look."""
    columns = [
        (total.amounts[column] or 0, [nan if (amount := line.amounts[column]) is None else amount for line in lines])
        for column in telling
    ]
    for signs in _sign_patterns(total, lines, telling, is_sure):
        for target, amounts in columns:
            if abs(sum(map(mul, signs, amounts[-len(signs) :])) - target) <= MOST_ROUNDING:
                yield signs
                break


def _sign_patterns(total: Line, lines: list[Line], telling: list[int], is_sure: bool) -> Iterator[list[int]]:
    """Signs for the last few lines, the likeliest first."""
    counts = range(1, len(lines) + 1)
    yield from ([1] * count for count in counts)
    worded = [_worded_sign(line) for line in lines]
    yield from (worded[-count:] for count in counts if -1 in worded[-count:] and (is_sure or worded[-count] == 1))
    if total.page.statement != "income_statement":
        return
    for count in counts[: 2 * MOST_SEARCHED_TERMS if is_sure else 4]:
        yield from ([1] * added + [-1] * (count - added) for added in range(1, count))
    if is_sure:
        yield from _searched_signs(total, lines, max(telling, key=lambda column: abs(total.amounts[column] or 0)))


def _worded_sign(line: Line) -> int:
    """Minus for a line that is worded as a deduction and is printed without brackets."""
    statement = line.page.statement
    says = {"balance_sheet": words.DEDUCTION, "income_statement": words.EXPENSE, "cash_flow": words.PAYMENT}[statement]
    is_positive = sum(filter(None, line.amounts)) > 0
    return -1 if says(line.label) and is_positive and not words.RESULT(line.label) else 1


def _searched_signs(total: Line, lines: list[Line], column: int) -> Iterator[list[int]]:
    """Every choice of signs that gives the total in one column. The other columns then have to agree."""
    partial: list[tuple[float, int]] = [(0.0, 0)]
    searched = 0
    target = total.amounts[column] or 0
    for depth, line in enumerate(reversed(lines)):
        amount = line.amounts[column]
        if amount is None or searched == MOST_SEARCHED_TERMS:
            return
        if line.is_nil:
            continue
        searched += 1
        added = [(value + amount, minuses) for value, minuses in partial]
        partial = added + [(value - amount, minuses | 1 << depth) for value, minuses in partial]
        hits = [minuses for value, minuses in partial if abs(value - target) <= (1.5 if abs(target) > 1e5 else EXACT)]
        # Round figures add up in many ways, and then prove nothing.
        for minuses in (
            hits if len(hits) <= 2 ** sum(not other.amounts[column] for other in lines[-depth - 1 :]) else []
        ):
            yield [-1 if minuses >> place & 1 else 1 for place in range(depth, -1, -1)]
