"""A company's fiscal years, as the warehouse decided them."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection

from thai_ratios import workings


class FiscalYear(NamedTuple):
    """In month indexes: the year holds the months after `opens_after`, up to `closes`."""

    opens_after: int
    closes: int


def usual_ttm_form(elapsed: int) -> str:
    """For a month before the first statement, of which the warehouse says nothing: which filings to ask for."""
    return "ytd" if elapsed == 12 else "cumulative"


class FiscalYears:
    def __init__(self, connection: DuckDBPyConnection, symbol: str) -> None:
        rows = connection.execute(workings.fiscal_years(symbol))
        self._years = [FiscalYear(*row) for row in rows.fetchall()]

    def around(self, month: int) -> FiscalYear:
        """Before the warehouse's first year, and after its last, years are twelve months long."""
        for year in self._years:
            if year.opens_after < month <= year.closes:
                return year
        edge = self._years[0].opens_after if month <= self._years[0].opens_after else self._years[-1].closes
        closes = month + (edge - month) % 12
        return FiscalYear(closes - 12, closes)

    def elapsed(self, month: int) -> int:
        return month - self.around(month).opens_after

    def last_ends(self, month: int, count: int) -> list[int]:
        """The last year ends up to and including a month, oldest first."""
        ends: list[int] = []
        while len(ends) < count:
            year = self.around(month)
            ends += [month] if month == year.closes else []
            month = year.opens_after
        return ends[::-1]
