"""Why a statement's columns, if any, are not proved by its own arithmetic."""

from thai_ratios.messages import Message, message
from thai_ratios.readers.filings.sums import Sums


class Proof:
    def __init__(self, column_count: int) -> None:
        self.columns = range(column_count)
        self.failures: dict[int, Message] = {}

    def fail(self, column: int, key: str, **arguments: object) -> None:
        self.failures.setdefault(column, message(key, **arguments))

    def fail_all(self, key: str, **arguments: object) -> None:
        for column in self.columns:
            self.fail(column, key, **arguments)

    def require_no_faults(self, sums: Sums) -> None:
        for column, line in sums.faults.items():
            self.fail(column, "subtotal_fails", label=line.label, row=line.row + 1, sheet=line.page.sheet)

    def require_one_total(self, sums: Sums, key: str, **arguments: object) -> None:
        self.require_no_faults(sums)
        if len(sums.roots) != 1 or not sums.roots[0].terms:
            self.fail_all(key, **arguments)
