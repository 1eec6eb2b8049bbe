"""The amounts that two statements share: cash flows open with a profit, and close with the balance sheet's cash."""

from collections import Counter
from collections.abc import Iterator

from thai_ratios.messages import message
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.statements import Remark, Statement, left_out

# Smaller amounts are equal too often by chance.
SMALLEST_TELLING = 100

Figure = tuple[Statement, int, Line]


def tied_statements(statement: Statement, place: int, others: list[Statement]) -> set[str]:
    """The kinds of statement that one column ties to."""
    return {theirs[0].name for mine, theirs in _candidates(statement, place, others) if _are_equal(mine, theirs)}


def is_same_amount(amount: float, other: float, unit_size: int) -> bool:
    """Rounding is no change: under two steps of the coarser unit."""
    return abs(abs(amount) - abs(other)) < 2 * unit_size


def reconcile_units(statements: list[Statement], remarks: list[Remark]) -> None:
    """Pages that tie as printed are in one unit, whatever a header that was copied from another filing says."""
    units = {page: columns[0].unit for statement in statements for page, columns in statement.columns.items()}
    counts = Counter(units.values())
    if len(counts) < 2:
        return
    usual, count = counts.most_common(1)[0]
    for pair in dict.fromkeys(_pages_that_tie_as_printed(statements)):
        if units[pair[0]] != units[pair[1]]:
            page, other = pair if units[pair[0]] != usual else pair[::-1]
            facts = {"page": page.name, "unit": units[page], "other": other.name, "other_unit": units[other]}
            if is_corrected := units[other] == usual and 2 * count > len(units):
                units[page] = usual
                for column in page.columns:
                    column.unit = usual
            detail = message("unit_corrected", **facts) if is_corrected else message("units_disagree", **facts)
            remarks.append(Remark("units_disagree", page, detail))


def without_misnamed_cash_flows(statements: list[Statement], remarks: list[Remark]) -> list[Statement]:
    """A title that was copied from the first quarter would make a half year's cash flows pass for three months'."""
    profits = {
        period: _shared_figures(statement, place, "cash_flow")
        for statement in statements
        if statement.name == "income_statement"
        for place, period in enumerate(statement.periods)
    }
    kept = []
    for statement in statements:
        places = list(statement.proof.columns)
        for place, period in enumerate(statement.periods) if statement.name == "cash_flow" else ():
            rivals = {other.months: figures for other, figures in profits.items() if other[:2] == period[:2]}
            if period not in profits or len(rivals) == 1:
                continue
            lengths = {
                months
                for opening in _shared_figures(statement, place, "income_statement")
                for months, figures in rivals.items()
                if any(_are_equal(opening, figure) for figure in figures)
            }
            if lengths and period.months not in lengths:
                places.remove(place)
                page = statement.first_page
                remarks.append(left_out(page, "misnamed_cash_flow", months=period.months, other=lengths.pop()))
        if places:
            kept.append(statement.narrowed(places))
    return kept


def _are_equal(figure: Figure, other: Figure) -> bool:
    is_telling = abs(_printed(figure)) >= SMALLEST_TELLING
    return is_telling and is_same_amount(_in_baht(figure), _in_baht(other), max(_unit_size(figure), _unit_size(other)))


def _pages_that_tie_as_printed(statements: list[Statement]) -> Iterator[tuple[Page, Page]]:
    for statement in statements:
        for place in statement.proof.columns:
            for mine, theirs in _candidates(statement, place, statements) if statement.name == "cash_flow" else ():
                if abs(_printed(mine)) >= SMALLEST_TELLING and is_same_amount(_printed(mine), _printed(theirs), 1):
                    yield mine[2].page, theirs[2].page
    for statement in statements:
        if not statement.proof.failures:
            pages = list(dict.fromkeys(line.page for line in statement.lines if line.effect))
            yield from ((page, other) for page in pages for other in pages)


def _candidates(statement: Statement, place: int, others: list[Statement]) -> Iterator[tuple[Figure, Figure]]:
    """The pairs of figures, one of this column and one of another statement, of which some should be equal."""
    period = statement.periods[place]
    for other in others:
        if other.name == statement.name or "cash_flow" not in (other.name, statement.name):
            continue
        for other_place, other_period in enumerate(other.periods):
            is_balance = None in (period.months, other_period.months)
            if period == other_period or (is_balance and period[:2] == other_period[:2]):
                theirs = _shared_figures(other, other_place, statement.name)
                yield from (
                    (mine, figure) for mine in _shared_figures(statement, place, other.name) for figure in theirs
                )


def _shared_figures(statement: Statement, place: int, other_name: str) -> list[Figure]:
    lines = [line for line in statement.lines if line.amounts[place]]
    if statement.name == "income_statement":
        lines = [line for line in lines if line.section in ("profit", "profit_total", "attribution")]
    elif other_name == "balance_sheet":
        lines = [line for line in lines if line.section == "supplementary"]
    else:
        lines = lines[:1]
    return [(statement, place, line) for line in lines]


def _printed(figure: Figure) -> float:
    _, place, line = figure
    return line.amounts[place] or 0


def _unit_size(figure: Figure) -> int:
    statement, place, line = figure
    return statement.unit_size(line.page, place)


def _in_baht(figure: Figure) -> float:
    return _printed(figure) * _unit_size(figure)
