"""Sections of an income statement, its signs, and its proof: every line must lead to the net profit."""

from itertools import pairwise

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.proof import Proof
from thai_ratios.readers.filings.sums import Sums, add_up, agrees, set_effects

LONGEST_ATTRIBUTION = 12
MOST_LINES_AFTER_MINORITY = 5


def read_income_statement(lines: list[Line], proof: Proof) -> None:
    if _read_older_form(lines, proof):
        return
    end, net_profit = _find_net_profit(lines)
    proof.require_one_total(_add_up_profit(lines[:end], net_profit), "profit_does_not_add_up")
    if net_profit is None:
        proof.fail_all("no_net_profit")
        return
    _set_comprehensive(lines[end:])
    _set_attribution(lines[end:], net_profit, proof)


def _add_up_profit(lines: list[Line], net_profit: Line | None) -> Sums:
    for line in lines:
        line.section = "profit_total" if line is net_profit else "profit"
    sums = add_up(lines)
    for root in sums.roots:
        if words.RESULT(root.label) or words.REVENUE(root.label) or root is net_profit:
            set_effects(root, 1)
    # A loss may be printed without brackets; revenue, though, always adds to profit.
    revenue = next((line for line in lines if words.REVENUE(line.label) and not line.is_nil), None)
    if revenue and revenue.effect == -1 and len(sums.roots) == 1 and sum(filter(None, revenue.amounts)) > 0:
        set_effects(sums.roots[0], -1)
    return sums


def _read_older_form(lines: list[Line], proof: Proof) -> bool:
    """Until about 2008 the minority's share was deducted like a cost, and "net profit" was the owners' alone."""
    found = _find_deducted_minority(lines)
    if found is None:
        return False
    minority, owners = found
    end = lines.index(owners) + 1
    sums = _add_up_profit(lines[:end], owners)
    if not words.NET_PROFIT(owners.label) and minority.effect is None:
        for line in lines[:end]:
            line.section, line.effect, line.terms, line.is_subtotal = "other", None, [], False
        return False
    proof.require_one_total(sums, "profit_does_not_add_up")
    _recast_as_shares(lines[:end], minority, owners)
    _set_comprehensive(lines[end:])
    return True


def _recast_as_shares(lines: list[Line], minority: Line, owners: Line) -> None:
    """As today's form prints them: the group's profit, if a line gives it, and then the two shares."""
    place = lines.index(minority)
    others = [term for _, term in owners.terms if term is not minority and not term.is_nil]
    if minority.effect and others == lines[place - 1 : place] and others and others[0].terms:
        others[0].section = "profit_total"
    for line in lines[place + 1 : -1]:
        # A result that is struck after the minority is no longer the group's.
        line.section = "other" if line.is_subtotal else line.section
    # What is deducted from the owners' profit is added to the minority's. With no proved sign, it is unknown.
    minority.section = "attribution" if minority.effect or minority.is_nil else "other"
    minority.effect = minority.effect and -minority.effect
    if not words.NON_CONTROLLING(minority.label):
        minority.label = minority.context
    owners.section, owners.is_subtotal = "attribution", False
    if not words.OWNERS(owners.label):
        owners.label += " (ส่วนของบริษัทใหญ่)" if words.is_thai(owners.label) else " (owners of the parent)"
    owners.heading = minority.heading = ""


def _find_deducted_minority(lines: list[Line]) -> tuple[Line, Line] | None:
    """The minority's line, if it has only one and no owners' line comes first, and the owners' profit after it."""
    for place, line in enumerate(lines):
        if words.NON_CONTROLLING(line.context) and not words.NO_SHARE(line.context):
            if any(words.NON_CONTROLLING(later.label) for later in lines[place + 1 :]):
                return None
            for later in lines[place + 1 : place + 1 + MOST_LINES_AFTER_MINORITY]:
                if any(map(words.PER_SHARE, [*later.preceded_by, later.label])):
                    break
                if not line.is_nil and _closes_the_shares(later, lines[:place]):
                    break
                if words.NET_PROFIT(later.label) or (_names_a_party(later) and not words.NON_CONTROLLING(later.label)):
                    return line, later
            return None
        is_shared_out = any(map(words.ATTRIBUTION, [*line.preceded_by, line.label])) or (
            place > 0 and words.NET_PROFIT(lines[place - 1].label)
        )
        if (is_shared_out and words.OWNERS(line.context)) or words.PER_SHARE(line.label):
            return None
    return None


def _closes_the_shares(line: Line, above: list[Line]) -> bool:
    """Today's form may print the group's profit again under its shares, however the owners' is worded."""
    return any(words.NET_PROFIT(earlier.label) and _repeats(line, earlier) for earlier in above[-3:-1])


def _find_net_profit(lines: list[Line]) -> tuple[int, Line | None]:
    """Where the profit section ends. Of two lines that are worded as net profit, the later takes in more."""
    found = None
    end = len(lines)
    for place, line in enumerate(lines):
        texts = [*line.preceded_by, line.label]
        follows_tax = place > 0 and words.INCOME_TAX(lines[place - 1].label)
        if found is not None and (words.REVENUE(line.label) or line.page is not lines[found].page):
            break
        is_net_profit = words.NET_PROFIT(line.label) and place > 0
        is_comprehensive = not is_net_profit and any(map(words.COMPREHENSIVE, texts))
        is_shared_out = any(map(words.PER_SHARE, texts)) or any(map(words.ATTRIBUTION, texts))
        is_shared_out = is_shared_out or (found == place - 1 and _names_a_party(line))
        if is_shared_out or (is_comprehensive and (found is not None or follows_tax)):
            # With no other comprehensive income and no minority, one line may serve as every total.
            is_result = follows_tax and not line.preceded_by and not words.PER_SHARE(line.label)
            if found is None and is_result and _follows_from_tax(lines[place - 2 : place + 1]):
                found = place
            end = place
            break
        if is_net_profit and (found is None or not _repeats(line, lines[found])):
            found = place
    if found is None and end > 1 and words.INCOME_TAX(lines[end - 2].label) and _follows_from_tax(lines[end - 3 : end]):
        found = end - 1
    return (end, None) if found is None else (found + 1, lines[found])


def _repeats(line: Line, earlier: Line) -> bool:
    return all(agrees(amount, [other]) for amount, other in zip(line.amounts, earlier.amounts, strict=True))


def _follows_from_tax(lines: list[Line]) -> bool:
    """Whether the last of three lines is the first, after the tax in the second."""
    return len(lines) == 3 and all(
        agrees(after, [before, tax]) or agrees(before, [after, tax])
        for before, tax, after in zip(*(line.amounts for line in lines), strict=True)
    )


def _set_comprehensive(lines: list[Line]) -> None:
    is_open = False
    for line in lines:
        texts = [*line.preceded_by, line.label]
        if any(map(words.PER_SHARE, texts)) or any(map(words.ATTRIBUTION, texts)):
            is_open = False
        elif any(map(words.COMPREHENSIVE, texts)):
            is_open = True
        if is_open:
            line.section = "comprehensive"
    add_up([line for line in lines if line.section == "comprehensive"], roots_expected=len(lines))


def _names_a_party(line: Line) -> bool:
    return (words.OWNERS(line.context) or words.NON_CONTROLLING(line.context)) and not words.PER_SHARE(line.context)


def _set_attribution(lines: list[Line], net_profit: Line, proof: Proof) -> None:
    """The owners' label comes again for comprehensive income and per share: take the lines that make net profit."""
    best: tuple[list[Line], list[int]] = ([], [])
    for start, first in enumerate(lines):
        shares: list[Line] = []
        may_open = _names_a_party(first) or any(words.NON_CONTROLLING(line.label) for line in lines[start + 1 :][:1])
        for line in lines[start : start + LONGEST_ATTRIBUTION] if may_open else []:
            if _restates(line, shares):
                continue
            if shares and (any(map(words.COMPREHENSIVE, line.preceded_by)) or words.PER_SHARE(line.context)):
                break
            shares = [*shares, line]
            passed = [
                column
                for column in proof.columns
                if agrees(net_profit.amounts[column], [share.amounts[column] for share in shares])
            ]
            extends_best = best[0] == shares[:-1] and len(passed) == len(best[1]) and _names_a_party(line)
            is_comprehensive = words.COMPREHENSIVE(first.context) and not words.NET_PROFIT(first.heading)
            is_credible = len(passed) == len(proof.columns) or not (is_comprehensive and best[0])
            if passed and is_credible and (len(passed) > len(best[1]) or extends_best):
                best = (shares, passed)
    shares, passed = best
    for line in shares:
        line.section, line.effect, line.is_subtotal = "attribution", net_profit.effect or 1, False
    _carry_party_down(shares)
    parties = shares or [line for line in lines if _names_a_party(line) and line.section == "other"]
    for column in set(proof.columns) - set(passed):
        if any(line.amounts[column] != 0 for line in parties):
            proof.fail(column, "shares_do_not_add_up")
        for line in shares:
            if line.amounts[column] is not None:
                line.cells[column] = None


def _carry_party_down(shares: list[Line]) -> None:
    """Each party's share may be split into continuing and discontinued operations, under a heading that names it."""
    for above, line in pairwise(shares):
        is_party_above = words.OWNERS(above.heading) or words.NON_CONTROLLING(above.heading)
        if is_party_above and not line.preceded_by and words.KIND_OF_OPERATIONS(line.label):
            line.heading = above.heading


def _restates(line: Line, shares: list[Line]) -> bool:
    """Whether a line only totals the shares just above it."""
    return words.BARE_TOTAL(line.label) or any(
        not line.is_nil
        and all(
            agrees(amount, [share.amounts[column] for share in shares[-count:]]) or line.cells[column] is None
            for column, amount in enumerate(line.amounts)
        )
        for count in range(2, len(shares) + 1)
    )
