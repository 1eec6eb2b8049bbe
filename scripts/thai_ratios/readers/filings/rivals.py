"""Where pages claim one statement with different amounts, evidence chooses between them, or it is left unknown."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from thai_ratios.messages import listed, message, said_date
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.statements import Period, Remark, Statement, left_out
from thai_ratios.readers.filings.ties import is_same_amount, tied_statements
from thai_ratios.readers.filings.versions import versions_of


class Claim(NamedTuple):
    """Every page that prints a statement for some periods, with its column for each."""

    name: str
    periods: list[Period]
    columns: dict[Page, list[Column]]


def settle(claims: list[Claim], remarks: list[Remark]) -> list[Statement]:
    by_statement = []
    for name, periods, columns in claims:
        if versions := versions_of(columns):
            by_statement.append(
                [Statement(name, periods, {page: columns[page] for page in pages}) for pages in versions]
            )
        else:
            remarks.append(left_out(next(iter(columns)), "too_many_rivals", "rival_statements"))
    everything = [version for versions in by_statement for version in versions]
    return [statement for versions in by_statement for statement in _choose(versions, everything, remarks)]


def _choose(versions: list[Statement], everything: list[Statement], remarks: list[Remark]) -> list[Statement]:
    best, losses = _weigh(versions, everything)
    periods = versions[0].periods
    chosen: dict[Statement, list[int]] = defaultdict(list)
    undecided = []
    for place, period in enumerate(periods):
        filled = [version for version in best if not version.is_blank(place)]
        if not filled:
            # A new company prints dashes for its comparatives.
            if period.end == max(other.end for other in periods):
                remarks.append(left_out(best[0].first_page, "column_of_zeros", basis=period.basis))
        elif all(agree(filled[0], other, period) for other in filled[1:]):
            chosen[filled[0]].append(place)
        else:
            undecided.append(period)
    if undecided:
        days = listed(map(said_date, sorted({period.end for period in undecided})))
        pages = listed((_own_page(version, best).name for version in best), "one_and_the_other")
        detail = message("rival_statements", pages=pages, days=days)
        remarks.append(Remark("rival_statements", _own_page(best[0], best), detail))
    for loser, reason in losses.items():
        if not all(agree(best[0], loser, period) for period in periods):
            page, rival = _own_page(loser, best), _own_page(best[0], [loser]).name
            remarks.append(left_out(page, "rival_preferred", "rival_statements", rival=rival, evidence=reason))
    return [version.narrowed(places) for version, places in chosen.items()]


def _weigh(versions: list[Statement], everything: list[Statement]) -> tuple[list[Statement], dict[Statement, str]]:
    """The versions that no evidence speaks against, the fullest and finest first, and why each other lost."""
    places = range(len(versions[0].periods))
    evidence: dict[str, Callable[[Statement], int]] = {
        "rival_ties": lambda version: sum(len(tied_statements(version, place, everything)) for place in places),
        "rival_is_filled": lambda version: -sum(map(version.is_blank, places)),
        "rival_is_final": lambda version: (
            -len({page.sheet for page in version.columns if words.DRAFT_SHEET.search(page.sheet)})
        ),
        "rival_adds_up": lambda version: -len(version.proof.failures),
    }
    losses: dict[Statement, str] = {}
    for reason, score in evidence.items():
        if len(versions) > 1:
            scores = {version: score(version) for version in versions}
            losses |= {version: reason for version in versions if scores[version] < max(scores.values())}
            versions = [version for version in versions if version not in losses]
    return sorted(versions, key=lambda version: (version.unit_size(version.first_page, 0), -len(version.lines))), losses


def _own_page(version: Statement, others: list[Statement]) -> Page:
    """A page that sets a version apart."""
    is_shared = {page: all(page in other.columns for other in others) for page in version.columns}
    return min(is_shared, key=lambda page: is_shared[page])


def agree(version: Statement, other: Statement, period: Period) -> bool:
    """Whether one holds every amount of the other, as a copy, a translation or an extract does."""
    places = [(each, each.periods.index(period)) for each in (version, other)]
    fewer, more = sorted((_amounts(each, place) for each, place in places), key=len)
    unit_size = max(each.unit_size(page, place) for each, place in places for page in each.columns)
    return bool(fewer) == bool(more) and all(
        is_same_amount(amount, more[min(bisect_left(more, amount - 2 * unit_size + 1), len(more) - 1)], unit_size)
        for amount in fewer
    )


def _amounts(version: Statement, place: int) -> list[float]:
    return sorted(
        abs(amount) * version.unit_size(line.page, place)
        for line in version.lines
        if (amount := line.amounts[place]) and line.section not in ("other", "comprehensive")
    )
