"""Says what to do about the blanks, in English or Thai."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from thai_ratios.missing.needs import Needs
from thai_ratios.reports.wording import Words
from thai_ratios.shell import command_line
from thai_ratios.warehouse import DEFAULT_WAREHOUSE

# Over half of the market. Many more would not fit on a command line of Windows.
MOST_SYMBOLS_NAMED = 500
FILINGS = Words(
    "Filings to get: {count:,}. This line fetches them:",
    "งบการเงินที่ต้องใช้เพิ่ม {count:,} ฉบับ ดึงได้ด้วยคำสั่งนี้",
)
NO_STATEMENTS = Words("There are no statements yet. This line fetches them:", "ยังไม่มีงบการเงิน ดึงได้ด้วยคำสั่งนี้")
MARKET_CAPS = Words(
    "Market caps to get: {count:,}. This line fetches those that SET gives; type any other in market_caps.csv:",
    "มูลค่าตลาดที่ต้องใช้เพิ่ม {count:,} รายการ คำสั่งนี้ดึงได้เท่าที่ ตลท. มีให้ ที่เหลือให้กรอกใน market_caps.csv",
)
FIGURES = Words(
    "Figures to type in: {count:,}. This line writes a workbook that asks for them:",
    "ตัวเลขที่ต้องกรอกเอง {count:,} รายการ คำสั่งนี้สร้างไฟล์ Excel ให้กรอก",
)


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


def _market_caps_line(needs: Needs) -> str:
    symbols = [symbol for symbol, _ in groupby(needs.market_caps, key=lambda need: need[0])]
    return _fetch(symbols, "--only", "market-caps")


def missing_line(symbols: Iterable[str] = (), warehouse: Path = DEFAULT_WAREHOUSE, *flags: object) -> str:
    return command_line("missing", *symbols, *(["--warehouse", warehouse] * (warehouse != DEFAULT_WAREHOUSE)), *flags)


def advice(needs: Needs, lang: str = "en", workbook_line: str | None = None) -> list[tuple[str, str]]:
    """Up to three sentences, each with its command. Without `workbook_line`, figures are left to the caller."""
    steps = []
    if line := fetch_line(needs):
        steps.append((FILINGS.say(lang, count=len(needs.filings)) if needs.filings else NO_STATEMENTS.say(lang), line))
    if needs.market_caps:
        steps.append((MARKET_CAPS.say(lang, count=len(needs.market_caps)), _market_caps_line(needs)))
    if needs.figures and workbook_line:
        steps.append((FIGURES.say(lang, count=len(needs.figures)), workbook_line))
    return steps
