"""What a blank lacks, by the warehouse's rows of what it rests on: statements, and single figures.

Where there are several ways to a value, the one that leaves the least to type is taken: a filing costs one command.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from thai_ratios.missing.holdings import Holdings, Quarter
from thai_ratios.reports.fiscal_years import usual_ttm_form
from thai_ratios.reports.formula_text import base_of
from thai_ratios.reports.formulas import Formula, Rulebook, Term

# A filing seldom prints these on the face of its statements, so to fetch it is not enough.
FROM_THE_NOTES = frozenset({"loans_gross", "loan_allowance"})
# Any other lender has no such figure to type.
ONLY_OF_BANKS = frozenset({"reported_npl_pct"})


class Lack(NamedTuple):
    kind: Literal["statement", "figure", "later_figure", "market_cap", "no_way"]
    """A `later_figure` is asked for only once its statement has come."""
    name: str = ""
    """A statement or an account."""
    basis: str = ""
    month: int = 0
    months: int = 0
    is_doubted: bool = False


Lacks = frozenset[Lack]
NOTHING: Lacks = frozenset()
NO_WAY: Lacks = frozenset({Lack("no_way")})


class Formulas:
    """A rulebook for one kind of company, with what is asked of it again and again."""

    def __init__(self, rulebook: Rulebook, is_bank: bool) -> None:
        self.rulebook = rulebook
        self.never_asked = frozenset() if is_bank else ONLY_OF_BANKS
        self._named = rulebook.ratios | rulebook.terms
        self.uses = Counter(name for ratio in rulebook.ratios.values() for name in self._accounts_behind(ratio))
        self.known_if_complete: dict[str, set[str]] = {}
        for account, row in rulebook.accounts.items():
            if row["when_absent"] == "zero_if_complete":
                self.known_if_complete.setdefault(row["statement"], set()).add(account)

    def _accounts_behind(self, formula: Formula) -> set[str]:
        found = set()
        for name in formula.names:
            account = base_of(name)
            own = {account, self.rulebook.part_of(account) or account}
            found |= self._accounts_behind(self._named[name]) if name in self._named else own
        return found


def quarter_at(held: Holdings, basis: str, month: int) -> Quarter:
    """A month outside the company's calendar is placed by the nearest year end inside it."""
    if quarter := held.quarters.get((basis, month)):
        return quarter
    places = [(abs(at - month), at, quarter) for (_, at), quarter in held.quarters.items()]
    year_end = 0
    if places:
        _, at, nearest = min(places)
        year_end = at if nearest.is_year_end and month > at else at - nearest.elapsed
    elapsed = (month - year_end - 1) % 12 + 1
    return Quarter(elapsed, elapsed == 12, usual_ttm_form(elapsed))


class LackFinder:
    """One company, basis and rulebook."""

    def __init__(self, formulas: Formulas, held: Holdings, basis: str, or_typed: bool) -> None:
        self._or_typed = or_typed
        self._formulas = formulas
        self.rulebook = formulas.rulebook
        self._held = held
        self._basis = basis
        self._lacks: dict[tuple[str, int], Lacks] = {}
        self._quarters: dict[int, Quarter] = {}

    def of(self, formula: Formula, month: int) -> Lacks:
        ways = [self._terms(choice, month) for choice in formula.choices] or [NOTHING]
        return ways[0] if len(ways) == 1 else self._least(ways)

    def _terms(self, terms: Sequence[Term], month: int) -> Lacks:
        lacks = NOTHING
        for term in terms:
            at = month - term.months_back
            if term.role == "must_be_zero" and (self._basis, at, term.name) in self._held.non_zero:
                return NO_WAY
            if term.window:
                lacks |= self._line(term.name, self._basis, at, term.months)
            elif term.role != "optional":
                lacks |= self._name(term.name, at)
            elif self._held.doubts:
                lacks |= {lack for lack in self._name(term.name, at) if lack.is_doubted}
        return lacks

    def _least(self, ways: list[Lacks]) -> Lacks:
        def cost(lacks: Lacks) -> tuple[bool, int, int, int]:
            figures = [lack.name for lack in lacks if lack.kind in ("figure", "later_figure")]
            filings = {lack.month for lack in lacks if lack.kind == "statement"}
            # Of two figures, the one that other ratios need too is as good as free.
            return lacks >= NO_WAY, len(figures), len(filings), -sum(self._formulas.uses[name] for name in figures)

        return min(ways, key=cost)

    def _quarter(self, month: int) -> Quarter:
        if month not in self._quarters:
            self._quarters[month] = quarter_at(self._held, self._basis, month)
        return self._quarters[month]

    def _name(self, name: str, month: int) -> Lacks:
        lacks = self._lacks.get((name, month))
        if lacks is None:
            lacks = self._lacks[name, month] = self._look_up(name, month)
        return lacks

    def _look_up(self, name: str, month: int) -> Lacks:
        if name in self.rulebook.accounts:
            lacks = self._line(name, self._basis, month, 0)
            return NO_WAY if lacks and name in self._formulas.never_asked else lacks
        if name in self._held.windows.get((self._basis, month), ()):
            return NOTHING
        if name in self.rulebook.terms:
            return self._term(name, month)
        if name in self.rulebook.ratios:
            return self.of(self.rulebook.ratios[name], month)
        if name == "market_cap":
            return NOTHING if self._quarter(month).has_market_cap else frozenset({Lack("market_cap", month=month)})
        # The window is unknown, so a way to it that lacks nothing is one that its fiscal year rules out.
        ways = [self._terms(terms, month) or NO_WAY for terms in self._forms_to_ask_for(name, month)]
        return ways[0] if len(ways) == 1 else self._least(ways)

    def _term(self, name: str, month: int) -> Lacks:
        term = self.rulebook.terms[name]
        if term.kind == "separate":
            return self._line(term.text, "separate", month, 0)
        if term.kind in ("term", "window"):
            return self.of(term, month)
        usual, fallback = term.choices
        lacks = self._terms(usual, month)
        if not lacks or not self._quarter(month).lacks_year_ago:
            return lacks
        return self._terms([each for each in fallback if self._name(each.unless_known or each.name, month)], month)

    def _has(self, account: str, month: int, months: int) -> bool:
        """Whether there is a statement for this account. One that a typed figure began would read as mostly zeros."""
        statement = self.rulebook.accounts[account]["statement"]
        return f"has_{statement}" in self._held.known.get((self._basis, month, months), ())

    def _forms_to_ask_for(self, name: str, month: int) -> list[tuple[Term, ...]]:
        """Of a window's forms, those that the company's way of reporting makes worth asking for."""
        window, account = name.split("_", 1)
        quarter = self._quarter(month)
        forms = [form.terms for form in self.rulebook.forms(name, quarter.elapsed, quarter.ttm_form)]
        if len(forms) == 1:
            return forms
        if window == "ytd":
            for terms, longer in pairwise(forms):
                at = month - terms[-1].months_back
                if name in self._held.windows.get((self._basis, at), ()):
                    return [terms[:-1]]
                if self._has(account, at, terms[-1].months) or not self._has(account, at, longer[-2].months):
                    return [terms]
            return forms[-1:]
        if window == "qtr":
            statement = self.rulebook.accounts[account]["statement"]
            # An interim filing prints its three months' profit. A year's does not, nor does any cash flow statement.
            is_printed = statement == "income_statement" and not quarter.is_year_end
            is_to_come = is_printed and not self._is_whole(statement, self._basis, month, quarter.elapsed)
            return forms[:1] if is_to_come or self._has(account, month, 3) else forms[-1:]
        is_quarterly = self._has(account, month, 3) and self._has(account, month - quarter.elapsed, 3)
        return forms[1:] if is_quarterly else forms[1:2]

    def _is_whole(self, statement: str, basis: str, month: int, months: int) -> bool:
        """Whether the filing would add nothing: it has been read, or the statement is marked complete."""
        place = (basis, month, months)
        if (*place, statement) in self._held.filed:
            return True
        unknown = self._formulas.known_if_complete[statement].difference(self._held.known.get(place, ()))
        return unknown <= self._held.doubts.get(place, frozenset())

    def _line(self, account: str, basis: str, month: int, months: int) -> Lacks:
        place, statement = (basis, month, months), self.rulebook.accounts[account]["statement"]
        if account in self._held.known.get(place, ()):
            return NOTHING
        figure = Lack("figure", account, *place, is_doubted=account in self._held.doubts.get(place, ()))
        if statement == "notes" or figure.is_doubted:
            return frozenset({figure})
        whole = Lack("statement", statement, *place)
        if not self._has(account, month, months):
            if not self._could_be_filed(month, months):
                return NO_WAY
            return frozenset({whole, figure._replace(kind="later_figure")} if account in FROM_THE_NOTES else {whole})
        if account in FROM_THE_NOTES or self._or_typed or self._is_whole(statement, *place):
            return frozenset({figure._replace(name=self._one_of_pair(account, place))})
        return frozenset({whole})

    def _could_be_filed(self, month: int, months: int) -> bool:
        """A year of ten months begins with one month, not three, and the quarters before it end in other months."""
        later = [(at, quarter) for (_, at), quarter in self._held.quarters.items() if at >= month]
        if not later:
            return True
        at, quarter = min(later)
        year_begins = at - quarter.elapsed
        if month <= year_begins:
            return (year_begins - month) % 3 == 0
        return (at - month) % 3 == 0 and months <= month - year_begins

    def _one_of_pair(self, account: str, place: tuple[str, int, int]) -> str:
        """Of two totals that are derived from each other, always the same one, so that only one is asked for."""
        derivations, known = self.rulebook.derivations, self._held.known[place]
        for terms in derivations[account].choices if account in derivations else ():
            match [term.name for term in terms if term.name not in known]:
                case [other] if other in derivations and account in derivations[other].names:
                    return account if other in self._held.doubts.get(place, ()) else max(account, other)
        return account
