"""All that the reports and the dashboard say, in English and Thai, by its key in translations.csv."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

LANGUAGES = ("en", "th")


@cache
def translations() -> dict[str, dict[str, str]]:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        return {row["key"]: row for row in csv.DictReader(file)}


def say(key: str, lang: str, /, **values: object) -> str:
    return translations()[key][lang].format(**values)


def say_or(key: str, lang: str, otherwise: str = "") -> str:
    """For a key that is made from data, of which only some values have a translation."""
    return say(key, lang) if key in translations() else otherwise


class Name(NamedTuple):
    """An account's or a ratio's name, which the warehouse holds in both languages."""

    en: str
    th: str

    def say(self, lang: str) -> str:
        return self.th if lang == "th" else self.en
