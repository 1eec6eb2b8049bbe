"""Codes, numbers and dates as people read them, in English and Thai."""

import unicodedata
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal

from thai_ratios.translations import say, say_or

BASES = ("consolidated", "separate", "equity_method")
PUBLISHED_RULEBOOKS = ("efin", "set", "sec")
RULEBOOKS = (*PUBLISHED_RULEBOOKS, "common", "own")
BUDDHIST_ERA = 543
NOT_MEANINGFUL = "N.M."
MARKS = {"negative_denominator": "*", "latest_period_only": "†"}


def _name(prefix: str, code: str | None, lang: str) -> str:
    return say_or(f"{prefix}{code}", lang, (code or "").replace("_", " "))


def status_reason(status: str, lang: str = "en") -> str:
    """Why a value is null or flagged; empty for `ok`."""
    return _name("status.", status, lang)


def unit_name(unit: str | None, lang: str = "en") -> str:
    return _name("unit.", unit, lang)


def theme_name(theme: str | None, lang: str = "en") -> str:
    return _name("theme.", theme, lang)


def basis_name(basis: str, lang: str = "en") -> str:
    return _name("basis.", basis, lang)


def family_name(family: str | None, lang: str = "en") -> str:
    return _name("family.", family, lang)


def rulebook_name(rulebook: str, lang: str = "en") -> str:
    return _name("rulebook.", rulebook, lang)


def format_number(value: float, decimals: int = 2) -> str:
    """Halves round away from zero, as in a spreadsheet, so that screen and workbook agree."""
    rounded = Decimal(f"{value:.15g}").quantize(Decimal(10) ** -decimals, ROUND_HALF_UP, Context(prec=400))
    return f"{rounded if rounded else abs(rounded):,}"


def format_value(value: float | None, unit: str | None = None) -> str:
    """Without the unit's name. A value too small for two decimals keeps two digits, so that it does not read as 0."""
    if value is None:
        return ""
    if unit in ("baht", "shares"):
        return format_number(value, 0 if float(value).is_integer() else 2)
    return f"{value:.2g}" if 0 < abs(value) < 0.005 else format_number(value)


def format_year(year: int, lang: str = "en") -> str:
    return str(year + BUDDHIST_ERA if lang == "th" else year)


def spell_date(day: date, lang: str = "en") -> str:
    return f"{day.day} {say('common.months', lang).split()[day.month - 1]} {format_year(day.year, lang)}"


def format_date(day: date, lang: str = "en") -> str:
    """2024-06-30, or 30 มิ.ย. 2567."""
    return spell_date(day, lang) if lang == "th" else day.isoformat()


def counted(counts: dict[str, int], lang: str = "en") -> str:
    """“3 filings and 1 market cap”. Each key has a translation for one, and another for many."""
    parts = [
        say(f"{key}.{'one' if count == 1 else 'many'}", lang, count=count) for key, count in counts.items() if count
    ]
    return say("common.and", lang).join(filter(None, [say("common.comma", lang).join(parts[:-1]), *parts[-1:]]))


def build_notes(as_of: date | None, first_reported: bool, lang: str = "en") -> list[str]:
    """What a reader must know of a warehouse that was built for a backtest."""
    notes = [say("common.as_of", lang, day=format_date(as_of, lang))] if as_of else []
    return notes + ([say("common.first_reported", lang)] if first_reported else [])


def printable(text: str) -> str:
    """A user's text on one line, with nothing that a terminal would act on."""
    return "".join(" " if letter < " " or "\x7f" <= letter <= "\x9f" else letter for letter in text)


def display_width(text: str) -> int:
    """Thai vowels and tone marks above and below a letter take no room."""
    return sum(unicodedata.category(letter) != "Mn" for letter in text)
