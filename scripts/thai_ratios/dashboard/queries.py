"""The dashboard's SQL. Most marts are views, so each query filters them by constants."""

from datetime import date

from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.warehouse import sql_name

# What a page shows before the user has chosen, where the family has it.
HEADLINE_RATIOS = (
    "roe_pct", "roa_pct", "debt_to_equity", "current_ratio", "pe", "pbv", "net_profit_margin_pct",
    "total_asset_turnover", "collection_days", "cash_cycle_days", "ebit_margin_pct",
)  # fmt: skip


def companies(marts: Marts) -> dict[str, Row]:
    """Those with a statement, each with its latest period."""
    rows = marts.rows(
        """
        select companies.*, coalesce(sector, industry) as peer_group, latest.basis, latest.period_end
        from marts.companies inner join marts.latest_periods as latest using (symbol)
        where statement_type is not null
        order by symbol
        """
    )
    return {row["symbol"]: row for row in rows}


def catalogue(marts: Marts) -> dict[tuple[str, str], dict[str, Row]]:
    """The ratios of each rulebook and family, in their order."""
    families: dict[tuple[str, str], dict[str, Row]] = {}
    for row in marts.rows("select * from marts.ratio_catalogue order by sort_order"):
        families.setdefault((row["rulebook"], row["family"]), {})[row["ratio"]] = row
    return families


def headline_order(ratios: dict[str, Row]) -> list[str]:
    return [name for name in dict.fromkeys([*HEADLINE_RATIOS, *ratios]) if name in ratios]


def family_of(company: Row, rulebook: str) -> str:
    return str(company["sec_group" if rulebook == "sec" else "statement_type"])


def periods(marts: Marts, symbol: str, rulebook: str, family: str) -> list[Row]:
    """Newest first. The family is one of the catalogue's."""
    return marts.rows(
        f"""
        select basis, period_end, fiscal_year, fiscal_quarter, is_year_end
        from marts.{sql_name(f"{rulebook}_ratios_{family}")} where symbol = ? order by period_end desc
        """,
        symbol,
    )


def values(marts: Marts, symbol: str, rulebook: str, basis: str) -> dict[tuple[str, date], Row]:
    rows = marts.rows(
        """
        select ratio, period_end, value, status from marts.ratio_values
        where symbol = ? and rulebook = ? and basis = ?
        """,
        symbol,
        rulebook,
        basis,
    )
    return {(row["ratio"], row["period_end"]): row for row in rows}


def peer_statistics(marts: Marts, ratio: Row, peer_group: str | None) -> list[Row]:
    """A company in no sector is held against its whole family."""
    return marts.rows(
        """
        select quarter_end, peers, lower_quartile, median, upper_quartile from marts.peer_statistics
        where rulebook = ? and family = ? and ratio = ? and peer_scope = ? and peer_group = ?
        """,
        ratio["rulebook"],
        ratio["family"],
        ratio["ratio"],
        "sector" if peer_group else "all",
        peer_group or "all",
    )


def changes(marts: Marts, symbol: str, basis: str, period_end: date) -> dict[str, Row]:
    rows = marts.rows(
        "select * from marts.set_changes where symbol = ? and basis = ? and period_end = ?", symbol, basis, period_end
    )
    return {row["item"]: row for row in rows}


def covenants(marts: Marts, symbol: str) -> list[Row]:
    return marts.rows(
        "select * from marts.sec_covenants where symbol = ? order by period_end desc, name, formula, threshold", symbol
    )


def collateral(marts: Marts, symbol: str) -> list[Row]:
    return marts.rows("select * from marts.sec_collateral where symbol = ? order by date desc, bond", symbol)


def quarters(marts: Marts, rulebook: str, family: str) -> list[date]:
    rows = marts.rows(
        f"""
        select distinct last_day(date_trunc('quarter', period_end) + interval 2 month) as quarter_end
        from marts.{sql_name(f"{rulebook}_ratios_{family}")} order by quarter_end desc
        """
    )
    return [row["quarter_end"] for row in rows]


def screen_values(marts: Marts, ratio: Row, quarter_end: date | None) -> list[Row]:
    """One ratio of a family, for each company's latest period or for every period in a calendar quarter."""
    columns = "symbol, basis, period_end, value, status"
    of_ratio = "rulebook = ? and family = ? and ratio = ?"
    names = ratio["rulebook"], ratio["family"], ratio["ratio"]
    if quarter_end is None:
        return marts.rows(f"select {columns} from marts.latest_ratios where {of_ratio}", *names)
    return marts.rows(
        f"select {columns} from marts.ratio_values where {of_ratio} and period_end between ? and ?",
        *names,
        quarter_end.replace(month=quarter_end.month - 2, day=1),
        quarter_end,
    )


def preferred_periods(marts: Marts, rulebook: str, family: str, quarter_end: date) -> list[Row]:
    """The one basis and period by which each company counts among its peers in a calendar quarter."""
    return marts.rows(
        """
        select distinct symbol, basis, period_end from marts.peer_ranks
        where rulebook = ? and family = ? and peer_scope = 'all' and quarter_end = ?
        """,
        rulebook,
        family,
        quarter_end,
    )


def build_info(marts: Marts) -> Row:
    return marts.rows("select * from marts.build_info")[0]


def input_files(marts: Marts) -> list[Row]:
    return marts.rows("select * from marts.input_files order by source_file")


def coverage(marts: Marts) -> list[Row]:
    return marts.rows("select * from marts.coverage order by latest_values_lost desc, values_lost desc, account")


def counts(marts: Marts, mart: str, column: str) -> dict[str, int]:
    rows = marts.rows(
        f"""
        select {sql_name(column)} as name, count(*) as row_count from marts.{sql_name(mart)}
        group by name order by name
        """
    )
    return {row["name"]: row["row_count"] for row in rows}


def findings(marts: Marts, kind: str, symbol: str, limit: int, offset: int) -> list[Row]:
    """An empty kind or symbol means all. Each row carries the number that match."""
    return marts.rows(
        """
        select *, count(*) over () as matches from marts.findings
        where ? in ('', kind) and ? in ('', symbol)
        order by severity, kind, symbol, period_end, source_file, source_row, source_cell, message
        limit ? offset ?
        """,
        kind,
        symbol,
        limit,
        offset,
    )


def restatements(marts: Marts, symbol: str, limit: int, offset: int) -> list[Row]:
    return marts.rows(
        """
        select * from marts.restatements where ? in ('', symbol)
        order by new_filed_on desc, symbol, period_end desc, basis, months, account
        limit ? offset ?
        """,
        symbol,
        limit,
        offset,
    )
