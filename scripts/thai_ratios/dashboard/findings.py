"""Findings in Thai. The warehouse holds them in English, so each is matched to the sentence that it was made from.

A sentence that is not known here is given as its kind's general one, followed by its quotations, amounts, dates,
accounts and cells.
"""

import csv
import re
from collections.abc import Mapping
from datetime import date
from functools import cache
from pathlib import Path

from thai_ratios.reports.display import spell_date

QUOTED = r'"(?:[^"]|"")*"'
# A quotation is the user's own text. While a message is matched, one private-use letter stands for each.
FIRST_STAND_IN = 0xF0000
STAND_IN = "[\U000f0000-\U000ffffd]"
DAY = r"\d{4}-\d\d-\d\d"
CELL = r"(?:'[^']+'|[^\s,;(]+)![A-Z]+\d+"
FILE = r"[^\s,;(]+\.(?i:csv|xlsx?|zip|parquet|html?)\b"
KEY = r"[a-z0-9]+(?:_[a-z0-9]+)+"
SPECIFIC = rf"{QUOTED}|{CELL}|{FILE}|{DAY}|{KEY}|#[A-Z/0]+[!?]?|[-+]?\d+(?:[,.]\d+)*%?|\b[A-Z][A-Z0-9&-]+\b|[ก-๛]+"
BLANK = re.compile(r"\{(\w+)\}")
# What a blank holds, by the start of its name. These are kept as they are; any other is translated in its turn.
KEPT = {
    "quoted": STAND_IN,
    "key": r"\S+",
    "number": r"-?[\d,.]+",
    "sheet": "[^:]{1,31}?",
    "name": "[^:]+?",
    "raw": ".+?",
}
SEPARATORS = {". ": " ", "; ": "; ", ": ": ": ", ", ": ", ", " and ": " และ "}


def _read(name: str) -> list[dict[str, str]]:
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def kinds() -> dict[str, dict[str, str]]:
    return {row["kind"]: row for row in _read("finding_kinds.csv")}


@cache
def _sentences() -> list[tuple[re.Pattern[str], str]]:
    def pattern(english: str) -> re.Pattern[str]:
        parts = BLANK.split(english)
        parts[::2] = map(re.escape, parts[::2])
        parts[1::2] = (f"(?P<{name}>{KEPT.get(name.split('_')[0], '.+?')})" for name in parts[1::2])
        return re.compile("".join(parts), re.DOTALL | re.IGNORECASE)

    return [(pattern(row["en"]), row["th"]) for row in _read("finding_sentences.csv")]


def kind_name(kind: str, lang: str) -> str:
    return kinds()[kind][f"name_{lang}"] if kind in kinds() else kind


def _specific(text: str, accounts: Mapping[str, str]) -> str:
    if re.fullmatch(DAY, text):
        try:
            return spell_date(date.fromisoformat(text), "th")
        except ValueError:
            return text
    return accounts.get(text, text)


def translated(detail: str, accounts: Mapping[str, str]) -> str | None:
    """None if any part of it is unknown."""

    @cache
    def part(text: str) -> str | None:
        text = text.strip().removesuffix(".").strip()
        if text in accounts:
            return accounts[text]
        for pattern, thai in _sentences():
            if match := pattern.fullmatch(text):
                blanks = {}
                for name, filling in match.groupdict().items():
                    blanks[name] = filling if name.split("_")[0] in KEPT else part(filling)
                    if blanks[name] is None:
                        break
                else:
                    return thai.format(**blanks)
        if re.fullmatch(SPECIFIC, text):
            return _specific(text, accounts)
        for separator, thai in SEPARATORS.items():
            for match in re.finditer(re.escape(separator), text):
                if (first := part(text[: match.start()])) and (rest := part(text[match.end() :])):
                    return first + thai + rest
        return None

    def stand_in(match: re.Match[str]) -> str:
        quotations.append(match[0])
        return chr(FIRST_STAND_IN + len(quotations) - 1)

    quotations: list[str] = []
    whole = part(re.sub(f"{QUOTED}|{STAND_IN}", stand_in, detail))
    return whole and re.sub(STAND_IN, lambda match: quotations[ord(match[0]) - FIRST_STAND_IN], whole)


def in_thai(kind: str, detail: str, accounts: Mapping[str, str]) -> str:
    """`detail` is the message without its advice, and `accounts` gives each key's Thai name."""
    thai = translated(detail, accounts)
    if thai is None:
        words = re.findall(f"{SPECIFIC}|[a-z]+", detail)
        found = [_specific(word, accounts) for word in words if word in accounts or re.fullmatch(SPECIFIC, word)]
        thai = ": ".join(filter(None, (kind_name(kind, "th"), " · ".join(dict.fromkeys(found)))))
    return f"{thai} — {kinds()[kind]['advice_th']}" if kind in kinds() else thai
