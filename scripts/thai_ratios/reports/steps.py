"""The tree that an explanation is made of."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from thai_ratios.reports.caveats import Caveat
from thai_ratios.reports.ledger import Source


@dataclass(frozen=True)
class Missing:
    """An amount that a null lacks. Those in `instead`, taken together, would do as well."""

    account: str
    name_en: str
    name_th: str
    basis: str
    period_end: date
    months: int | None
    reason: str
    derivation: str | None = None
    instead: tuple["Missing", ...] = ()


@dataclass(frozen=True)
class Step:
    """A value, and how it came about: `explain.how.<how>` is its translation, and `steps` are what it was made from.

    `months` is the length of a statement's flow. `missing` holds what keeps this value unknown, from any depth.
    """

    label: str
    name_en: str
    name_th: str
    basis: str
    period_end: date
    value: float | None
    how: str
    unit: str = "baht"
    months: int | None = None
    formula: str | None = None
    status: str | None = None
    steps: tuple["Step", ...] = ()
    sources: tuple[Source, ...] = ()
    missing: tuple[Missing, ...] = ()
    sign: int = field(default=1, compare=False)

    def walk(self) -> Iterator["Step"]:
        yield self
        for step in self.steps:
            yield from step.walk()


@dataclass(frozen=True)
class Explanation:
    """`family` is None for an SEC ratio outside the company's own group, which only a covenant would name.

    `as_of` and `first_reported` are the options that the warehouse was built with.
    """

    symbol: str
    company_name: str | None
    rulebook: str
    family: str | None
    ratio: str
    name_en: str
    name_th: str
    unit: str
    basis: str
    period_end: date
    formula: str
    needs_positive_denominator: bool
    value: float | None
    status: str
    steps: tuple[Step, ...]
    missing: tuple[Missing, ...]
    caveats: tuple[Caveat, ...] = ()
    as_of: date | None = None
    first_reported: bool = False
