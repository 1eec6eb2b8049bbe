"""Words the readers' messages from seeds/messages.csv, as macros/messages does for the models'."""

import csv
import re
from collections.abc import Iterable
from datetime import date
from functools import cache, reduce
from pathlib import Path
from typing import Any, NamedTuple

PLACEHOLDER = re.compile(r"\{(\w+):?([^}]*)\}")


class Message(NamedTuple):
    en: str
    th: str

    def as_finding(self, kind: str, **place: object) -> dict[str, object]:
        """A row of the input table `reader_findings`."""
        return {"kind": kind, "detail": self.en, "detail_th": self.th, **place}


def sources() -> tuple[Path, Path]:
    """The seed and this module, which together decide every wording."""
    from thai_ratios.building.project import PROJECT

    return PROJECT / "seeds" / "messages.csv", Path(__file__)


@cache
def seed() -> dict[str, dict[str, str]]:
    with sources()[0].open(encoding="utf-8-sig", newline="") as file:
        return {row["key"]: row for row in csv.DictReader(file)}


def message(key: str, /, **arguments: object) -> Message:
    """An argument may itself be a message. Any other is text, whatever braces it holds."""

    def worded(lang: str) -> str:
        return PLACEHOLDER.sub(lambda found: _shown(arguments[found[1]], found[2], lang), seed()[key][lang])

    return Message(worded("en"), worded("th"))


def listed(items: Iterable[Message | str], key: str = "one_and_other") -> Message | str:
    return reduce(lambda one, other: message(key, one=one, other=other), items)


def said_date(day: date) -> Message:
    return Message(str(day), f"{day.day} {message('month_names').th.split()[day.month - 1]} {day.year + 543}")


def _shown(value: Any, style: str, lang: str) -> str:
    if "|" in style:
        return f"{value} {style.split('|')[value != 1]}"
    value = said_date(value) if style == "date" else message(value) if style == "word" else value
    return str(getattr(value, lang) if isinstance(value, Message) else value)
