"""A registered formula in words, for a filing."""

import re

from thai_ratios.reports.formula_text import IF_KNOWN, NAME, WHERE_ZERO, WINDOW, alternatives, base_of
from thai_ratios.reports.formulas import Formula, Rulebook
from thai_ratios.translations import say, say_or

SIGNS = {" * ": " × ", " - ": " − "}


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
        if match := WHERE_ZERO.fullmatch(formula):
            return say("formula.if_none", self._lang, condition=self._name(match[1]), value=self._name(match[2]))
        for sign, printed in SIGNS.items():
            formula = formula.replace(sign, printed)
        return NAME.sub(lambda match: self._name(match[0]), formula)

    def of(self, formula: str) -> str:
        return say("formula.else", self._lang).join(map(self._way, alternatives(formula)))

    def _definition(self, formula: str) -> str:
        ways = []
        for way in alternatives(formula):
            required = " + ".join(part for part in way.split(" + ") if not IF_KNOWN.fullmatch(part))
            if self._rulebook.accounts.get(way, {}).get("statement") == "notes":
                ways.append(say("formula.from_notes", self._lang))
            elif required and "ytd_" not in way:
                ways.append(self._way(required) + (say("formula.other_debt", self._lang) if required != way else ""))
            else:
                ways.append(self._way(re.sub(r"\b(ytd|ttm)_", "", IF_KNOWN.sub(r"\1", way))))
        return say("formula.else", self._lang).join(ways)

    def definitions(self, formulas: list[Formula]) -> list[str]:
        """What each sum in these formulas is made of, in the order of first use."""
        found: dict[str, str] = {}
        pending = [base_of(name) for formula in formulas for name in formula.names]
        for name in pending:
            term = self._rulebook.terms.get(name) or self._rulebook.terms.get(f"ytd_{name}")
            if term and name not in found:
                found[name] = f"{self._name(name)} = {self._definition(term.text)}"
                pending += map(base_of, term.names)
        return list(found.values())
