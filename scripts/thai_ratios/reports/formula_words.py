"""A registered formula in words, for a filing.

Where the rulebook puts a thing otherwise than our formula does, `formula.of.<name>` in the translations says it.
"""

import re

from thai_ratios.reports.formula_text import IF_KNOWN, NAME, WINDOW, alternatives, base_of
from thai_ratios.reports.formulas import Formula, Rulebook
from thai_ratios.translations import say, say_or

SIGNS = {" * ": " × ", " - ": " − "}
# The rulebook states each period as 365 over a turnover, and defines the turnover below its table.
TURNOVERS = {
    "collection_days": "receivable_turnover",
    "inventory_days": "inventory_turnover",
    "payment_days": "payable_turnover",
}


class FormulaWords:
    def __init__(self, rulebook: Rulebook, group: str, lang: str) -> None:
        self._rulebook = rulebook
        self._group = group
        self._lang = lang

    def _name(self, name: str) -> str:
        if base_of(name).startswith("reported_"):
            words = say_or(
                f"formula.by_regulator.{self._group}", self._lang, say("formula.by_any_regulator", self._lang)
            )
        else:
            # A dash inside a label would read as a minus.
            words = self._rulebook.name_of(name, in_formula=True).say(self._lang)
            words = words.replace(" - สุทธิ", "สุทธิ").replace(" - ", " ")
        windows: list[str] = []
        while match := WINDOW.fullmatch(name):
            windows.insert(0, say_or(f"formula.window.{match[1]}", self._lang, match[1]))
            name = match[2]
        return f"{words} ({say('common.comma', self._lang).join(windows)})" if windows else words

    def _way(self, formula: str) -> str:
        for sign, printed in SIGNS.items():
            formula = formula.replace(sign, printed)
        return NAME.sub(lambda match: self._name(match[0]), formula)

    def of(self, formula: str, ratio: str | None) -> str:
        """The rulebook gives a regulator's ratio with its arithmetic in brackets."""
        if ratio in TURNOVERS:
            return self._way(f"365 / {TURNOVERS[ratio]}")
        first, *others = map(self._way, alternatives(formula))
        return say_or(f"formula.of.{ratio}", self._lang, f"{first} ({others[-1]})" if others else first)

    def _definition(self, name: str, formula: str) -> tuple[str, list[str]]:
        """And the names that it uses, which may need defining too."""
        if written := say_or(f"formula.of.{name}", self._lang, ""):
            return written, []
        arithmetic = re.sub(r"\b(ytd|ttm)_", "", IF_KNOWN.sub(r"\1", alternatives(formula)[-1]))
        return self._way(arithmetic), NAME.findall(arithmetic)

    def definitions(self, formulas: list[tuple[str | None, Formula]]) -> list[str]:
        """What each turnover and sum in these formulas is made of, in the order of first use. Each has its ratio."""
        found: dict[str, str] = {}
        pending = [name for ratio, formula in formulas for name in ([ratio] if ratio in TURNOVERS else formula.names)]
        for name in (TURNOVERS.get(name) or base_of(name) for name in pending):
            if name in found:
                continue
            if name in TURNOVERS.values():
                formula = self._rulebook.ratios[name]
                found[name] = f"{self._name(name)} = {self.of(formula.text, name)}"
                pending += formula.names
            elif term := self._rulebook.terms.get(name) or self._rulebook.terms.get(f"ytd_{name}"):
                words, names = self._definition(name, term.text)
                found[name] = f"{self._name(name)} = {words}"
                pending += names
        return list(found.values())
