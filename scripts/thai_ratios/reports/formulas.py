"""The rows in which the warehouse says what each formula and window is made of."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.formula_text import FOR_DEVELOPERS, base_of
from thai_ratios.reports.lookup import Company, Row, fetch, ratio_names
from thai_ratios.translations import Name

# The window whose name a reported figure goes by.
REPORTED_AS = {"cumulative": "ytd", "three_months": "qtr", "twelve_months": "ttm"}
COVENANT_PREFIX = "covenant "


class Term(NamedTuple):
    """`role` is `required`, `optional` or `must_be_zero`. A reported flow has its `months`, and its `window`."""

    name: str
    sign: int = 1
    months_back: int = 0
    role: str = "required"
    unless_known: str | None = None
    months: int = 0
    window: str | None = None


class Form(NamedTuple):
    """One way to a window over a flow."""

    number: int
    name: str
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Formula:
    """It takes the first of its `choices` whose terms are known."""

    kind: str
    text: str
    choices: tuple[tuple[Term, ...], ...]
    needs_positive_denominator: bool = False

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(term.name for choice in self.choices for term in choice))


def _choices(rows: list[Row]) -> tuple[tuple[Term, ...], ...]:
    """A term on both sides of a ratio is listed once."""
    choices: dict[int, dict[tuple[str, int], Term]] = {}
    for row in rows:
        term = Term(row["term"], row["sign"], row["months_back"], row["role"], row["unless_known"])
        choices.setdefault(row["choice"], {}).setdefault((term.name, term.months_back), term)
    return tuple(tuple(terms.values()) for terms in choices.values())


def _formulas(connection: DuckDBPyConnection, key: str, company: Company) -> Iterator[tuple[str, Formula]]:
    terms: dict[tuple[str, str], list[Row]] = {}
    for row in fetch(connection, workings.formula_terms(key, company.statement_type)):
        if row["only_if"] is None or getattr(company, row["only_if"]):
            terms.setdefault((row["kind"], row["name"]), []).append(row)
    for row in fetch(connection, workings.formulas(key, company.statement_type)):
        text = FOR_DEVELOPERS.sub(r"\1" if company.is_property_developer else "0", row["formula"])
        choices = _choices(terms.get((row["kind"], row["name"]), []))
        yield row["name"], Formula(row["kind"], text.removesuffix(" + 0"), choices, row["is_positive_only"])


class Rulebook:
    """One rulebook as it applies to one kind of company. `covenants` are bonds' own formulas, by their text."""

    def __init__(self, connection: DuckDBPyConnection, key: str, company: Company) -> None:
        self.key = key
        self.ratios: dict[str, Formula] = {}
        self.terms: dict[str, Formula] = {}
        self.derivations: dict[str, Formula] = {}
        self.covenants: dict[str, Formula] = {}
        for name, formula in _formulas(connection, key, company):
            {"ratio": self.ratios, "derived": self.derivations}.get(formula.kind, self.terms)[name] = formula
        # A covenant's own formula is among the user's own, and may have any rulebook's sums.
        for name, formula in _formulas(connection, "own", company) if key == "sec" else ():
            if name.startswith(COVENANT_PREFIX):
                self.covenants[name.removeprefix(COVENANT_PREFIX)] = formula
            elif formula.kind in ("term", "window"):
                self.terms.setdefault(name, formula)
        self.accounts = {row["account"]: row for row in fetch(connection, workings.ACCOUNTS)}
        self.catalogue = {
            ratio: row for (rulebook, ratio), row in ratio_names(connection, company).items() if rulebook == key
        }
        self._term_names = {row["term"]: row for row in fetch(connection, workings.TERM_NAMES)}
        self._form_rows = fetch(connection, workings.WINDOW_FORMS)
        self.forms = cache(self._forms)

    def _forms(self, name: str, elapsed: int, ttm_form: str) -> list[Form]:
        """The forms that a window such as `ttm_ebit` may take, at that point of a fiscal year."""
        window, account = name.split("_", 1)

        def term(row: Row) -> Term:
            back = elapsed if row["months_back"] is None else row["months_back"]
            if row["term"] not in REPORTED_AS:
                return Term(f"{row['term']}_{account}", row["sign"], back)
            months = row["months"] or elapsed - back
            return Term(account, row["sign"], back, months=months, window=REPORTED_AS[row["term"]])

        rows = [
            row
            for row in self._form_rows
            if row["window_name"] == window and elapsed > row["elapsed_over"] and row["ttm_form"] in (None, ttm_form)
        ]
        if self.accounts[account]["unit"] == "baht_per_share":
            rows = [row for row in rows if row["form_name"] == "reported"]
        forms = groupby(rows, itemgetter("form", "form_name"))
        return [Form(number, form_name, tuple(map(term, terms))) for (number, form_name), terms in forms]

    def of_covenant(self, covenant: Row) -> Formula:
        """`covenant` is a row of marts.sec_covenants."""
        return self.ratios[covenant["ratio"]] if covenant["ratio"] else self.covenants[covenant["formula"]]

    def name_of(self, name: str, in_formula: bool = False) -> Name:
        """An account goes by its label in the statements, but in a formula by the rulebook's word, if it has one."""
        sources = [self._term_names, self.accounts] if in_formula else [self.accounts, self._term_names]
        for names in (*sources, self.catalogue):
            if row := names.get(base_of(name)):
                return Name(row["name_en"], row["name_th"])
        return Name(name, name)

    def part_of(self, whole: str) -> str | None:
        return next((account for account, row in self.accounts.items() if row["part_of"] == whole), None)
