"""Tells which documents, tables and sentences can give something, by a few words of seeds/note_words.csv."""

import csv
import re
from functools import cache

from thai_ratios.building.project import NOTE_WORDS

STAGES = ("stage_1", "performing", "significant_increase", "not_impaired", "special_mention")
RATIOS = ("non_performing", "tier_1", "total_capital", "capital_adequacy", "lcr", "nsfr", "ncr")
CAPITALISED = ("capitalised", "capitalised_interest")
ALLOWANCES = ("allowance",)
RISK_ASSETS = ("risk_assets",)
# A shorter spelling, such as "NCR", turns up inside other words.
SHORTEST_CUE = 5
# A policy uses the same words, but has no figure this near.
NEAR = 300

_BETWEEN_WORDS = "()-\xad\u200b\u2010\u2011\u2013"
_FIGURE = re.compile(r"\d(?:,\d{3}|ล้าน|พัน|บาท|million|thousand|%?\x07)")


def _compact(text: str) -> str:
    """By `replace`, which is much quicker on a whole document than a pattern or `translate`."""
    text = "".join(text.lower().split()).replace("\u0e4d\u0e32", "ำ")
    for mark in _BETWEEN_WORDS:
        text = text.replace(mark, "")
    return text


@cache
def spellings(words: tuple[str, ...]) -> list[str]:
    with NOTE_WORDS.open(encoding="utf-8-sig", newline="") as file:
        found = {_compact(row["spelling"]) for row in csv.DictReader(file) if row["word"] in words}
    return sorted(spelling for spelling in found if len(spelling) >= SHORTEST_CUE)


def mentions(text: str, words: tuple[str, ...]) -> bool:
    text = _compact(text)
    return any(spelling in text for spelling in spellings(words))


def is_worth_parsing(rough_text: str) -> bool:
    """Text with no mention of baht may be enciphered or damaged, which only parsing can tell."""
    text = _compact(rough_text)
    return not ("บาท" in text or "baht" in text) or any(
        _FIGURE.search(text, max(cue.start() - NEAR, 0), cue.end() + NEAR)
        for spelling in spellings(STAGES + RATIOS + CAPITALISED)
        for cue in re.finditer(re.escape(spelling), text)
    )
