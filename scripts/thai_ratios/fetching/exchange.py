"""What SET tells: its companies, their forms of statement, and their market caps.

The answers are taken raw. settfex's models refuse a whole answer for any one of its many fields that we do not use.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from typing import Any

from settfex.services.set.list import StockListService
from settfex.services.set.stock.highlight_data import StockHighlightDataService
from settfex.services.set.stock.profile_stock import StockProfileService
from settfex.services.set.stock.trading_stat import TradingStatService

from thai_ratios.fetching.sites import CONFIG, Failed, Sites
from thai_ratios.reports.display import printable

BANGKOK = timezone(timedelta(hours=7))
# Funds and trusts are listed as common stock too. The rest are warrants, receipts and other lines of a share.
COMMON_STOCK = "S"


@dataclass(frozen=True)
class Listed:
    symbol: str
    spelling: str
    """The symbol as SET's addresses have it."""
    name: str = ""
    market: str = ""
    industry: str = ""
    sector: str = ""
    name_th: str = ""

    @property
    def may_be_of_any_type(self) -> bool:
        """Elsewhere the sector settles the statement type, and SET need not be asked."""
        return bool(re.match("fin|insur", self.sector or self.industry or "fin", re.IGNORECASE))


def today() -> date:
    return datetime.now(BANGKOK).date()


def _text(record: dict[str, Any], key: str) -> str:
    return printable(str(record.get(key) or "")).strip()


def _listed(record: dict[str, Any], name_key: str) -> Listed:
    spelling = _text(record, "symbol").upper()
    facts = (_text(record, key) for key in (name_key, "market", "industry", "sector", "nameTH"))
    return Listed(spelling.replace(" ", ""), spelling, *facts)


def _records(answer: object) -> list[dict[str, Any]]:
    if not isinstance(answer, list) or not all(isinstance(record, dict) for record in answer):
        raise Failed("the answer was not understood")
    return answer


def listed_companies(sites: Sites) -> dict[str, Listed]:
    answer = sites.ask_set(StockListService(CONFIG).fetch_stock_list_raw())
    records = _records(_records([answer])[0].get("securitySymbols"))
    companies = [_listed(record, "nameEN") for record in records if _text(record, "securityType") == COMMON_STOCK]
    if not companies:
        raise Failed("it holds no company")
    return {company.symbol: company for company in companies}


def profile(sites: Sites, company: Listed) -> tuple[Listed, str]:
    """With SET's number for the form of its statements."""
    [record] = _records([sites.ask_set(StockProfileService(CONFIG).fetch_profile_raw(company.spelling))])
    if not _text(record, "name"):
        raise Failed("the answer was not understood")
    return _listed(record | {"symbol": company.spelling}, "name"), _text(record, "accountForm")


def past_market_caps(sites: Sites, company: Listed) -> dict[date, float]:
    answer = sites.ask_set(TradingStatService(CONFIG).fetch_trading_stats_raw(company.spelling))
    return _market_caps(_records(answer), "date")


def current_market_cap(sites: Sites, company: Listed) -> dict[date, float]:
    answer = sites.ask_set(StockHighlightDataService(CONFIG).fetch_highlight_data_raw(company.spelling))
    return _market_caps(_records([answer]), "asOfDate")


def _market_caps(records: list[dict[str, Any]], date_key: str) -> dict[date, float]:
    """Each under SET's own date, never the day of asking. A suspended share has none."""
    market_caps = {}
    for record in reversed(records):
        if "marketCap" not in record:
            raise Failed("the answer has no market cap")
        if record["marketCap"]:
            day, amount = _day(record.get(date_key)), record["marketCap"]
            if day is None or not isinstance(amount, int | float) or not 0 < amount < 1e15:
                raise Failed(f"{amount!r} on {record.get(date_key)!r} is no market cap")
            market_caps[day] = float(amount)
    return market_caps


def _day(text: Any) -> date | None:
    with suppress(TypeError, ValueError):
        moment = datetime.fromisoformat(text)
        return (moment.astimezone(BANGKOK) if moment.tzinfo else moment).date()
    return None
