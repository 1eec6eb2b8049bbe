"""One run of `fetch`: company by company, going on past whatever fails."""

import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches

from thai_ratios.fetching import exchange, sec
from thai_ratios.fetching.exchange import Listed
from thai_ratios.fetching.filings import fetch_filing, retire_superseded, source_of
from thai_ratios.fetching.folder import SYMBOL, Folder, Table
from thai_ratios.fetching.languages import held_language, retire_translations
from thai_ratios.fetching.rounds import Round
from thai_ratios.fetching.sites import Failed, NotFound, Sites, Stopped
from thai_ratios.progress import Advance, progress_bar, say
from thai_ratios.reports.display import printable

COMPANY_COLUMNS = ["symbol", "name", "market", "industry", "sector", "account_form", "name_th", "sec_business_type"]
LISTED_FACTS = ("name", "market", "industry", "sector", "name_th")
LANGUAGE_NAMES = {"th": "Thai", "en": "English"}
SECONDS_BETWEEN_SAVES = 30
MAX_NOT_FOUND_IN_A_ROW = 5


@dataclass(frozen=True)
class Wanted:
    symbols: tuple[str, ...]
    """With none, the whole market."""
    parts: tuple[str, ...]
    since: int
    lang: str | None
    recheck: bool


class Job:
    def __init__(self, sites: Sites, folder: Folder, wanted: Wanted) -> None:
        self.counts: Counter[str] = Counter()
        self.failures: list[str] = []
        self.notes: list[str] = []
        self._sites, self._folder, self._wanted = sites, folder, wanted
        self._not_found_in_a_row = 0
        self._companies = Table(folder, "listed_companies_fetched", COMPANY_COLUMNS, key_length=1)
        self._market_caps = Table(folder, "market_caps_fetched", ["symbol", "date", "market_cap"], key_length=2)

    @contextmanager
    def _attempt(self, what: str) -> Iterator[None]:
        try:
            yield
        except Failed as failure:
            self.failures.append(printable(f"{what}: {failure}"))

    def run(self) -> None:
        """SET comes first: `build` needs a company before its filings."""
        if not (companies := self._choose()):
            return
        if "companies" in self._wanted.parts:
            self._fetch_companies(companies)
        if "market-caps" in self._wanted.parts:
            self._fetch_market_caps(companies)
        if "filings" in self._wanted.parts:
            count, turns = self._turns("Filings", companies)
            with self._saving(self._companies, "Filings", count) as advance:
                for company in turns:
                    with self._attempt(f"{company.symbol}, its list of filings"):
                        self._fetch_filings(company)
                    advance()

    def _choose(self) -> list[Listed]:
        symbols = self._wanted.symbols
        listed: dict[str, Listed] = {}
        if not symbols or set(self._wanted.parts) != {"filings"}:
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
                facts = {fact: self._companies.get(symbol, fact) for fact in LISTED_FACTS}
                chosen.append(listed.get(symbol) or Listed(symbol, symbol, **facts))
        return chosen

    def _turns(self, part: str, companies: list[Listed]) -> tuple[int, Iterator[Listed]]:
        """Companies that were named are always asked about. Of the whole market, only those that are not yet done."""
        this_round = Round(self._folder.root, (part, self._wanted))
        left = [one for one in this_round.in_turn(companies) if self._wanted.symbols or not this_round.is_done(one)]
        if done := len(companies) - len(left):
            say(f"{part}: going on where it stopped, after {done:,} of {len(companies):,} companies")
        return len(left), this_round.through(left, self.failures)

    def _fetch_companies(self, companies: list[Listed]) -> None:
        def put(company: Listed) -> None:
            self._companies.update(company.symbol, **{fact: getattr(company, fact) for fact in LISTED_FACTS})

        for company in companies:
            if company.name:
                put(company)
        unsettled = [
            one
            for one in companies
            if one.may_be_of_any_type and (self._wanted.recheck or not self._companies.get(one.symbol, "account_form"))
        ]
        count, turns = self._turns("Statement types", unsettled)
        with self._saving(self._companies, "Statement types", count) as advance:
            for company in turns:
                with self._attempt(f"{company.symbol}, its statement type"):
                    try:
                        described, form = exchange.profile(self._sites, company)
                    except NotFound:
                        if not company.name:
                            raise
                        self.notes.append(f"{company.symbol}: SET has no profile, so its filings will settle its type")
                    else:
                        put(company if company.name else described)
                        self._companies.update(company.symbol, account_form=form)
                advance()
        self.counts["companies"] = sum((company.symbol,) in self._companies.rows for company in companies)

    def _fetch_market_caps(self, companies: list[Listed]) -> None:
        count, turns = self._turns("Market caps", companies)
        with self._saving(self._market_caps, "Market caps", count) as advance:
            for company in turns:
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

    def _list_filings(self, company: Listed, lang: str) -> list[sec.Listing]:
        symbol, since = company.symbol, self._wanted.since
        issuer = sec.find_issuer(self._sites, symbol, company.name or self._companies.get(symbol, "name"))
        asks_type = self._wanted.recheck or not self._companies.get(symbol, "sec_business_type")
        found = sec.list_filings(self._sites, issuer, since, lang, asks_type)
        if found.business_type:
            self._companies.update(symbol, sec_business_type=printable(found.business_type))
        if found.shortfall:
            self.failures.append(f"{symbol}, its list of filings: it may be incomplete, as {found.shortfall}")
        elif not found.listings:
            self.notes.append(f"{symbol}: the SEC lists no statements in {LANGUAGE_NAMES[lang]} since {since}")
        if self._wanted.symbols:
            count = sum(not listing.is_superseded_that_day for listing in found.listings)
            say(printable(f"{symbol}: {issuer.company_name}, {count} filings since {since}, in {LANGUAGE_NAMES[lang]}"))
        return found.listings

    def _fetch_filings(self, company: Listed) -> None:
        symbol = company.symbol
        lang = self._wanted.lang or held_language(self._folder, symbol)
        listings = self._list_filings(company, lang)
        wanted = [listing for listing in listings if not listing.is_superseded_that_day]
        failed_before = len(self.failures)
        with progress_bar(symbol, len(wanted), "filings") as advance:
            for listing in wanted:
                self._fetch_filing(symbol, listing, lang)
                advance()
        retire_translations(self._folder, symbol, listings, lang)
        if len(self.failures) == failed_before:
            for listing in listings:
                if listing.is_superseded_that_day:
                    retire_superseded(self._folder, symbol, listing)

    def _fetch_filing(self, symbol: str, listing: sec.Listing, lang: str) -> None:
        what = f"{symbol} {listing.period} ({listing.key[:80]})"
        with self._attempt(what):
            was_held = self._folder.held(source_of(symbol, listing)) and not self._wanted.recheck
            try:
                outcome = fetch_filing(self._sites, self._folder, symbol, listing, lang, self._wanted.recheck)
            except NotFound:
                # Links that were dead before do not count, or a few such would stop every run at the same place.
                if listing.key not in self._folder.dead_links:
                    self._folder.note({"file": "", "dead_link": listing.key})
                    self._not_found_in_a_row += 1
                raise
            if not was_held:
                self._not_found_in_a_row = 0
            self.counts[outcome] += 1
            if outcome == "no_workbook":
                self.notes.append(printable(f"{what}: it holds no workbook, and was not kept"))
        if self._not_found_in_a_row >= MAX_NOT_FOUND_IN_A_ROW:
            raise Stopped(
                f'The SEC answered "file not found" {self._not_found_in_a_row} times in a row, so fetch has stopped. '
                "It says so of files that exist when it is struggling: try again in some hours."
            )
