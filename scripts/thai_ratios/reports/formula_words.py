"""A registered formula in words, for a filing."""

import re

from thai_ratios.reports.formulas import IF_KNOWN, NAME, WHERE_ZERO, WINDOW, Rulebook, alternatives, base_of, names_in
from thai_ratios.reports.wording import Words

WINDOWS = {
    "ytd": Words("year to date", "งวดสะสม"),
    "ttm": Words("last four quarters", "ย้อนหลัง 4 ไตรมาส"),
    "avg": Words("average", "เฉลี่ย"),
    "year_ago": Words("a year earlier", "ปีก่อน"),
    "separate": Words("separate statements", "งบการเงินเฉพาะกิจการ"),
}
BY_REGULATOR = {
    "bank": Words("Calculated by the Bank of Thailand's rules", "คำนวณตามเกณฑ์ ธปท."),
    "securities": Words("Calculated by the SEC's rules", "คำนวณตามเกณฑ์ ก.ล.ต."),
    "life_insurance": Words("Calculated by the Office of Insurance Commission's rules", "คำนวณตามเกณฑ์ คปภ."),
}
BY_ANY_REGULATOR = Words("Calculated by the regulator's rules", "คำนวณตามเกณฑ์ของหน่วยงานกำกับดูแล")
FROM_NOTES = Words("the amount in the notes", "ยอดตามหมายเหตุประกอบงบการเงิน")
ELSE = Words("; failing that, ", " หากไม่มีให้ใช้ ")
IF_NONE = Words("{value}, if {condition} is zero", "{value} เมื่อไม่มี{condition}")
OTHER_DEBT = Words(" + any other such debt", " + หนี้สินลักษณะเดียวกันอื่น (ถ้ามี)")
SIGNS = {" * ": " × ", " - ": " − "}


class FormulaWords:
    def __init__(self, rulebook: Rulebook, group: str, lang: str) -> None:
        self._rulebook = rulebook
        self._group = group
        self._lang = lang

    def _name(self, name: str) -> str:
        if base_of(name).startswith("reported_"):
            words = BY_REGULATOR.get(self._group, BY_ANY_REGULATOR).say(self._lang)
        else:
            # A dash inside a label would read as a minus.
            words = self._rulebook.name_of(name, in_formula=True).say(self._lang)
            words = words.replace(" - สุทธิ", "สุทธิ").replace(" - ", " ")
        windows: list[str] = []
        while match := WINDOW.fullmatch(name):
            windows.insert(0, WINDOWS[match[1]].say(self._lang) if match[1] in WINDOWS else match[1])
            name = match[2]
        return f"{words} ({Words(', ', ' ').say(self._lang).join(windows)})" if windows else words

    def _way(self, formula: str) -> str:
        if match := WHERE_ZERO.fullmatch(formula):
            return IF_NONE.say(self._lang, condition=self._name(match[1]), value=self._name(match[2]))
        for sign, printed in SIGNS.items():
            formula = formula.replace(sign, printed)
        return NAME.sub(lambda match: self._name(match[0]), formula)

    def of(self, formula: str) -> str:
        return ELSE.say(self._lang).join(map(self._way, alternatives(formula)))

    def _definition(self, formula: str) -> str:
        ways = []
        for way in alternatives(formula):
            required = " + ".join(part for part in way.split(" + ") if not IF_KNOWN.fullmatch(part))
            if self._rulebook.accounts.get(way, {}).get("statement") == "notes":
                ways.append(FROM_NOTES.say(self._lang))
            elif required and "ytd_" not in way:
                ways.append(self._way(required) + (OTHER_DEBT.say(self._lang) if required != way else ""))
            else:
                ways.append(self._way(re.sub(r"\b(ytd|ttm)_", "", IF_KNOWN.sub(r"\1", way))))
        return ELSE.say(self._lang).join(ways)

    def definitions(self, formulas: list[str]) -> list[str]:
        """What each sum in these formulas is made of, in the order of first use."""
        found: dict[str, str] = {}
        pending = [base_of(name) for formula in formulas for name in names_in(formula)]
        for name in pending:
            term = self._rulebook.terms.get(name) or self._rulebook.terms.get(f"ytd_{name}")
            if term and name not in found:
                found[name] = f"{self._name(name)} = {self._definition(term.text)}"
                pending += map(base_of, names_in(term.text))
        return list(found.values())
