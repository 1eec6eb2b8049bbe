"""Sections of a cash flow statement, and its proof: three activities that make the change in cash."""

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import BULLETS, Line
from thai_ratios.readers.filings.proof import Proof
from thai_ratios.readers.filings.sums import add_up, agrees, set_effects

ACTIVITIES = ["operating", "investing", "financing"]
MOST_CLOSING_LINES = 6


def read_cash_flow(lines: list[Line], proof: Proof) -> None:
    _set_activities(lines)
    totals = []
    for activity in ACTIVITIES:
        members = [line for line in lines if line.section == activity]
        sums = add_up(members)
        for root in sums.roots:
            set_effects(root, 1)
        totals += sums.roots
        if activity == "operating" or len(sums.roots) > 1:
            proof.require_one_total(sums, "activity_does_not_add_up", activity=activity)
        proof.require_no_faults(sums)
        if activity == "operating" and members:
            _divide_operating(members, is_proved=len(sums.roots) == 1, is_followed=members[-1] is not lines[-1])
    closing = [line for line in lines if line.section == "supplementary"][:MOST_CLOSING_LINES]
    for column in proof.columns:
        flows = [line.amounts[column] for line in totals + closing]
        # Exchange differences may stand between the activities and the change in cash.
        if not any(agrees(flows[place], flows[:place]) for place in range(len(totals), len(flows))):
            proof.fail(column, "cash_does_not_add_up")


def activity_totals(lines: list[Line]) -> dict[Line | None, str]:
    """The last line of the investing and of the financing activities, if it is worded as their total."""
    last = {line.section: line for line in lines}
    totals = {activity: last[activity] for activity in ACTIVITIES[1:] if activity in last}
    return {line: f"{name}_total" for name, line in totals.items() if words.ACTIVITY_TOTALS[name](line.label)}


def _set_activities(lines: list[Line]) -> None:
    section = "operating"
    has_headings = any(line.opens in ACTIVITIES[1:] for line in lines)
    for line in lines:
        if line.opens and section == "supplementary":
            return
        section = "supplementary" if words.CASH_CHANGE(line.label) else line.opens or section
        line.section = section
        if section in ACTIVITIES and words.ACTIVITY_TOTALS[section](line.label):
            if section == "financing":
                section = "supplementary"
            elif not has_headings and words.NET(line.label):
                section = ACTIVITIES[ACTIVITIES.index(section) + 1]


def _divide_operating(lines: list[Line], is_proved: bool, is_followed: bool) -> None:
    """Add-backs, then changes in working capital, then the total, of which there are often several alike."""
    section = "operating"
    for line in lines:
        if line is not lines[0] and any(map(words.WORKING_CAPITAL, [*line.preceded_by, line.label])):
            section = "working_capital"
        line.section = section
    # A row of dashes may follow the total.
    last = next((line for line in reversed(lines) if line.label.strip(BULLETS + " ") or not line.is_nil), lines[-1])
    is_worded = words.ACTIVITY_TOTALS["operating"](last.label)
    if (is_followed and (is_worded or (is_proved and last.terms))) or (is_worded and words.NET(last.label)):
        last.section = "operating_total"
