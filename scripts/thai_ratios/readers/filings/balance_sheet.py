"""Sections of a balance sheet, and its proof: lines against subtotals, and assets against liabilities and equity."""

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.proof import Proof
from thai_ratios.readers.filings.sums import add_up, agrees, set_effects

SECTION_AFTER_TOTAL = {
    "current_assets": "noncurrent_assets",
    "noncurrent_assets": "assets",
    "assets": "liabilities",
    "current_liabilities": "noncurrent_liabilities",
    "noncurrent_liabilities": "liabilities",
    "liabilities": "equity",
    "equity": "equity",
}


def read_balance_sheet(lines: list[Line], proof: Proof) -> None:
    _set_sections(lines)
    assets = add_up([line for line in lines if line.section.endswith("assets")])
    claim_lines = [line for line in lines if line.section.endswith(("liabilities", "equity"))]
    has_grand_total = any(words.TOTAL_CLAIMS(line.label) for line in claim_lines)
    claims = add_up(claim_lines, roots_expected=1 if has_grand_total else 2)
    for root in assets.roots + claims.roots:
        is_deducted = words.DEDUCTION(root.label) and sum(filter(None, root.amounts)) > 0
        set_effects(root, -1 if is_deducted else 1)
    proof.require_one_total(assets, "assets_do_not_add_up")
    proof.require_no_faults(claims)
    for column in proof.columns:
        total = assets.roots[-1].amounts[column] if assets.roots else None
        if not agrees(total, [root.amounts[column] for root in claims.roots]):
            proof.fail(column, "sides_differ")


def _set_sections(lines: list[Line]) -> None:
    section = "assets"
    is_registered = False
    closed: set[str] = set()
    for place, line in enumerate(lines):
        # Each page repeats "Liabilities and equity", whatever section it goes on with.
        is_repeated = section.endswith(f"_{line.opens}") or line.opens in closed
        line.section = section = line.opens if line.opens and not is_repeated else section
        closes = next((name for name, says in words.BALANCE_TOTALS.items() if says(line.label)), None)
        if closes:
            # With no headings, the total alone tells that the lines above it are current.
            for earlier in lines[:place]:
                if closes == f"current_{earlier.section}":
                    earlier.section = closes
            line.section, section = closes, SECTION_AFTER_TOTAL[closes]
            closed.add(closes)
        if words.TOTAL_CLAIMS(line.label) or words.NET_ASSETS(line.label):
            line.section = "equity"
            is_last = not any(words.TOTAL_CLAIMS(later.label) for later in lines[place + 1 : place + 12])
            if "assets" in closed and (is_last or words.TOTAL_CLAIMS(line.label)):
                return
        elif line.section == "equity":
            # Registered capital is printed among the amounts, but is no part of the sum.
            for text in [*line.preceded_by, line.label]:
                is_registered = (is_registered or words.REGISTERED_CAPITAL(text)) and not words.ISSUED_CAPITAL(text)
            if is_registered and not line.is_nil and not words.TOTAL(line.label):
                line.section = "other"
            is_registered = is_registered and _is_more_registered_capital(lines[place + 1 : place + 2])


def _is_more_registered_capital(following: list[Line]) -> bool:
    """Each year's number of shares may have a row of its own."""
    return any(
        (words.REGISTERED_CAPITAL(line.heading) or words.COUNTS_SHARES(line.label))
        and not words.ISSUED_CAPITAL(line.context)
        for line in following
    )
