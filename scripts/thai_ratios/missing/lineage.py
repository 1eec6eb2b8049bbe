"""Walks a blank down the warehouse's own record of the formulas, to the statements and figures that it lacks.

Where a formula has alternatives, the one that leaves the least to type is taken: a filing costs one command.
"""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import Literal, NamedTuple

from thai_ratios.missing.holdings import Holdings, Quarter
from thai_ratios.reports.formulas import IF_KNOWN, WHERE_ZERO, Rulebook, alternatives, base_of, names_in

# A filing seldom prints these on the face of its statements, so to fetch it is not enough.
FROM_THE_NOTES = frozenset({"loans_gross", "loan_allowance"})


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


class Way(NamedTuple):
    """One alternative of a formula."""

    required: tuple[str, ...]
    optional: tuple[str, ...]
    needs_zero: str | None


@cache
def _ways(formula: str) -> tuple[Way, ...]:
    ways = []
    for text in alternatives(formula):
        optional, condition = IF_KNOWN.findall(text), WHERE_ZERO.fullmatch(text)
        required = [name for name in names_in(text) if name not in optional]
        ways.append(Way(tuple(required), tuple(optional), condition[1] if condition else None))
    return tuple(ways)


class Formulas:
    """A rulebook for one kind of company, with what the walk asks of it again and again."""

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.uses = Counter(name for ratio in rulebook.ratios.values() for name in rulebook.inputs_of([ratio.text]))
        self.known_if_complete: dict[str, set[str]] = {}
        for account, row in rulebook.accounts.items():
            if row["when_absent"] == "zero_if_complete":
                self.known_if_complete.setdefault(row["statement"], set()).add(account)


def _all(parts: Iterable[Lacks]) -> Lacks:
    return NOTHING.union(*parts)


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
    return Quarter(elapsed, elapsed == 12, "ytd" if elapsed == 12 else "cumulative")


class Walk:
    """One company, basis and rulebook."""

    def __init__(self, formulas: Formulas, held: Holdings, basis: str, or_typed: bool) -> None:
        self._or_typed = or_typed
        self._formulas = formulas
        self._rulebook = formulas.rulebook
        self._held = held
        self._basis = basis
        self._lacks: dict[tuple[str, int], Lacks] = {}
        self._quarters: dict[int, Quarter] = {}

    def ratio(self, name: str, month: int) -> Lacks:
        return self._formula(self._rulebook.ratios[name].text, month)

    def covenant(self, formula: str, month: int) -> Lacks:
        """A bond's own formula, which takes its flows as `ttm`."""
        accounts, terms = self._rulebook.accounts, self._rulebook.terms
        return _all(
            self._name(f"ttm_{name}", month)
            if f"ttm_{name}" in terms or accounts.get(name, {}).get("kind") == "flow"
            else self._name(name, month)
            for name in names_in(formula)
        )

    def _formula(self, text: str, month: int) -> Lacks:
        ways = _ways(text)
        return self._way(ways[0], month) if len(ways) == 1 else self._least([self._way(way, month) for way in ways])

    def _way(self, way: Way, month: int) -> Lacks:
        if way.needs_zero and (self._basis, month, way.needs_zero) in self._held.non_zero:
            return NO_WAY
        lacks = _all([self._name(name, month) for name in way.required])
        if way.optional and self._held.doubts:
            lacks |= {lack for name in way.optional for lack in self._name(name, month) if lack.is_doubted}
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
        if name in self._rulebook.accounts:
            return self._line(name, self._basis, month, 0)
        if name in self._held.windows.get((self._basis, month), ()):
            return NOTHING
        if name in self._rulebook.terms:
            return self._term(name, month)
        if name in self._rulebook.ratios:
            return self.ratio(name, month)
        if name == "market_cap":
            return NOTHING if self._quarter(month).has_market_cap else frozenset({Lack("market_cap", month=month)})
        window, account = name.split("_", 1)
        # The window is unknown, so a way to it that lacks nothing is one that its fiscal year rules out.
        return {"ytd": self._ytd, "qtr": self._qtr, "ttm": self._ttm}[window](account, month) or NO_WAY

    def _term(self, name: str, month: int) -> Lacks:
        term = self._rulebook.terms[name]
        if term.kind == "separate":
            return self._line(term.text, "separate", month, 0)
        if term.kind == "window":
            return _all([self._name(term.text, month - 3 * quarters) for quarters in term.quarters_back])
        usual = self._formula(term.text, month)
        if term.kind == "term" or not usual or not self._quarter(month).lacks_year_ago:
            return usual
        if term.kind == "closing":
            return self._name(base_of(name), month)
        trailing = names_in(self._rulebook.terms.get(term.text, term).text)
        return _all(self._name(f"ytd_{base_of(flow)}", month) for flow in trailing if self._name(flow, month))

    def _has(self, account: str, month: int, months: int) -> bool:
        """Whether there is a statement for this account. One that a typed figure began would read as mostly zeros."""
        statement = self._rulebook.accounts[account]["statement"]
        return f"has_{statement}" in self._held.known.get((self._basis, month, months), ())

    def _ytd(self, account: str, month: int) -> Lacks:
        elapsed = self._quarter(month).elapsed
        cumulative = self._line(account, self._basis, month, elapsed)
        if elapsed <= 3 or self._has(account, month, elapsed) or not self._has(account, month, 3):
            return cumulative
        return self._line(account, self._basis, month, 3) | self._name(f"ytd_{account}", month - 3)

    def _qtr(self, account: str, month: int) -> Lacks:
        quarter, reported = self._quarter(month), self._line(account, self._basis, month, 3)
        if quarter.elapsed <= 3 or self._has(account, month, 3):
            return reported
        statement = self._rulebook.accounts[account]["statement"]
        # An interim filing prints its three months' profit, but a year's does not, nor does any cash flow statement.
        is_printed = statement == "income_statement" and not quarter.is_year_end
        if is_printed and not self._is_whole(statement, self._basis, month, quarter.elapsed):
            return reported
        return self._name(f"ytd_{account}", month) | self._name(f"ytd_{account}", month - 3)

    def _ttm(self, account: str, month: int) -> Lacks:
        quarter = self._quarter(month)
        last_year_end = month - quarter.elapsed
        ways = {"ytd": [[month]], "cumulative": [[month, last_year_end, month - 12]]}.get(quarter.ttm_form, [])
        lacks = [_all([self._name(f"ytd_{account}", at) for at in way]) or NO_WAY for way in ways]
        if not lacks or (self._has(account, month, 3) and self._has(account, last_year_end, 3)):
            lacks.append(_all([self._name(f"qtr_{account}", month - back) for back in (0, 3, 6, 9)]) or NO_WAY)
        return lacks[0] if len(lacks) == 1 else self._least(lacks)

    def _is_whole(self, statement: str, basis: str, month: int, months: int) -> bool:
        """Whether the filing would add nothing: it has been read, or the statement is marked complete."""
        place = (basis, month, months)
        if (*place, statement) in self._held.filed:
            return True
        unknown = self._formulas.known_if_complete[statement].difference(self._held.known.get(place, ()))
        return unknown <= self._held.doubts.get(place, frozenset())

    def _line(self, account: str, basis: str, month: int, months: int) -> Lacks:
        place, statement = (basis, month, months), self._rulebook.accounts[account]["statement"]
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
        derivations, known = self._rulebook.derivations, self._held.known[place]
        for way in _ways(derivations[account].text) if account in derivations else ():
            match [name for name in way.required if name not in known]:
                case [other] if other in derivations and account in names_in(derivations[other].text):
                    return account if other in self._held.doubts.get(place, ()) else max(account, other)
        return account
