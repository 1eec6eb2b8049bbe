"""The number of shares and their par value, which a balance sheet prints in the label of the paid-up capital."""

import re
from typing import NamedTuple

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.statements import Statement

_NUMBER = r"(?<![\d.,])(\d{1,3}(?:,\d{3}){1,4}|\d{1,13})(?:\.(\d{1,6}))?(?!\d)"
_SHARES = "หุ้น(?!ละ)|หน่วย(?!ละ)|(?:ordinary |common )?(?:shares|units)"
COUNT = re.compile(rf"{_NUMBER}\s*(ล้าน|พัน|million|thousand)?\s*(?:{_SHARES})")
PAR = re.compile(rf"(?:baht|thb|bt\.?)\s*{_NUMBER}|{_NUMBER}\s*(บาท|สตางค์|baht|satang)")
SCALES = {"": 1, "พัน": 1000, "thousand": 1000, "ล้าน": 1_000_000, "million": 1_000_000}

ORDINARY = words.wording("หุ้นสามัญ|(ordinary|common)(share|stock)")
PREFERRED = words.wording("บุริมสิทธิ|prefer")
CAPITAL = words.wording("ทุน|capital|share")
# Other lines of equity that speak of shares, or of paying.
NOT_CAPITAL = words.wording(
    "^(หัก|less)?(ส่วนเกิน|ส่วนต่ำ|ส่วนลด|หุ้น(ทุน|สามัญ)?(รับ)?ซื้อคืน|(share)?premium|(share)?discount|treasury|additional)",
    "^(ordinary|common)shares?premium|ล่วงหน้า|advance|subscription|ใบสำคัญ|warrant|ถือโดย|heldby|หุ้นกู้|debenture|เป็นเกณฑ์|sharebased",
)


class Count(NamedTuple):
    shares: float
    # What its last digit stands for: a million in "8,983 million shares".
    step: float


class Shares(NamedTuple):
    """What the label says of one amount. A count is given only if it is exact."""

    share_count: float | None = None
    par_value: float | None = None


def paid_up_capital(statement: Statement) -> dict[tuple[Line, int], Shares]:
    """By line and column, each amount of ordinary shares' paid-up capital that is not nil."""
    found = {}
    latest = max(period.end for period in statement.periods)
    for line in statement.lines if statement.name == "balance_sheet" else ():
        text = words.plain(_whole_label(line))
        if not _is_paid_up_capital(line, text):
            continue
        # Each amount in baht, and the unit that it was rounded to.
        amounts = {
            place: (None if amount is None else amount * size, size)
            for place, amount in enumerate(line.amounts)
            if amount != 0 and (size := statement.unit_size(line.page, place))
        }
        known = [(baht, size) for baht, size in amounts.values() if baht and baht > 0]
        counts = _counts(text)
        pars = _pars(text) or [round(baht / count.shares, 2) for count in counts for baht, _ in known[:1]]
        # A par value counts only if the label's own count, where it has one, bears it out in some column.
        pairs = [(count, par) for count in counts for par in pars if any(_fits(count, par, *each) for each in known)]
        proved = {par for _, par in pairs} if counts else set(pars)
        for place, (baht, size) in amounts.items():
            # After a split two counts fit, and last year's stands second, in brackets.
            in_order = pairs if statement.periods[place].end == latest else pairs[::-1]
            is_usable = baht is not None and baht > 0 and not PREFERRED(line.label)
            found[line, place] = _shares(in_order, proved, baht or 0, size) if is_usable else Shares()
    return found


def _whole_label(line: Line) -> str:
    """With the rows of text above it, from the last one that says whether it is registered or issued."""
    rows = line.preceded_by
    first = max((n for n, row in enumerate(rows) if words.ISSUED_CAPITAL(row)), default=len(rows))
    return " ".join(dict.fromkeys([*(row for row in rows[first:] if row not in line.context), line.context]))


def _is_paid_up_capital(line: Line, text: str) -> bool:
    if line.section != "equity" or line.is_subtotal or NOT_CAPITAL(line.label):
        return False
    if PREFERRED(line.label) and not ORDINARY(line.label) or PREFERRED(line.heading) and not ORDINARY(text):
        return False
    is_issued = words.ISSUED_CAPITAL(text if ORDINARY(line.label) else line.label) and CAPITAL(text)
    return is_issued or bool(COUNT.search(words.plain(line.label)))


def _number(whole: str, decimals: str) -> float:
    return float(f"{whole.replace(',', '')}.{decimals or 0}")


def _counts(text: str) -> list[Count]:
    counts = [
        Count(_number(whole, decimals) * SCALES[scale], SCALES[scale] / 10 ** len(decimals))
        for whole, decimals, scale in COUNT.findall(text)
    ]
    return [count for count in counts if count.shares]


def _pars(text: str) -> list[float]:
    pars = [
        _number(whole or later, decimals or later_decimals) / (100 if unit in ("สตางค์", "satang") else 1)
        for whole, decimals, later, later_decimals, unit in PAR.findall(text)
    ]
    return list(dict.fromkeys(filter(None, pars)))


def _fits(count: Count, par: float, baht: float, unit_size: int) -> bool:
    return par > 0 and abs(count.shares * par - baht) < unit_size + (count.step * par if count.step > 1 else 0)


def _shares(pairs: list[tuple[Count, float]], pars: set[float], baht: float, unit_size: int) -> Shares:
    for count, par in pairs:
        if _fits(count, par, baht, unit_size):
            return Shares(count.shares if count.step <= 1 else None, par)
    return Shares(par_value=min(pars)) if len(pars) == 1 else Shares()
