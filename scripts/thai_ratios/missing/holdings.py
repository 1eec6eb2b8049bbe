"""What a warehouse knows and does not know, read for many companies at once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.ledger import missing_codes
from thai_ratios.reports.lookup import Row
from thai_ratios.warehouse import sql_name, sql_text

WINDOWS = ("ytd", "qtr", "ttm")
# No built-in formula reaches further back than PEG's `year_ago(ttm(...))`, in an irregular year too.
MONTHS_OF_REACH = 36


class Quarter(NamedTuple):
    elapsed: int
    is_year_end: bool
    ttm_form: str
    lacks_year_ago: bool = False
    has_market_cap: bool = False


@dataclass
class Holdings:
    """One company's. Months are counted as `year * 12 + month`, and a balance is 0 months long."""

    quarters: dict[tuple[str, int], Quarter] = field(default_factory=dict)
    known: dict[tuple[str, int, int], frozenset[str]] = field(default_factory=dict)
    """By basis, month and length: the known accounts, and `has_<statement>`."""
    doubts: dict[tuple[str, int, int], frozenset[str]] = field(default_factory=dict)
    filed: set[tuple[str, int, int, str]] = field(default_factory=set)
    """The statements that were read from a filed workbook."""
    windows: dict[tuple[str, int], frozenset[str]] = field(default_factory=dict)
    """By basis and month: the known `<window>_<account>`."""
    non_zero: set[tuple[str, int, str]] = field(default_factory=set)
    """The terms that rule a formula's alternative out by not being zero."""
    blanks: dict[tuple[str, int], list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))
    """By basis and month: the rulebook and name of each value that lacks an input."""


class _Flags:
    """Many yes-or-no columns as one short text, which is quick to fetch and is decoded once for each pattern."""

    def __init__(self, tests: dict[str, str]) -> None:
        self.sql = "concat(" + ", ".join(f"case when {test} then '1' else '0' end" for test in tests.values()) + ")"
        self._names = list(tests)
        self._decoded: dict[str, frozenset[str]] = {}

    def __getitem__(self, text: str) -> frozenset[str]:
        if text not in self._decoded:
            self._decoded[text] = frozenset(name for name, flag in zip(self._names, text, strict=True) if flag == "1")
        return self._decoded[text]


def _known(names: Iterable[str]) -> dict[str, str]:
    return {name: f"{sql_name(name)} is not null" for name in names}


def read_holdings(
    connection: DuckDBPyConnection, accounts: Sequence[Row], first_months: dict[str, int]
) -> dict[str, Holdings]:
    """For each symbol of `first_months`, all that lies behind its values from that month on."""
    held = {symbol: Holdings() for symbol in first_months}
    groups = defaultdict(list)
    for symbol, month in first_months.items():
        groups[month].append(sql_text(symbol))
    symbols = ", ".join(symbol for group in groups.values() for symbol in group) or "null"

    [(own_reach,)] = connection.execute(workings.OWN_REACH).fetchall()

    def rows(columns: str, table: str, condition: str = "true", reach: int = MONTHS_OF_REACH + own_reach) -> list[Any]:
        spans = [f"(month_index >= {month - reach} and symbol in ({', '.join(of)}))" for month, of in groups.items()]
        return connection.execute(
            f"select distinct symbol, basis, month_index, {columns} from ({table}) "
            f"where symbol in ({symbols}) and ({' or '.join(spans) or 'false'}) and {condition}"
        ).fetchall()

    for symbol, basis, month, *facts in rows(
        "elapsed, is_year_end, ttm_form, lacks_year_ago, market_cap is not null", workings.CALENDAR
    ):
        held[symbol].quarters[basis, month] = Quarter(*facts)

    flows = [row for row in accounts if row["kind"] == "flow"]
    for table, of_table in (
        (workings.BALANCES, [row for row in accounts if row not in flows]),
        (workings.FLOWS, flows),
    ):
        statements = {f"has_{row['statement']}": f"has_{row['statement']}" for row in of_table}
        flags = _Flags(_known(row["account"] for row in of_table) | statements)
        for symbol, basis, month, months, known, doubts in rows(f"months, {flags.sql}, doubts", table):
            held[symbol].known[basis, month, months] = flags[known]
            if doubts:
                held[symbol].doubts[basis, month, months] = frozenset(doubts.split())

    flags = _Flags(_known(f"{window}_{row['account']}" for row in flows for window in WINDOWS))
    for symbol, basis, month, known in rows(flags.sql, workings.FLOW_WINDOWS):
        held[symbol].windows[basis, month] = flags[known]

    for symbol, basis, month, months, statement in rows("months, statement", workings.FILED_STATEMENTS):
        held[symbol].filed.add((basis, month, months, statement))

    for rulebook, term in connection.execute(workings.TERMS_THAT_MUST_BE_ZERO).fetchall():
        for symbol, basis, month, _ in rows("1", workings.terms(rulebook), f"{sql_name(term)} != 0", own_reach):
            held[symbol].non_zero.add((basis, month, term))

    codes = missing_codes(connection)
    for rulebook, family, ratios in connection.execute(
        "select rulebook, family, list(ratio) from marts.ratio_catalogue where rulebook != 'own' group by all"
    ).fetchall():
        flags = _Flags({ratio: f"{sql_name(f'{ratio}_status')} in {codes}" for ratio in ratios})
        table, of_family = workings.ratios(rulebook), f"family = {sql_text(family)}"
        for symbol, basis, month, blank in rows(flags.sql, table, of_family, reach=0):
            held[symbol].blanks[basis, month] += [(rulebook, ratio) for ratio in flags[blank]]
    for symbol, basis, month, ratio in rows(
        "name", workings.OWN_VALUES, f"is_published and value_status in {codes}", 0
    ):
        held[symbol].blanks[basis, month].append(("own", ratio))
    return held
