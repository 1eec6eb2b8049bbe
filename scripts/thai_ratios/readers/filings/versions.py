"""Tells the pages that go on with a statement from those that print it again."""

from dataclasses import dataclass
from functools import cached_property

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.pages import Page

MOST_VERSIONS = 32
FEWEST_SHARED_LABELS = 5
PRINTED_ONCE = [
    *(words.BALANCE_TOTALS[name] for name in ("current_assets", "assets", "current_liabilities")),
    words.TOTAL_CLAIMS,
]
# A statement of comprehensive income repeats these from the page before it.
PRINTED_TWICE = [words.NET_PROFIT, words.OWNERS, words.NON_CONTROLLING, words.PER_SHARE, words.BARE_TOTAL]


@dataclass(eq=False)
class _Print:
    page: Page
    columns: list[Column]

    @cached_property
    def labels(self) -> list[str]:
        rows = [row for row in self.page.body if row.figures]
        texts = (next((cell.text for cell in row.cells if not cell.is_figure), "") for row in rows)
        return [label for label in map(words.key, texts) if label]

    @cached_property
    def amounts(self) -> list[list[float]]:
        return [self.page.amounts(column) for column in self.columns]

    @cached_property
    def is_thai(self) -> bool:
        return 2 * sum(map(words.is_thai, self.labels)) > len(self.labels)

    @cached_property
    def landmarks(self) -> set[object]:
        """What a statement prints only once, however the lines around it are worded."""
        if self.page.statement == "balance_sheet":
            return {says for says in PRINTED_ONCE if any(map(says, self.labels))}
        is_whole = any(map(words.REVENUE, self.labels[:1])) and any(map(words.NET_PROFIT, self.labels))
        return {"from revenue to profit"} if is_whole and self.page.statement == "income_statement" else set()

    def is_copy_of(self, other: "_Print") -> bool:
        is_alike = self.labels == other.labels and self.columns[0].unit == other.columns[0].unit
        return is_alike and self.amounts == other.amounts

    def repeats(self, other: "_Print") -> bool:
        if self.is_thai != other.is_thai or self.landmarks & other.landmarks or self.is_copy_of(other):
            return True
        mine, theirs = set(self.labels), set(other.labels)
        shared = mine & theirs
        if len(shared) < FEWEST_SHARED_LABELS:
            return False
        telling = [label for label in shared if not any(says(label) for says in PRINTED_TWICE)]
        return len(shared) >= 0.8 * len(mine | theirs) or len(telling) > min(len(mine), len(theirs)) / 2


_Run = list[_Print]


def versions_of(columns: dict[Page, list[Column]]) -> list[list[Page]]:
    """Each way to make the statement from its pages with no part twice. Empty if there are too many to weigh."""
    runs = _runs([_Print(page, own) for page, own in columns.items()])
    versions: list[tuple[int, ...]] = [()]
    for number, run in enumerate(runs):
        rivals = {other for other in range(number) if _clash(run, runs[other])}
        joined = [(*(other for other in version if other not in rivals), number) for version in versions]
        versions = list(dict.fromkeys(versions + joined))
        versions = [version for version in versions if not any(set(version) < set(other) for other in versions)]
        if len(versions) > MOST_VERSIONS:
            return []
    return [[each.page for number in version for each in runs[number]] for version in versions]


def _runs(prints: list[_Print]) -> list[_Run]:
    """The pages of a sheet go together until one repeats another. A second copy of a run adds nothing."""
    runs: list[_Run] = []
    for each in prints:
        if runs and runs[-1][-1].page.sheet == each.page.sheet and not _clash([each], runs[-1]):
            runs[-1].append(each)
        else:
            runs.append([each])
    return [run for place, run in enumerate(runs) if not any(_is_copy(run, other) for other in runs[:place])]


def _is_copy(run: _Run, other: _Run) -> bool:
    return len(run) == len(other) and all(map(_Print.is_copy_of, run, other))


def _clash(run: _Run, other: _Run) -> bool:
    return any(mine.repeats(theirs) for mine in run for theirs in other)
