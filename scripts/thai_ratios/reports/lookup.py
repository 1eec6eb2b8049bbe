"""Finds the company, ratio and period that a user means, or says which are nearest."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.errors import UserError
from thai_ratios.reports.display import RULEBOOKS, printable
from thai_ratios.warehouse import sql_text

ERRORS_SHOWN = 5
Row = dict[str, Any]


def common_family(statement_type: str | None) -> str:
    return {"general": "general", "bank": "lender", "finance": "lender"}.get(statement_type or "", "other")


@dataclass(frozen=True)
class Company:
    symbol: str
    name: str | None
    statement_type: str | None
    sec_group: str | None
    fiscal_year_end_month: int
    is_property_developer: bool
    is_foreign_issuer: bool

    @property
    def title(self) -> str:
        return f"{self.name} ({self.symbol})" if self.name else self.symbol

    def family(self, rulebook: str) -> str | None:
        if rulebook == "sec":
            return self.sec_group
        if rulebook == "common":
            return common_family(self.statement_type)
        return self.statement_type if rulebook in ("efin", "own") or self.statement_type == "general" else None

    def why_no_family(self, rulebook: str) -> str:
        if rulebook == "sec":
            return f"{self.symbol} has no SEC group: give its sec_group in the companies file, and build again."
        return (
            f"SET's formulas are for general businesses, and {self.symbol}'s statement type is {self.statement_type}."
        )


@dataclass(frozen=True)
class Period:
    basis: str
    period_end: date
    fiscal_year: int
    fiscal_quarter: int
    elapsed: int
    is_year_end: bool
    has_lines: bool
    is_preferred: bool
    is_latest: bool


def fetch(connection: DuckDBPyConnection, sql: str) -> list[Row]:
    """Takes no parameters, since DuckDB may import pandas to bind one. Quote text with `sql_text`."""
    result = connection.execute(sql)
    columns = [column[0] for column in result.description]
    return [dict(zip(columns, row, strict=True)) for row in result.fetchall()]


def sql_list(texts: Iterable[object]) -> str:
    return "(" + (", ".join(map(sql_text, texts)) or "null") + ")"


def _suggestion(matches: list[str]) -> str:
    return f" Nearest: {printable(', '.join(list(dict.fromkeys(matches))[:5]))}." if matches else ""


def _refuse_if_skipped(connection: DuckDBPyConnection, symbol: str) -> None:
    """For a company with no statements."""
    errors = fetch(
        connection,
        f"""select concat_ws(': ', nullif(concat_ws(', row ', source_file, source_row), ''), message) as error
        from marts.findings where severity = 'error' and upper(symbol) = {sql_text(symbol.upper())}
        order by source_file, source_row, message""",
    )
    if errors:
        shown = [printable(row["error"]) for row in errors[:ERRORS_SHOWN]]
        more = [f"... and {len(errors) - ERRORS_SHOWN:,} more, in marts.findings."] * (len(errors) > ERRORS_SHOWN)
        heading = f"{printable(symbol)} was skipped when this warehouse was built, as its input has errors:"
        raise UserError("\n  ".join([heading, *shown, *more]))


def find_company(connection: DuckDBPyConnection, symbol: str) -> Company:
    columns = ", ".join(Company.__dataclass_fields__)
    rows = {
        row["symbol"].upper(): row for row in fetch(connection, f"select {columns} from marts.companies order by 1")
    }
    wanted = symbol.strip().upper()
    short = wanted.removesuffix(".BK")
    if row := rows.get(wanted) or rows.get(short):
        return Company(**row)
    _refuse_if_skipped(connection, short)
    named = [key for key, row in rows.items() if len(short) > 2 and short in (row["name"] or "").upper()]
    begun = [key for key in rows if short and key.startswith(short)]
    nearest = get_close_matches(short, rows, 5) + named + begun or get_close_matches(short, rows, 3, cutoff=0)
    raise UserError(f"The warehouse has no company {symbol!r}.{_suggestion(nearest)}")


def ratio_names(connection: DuckDBPyConnection, company: Company) -> dict[tuple[str, str], Row]:
    """By rulebook and ratio. Of the user's own, only those for the company's statement type."""
    return {
        (row["rulebook"], row["ratio"]): row
        for row in fetch(connection, workings.RATIO_NAMES)
        if row["rulebook"] != "own" or company.statement_type in row["families"].split()
    }


def find_ratio(connection: DuckDBPyConnection, name: str) -> tuple[str, str]:
    """RULEBOOK.RATIO as its two keys. The rulebook is never guessed: one name means different things in each."""
    rows = fetch(connection, f"{workings.RATIO_NAMES} order by rulebook, sort_order")
    ratios = {f"{row['rulebook']}.{row['ratio']}": (row["rulebook"], row["ratio"]) for row in rows}
    wanted = name.strip().lower()
    if wanted in ratios:
        return ratios[wanted]
    rulebook, _, ratio = wanted.rpartition(".")
    if rulebook in RULEBOOKS:
        find_rulebooks(connection, rulebook)
    begun = [key for key, (_, known) in ratios.items() if ratio and (known == ratio or known.startswith(f"{ratio}_"))]
    begun.sort(key=lambda key: (ratios[key][0] != rulebook, len(key)))
    nearest = begun or get_close_matches(wanted, ratios, 5) or get_close_matches(wanted, ratios, 3, cutoff=0)
    advice = "" if rulebook in RULEBOOKS else f" Write RULEBOOK.RATIO, with one of {', '.join(RULEBOOKS)}."
    raise UserError(f"There is no ratio {name!r}.{advice}{_suggestion(nearest)}")


def find_rulebooks(connection: DuckDBPyConnection, wanted: str | None = None) -> list[str]:
    """The one that is wanted, or else all that the warehouse has: one that an earlier release built lacks some."""
    present = {row["rulebook"] for row in fetch(connection, workings.RATIO_NAMES)}
    if wanted and wanted not in present:
        raise UserError(_why_no_rulebook(wanted))
    return [key for key in RULEBOOKS if key in present and wanted in (None, key)]


def _why_no_rulebook(rulebook: str) -> str:
    if rulebook == "own":
        return "The warehouse has no ratios of your own: put them in own_ratios.csv, and build again."
    return f"The warehouse has no {rulebook} ratios: it was built by an earlier release, so build it again."


def find_periods(
    connection: DuckDBPyConnection, company: Company, basis: str | None = None, period_end: date | None = None
) -> list[Period]:
    """One basis's periods, oldest first: the given basis, else the one preferred at `period_end` or at the latest."""
    periods = [
        Period(**row)
        for row in fetch(
            connection,
            f"""select {", ".join(Period.__dataclass_fields__)} from ({workings.PERIODS})
            where symbol = {sql_text(company.symbol)} and (has_lines or (follows_lines and market_cap is not null))
            order by period_end, basis""",
        )
    ]
    if not periods:
        _refuse_if_skipped(connection, company.symbol)
        raise UserError(f"The warehouse has no statements of {company.symbol}: see marts.findings.")
    if basis is None:
        basis = max(
            periods,
            key=lambda p: (
                p.period_end == period_end,
                p.period_end == period_end and p.has_lines,
                p.period_end == period_end and p.is_preferred,
                any(other.is_latest and other.basis == p.basis for other in periods),
            ),
        ).basis
    if basis not in (bases := sorted({period.basis for period in periods})):
        raise UserError(f"{company.symbol} has no {basis} statements. It has: {', '.join(bases)}.")
    return [period for period in periods if period.basis == basis]


def find_valuation(connection: DuckDBPyConnection, company: Company) -> Row | None:
    rows = fetch(connection, f"select * from marts.current_valuation where symbol = {sql_text(company.symbol)}")
    return rows[0] if rows else None


def find_build(connection: DuckDBPyConnection) -> Row:
    """The options of the build that change which figures count: `as_of` and `first_reported`."""
    return fetch(connection, "select as_of, first_reported from marts.build_info")[0]


def choose_period(company: Company, periods: list[Period], period_end: date | None) -> Period:
    if period_end is None:
        return max(periods, key=lambda period: (period.is_latest, period.has_lines, period.period_end))
    nearest = sorted(periods, key=lambda period: abs(period.period_end - period_end))
    if nearest[0].period_end != period_end:
        raise UserError(
            f"{company.symbol} has no {periods[0].basis} period that ends on {period_end}."
            + _suggestion([str(period.period_end) for period in nearest[:3]])
        )
    return nearest[0]
