"""What the SEC tells: which issuer a symbol is, and what it has filed."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime
from difflib import SequenceMatcher
from typing import Any

from settfex.services.sec.company import search_companies
from settfex.services.sec.download import DocumentDownloadService
from settfex.services.sec.financial_report import DocumentCategory, FinancialReportService

from thai_ratios.fetching.exchange import today
from thai_ratios.fetching.sites import CONFIG, Failed, Sites
from thai_ratios.readers.filings.headers import common_year

STATEMENTS = DocumentCategory.FINANCIAL_STATEMENT
KEY_RATIOS = DocumentCategory.KEY_FINANCIAL_RATIO
LEGAL_FORM = re.compile(r"\b(THE|PUBLIC|COMPANY|LIMITED|CO|LTD|PCL|PLC|AND)\b")
# Day, month, year and time, as in 0737FIN130820251356300593E.zip.
STAMP = re.compile(r"FIN(\d\d)(\d\d)(\d{4})(\d{6})?", re.IGNORECASE)
# Up to February 2023 a name is only a number, as in dat/news/202302/23016979.zip.
MONTH_FOLDER = re.compile(r"\bnews/((?:19|20)\d\d)(0[1-9]|1[0-2])/")
QUARTER = re.compile(r"(?:Q|ไตรมาสที่)\s*([1-4])")
YEAR = ("Year", "งบปี")


@dataclass(frozen=True)
class Listing:
    """One address in the SEC's list. Its rows may be several, as two bases often share a zip."""

    key: str
    url: str
    period: str
    """Such as 2025Q2: our own words, and fit for a file's name."""
    period_end: date | None
    filed_at: datetime | None
    is_one_of_several: bool = False
    """The same statements are listed at another address too."""
    is_superseded_that_day: bool = False

    @property
    def filed_in(self) -> str | None:
        """The month, such as 2023-02."""
        folder = MONTH_FOLDER.search(self.key)
        return f"{folder[1]}-{folder[2]}" if folder else None


@dataclass(frozen=True)
class Filings:
    listings: list[Listing]
    """Newest first, and the dated before the undated."""
    shortfall: str | None
    """Why the list may not be whole."""
    business_type: str
    """The SEC group under which the issuer last reported its key ratios, in the SEC's words. Many report none."""


def stamp_in(name: str) -> datetime | None:
    if match := STAMP.search(name):
        day, month, year, time = match.groups()
        for digits in (time or "", "000000"):
            with suppress(ValueError):
                moment = datetime.strptime(f"{common_year(int(year))}-{month}-{day} {digits}", "%Y-%m-%d %H%M%S")
                return moment if 1990 < moment.year <= today().year else None
    return None


def _plain(name: str) -> str:
    return re.sub(r"\W", "", LEGAL_FORM.sub("", name.upper()))


def _likeness(name: str, other: str) -> float:
    return SequenceMatcher(None, _plain(name), _plain(other)).ratio()


def find_issuer(sites: Sites, symbol: str, name: str) -> Any:
    """The SEC's abbreviations are not SET's symbols, and some collide. So its choice must bear SET's name."""
    matches = sites.ask_sec(search_companies(symbol, config=CONFIG))
    chosen = next((match for match in matches if match.is_primary), None)
    if chosen and (not name or _likeness(chosen.company_name, name) >= 0.8):
        return chosen
    if name:
        # The site looks for the words anywhere in a name, and may spell the rest otherwise.
        words = " ".join(LEGAL_FORM.sub("", name.upper()).split()[:2])
        issuer = _named(matches, name) or _named(sites.ask_sec(search_companies(words, config=CONFIG)), name)
        if issuer:
            return issuer
    if chosen is None:
        raise Failed("the SEC knows no issuer by this symbol" + " or name" * bool(name))
    if _plain(chosen.company_name) != _plain(symbol):
        raise Failed(f"the SEC takes this symbol for {chosen.company_name}, but SET for {name}")
    return chosen


def _named(matches: list[Any], name: str) -> Any:
    alike = [match for match in matches if _likeness(match.company_name, name) >= 0.95]
    return alike[0] if len({match.unique_id for match in alike}) == 1 else None


def list_filings(sites: Sites, issuer: Any, since: int, lang: str, with_business_type: bool) -> Filings:
    """Each language has a list and zips of its own. The business type may cost one more request."""
    found = sites.ask_sec(
        FinancialReportService(CONFIG).fetch_documents(
            issuer.unique_id,
            company_name=issuer.company_name,
            types=[STATEMENTS, KEY_RATIOS] if with_business_type else STATEMENTS,
            from_date=date(since, 1, 1),
            to_date=today(),
            lang=lang,
        )
    )
    statements = [row for row in found.documents if row.category == STATEMENTS]
    rows = [row for row in statements if (row.as_of.year if row.as_of else row.year or since) >= since]
    types = [(row.as_of or date.min, row.business_type) for row in found.documents if row.business_type]
    return Filings(_listings(rows), _shortfall(found, len(statements)), max(types)[1] if types else "")


def _shortfall(found: Any, count: int) -> str | None:
    stated, tally = found.reported_counts.get(STATEMENTS.value), found.accounting.by_category.get(STATEMENTS.value)
    if stated is None:
        return "it does not say how many statements there are"
    if count < stated:
        return f"it gave {count} of the {stated} rows that it says there are"
    degraded = [section.category for section in found.accounting.degraded_sections]
    if STATEMENTS.value in degraded or found.accounting.failed_codes:
        return "its page of all results could not be read"
    return f"{tally.no_link} of its rows have no link" if tally and tally.no_link else None


def _listings(rows: list[Any]) -> list[Listing]:
    listings: dict[str, Listing] = {}
    versions: dict[tuple[object, ...], set[str]] = defaultdict(set)
    # The SEC lists a second copy of recent statements, as "Company & Consolidated" and under any period's name.
    copies: dict[tuple[object, ...], set[str]] = defaultdict(set)
    for row in rows:
        key = row.file_id or row.file_url
        quarter = QUARTER.fullmatch(row.period or "")
        period = f"Q{quarter[1]}" if quarter else "Year" * (row.period in YEAR)
        received = row.receive_date and datetime.combine(row.receive_date, datetime.min.time())
        listing = Listing(key, row.file_url, f"{row.year or ''}{period}", row.as_of, stamp_in(key) or received)
        listings.setdefault(key, listing)
        versions[row.as_of, row.year, row.period, row.statement_type].add(key)
        for basis in re.split("[&+]", row.statement_type or ""):
            copies[row.as_of or (row.year, row.period), basis.strip()].add(key)

    def is_superseded(key: str, among: set[str]) -> bool:
        filed, others = listings[key].filed_at, [listings[other].filed_at for other in among]
        return filed is not None and any(other and other.date() == filed.date() and other > filed for other in others)

    for key, listing in listings.items():
        groups = [keys for keys in versions.values() if key in keys]
        listings[key] = replace(
            listing,
            is_one_of_several=any(len(keys) > 1 for keys in copies.values() if key in keys),
            is_superseded_that_day=all(is_superseded(key, keys) for keys in groups),
        )
    return sorted(listings.values(), key=lambda one: (one.period_end or date.min, bool(one.filed_at)), reverse=True)


def download(sites: Sites, listing: Listing) -> tuple[bytes, datetime | None]:
    """With the time of filing, if the listing or the server's name for the file gives it."""
    file = sites.ask_sec(DocumentDownloadService(CONFIG).download(listing.url))
    return file.content, listing.filed_at or stamp_in(file.filename)
