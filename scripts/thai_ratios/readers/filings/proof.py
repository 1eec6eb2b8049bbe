"""Why a statement's columns, if any, are not proved by its own arithmetic."""

from thai_ratios.readers.filings.sums import Sums


class Proof:
    def __init__(self, column_count: int) -> None:
        self.columns = range(column_count)
        self.failures: dict[int, str] = {}

    def fail(self, column: int, reason: str) -> None:
        self.failures.setdefault(column, reason)

    def fail_all(self, reason: str) -> None:
        for column in self.columns:
            self.fail(column, reason)

    def require_no_faults(self, sums: Sums) -> None:
        for column, line in sums.faults.items():
            self.fail(column, f'"{line.label}" in row {line.row + 1} of {line.page.sheet} is not the sum of its lines')

    def require_one_total(self, sums: Sums, name: str) -> None:
        self.require_no_faults(sums)
        if len(sums.roots) != 1 or not sums.roots[0].terms:
            self.fail_all(f"its lines do not add up to {name}")
