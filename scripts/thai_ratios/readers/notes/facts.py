"""What a heading says of the amounts under it: their basis, date, length and unit."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from thai_ratios.readers.filings import headers
from thai_ratios.readers.filings.words import plain, wording

BOTH = "both"
_BASES = {
    "equity_method": wording("งบการเงินที่แสดง.*วิธีส่วนได้เสีย|statements?(in|under).*equitymethod"),
    "separate": wording(
        "เฉพาะ(กิจการ|บริษัท|ธนาคาร|ของ)|รวมและ(ธนาคาร|บริษัท)",
        "sep[ae]rate(?!ly|d)|(company|bank)only|solobasis|consolidatedandthe(bank|company)",
    ),
    # Unlike a workbook's, a note's column "รวม" is a total.
    "consolidated": wording(
        "การเงินรวม|^งบรวม|กลุ่มธุรกิจ(ทาง)?การเงิน",
        "consolidat(ed|ion)|financial(business)?group",
    ),
}
# Under "Consolidated", "the Bank" only tells its own ratio from the regulator's minimum.
_FILERS = {
    "separate": wording(
        "^(งบการเงิน(ของ)?)?(บริษัทฯ?|ธนาคารฯ?)$", "^(the)?(parent|company|bank)+s?(financialstatements?)?$"
    ),
    "consolidated": wording("^กลุ่ม(บริษัท|กิจการ|ธนาคาร)$|^(the)?group$"),
}
_PERCENT = re.compile(r"%|ร้อยละ|per ?cent")
_MONEY = re.compile(r"บาท|baht|\bthb\b")
_SCALES = {"billion": "พันล้าน|billion", "million": r"ล้าน|million|\bmn\b", "thousand": "พัน ?บาท|thousand|['’‘]000"}


class Facts(NamedTuple):
    basis: str | None = None
    year: int | None = None
    month: int | None = None
    months: int | None = None
    unit: str | None = None

    def over(self, general: "Facts") -> "Facts":
        """These facts, and the general ones where these are silent. A month does not pass to another year."""
        is_same_year = None in (self.year, general.year) or self.year == general.year
        return Facts(
            self.basis or general.basis,
            self.year or general.year,
            self.month or (general.month if is_same_year else None),
            self.months or general.months,
            self.unit or general.unit,
        )


def shared(facts: Sequence[Facts]) -> Facts:
    """What holds for all of them."""
    return Facts(*(values[0] if len(set(values)) == 1 else None for values in zip(*facts, strict=True)))


@lru_cache(maxsize=4096)
def facts_in(*lines: str) -> Facts:
    """Of the lines of one heading, from the top. The lowest date and unit are the nearest, and win."""
    text = " ".join(lines)
    bases = {basis for basis, says in _BASES.items() for line in (*lines, text) if says(line)}
    bases = bases or {basis for basis, says in _FILERS.items() for line in lines if says(line)}
    units = [unit for line in lines if (unit := _unit_in(line))]
    dates = dates_in(text)
    year, month = dates[-1] if dates else (None, None)
    if year and not month:
        named = [(its_year, month) for its_year, month in dates if month]
        months = {month for its_year, month in named if its_year == year} or {month for _, month in named}
        month = months.pop() if len(months) == 1 else None
    basis = BOTH if len(bases) > 1 else next(iter(bases), None)
    return Facts(basis, year, month, headers.length_in(text), units[-1] if units else None)


def dates_in(text: str) -> list[tuple[int | None, int | None]]:
    """Each year and month. The first of January stands for the December before."""
    dates = []
    for moment in headers.moments(text):
        year, month = moment.year, moment.month
        if month and moment.day and moment.day <= 15:
            year, month = (year and year - 1, 12) if month == 1 else (year, month - 1)
        dates.append((year, month))
    return dates


def _unit_in(text: str) -> str | None:
    text = plain(text)
    if _MONEY.search(text):
        # "A facility of Baht 500 million" is no unit.
        return None if re.search(r"\d ?(ล้าน|พัน|บาท|million|thousand)", text) else scale_in(text)
    return "percent" if _PERCENT.search(text) else None


def scale_in(text: str) -> str:
    return next((unit for unit, pattern in _SCALES.items() if re.search(pattern, text)), "baht")


def own_end(texts: Iterable[str]) -> date | None:
    """The day that a document reports on: the latest of the month ends that it often names."""
    named = Counter(
        (moment.year, moment.month)
        for text in texts
        if re.search(r"(?<!\d)(2[89]|3[01])(?!\d)", plain(text))
        for moment in headers.moments(text)
        if moment.year and moment.month and moment.names_day and (moment.day or 0) >= 28
    )
    often = [month for month, count in named.items() if 4 * count >= max(named.values())]
    return headers.month_end(*max(often)) if often else None
