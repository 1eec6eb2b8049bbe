"""The dashboard's words in one language. Its own are the translations whose keys start with `dashboard.`."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache

from thai_ratios.dashboard.marts import Row
from thai_ratios.reports import display
from thai_ratios.reports.caveats import CAVEAT_MARK, Caveat, caveat_name
from thai_ratios.translations import LANGUAGES, say, translations

MILLION = 1_000_000
PREFIX = "dashboard."


@cache
def _sectors() -> dict[str, dict[str, str]]:
    rows = [row for key, row in translations().items() if key.startswith(PREFIX + "sector.")]
    return {_sector_key(row[lang]): row for row in rows for lang in LANGUAGES}


def _sector_key(name: str) -> str:
    return "".join(name.casefold().replace(" and ", "&").split())


def scale(unit: str) -> int:
    """Amounts are shown in millions of baht."""
    return MILLION if unit == "baht" else 1


@dataclass(frozen=True)
class Phrases:
    lang: str

    def __call__(self, key: str, /, **values: object) -> str:
        return say(PREFIX + key, self.lang, **values)

    def name(self, row: Row) -> str:
        return str(row[f"name_{self.lang}"] or "")

    def count(self, noun: str, count: int) -> str:
        return self(f"count.{noun}.{'one' if count == 1 else 'many'}", count=f"{count:,}")

    def listed(self, items: Sequence[str]) -> str:
        return self("and", first=", ".join(items[:-1]), last=items[-1]) if len(items) > 1 else items[0]

    def short_name(self, ratio: Row) -> str:
        key = f"short.{ratio['rulebook']}.{ratio['ratio']}"
        return self(key) if PREFIX + key in translations() else self.name(ratio)

    def sector(self, name: str | None) -> str:
        """SET's own sectors and industries are known in both languages. Any other name stays as it was given."""
        return _sectors().get(_sector_key(name or ""), {}).get(self.lang, name or "")

    def peers(self, company: Row) -> str:
        group = company["peer_group"]
        return self("peers.sector", sector=self.sector(group)) if group else self("peers.all")

    def place(self, place: Row, unit: str) -> str:
        return self("place", rank=place["peer_rank"], peers=place["peers"], median=self.number(place["median"], unit))

    def caveat(self, caveat: str, accounts: Sequence[str]) -> str:
        first, *others = accounts
        sentences = [Caveat(caveat, "", first, first, "").say(self.lang)]
        sentences += [self("caveat.also", accounts=self.listed([f"“{name}”" for name in others]))] if others else []
        return " ".join(sentences)

    def caveats(self, value: Row) -> list[str]:
        return [self.caveat(row["caveat"], [self.name(row)]) for row in value.get("caveats", ())]

    def warnings(self, value: Row) -> str:
        """In a few words, all that calls for care with a known value."""
        names = [f"{CAVEAT_MARK} {caveat_name(row['caveat'], self.lang)}" for row in value.get("caveats", ())]
        return " · ".join(filter(None, dict.fromkeys([self.status(value["status"]), *names])))

    def name_and_unit(self, ratio: Row) -> str:
        return f"{self.name(ratio)} · {self.unit(ratio['unit'])}"

    def company(self, company: Row) -> str:
        return " · ".join(filter(None, (company["symbol"], company["name"])))

    def rulebook(self, rulebook: str) -> str:
        return display.rulebook_name(rulebook, self.lang)

    def family(self, family: str) -> str:
        return display.family_name(family, self.lang).capitalize()

    def basis(self, basis: str) -> str:
        return display.basis_name(basis, self.lang).capitalize()

    def theme(self, theme: str | None) -> str:
        return display.theme_name(theme, self.lang)

    def status(self, status: str) -> str:
        return display.status_reason(status, self.lang)

    def unit(self, unit: str) -> str:
        return "%" if unit == "percent" else display.unit_name("million_baht" if unit == "baht" else unit, self.lang)

    def number(self, value: float, unit: str) -> str:
        return display.format_value(float(value) / scale(unit))

    def signed(self, value: float, unit: str) -> str:
        return ("+" if value > 0 else "") + self.number(value, unit)

    def difference(self, value: float, unit: str) -> str:
        return self.signed(value, unit) + (f" {self('points')}" if unit == "percent" else "")

    def whole_millions(self, baht: float) -> str:
        millions = float(baht) / MILLION
        return display.format_number(millions, 0) if abs(millions) >= 100 else display.format_value(millions)

    def quantity(self, value: float, unit: str) -> str:
        return f"{self.number(value, unit)} {self.unit(unit)}"

    def value_and_status(self, row: Row, unit: str) -> str:
        quantity = None if row["value"] is None else self.quantity(row["value"], unit)
        return " · ".join(filter(None, (quantity, self.warnings(row))))

    def day(self, day: date) -> str:
        return display.spell_date(day, self.lang)

    def fiscal_period(self, period: Row) -> str:
        year = display.format_year(period["fiscal_year"], self.lang)
        return self("quarter", quarter=period["fiscal_quarter"], year=year)

    def short_quarter(self, period: Row) -> str:
        return f"Q{period['fiscal_quarter']}/{display.format_year(period['fiscal_year'], self.lang)[-2:]}"

    def year_to_date(self, period: Row) -> str:
        """A year, with its months unless they are twelve."""
        year = display.format_year(period["fiscal_year"], self.lang)
        if not period["has_lines"]:
            return self.fiscal_period(period)
        is_whole = period["is_year_end"] and period["elapsed"] == 12
        return year if is_whole else self("part_year", months=period["elapsed"], year=year)
