"""A filing speaks for its own period and its comparatives. Pages and columns of other periods were left in it."""

from collections import defaultdict
from datetime import date

from thai_ratios.messages import listed, said_date
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.headers import months_between
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.statements import Remark, left_out

LONGEST_STEP = 24


def own_end(pages: list[Page]) -> date | None:
    """The latest day on which two kinds of statement end, so that one mistyped date decides nothing."""
    kinds: dict[date, set[str]] = defaultdict(set)
    for page in _in_use(pages):
        for end in _leading_ends(page):
            if any(page.amounts(column) for column in page.columns if column.period_end == end):
                kinds[end].add(page.statement)
    any_end = (end for page in pages for end in _ends(page))
    return max(kinds, key=lambda end: (len(kinds[end]) > 1, end)) if kinds else max(any_end, default=None)


def drop_leftovers(pages: list[Page], end: date, remarks: list[Remark]) -> list[Page]:
    in_use = _in_use(pages)
    own = [page for page in in_use if not _ends(page) or any(_is_near(day, end) for day in _leading_ends(page))]
    reach = _comparatives_reach(own, end)
    kept = []
    for page in pages:
        if page not in in_use:
            remarks.append(left_out(page, "sheet_discarded", "leftover_sheet"))
        elif page in own:
            _drop_stray_columns(page, end, reach, remarks)
            kept.append(page)
        elif _holds_the_comparatives(page, end, own):
            kept.append(page)
        else:
            remarks.append(left_out(page, "page_of_other_period", "leftover_sheet", day=max(_ends(page)), end=end))
    return kept


def _in_use(pages: list[Page]) -> list[Page]:
    return [page for page in pages if not words.DISCARDED_SHEET(page.sheet)] or pages


def _ends(page: Page) -> list[date]:
    return [column.period_end for column in page.columns if column.period_end]


def _leading_ends(page: Page) -> set[date]:
    """Its first column's, and its latest: they differ if the years run upwards, or a comparative is misdated."""
    ends = _ends(page)
    return {ends[0], max(ends)} if ends else set()


def _is_near(day: date, other: date) -> bool:
    """A title may give a month the wrong last day."""
    return months_between(day, other) == 0


def _holds_the_comparatives(page: Page, end: date, own: list[Page]) -> bool:
    """Whether the workbook prints each period on a page of its own, and this is the one before."""
    gaps = {months_between(day, end) for day in _ends(page)}
    alike = [other for other in own if other.statement == page.statement]
    lengths = {column.months for other in own for column in other.columns}
    is_the_one_before = len(gaps) == 1 and gaps <= {12, *lengths}
    return is_the_one_before and bool(alike) and all(len(set(_ends(other))) == 1 for other in alike)


def _comparatives_reach(own: list[Page], end: date) -> int:
    """A comparative ends at most a year earlier, or when a longer period began. An older one has a stale header."""
    flows = [column for page in own if page.statement != "balance_sheet" for column in page.columns]
    lengths = [column.months for column in flows if column.period_end and _is_near(column.period_end, end)]
    return LONGEST_STEP - 1 if lengths and not any(lengths) else max([12, *filter(None, lengths)])


def _drop_stray_columns(page: Page, end: date, reach: int, remarks: list[Remark]) -> None:
    gaps = {months_between(day, end) for day in _ends(page)}
    earlier = sorted(gap for gap in gaps if gap > 0)
    steps = {12} | {column.months for column in page.columns}
    kept = {0}
    for gap in earlier:
        # Of several earlier flows, each must end a year, or a period, before one that counts.
        is_in_step = len(earlier) == 1 or page.statement == "balance_sheet" or any(gap - k in steps for k in kept)
        if is_in_step and gap - max(kept) <= (LONGEST_STEP if max(kept) else reach):
            kept.add(gap)
    strays = {day for day in _ends(page) if months_between(day, end) not in kept}
    if strays:
        page.columns = [column for column in page.columns if column.period_end not in strays]
        days = listed(map(said_date, sorted(strays)))
        remarks.append(left_out(page, "columns_of_other_period", "leftover_sheet", days=days, end=end))
