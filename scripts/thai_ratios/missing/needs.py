"""Gathers what the blanks of some periods lack into the fewest filings and figures."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import groupby

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.missing.holdings import Holdings, read_holdings
from thai_ratios.missing.lacks import NO_WAY, Formulas, Lack, LackFinder, Lacks, quarter_at
from thai_ratios.reports.display import PUBLISHED_RULEBOOKS
from thai_ratios.reports.formulas import Rulebook
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import Company, Row, fetch, find_company, sql_list
from thai_ratios.translations import Name

FISCAL_YEARS = 3
COVENANT = "covenant"

Blank = tuple[str, str, int]
"""A rulebook or COVENANT, a name, and a month."""


@dataclass(frozen=True)
class Filing:
    """The statements to `period_end`. Their comparative columns give some earlier periods too."""

    symbol: str
    period_end: date
    is_year_end: bool


@dataclass(frozen=True)
class Figure:
    """One amount to type. `unlocks` has the key and name of each ratio that waits for it, and the periods."""

    symbol: str
    account: str
    name: Name
    statement: str
    basis: str
    period_end: date
    months: int | None
    is_percent: bool
    is_doubted: bool
    unlocks: tuple[tuple[str, Name, tuple[date, ...]], ...]
    filed_on: date | None = None
    # A count of shares, or an amount for each, is typed in full.
    is_in_thousands: bool = True


@dataclass
class Needs:
    """False if there is nothing to ask for."""

    filings: list[Filing] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    market_caps: list[tuple[str, date]] = field(default_factory=list)
    """Each symbol, and the end of the three months that have no market cap."""
    without_statements: list[str] = field(default_factory=list)
    without_sec_group: list[str] = field(default_factory=list)
    """These have no SEC ratios, so none is blank, and nothing is asked for them yet."""
    blanks: int = 0
    unfillable: int = 0
    """The blanks that no input would fill, as a year that is not twelve months long stands in their way."""

    def __bool__(self) -> bool:
        return bool(self.filings or self.figures or self.market_caps or self.without_statements)


def find_needs(
    connection: DuckDBPyConnection,
    symbols: Iterable[str] = (),
    *,
    years: int | None = FISCAL_YEARS,
    basis: str | None = None,
    period_ends: Collection[date] | None = None,
    ratios: Collection[str] | None = None,
    or_typed: bool = False,
) -> Needs:
    """For the companies named, or for all that have statements.

    The periods are each company's latest and its last `years` fiscal years, or every one if that is None, or else
    `period_ends`. `ratios` keeps only some blanks: it holds rulebooks (`sec`), ratios (`sec.npl_pct`) or `covenant`.
    By default it is the three published rulebooks and the covenants.
    `or_typed` asks for the lines that a summary leaves out as figures, and not for its filing.
    """
    columns = ", ".join(Company.__dataclass_fields__)
    companies = {row["symbol"]: Company(**row) for row in fetch(connection, f"select {columns} from marts.companies")}
    named = sorted({name if name in companies else find_company(connection, name).symbol for name in symbols})
    of_named = f"symbol in {sql_list(named)}" if named else "true"
    periods = _periods(connection, of_named, years, basis, period_ends)
    accounts = fetch(connection, workings.ACCOUNTS)
    holdings = read_holdings(connection, accounts, {symbol: min(at for _, at in of) for symbol, of in periods.items()})
    covenants = defaultdict(list)
    for row in fetch(connection, f"select * from marts.sec_covenants where status = 'missing_input' and {of_named}"):
        covenants[row["symbol"], row["basis"], month_index(row["period_end"])].append(row)

    gatherer = _Gatherer(connection, accounts, (*PUBLISHED_RULEBOOKS, COVENANT) if ratios is None else ratios, or_typed)
    for symbol, of_company in sorted(periods.items()):
        gatherer.add(companies[symbol], holdings[symbol], of_company, covenants)
    gatherer.needs.figures = _dated(connection, gatherer.needs.figures)
    gatherer.needs.without_statements = [symbol for symbol in named if symbol not in periods]
    if ratios is None or "sec" in ratios:
        gatherer.needs.without_sec_group = [
            symbol
            for symbol in sorted(periods)
            if companies[symbol].sec_group is None and companies[symbol].statement_type != "fund"
        ]
    return gatherer.needs


def _periods(
    connection: DuckDBPyConnection,
    of_named: str,
    years: int | None,
    basis: str | None,
    period_ends: Collection[date] | None,
) -> dict[str, list[tuple[str, int]]]:
    """A date that has only typed figures, such as an average's earlier end, is no period to be filled in its turn."""
    rows = connection.execute(workings.periods_to_fill(of_named)).fetchall()
    periods = {}
    for symbol, group in groupby(rows, key=lambda row: row[0]):
        of_company = list(group)
        wanted = basis or next((row[1] for row in of_company if row[4]), of_company[0][1])
        if period_ends:
            periods[symbol] = [(wanted, month_index(day)) for day in period_ends]
            continue
        # A company that has changed its basis has its earlier years on the old one.
        on_basis = {row[2] for row in of_company if row[1] == wanted}
        reported = [
            row
            for row in of_company
            if row[6] and (row[1] == wanted or not basis and row[5] and row[2] not in on_basis)
        ]
        if years is not None:
            latest = [row for row in reported if row[4]] or reported[:1]
            reported = latest + [row for row in reported if row[3]][:years]
        if reported:
            periods[symbol] = list(dict.fromkeys((row[1], row[2]) for row in reported))
    return periods


class _Gatherer:
    def __init__(
        self, connection: DuckDBPyConnection, accounts: list[Row], wanted: Collection[str], or_typed: bool
    ) -> None:
        self._or_typed = or_typed
        self.needs = Needs()
        self._connection = connection
        self._accounts = {row["account"]: row for row in accounts}
        self._wanted = wanted
        self._formulas: dict[tuple[str, str | None, bool], Formulas] = {}
        self._names = {
            (row["rulebook"], row["ratio"]): Name(row["name_en"], row["name_th"])
            for row in fetch(connection, workings.RATIO_NAMES)
        }

    def add(
        self,
        company: Company,
        held: Holdings,
        periods: list[tuple[str, int]],
        covenants: dict[tuple[str, str, int], list[Row]],
    ) -> None:
        waiting: dict[Lack, set[Blank]] = defaultdict(set)
        for blank, lacks in self._blanks(company, held, periods, covenants):
            self.needs.blanks += 1
            if not lacks or lacks >= NO_WAY:
                self.needs.unfillable += 1
                continue
            for lack in lacks:
                waiting[lack].add(blank)
        unreported = [Lack("statement", "income_statement", *at) for at in periods if at not in held.blanks]
        statements = [lack for lack in waiting if lack.kind == "statement"] + unreported
        self.needs.filings += _fewest_filings(company.symbol, held, statements)
        self.needs.market_caps += sorted(
            (company.symbol, month_end(lack.month)) for lack in waiting if lack.kind == "market_cap"
        )
        # In the order in which they are typed: a filing at a time, from the newest.
        figures = [lack for lack in waiting if lack.kind == "figure"]
        figures.sort(key=lambda lack: (-lack.month, lack.basis, self._accounts[lack.name]["account_id"], lack.months))
        self.needs.figures += [self._figure(company.symbol, lack, waiting[lack]) for lack in figures]

    def _blanks(
        self,
        company: Company,
        held: Holdings,
        periods: list[tuple[str, int]],
        covenants: dict[tuple[str, str, int], list[Row]],
    ) -> Iterator[tuple[Blank, Lacks]]:
        finders: dict[tuple[str, str], LackFinder] = {}

        def finder(rulebook: str, basis: str) -> LackFinder:
            if (rulebook, basis) not in finders:
                kind = (rulebook, company.statement_type, company.is_property_developer)
                if kind not in self._formulas:
                    is_bank = company.statement_type == "bank"
                    self._formulas[kind] = Formulas(Rulebook(self._connection, rulebook, company), is_bank)
                finders[rulebook, basis] = LackFinder(self._formulas[kind], held, basis, self._or_typed)
            return finders[rulebook, basis]

        for basis, month in periods:
            for rulebook, ratio in held.blanks.get((basis, month), ()):
                if rulebook in self._wanted or f"{rulebook}.{ratio}" in self._wanted:
                    lacks = finder(rulebook, basis)
                    yield (rulebook, ratio, month), lacks.of(lacks.rulebook.ratios[ratio], month)
            if COVENANT in self._wanted:
                for row in covenants.get((company.symbol, basis, month), ()):
                    lacks = finder("sec", basis)
                    yield (COVENANT, row["name"], month), lacks.of(lacks.rulebook.of_covenant(row), month)

    def _figure(self, symbol: str, lack: Lack, blanks: set[Blank]) -> Figure:
        account = self._accounts[lack.name]
        unlocks = tuple(
            (
                COVENANT if rulebook == COVENANT else f"{rulebook}.{name}",
                self._names.get((rulebook, name)) or Name(name, name),
                tuple(month_end(month) for _, _, month in group),
            )
            for (rulebook, name), group in groupby(sorted(blanks), key=lambda blank: blank[:2])
        )
        return Figure(
            symbol=symbol,
            account=lack.name,
            name=Name(account["name_en"], account["name_th"]),
            statement=account["statement"],
            basis=lack.basis,
            period_end=month_end(lack.month),
            months=lack.months or None,
            is_percent=account["kind"] == "percent",
            is_doubted=lack.is_doubted,
            unlocks=unlocks,
            is_in_thousands=account["unit"] is None,
        )


def _dated(connection: DuckDBPyConnection, figures: list[Figure]) -> list[Figure]:
    """A complete statement in a table replaces every older line, so a figure must take its date. A filing does not."""
    symbols = {figure.symbol for figure in figures if figure.statement != "notes"}
    if not symbols:
        return figures
    rows = connection.execute(
        f"""select symbol, basis, period_end, months, statement, max(filed_on)
        from marts.statement_sources join ({workings.ACCOUNTS}) using (account)
        where symbol in {sql_list(symbols)} and statement != 'notes' and source_file not ilike 'filings/%'
        group by all"""
    ).fetchall()
    dates = {row[:-1]: row[-1] for row in rows}
    return [
        replace(one, filed_on=dates.get((one.symbol, one.basis, one.period_end, one.months, one.statement)))
        for one in figures
    ]


def _fewest_filings(symbol: str, held: Holdings, statements: list[Lack]) -> list[Filing]:
    """A filing also prints the last year end's balance sheet, and the flows of a year earlier."""
    chosen: dict[int, Filing] = {}
    year_ends_printed = set()
    for lack in sorted(statements, key=lambda lack: -lack.month):
        is_comparative = lack.month in year_ends_printed if lack.name == "balance_sheet" else lack.month + 12 in chosen
        if not is_comparative and lack.month not in chosen:
            quarter = quarter_at(held, lack.basis, lack.month)
            chosen[lack.month] = Filing(symbol, month_end(lack.month), quarter.is_year_end)
            year_ends_printed.add(lack.month - quarter.elapsed)
    return [chosen[month] for month in sorted(chosen)]
