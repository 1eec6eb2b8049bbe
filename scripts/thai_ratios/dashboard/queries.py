"""The dashboard's SQL. Most marts are views, so each query filters them by constants."""

from collections.abc import Sequence
from datetime import date
from operator import itemgetter

from thai_ratios import workings
from thai_ratios.dashboard import choices
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import common_family
from thai_ratios.warehouse import sql_name, sql_text

VALUE_COLUMNS = "symbol, basis, period_end, ratio, value, status"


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


def first_company(marts: Marts) -> Row:
    """The one to open on: the largest general business, by market cap."""
    prices = valuations(marts, "pe")
    return min(
        companies(marts).values(),
        key=lambda row: (row["statement_type"] != "general", -prices.get(row["symbol"], {}).get("market_cap", 0)),
    )


def quarter_end(day: date) -> date:
    """The end of the calendar quarter, by which companies are compared."""
    return month_end(month_index(day) + -day.month % 3)


def catalogue(marts: Marts) -> dict[tuple[str, str], dict[str, Row]]:
    """The ratios of each rulebook and family, in their order."""
    families: dict[tuple[str, str], dict[str, Row]] = {}
    for row in marts.rows("select * from marts.ratio_catalogue order by sort_order"):
        families.setdefault((row["rulebook"], row["family"]), {})[row["ratio"]] = row
    return families


def family_of(company: Row, rulebook: str) -> str:
    if rulebook == "common":
        return common_family(company["statement_type"])
    return str(company["sec_group" if rulebook == "sec" else "statement_type"])


def bases(marts: Marts, symbol: str) -> list[str]:
    rows = marts.rows(f"select distinct basis from ({workings.PERIODS}) where symbol = ? order by basis", symbol)
    return [row["basis"] for row in rows]


def periods(marts: Marts, symbol: str, basis: str) -> list[Row]:
    """Those with a statement or a price, newest first, each with its rows of revenue_and_profit by account."""
    chosen = "symbol = ? and basis = ?", symbol, basis
    rows = marts.rows(
        f"""select * from ({workings.PERIODS}) where {chosen[0]} and (has_lines or market_cap is not null)
        order by period_end desc""",
        *chosen[1:],
    )
    results: dict[date, dict[str, Row]] = {}
    for line in marts.rows(f"select * from marts.revenue_and_profit where {chosen[0]}", *chosen[1:]):
        results.setdefault(line["period_end"], {})[line["account"]] = line
    suspects: dict[int, list[Row]] = {}
    for caveat in _caveats(marts, f"({workings.INPUT_CAVEATS})", *chosen):
        suspects.setdefault(caveat["month_index"], []).append(caveat)
    return [
        {**row, "results": results.get(row["period_end"], {}), "suspect_inputs": suspects.get(row["month_index"], ())}
        for row in rows
    ]


def _caveats(marts: Marts, table: str, condition: str, *parameters: object) -> list[Row]:
    return marts.rows(
        f"""
        select caveats.*,
            coalesce(accounts.name_en, terms.name_en) as name_en, coalesce(accounts.name_th, terms.name_th) as name_th
        from (select * from {table} where {condition}) as caveats
        left join ({workings.ACCOUNT_NAMES}) as accounts using (account)
        left join ({workings.TERM_NAMES}) as terms on account = terms.term
        order by caveat, account
        """,
        *parameters,
    )


def _with_caveats(marts: Marts, rows: Sequence[Row], mart: str, condition: str, *parameters: object) -> list[Row]:
    """Gives `caveats` to each row that has any in that mart. The condition is the one that chose the rows."""
    caveats = _caveats(marts, f"marts.{mart}", condition, *parameters)
    found: dict[tuple[object, ...], list[Row]] = {}
    key = itemgetter("symbol", "basis", "period_end", "name" if mart == "covenant_caveats" else "ratio")
    for caveat in caveats:
        found.setdefault(key(caveat), []).append(caveat)
    return [{**row, "caveats": found[key(row)]} if key(row) in found else row for row in rows]


def values(marts: Marts, symbol: str, rulebook: str, basis: str) -> dict[tuple[str, date], Row]:
    chosen = "symbol = ? and rulebook = ? and basis = ?", symbol, rulebook, basis
    rows = marts.rows(f"select {VALUE_COLUMNS} from marts.ratio_values where {chosen[0]}", *chosen[1:])
    return {(row["ratio"], row["period_end"]): row for row in _with_caveats(marts, rows, "ratio_caveats", *chosen)}


def valuations(marts: Marts, ratio: str) -> dict[str, Row]:
    """Today's `pe` or `pbv` of each company that has a market cap."""
    rows = marts.rows(
        f"""
        select symbol, basis, period_end, market_cap, market_cap_date, ? as ratio,
            {sql_name(ratio)} as value, {sql_name(f"{ratio}_status")} as status
        from marts.current_valuation where market_cap is not null
        """,
        ratio,
    )
    return {row["symbol"]: row for row in _with_caveats(marts, rows, "valuation_caveats", "ratio = ?", ratio)}


def current_values(marts: Marts, symbol: str) -> dict[str, Row]:
    """Empty without a market cap."""
    return {ratio: value for ratio in choices.VALUATIONS if (value := valuations(marts, ratio).get(symbol))}


def _rows(marts: Marts, mart: str, **equal: object) -> list[Row]:
    condition = " and ".join(f"{column} = ?" for column in equal)
    return marts.rows(f"select * from marts.{mart} where {condition}", *equal.values())


def _row(marts: Marts, mart: str, **equal: object) -> Row | None:
    return next(iter(_rows(marts, mart, **equal)), None)


def change(marts: Marts, rulebook: str, value: Row) -> Row | None:
    key = {column: value[column] for column in ("symbol", "basis", "period_end", "ratio")}
    return _row(marts, "ratio_changes", rulebook=rulebook, **key)


def current_change(marts: Marts, symbol: str, item: str) -> Row | None:
    return _row(marts, "current_valuation_changes", symbol=symbol, item=item)


def _peers(ratio: Row, peer_group: str | None) -> Row:
    """A company in no sector is held against its whole family."""
    scope = {"peer_scope": "sector" if peer_group else "all", "peer_group": peer_group or "all"}
    return {"family": ratio["family"], "ratio": ratio["ratio"], **scope}


def place(marts: Marts, company: Row, ratio: Row, value: Row) -> Row | None:
    """The company's rank among its peers in that calendar quarter, and their median."""
    peers = _peers(ratio, company["peer_group"])
    peers |= {"rulebook": ratio["rulebook"], "quarter_end": quarter_end(value["period_end"])}
    rank = _row(marts, "peer_ranks", **peers, **{column: value[column] for column in ("symbol", "basis", "period_end")})
    return rank and rank | (_row(marts, "peer_statistics", **peers) or {})


def current_place(marts: Marts, company: Row, ratio: Row) -> Row | None:
    return _row(marts, "current_valuation_ranks", symbol=company["symbol"], **_peers(ratio, company["peer_group"]))


def account_names(marts: Marts) -> dict[str, Row]:
    return {row["account"]: row for row in marts.rows(workings.ACCOUNT_NAMES)}


def peer_statistics(marts: Marts, ratio: Row, peer_group: str | None) -> list[Row]:
    return _rows(marts, "peer_statistics", rulebook=ratio["rulebook"], **_peers(ratio, peer_group))


def changes(marts: Marts, symbol: str, basis: str, period_end: date) -> dict[str, Row]:
    rows = _rows(marts, "set_changes", symbol=symbol, basis=basis, period_end=period_end)
    return {row["item"]: row for row in rows}


def covenants(marts: Marts, symbol: str) -> list[Row]:
    rows = marts.rows(
        "select * from marts.sec_covenants where symbol = ? order by period_end desc, name, formula, threshold", symbol
    )
    return _with_caveats(marts, rows, "covenant_caveats", "symbol = ?", symbol)


def collateral(marts: Marts, symbol: str) -> list[Row]:
    return marts.rows("select * from marts.sec_collateral where symbol = ? order by date desc, bond", symbol)


def quarters(marts: Marts, rulebook: str, family: str) -> list[date]:
    table = f"marts.{sql_name(f'{rulebook}_ratios_{family}')}"
    if rulebook == "own":
        table = f"marts.ratio_values where rulebook = 'own' and family = {sql_text(family)}"
    rows = marts.rows(
        f"""
        select distinct last_day(date_trunc('quarter', period_end) + interval 2 month) as quarter_end
        from {table} order by quarter_end desc
        """
    )
    return [row["quarter_end"] for row in rows]


def screen_values(marts: Marts, ratio: Row, quarter_end: date | None) -> list[Row]:
    """One ratio of a family, for each company's latest period or for every period in a calendar quarter."""
    chosen = "rulebook = ? and family = ? and ratio = ?", ratio["rulebook"], ratio["family"], ratio["ratio"]
    if quarter_end is None:
        rows = marts.rows(f"select {VALUE_COLUMNS} from marts.latest_ratios where {chosen[0]}", *chosen[1:])
    else:
        rows = marts.rows(
            f"select {VALUE_COLUMNS} from marts.ratio_values where {chosen[0]} and period_end between ? and ?",
            *(*chosen[1:], quarter_end.replace(month=quarter_end.month - 2, day=1), quarter_end),
        )
    return _with_caveats(marts, rows, "ratio_caveats", *chosen)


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
