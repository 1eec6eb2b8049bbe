"""Says what to do about the blanks, in English or Thai."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from thai_ratios.missing.needs import Needs
from thai_ratios.shell import command_line
from thai_ratios.translations import say
from thai_ratios.warehouse import DEFAULT_WAREHOUSE

# Over half of the market. Many more would not fit on a command line of Windows.
MOST_SYMBOLS_NAMED = 500


def _fetch(symbols: list[str], *flags: object) -> str:
    return command_line("fetch", *(symbols if len(symbols) <= MOST_SYMBOLS_NAMED else ["--all"]), *flags)


def fetch_line(needs: Needs) -> str | None:
    """The command that gets the filings, and their companies' market caps with them."""
    symbols = sorted({filing.symbol for filing in needs.filings} | set(needs.without_statements))
    if not symbols:
        return None
    if needs.without_statements:
        return _fetch(symbols)
    return _fetch(symbols, "--since", min(filing.period_end.year for filing in needs.filings))


def filings_page(lang: str) -> str:
    """The SEC's search for a company's statements. Its Thai page gives the Thai ones."""
    return f"https://market.sec.or.th/public/idisc/{lang}/FinancialReport/FS"


def _market_caps_line(needs: Needs) -> str:
    symbols = [symbol for symbol, _ in groupby(needs.market_caps, key=lambda need: need[0])]
    return _fetch(symbols, "--only", "market-caps")


def missing_line(symbols: Iterable[str] = (), warehouse: Path = DEFAULT_WAREHOUSE, *flags: object) -> str:
    return command_line("missing", *symbols, *(["--warehouse", warehouse] * (warehouse != DEFAULT_WAREHOUSE)), *flags)


def advice(needs: Needs, lang: str = "en", workbook_line: str | None = None) -> list[tuple[str, str]]:
    """Up to three sentences, each with its command. Without `workbook_line`, figures are left to the caller."""
    steps = []
    if line := fetch_line(needs):
        steps.append(
            (
                say("advice.filings", lang, count=len(needs.filings))
                if needs.filings
                else say("advice.no_statements", lang),
                line,
            )
        )
    if needs.market_caps:
        steps.append((say("advice.market_caps", lang, count=len(needs.market_caps)), _market_caps_line(needs)))
    if needs.figures and workbook_line:
        steps.append((say("advice.figures", lang, count=len(needs.figures)), workbook_line))
    return steps
