"""A company as a page looks at it: on one basis, over one span of periods."""

from dataclasses import dataclass
from datetime import date

from thai_ratios.dashboard import periods, queries
from thai_ratios.dashboard.marts import Marts, Row

NO_VALUE: Row = {"value": None, "status": "missing_input"}


@dataclass(frozen=True)
class CompanyView:
    marts: Marts
    company: Row
    basis: str
    span: str

    @property
    def symbol(self) -> str:
        return str(self.company["symbol"])

    @property
    def history(self) -> list[Row]:
        return queries.periods(self.marts, self.symbol, self.basis)

    @property
    def periods(self) -> list[Row]:
        return periods.in_span(self.history, self.span)

    @property
    def by_quarter(self) -> bool:
        """Whether an absent quarter is a gap."""
        return self.span != "years" and periods.reports_quarters(self.history)

    def ratios(self, rulebook: str) -> dict[str, Row]:
        """Empty if the rulebook does not apply."""
        return queries.catalogue(self.marts).get((rulebook, queries.family_of(self.company, rulebook)), {})

    def values(self, rulebook: str) -> dict[tuple[str, date], Row]:
        return queries.values(self.marts, self.symbol, rulebook, self.basis)
