"""One company's values as the warehouse holds them, from its ratios down to the rows of its files."""

from calendar import monthrange
from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios.reports.fiscal_years import FiscalYears
from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.lookup import Company, Row, fetch, sql_list
from thai_ratios.warehouse import sql_name, sql_text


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
    """What each code in a rulebook's `_status` columns means."""
    return dict(connection.execute("select status_code, status from workings.int_statuses").fetchall())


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
    """Reads one company's rows, and only the columns in `names`, to stay quick on a large warehouse."""

    def __init__(
        self, connection: DuckDBPyConnection, company: Company, rulebook: Rulebook, basis: str, names: set[str]
    ) -> None:
        self._connection = connection
        self._statuses = status_names(connection)
        self.years = FiscalYears(connection, company.symbol)
        self._of_company = f"symbol = {sql_text(company.symbol)}"
        self._of_basis = f"{self._of_company} and basis = {sql_text(basis)}"
        accounts = sorted(names & rulebook.accounts.keys())
        flows = [account for account in accounts if rulebook.accounts[account]["kind"] == "flow"]
        balances = [account for account in accounts if account not in flows]
        windows = [f"{window}_{flow}" for flow in flows for window in ("ytd", "qtr", "ttm")]
        terms = sorted(names & rulebook.terms.keys())
        ratios = [ratio + suffix for ratio in sorted(names & rulebook.ratios.keys()) for suffix in ("", "_status")]

        self._ratios = self._by_month(f"int_{rulebook.key}_ratios", ratios)
        self._periods = self._by_month("int_periods", ["ttm_form"])
        self._terms = self._by_month(
            f"int_{rulebook.key}_terms", [*terms, *windows, "market_cap", "market_cap_date", "lacks_year_ago", "doubts"]
        )
        self._statements: dict[tuple[str, int, int], Row] = {}
        for table, wanted in (("int_balances", balances), ("int_flows", flows)):
            if wanted:
                statements = sorted({f"has_{rulebook.accounts[account]['statement']}" for account in wanted})
                columns = ", ".join(map(sql_name, ["basis", "month_index", "months", "doubts", *statements, *wanted]))
                for row in fetch(connection, f"select {columns} from workings.{table} where {self._of_company}"):
                    self._statements[row["basis"], row["month_index"], row["months"]] = row

        self._sources: dict[tuple[str, str, int, int], list[Source]] = defaultdict(list)
        for row in fetch(
            connection,
            f"""select *, exists (
                from workings.int_table_conventions as turned
                where turned.convention = 'signs_turned' and turned.source_file = given.source_file
                    and turned.symbol = given.symbol and turned.account = given.account
                    and coalesce(turned.source_cell = given.source_cell, true) and given.amount != 0
            ) as is_sign_turned
            from marts.statement_sources as given where {self._of_company} and account in {sql_list(accounts)}
            order by outcome desc, filed_on desc, source_file, source_row, source_cell""",
        ):
            key = (row["account"], row["basis"], month_index(row["period_end"]), row["months"] or 0)
            self._sources[key].append(Source(**{field: row[field] for field in Source.__dataclass_fields__}))

    def _by_month(self, table: str, columns: list[str]) -> dict[int, Row]:
        selected = ", ".join(map(sql_name, ["month_index", *columns]))
        rows = fetch(self._connection, f"select {selected} from workings.{table} where {self._of_basis}")
        return {row["month_index"]: row for row in rows}

    def ttm_form(self, month: int) -> str:
        """`ytd`, `cumulative` or `quarters`. Before the first statement, there is only the usual way to ask for."""
        if month in self._periods:
            return str(self._periods[month]["ttm_form"])
        return "ytd" if self.years.elapsed(month) == 12 else "cumulative"

    def ratio(self, name: str, month: int) -> tuple[float | None, str]:
        row = self._ratios[month]
        return row[name], self._statuses[row[f"{name}_status"]]

    def term(self, name: str, month: int) -> float | None:
        return _number(self._terms[month][name]) if month in self._terms else None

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
        return bool(
            fetch(
                self._connection,
                f"""select 1 from workings.int_table_conventions
                semi join (from workings.int_table_periods where month_index = {month}) using (period_id)
                where convention = 'net_loans' and {self._of_company}""",
            )
        )

    def sources(self, account: str, basis: str, month: int, months: int) -> list[Source]:
        return self._sources.get((account, basis, month, months), [])

    def market_cap_date(self, month: int) -> date | None:
        return self._terms[month]["market_cap_date"] if month in self._terms else None

    def market_cap_sources(self, dated: date) -> list[Source]:
        rows = fetch(
            self._connection,
            f"""select source_file, source_row, source_cell, market_cap as amount,
                case when problem is null then 'used' else 'in_finding' end as outcome
            from workings.int_market_caps where {self._of_company} and dated = {sql_text(dated)} and not is_empty
            order by source_file, source_row""",
        )
        return [Source(**row) for row in rows]
