"""One run of `fetch`: company by company, going on past whatever fails."""

import time
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from difflib import get_close_matches

from thai_ratios.fetching import exchange, sec
from thai_ratios.fetching.exchange import Listed
from thai_ratios.fetching.filings import fetch_filing, retire_superseded
from thai_ratios.fetching.folder import SYMBOL, Folder, Table
from thai_ratios.fetching.sites import Failed, Sites
from thai_ratios.progress import Advance, progress_bar, say
from thai_ratios.reports.display import printable

COMPANY_COLUMNS = ["symbol", "name", "market", "industry", "sector", "account_form"]
SECONDS_BETWEEN_SAVES = 30


class Job:
    def __init__(self, sites: Sites, folder: Folder, parts: Collection[str], since: int, recheck: bool) -> None:
        self.counts: Counter[str] = Counter()
        self.failures: list[str] = []
        self.notes: list[str] = []
        self._sites, self._folder, self._parts, self._since, self._recheck = sites, folder, parts, since, recheck
        self._companies = Table(folder, "listed_companies_fetched", COMPANY_COLUMNS, key_length=1)
        self._market_caps = Table(folder, "market_caps_fetched", ["symbol", "date", "market_cap"], key_length=2)

    @contextmanager
    def _attempt(self, what: str) -> Iterator[None]:
        try:
            yield
        except Failed as failure:
            self.failures.append(printable(f"{what}: {failure}"))

    def run(self, symbols: Sequence[str]) -> None:
        """With no symbols, the whole market. SET comes first: `build` needs a company before its filings."""
        companies = self._choose(symbols)
        if "companies" in self._parts:
            self._fetch_companies(companies)
        if "market-caps" in self._parts:
            self._fetch_market_caps(companies)
        if "filings" in self._parts:
            with progress_bar("Filings", len(companies), "companies") as advance:
                for company in companies:
                    with self._attempt(f"{company.symbol}, its list of filings"):
                        self._fetch_filings(company, is_among_few=bool(symbols))
                    advance()

    def _choose(self, symbols: Sequence[str]) -> list[Listed]:
        listed: dict[str, Listed] = {}
        if not symbols or set(self._parts) != {"filings"}:
            with self._attempt("SET's list of companies"):
                listed = exchange.listed_companies(self._sites)
        chosen = []
        for symbol in symbols or sorted(listed):
            with self._attempt(symbol):
                if not SYMBOL.fullmatch(symbol):
                    raise Failed("SET lists this, but it is no symbol")
                if listed and symbol not in listed:
                    nearest = "".join(f" (did you mean {match}?)" for match in get_close_matches(symbol, listed, 1))
                    raise Failed(f"SET lists no such company{nearest}. For an unlisted issuer, use --only filings")
                facts = self._companies.rows.get((symbol,), [symbol])[1:5]
                chosen.append(listed.get(symbol) or Listed(symbol, symbol, *facts))
        return chosen

    def _fetch_companies(self, companies: list[Listed]) -> None:
        def put(company: Listed, form: str) -> None:
            self._companies.put(company.symbol, company.name, company.market, company.industry, company.sector, form)

        forms = {symbol: row[-1] for (symbol,), row in self._companies.rows.items()}
        for company in companies:
            if company.name:
                put(company, forms.get(company.symbol, ""))
        unsettled = [
            one for one in companies if one.may_be_of_any_type and (self._recheck or not forms.get(one.symbol))
        ]
        with self._saving(self._companies, "Statement types", len(unsettled)) as advance:
            for company in unsettled:
                with self._attempt(f"{company.symbol}, its statement type"):
                    try:
                        described, form = exchange.profile(self._sites, company)
                    except Failed as failure:
                        if failure.status != 404 or not company.name:
                            raise
                        self.notes.append(f"{company.symbol}: SET has no profile, so its filings will settle its type")
                    else:
                        put(company if company.name else described, form)
                advance()
        self.counts["companies"] = sum((company.symbol,) in self._companies.rows for company in companies)

    def _fetch_market_caps(self, companies: list[Listed]) -> None:
        with self._saving(self._market_caps, "Market caps", len(companies)) as advance:
            for company in companies:
                found: dict[date, float] = {}
                failures = []
                for ask in (exchange.past_market_caps, exchange.current_market_cap):
                    try:
                        found |= ask(self._sites, company)
                    except Failed as failure:
                        failures.append(failure)
                for day, amount in found.items():
                    self.counts["market_caps"] += self._market_caps.put(company.symbol, str(day), f"{amount:.2f}")
                # A new listing has no past, and a suspended one may have no present.
                if failures := [failure for failure in failures if not (found and failure.status == 404)]:
                    self.failures.append(printable(f"{company.symbol}, its market caps: {failures[0]}"))
                elif not found:
                    self.notes.append(f"{company.symbol}: SET gives no market cap")
                advance()

    @contextmanager
    def _saving(self, table: Table, description: str, total: int) -> Iterator[Advance]:
        """Progress that is also saved now and then, and however the block ends."""
        saved = time.monotonic()
        with progress_bar(description, total, "companies") as advance:

            def advance_and_save(count: int = 1, /) -> None:
                nonlocal saved
                advance(count)
                if time.monotonic() - saved > SECONDS_BETWEEN_SAVES:
                    table.save()
                    saved = time.monotonic()

            try:
                yield advance_and_save
            finally:
                table.save()

    def _fetch_filings(self, company: Listed, is_among_few: bool) -> None:
        symbol = company.symbol
        name = company.name or self._companies.rows.get((symbol,), ["", ""])[1]
        issuer = sec.find_issuer(self._sites, symbol, name)
        listings, shortfall = sec.list_filings(self._sites, issuer, self._since)
        if shortfall:
            self.failures.append(f"{symbol}, its list of filings: it may be incomplete, as {shortfall}")
        elif not listings:
            self.notes.append(f"{symbol}: the SEC lists no statements since {self._since}")
        wanted = [listing for listing in listings if not listing.is_superseded_that_day]
        failed_before = len(self.failures)
        if is_among_few:
            say(printable(f"{symbol}: {issuer.company_name}, {len(wanted)} filings since {self._since}"))
        with progress_bar(symbol, len(wanted), "filings") as advance:
            for listing in wanted:
                what = f"{symbol} {listing.period} ({listing.key[:80]})"
                with self._attempt(what):
                    outcome = fetch_filing(self._sites, self._folder, symbol, listing, self._recheck)
                    self.counts[outcome] += 1
                    if outcome == "no_workbook":
                        self.notes.append(printable(f"{what}: it holds no workbook, and was not kept"))
                advance()
        if len(self.failures) == failed_before:
            for listing in listings:
                if listing.is_superseded_that_day:
                    retire_superseded(self._folder, symbol, listing)
