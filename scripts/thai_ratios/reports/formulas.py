"""The formulas that a rulebook's models registered, and the names of what they read."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from thai_ratios.reports.lookup import Company, fetch
from thai_ratios.translations import Name
from thai_ratios.warehouse import sql_text

NAME = re.compile(r"\b(?!(?:case|when|then|else|end|coalesce|if_known)\b)[a-z][a-z0-9_]*")
WINDOW = re.compile(r"\b(?:sec_)?(ytd|qtr|ttm|avg|prev|year_ago|last_four|previous_four|separate)_(\w+)")
IF_KNOWN = re.compile(r"if_known\((\w+)\)")
WHERE_ZERO = re.compile(r"case when (\w+) = 0 then (\w+) end")
FOR_DEVELOPERS = re.compile(r"case when is_property_developer then (\w+) else 0 end")


@dataclass(frozen=True)
class Formula:
    kind: str
    text: str
    quarters_back: tuple[int, ...] = ()
    needs_positive_denominator: bool = False


def names_in(formula: str) -> list[str]:
    return list(dict.fromkeys(NAME.findall(formula)))


def alternatives(formula: str) -> list[str]:
    """The choices of a `coalesce`, in order. Any other formula is its only choice."""
    match = re.fullmatch(r"coalesce\((.*)\)", formula)
    return match[1].split(", ") if match else [formula]


def base_of(name: str) -> str:
    """`prev_ttm_earnings` is a window over a window over `earnings`."""
    match = WINDOW.fullmatch(name)
    return base_of(match[2]) if match else name


def readable(formula: str) -> str:
    """`prev_ttm_earnings` as `prev(ttm(earnings))`."""
    return WINDOW.sub(lambda match: f"{match[1]}({readable(match[2])})", formula)


class Rulebook:
    """One rulebook as it applies to one company."""

    def __init__(self, connection: DuckDBPyConnection, key: str, company: Company) -> None:
        self.key = key
        self.ratios: dict[str, Formula] = {}
        self.terms: dict[str, Formula] = {}
        self.derivations: dict[str, Formula] = {}
        for row in fetch(connection, f"select * from workings.int_formulas where rulebook = {sql_text(key)}"):
            if company.statement_type in row["statement_types"].split():
                text = FOR_DEVELOPERS.sub(r"\1" if company.is_property_developer else "0", row["formula"])
                formulas = {"ratio": self.ratios, "derived": self.derivations}.get(row["kind"], self.terms)
                formulas[row["name"]] = Formula(
                    row["kind"],
                    text.removesuffix(" + 0"),
                    tuple(map(int, row["quarters_back"].split())),
                    row["needs_positive_denominator"] == "true",
                )
        self.accounts = {row["account"]: row for row in fetch(connection, "select * from workings.accounts")}
        self.catalogue = {
            row["ratio"]: row
            for row in fetch(connection, f"select * from workings.ratio_names where rulebook = {sql_text(key)}")
        }
        self._term_names = {row["term"]: row for row in fetch(connection, "select * from workings.term_names")}

    def name_of(self, name: str, in_formula: bool = False) -> Name:
        """An account goes by its label in the statements, but in a formula by the rulebook's word, if it has one."""
        sources = [self._term_names, self.accounts] if in_formula else [self.accounts, self._term_names]
        for names in (*sources, self.catalogue):
            if row := names.get(base_of(name)):
                return Name(row["name_en"], row["name_th"])
        return Name(name, name)

    def in_window(self, window: str, name: str) -> str:
        """A flow's column in that window. Any other name is left as it is."""
        is_flow = f"{window}_{name}" in self.terms or self.accounts.get(name, {}).get("kind") == "flow"
        return f"{window}_{name}" if is_flow else name

    def part_of(self, whole: str) -> str | None:
        return next((account for account, row in self.accounts.items() if row["part_of"] == whole), None)

    def inputs_of(self, formulas: Iterable[str]) -> set[str]:
        """Every name that may stand behind these formulas, at any depth."""
        found: set[str] = set()
        pending = [name for formula in formulas for name in names_in(formula)]
        while pending:
            name = pending.pop()
            if name in found:
                continue
            found.add(name)
            if formula := self.terms.get(name) or self.ratios.get(name) or self.derivations.get(name):
                pending += names_in(formula.text)
            account = base_of(name)
            if account in self.accounts:
                is_flow = self.accounts[account]["kind"] == "flow"
                pending += [f"{window}_{account}" for window in ("ytd", "qtr", "ttm") if is_flow]
                pending += [account, self.part_of(account) or account]
        return found
