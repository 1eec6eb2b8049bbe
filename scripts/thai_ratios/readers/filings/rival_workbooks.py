"""Workbooks of one zip that were filed on one day, and give one statement different amounts."""

from collections import defaultdict
from itertools import combinations

from thai_ratios.messages import listed
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.reading import Reading
from thai_ratios.readers.filings.rivals import agree
from thai_ratios.readers.filings.statements import Period, Statement, left_out


def settle_workbooks(readings: dict[str, Reading]) -> None:
    """Each ties to itself, so only its name in the zip can speak against it. Else the statement is left unknown."""
    claims: dict[tuple[str, Period], dict[Statement, str]] = defaultdict(dict)
    for name, reading in readings.items():
        for statement in reading.statements:
            for period in statement.periods:
                claims[statement.name, period][statement] = name
    lost: set[tuple[Statement, Period]] = set()
    for (_, period), names in claims.items():
        for loser in _losers(names, period):
            lost.add((loser, period))
            others = listed(name for statement, name in names.items() if statement is not loser)
            remark = left_out(loser.first_page, "rival_in_zip", "rival_statements", workbooks=others)
            if remark not in readings[names[loser]].remarks:
                readings[names[loser]].remarks.append(remark)
    for reading in readings.values():
        reading.statements = [
            statement.narrowed(places)
            for statement in reading.statements
            if (places := [place for place, period in enumerate(statement.periods) if (statement, period) not in lost])
        ]


def _losers(names: dict[Statement, str], period: Period) -> list[Statement]:
    finals = [statement for statement, name in names.items() if not _is_draft(name)] or list(names)
    if not all(agree(one, other, period) for one, other in combinations(finals, 2)):
        return list(names)
    return [statement for statement in names if statement not in finals and not agree(finals[0], statement, period)]


def _is_draft(name: str) -> bool:
    return bool(words.DRAFT_SHEET.search(name)) or words.DISCARDED_SHEET(name)
