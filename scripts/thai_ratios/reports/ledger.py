"""One company's values as the warehouse holds them, from its ratios down to the rows of its files."""

from calendar import monthrange
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.fiscal_years import FiscalYears, usual_ttm_form
from thai_ratios.reports.lookup import Company, Row, fetch
from thai_ratios.warehouse import sql_text


@dataclass(frozen=True)
class Source:
    """A row or cell of an input file. `outcome` is `used`, `superseded` or `in_finding`."""

    source_file: str | None
    source_row: int | None
    source_cell: str | None
    amount: float | None
    part: str | None = None
    filed_on: date | None = None
    outcome: str = "used"
    is_filed_on_estimated: bool = False
    is_sign_turned: bool = False


def status_names(connection: DuckDBPyConnection) -> dict[int, str]:
    return dict(connection.execute(workings.STATUSES).fetchall())


def missing_codes(connection: DuckDBPyConnection) -> str:
    """Those that mean missing input, as a list in SQL."""
    return f"({', '.join(str(code) for code, name in status_names(connection).items() if name == 'missing_input')})"


def month_index(day: date) -> int:
    return day.year * 12 + day.month


def month_end(index: int) -> date:
    year, month = divmod(index - 1, 12)
    return date(year, month + 1, monthrange(year, month + 1)[1])


def _number(value: float | None) -> float | None:
    return None if value is None else float(value)


class Ledger:
    def __init__(self, connection: DuckDBPyConnection, company: Company, rulebook: str, basis: str) -> None:
        self._connection = connection
        self._statuses = status_names(connection)
        self.years = FiscalYears(connection, company.symbol)
        self._of_company = f"symbol = {sql_text(company.symbol)}"
        self._of_basis = f"basis = {sql_text(basis)}"
        self._periods, self._terms, self._windows = map(
            self._by_month, (workings.CALENDAR, workings.terms(rulebook), workings.FLOW_WINDOWS)
        )
        self._rulebook = rulebook
        self._statements = {
            (row["basis"], row["month_index"], row["months"]): row
            for table in (workings.BALANCES, workings.FLOWS)
            for row in self._rows(table)
        }
        self._sources: dict[tuple[str, str, int, int], list[Source]] = defaultdict(list)
        for row in fetch(connection, workings.sources(company.symbol)):
            key = (row["account"], row["basis"], month_index(row["period_end"]), row["months"] or 0)
            self._sources[key].append(Source(**{field: row[field] for field in Source.__dataclass_fields__}))

    def _rows(self, table: str, condition: str = "true") -> list[Row]:
        return fetch(self._connection, f"from ({table}) where {self._of_company} and {condition}")

    def _by_month(self, table: str) -> dict[int, Row]:
        return {row["month_index"]: row for row in self._rows(table, self._of_basis)}

    @cached_property
    def _ratios(self) -> dict[tuple[str, int], tuple[float | None, int]]:
        """Each value and its status code, by name and month."""
        if self._rulebook == "own":
            rows = self._rows(workings.OWN_VALUES, self._of_basis)
            return {(row["name"], row["month_index"]): (row["value"], row["value_status"]) for row in rows}
        return {
            (name, month): (value, row[f"{name}_status"])
            for month, row in self._by_month(workings.ratios(self._rulebook)).items()
            for name, value in row.items()
            if f"{name}_status" in row
        }

    @cached_property
    def _own_terms(self) -> dict[int, Row]:
        """The sums and windows that only a user's own formula has."""
        terms = self._by_month(workings.terms("own"))
        for row in self._rows(workings.OWN_TERM_VALUES, self._of_basis):
            terms[row["month_index"]][row["term"]] = row["amount"]
        return terms

    def ttm_form(self, month: int) -> str:
        if month in self._periods:
            return str(self._periods[month]["ttm_form"])
        return usual_ttm_form(self.years.elapsed(month))

    def form_taken(self, window: str, month: int) -> int | None:
        return self._windows.get(month, {}).get(f"{window}_form")

    def ratio(self, name: str, month: int) -> tuple[float | None, str]:
        value, status = self._ratios[name, month]
        return value, self._statuses[status]

    def term(self, name: str, month: int) -> float | None:
        if month not in self._terms:
            return None
        return _number((self._terms if name in self._terms[month] else self._own_terms)[month].get(name))

    def lacks_year_ago(self, month: int) -> bool:
        return bool(self._terms[month]["lacks_year_ago"])

    def is_doubted_in_window(self, account: str, month: int) -> bool:
        return account in (self._terms.get(month, {}).get("doubts") or "").split()

    def amount(self, account: str, basis: str, month: int, months: int) -> float | None:
        """`months` is 0 for a balance."""
        row = self._statements.get((basis, month, months))
        return _number(row[account]) if row else None

    def has_statement(self, statement: str, basis: str, month: int, months: int) -> bool:
        return bool(self._statements.get((basis, month, months), {}).get(f"has_{statement}"))

    def is_doubted(self, account: str, basis: str, month: int, months: int) -> bool:
        return account in (self._statements.get((basis, month, months), {}).get("doubts") or "").split()

    def has_only_net_loans(self, month: int) -> bool:
        """Whether a factsheet has a line of loans that does not count as gross loans."""
        return bool(self._rows(workings.NET_LOANS, f"month_index = {month}"))

    def sources(self, account: str, basis: str, month: int, months: int) -> list[Source]:
        return self._sources.get((account, basis, month, months), [])

    def market_cap_date(self, month: int) -> date | None:
        return self._terms[month]["market_cap_date"] if month in self._terms else None

    def market_cap_sources(self, dated: date) -> list[Source]:
        rows = self._rows(workings.MARKET_CAP_SOURCES, f"dated = {sql_text(dated)} order by source_file, source_row")
        return [Source(**{key: row[key] for key in row.keys() - {"symbol", "dated"}}) for row in rows]
