"""The dashboard's words in one language: its own from phrases.csv, the rest shared with the reports."""

import csv
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

from thai_ratios.dashboard.marts import Row
from thai_ratios.reports import wording

MILLION = 1_000_000


@cache
def _phrases() -> dict[str, dict[str, str]]:
    with Path(__file__).with_name("phrases.csv").open(encoding="utf-8", newline="") as file:
        return {row["key"]: row for row in csv.DictReader(file)}


def scale(unit: str) -> int:
    """Amounts are shown in millions of baht."""
    return MILLION if unit == "baht" else 1


@dataclass(frozen=True)
class Phrases:
    lang: str

    def __call__(self, key: str, /, **values: object) -> str:
        return _phrases()[key][self.lang].format(**values)

    def name(self, row: Row) -> str:
        return str(row[f"name_{self.lang}"] or "")

    def name_and_unit(self, ratio: Row) -> str:
        return f"{self.name(ratio)} · {self.unit(ratio['unit'])}"

    def company(self, company: Row) -> str:
        return " · ".join(filter(None, (company["symbol"], company["name"])))

    def rulebook(self, rulebook: str) -> str:
        return wording.rulebook_name(rulebook, self.lang)

    def family(self, family: str) -> str:
        return wording.family_name(family, self.lang).capitalize()

    def basis(self, basis: str) -> str:
        return wording.basis_name(basis, self.lang).capitalize()

    def theme(self, theme: str | None) -> str:
        return wording.theme_name(theme, self.lang)

    def status(self, status: str) -> str:
        return wording.status_reason(status, self.lang)

    def unit(self, unit: str) -> str:
        return "%" if unit == "percent" else wording.unit_name("million_baht" if unit == "baht" else unit, self.lang)

    def number(self, value: float, unit: str) -> str:
        return wording.format_value(float(value) / scale(unit))

    def signed(self, value: float, unit: str) -> str:
        return ("+" if value > 0 else "") + self.number(value, unit)

    def quantity(self, value: float, unit: str) -> str:
        return f"{self.number(value, unit)} {self.unit(unit)}"

    def value_and_status(self, row: Row, unit: str) -> str:
        quantity = None if row["value"] is None else self.quantity(row["value"], unit)
        return " · ".join(filter(None, (quantity, self.status(row["status"]))))

    def day(self, day: date) -> str:
        return wording.spell_date(day, self.lang)

    def fiscal_period(self, period: Row) -> str:
        year = wording.format_year(period["fiscal_year"], self.lang)
        return self("quarter", quarter=period["fiscal_quarter"], year=year)
