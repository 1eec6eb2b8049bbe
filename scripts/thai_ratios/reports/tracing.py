"""Follows a ratio down to its statement lines.

Every value is read from the warehouse. Where the SQL has more than one way to a value, the way that it took is the
first whose inputs are known; for an unknown value, the way shown is the one that the company's reporting is nearest to.
"""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.reports.formulas import IF_KNOWN, WHERE_ZERO, Rulebook, alternatives, base_of, names_in, readable
from thai_ratios.reports.ledger import Ledger, Source, month_end, month_index
from thai_ratios.reports.lookup import Company
from thai_ratios.reports.steps import Missing, Step


def _all_known(steps: Iterable[Step]) -> bool:
    return all(step.value is not None or step.how == "counted_as_zero" for step in steps)


def lacking(steps: Iterable[Step]) -> tuple[Missing, ...]:
    return tuple(dict.fromkeys(missing for step in steps for missing in step.missing))


class Tracer:
    """Traces the ratios and terms that `names` lists, in any period of one company and basis."""

    def __init__(
        self, connection: DuckDBPyConnection, company: Company, rulebook: Rulebook, basis: str, names: Iterable[str]
    ) -> None:
        self._company = company
        self._rulebook = rulebook
        self._basis = basis
        names = list(names)
        # SET has amounts that share their name with a term, so a ratio's own formula is listed too.
        formulas = names + [rulebook.ratios[name].text for name in names if name in rulebook.ratios]
        self._ledger = Ledger(connection, company, rulebook, basis, rulebook.inputs_of(formulas))

    def ratio(self, name: str, month: int) -> Step:
        formula = self._rulebook.ratios[name].text
        if formula in self._rulebook.terms:
            formula = self._rulebook.terms[formula].text
        value, status = self._ledger.ratio(name, month)
        step = self._by_formula(name, month, value, formula)
        unit = self._rulebook.catalogue.get(name, {"unit": "percent"})["unit"]
        return replace(step, label=name, status=status, unit=unit)

    def trace(self, name: str, month: int) -> Step:
        if name in self._rulebook.terms:
            return self._term(name, month)
        if name in self._rulebook.ratios:
            return self.ratio(name, month)
        if name == "market_cap":
            return self._market_cap(month)
        if name in self._rulebook.accounts:
            return self._line(name, self._basis, month, 0)
        window, account = name.split("_", 1)
        return {"ytd": self._ytd, "qtr": self._qtr, "ttm": self._ttm}[window](account, month)

    def _step(
        self, name: str, month: int, value: float | None, how: str, steps: Iterable[Step] = (), **details: Any
    ) -> Step:
        steps = tuple(steps)
        details = {"basis": self._basis, "missing": lacking(steps) if value is None else (), **details}
        name_en, name_th = self._rulebook.name_of(name)
        return Step(
            readable(name), name_en, name_th, period_end=month_end(month), value=value, how=how, steps=steps, **details
        )

    def _operands(self, formula: str, month: int) -> list[Step]:
        optional = IF_KNOWN.findall(formula)
        steps = []
        for name in names_in(formula):
            step = self.trace(name, month)
            if step.value is None and name in optional:
                if self._ledger.is_doubted_in_window(base_of(name), month):
                    step = replace(step, missing=tuple(replace(lack, reason="doubted") for lack in step.missing))
                else:
                    step = replace(step, how="counted_as_zero", steps=(), missing=())
            steps.append(step)
        if (condition := WHERE_ZERO.fullmatch(formula)) and self.trace(condition[1], month).value:
            return [replace(steps[0], how="rules_out")]
        return steps

    def _by_formula(self, name: str, month: int, value: float | None, formula: str) -> Step:
        ways: list[list[Step]] = []
        for way in alternatives(formula):
            ways.append(self._operands(way, month))
            if _all_known(ways[-1]):
                break
        step = self._step(name, month, value, "formula", sum(ways, []), formula=readable(formula))
        if value is None and len(ways) > 1:
            instead = lacking(ways[-1])
            return replace(step, missing=tuple(replace(lack, instead=instead) for lack in lacking(ways[0])))
        return step

    def _term(self, name: str, month: int) -> Step:
        formula, value = self._rulebook.terms[name], self._ledger.term(name, month)
        if formula.kind == "separate":
            return self._line(formula.text, "separate", month, 0)
        if name.startswith("year_ago_ytd_") and self._is_unlike_a_year_ago(month):
            step = self._step(name, month, value, "unlike_periods")
            account, elapsed = base_of(name), self._ledger.years.elapsed(month)
            earlier = self._unknown(replace(step, label=account, period_end=month_end(month - 12), months=elapsed))
            return replace(step, missing=earlier.missing)
        if formula.kind == "window":
            steps = [self.trace(formula.text, month - 3 * quarters) for quarters in formula.quarters_back]
            return self._step(name, month, value, name.removesuffix(f"_{formula.text}"), steps)
        if formula.kind == "term":
            return self._by_formula(name, month, value, formula.text)
        usual = self.trace(formula.text, month)
        if usual.value is not None or not self._ledger.lacks_year_ago(month):
            return usual
        if formula.kind == "closing":
            return self._step(name, month, value, "closing", [self.trace(base_of(name), month)])
        total = self._rulebook.terms.get(formula.text, formula).text
        steps = []
        for account in map(base_of, names_in(total)):
            trailing = self._ttm(account, month)
            steps.append(trailing if trailing.value is not None else self._ytd(account, month))
        shown = readable(total) if total != formula.text else None
        return self._step(name, month, value, "annualised", steps, formula=shown)

    def _is_unlike_a_year_ago(self, month: int) -> bool:
        return self._ledger.years.elapsed(month) != self._ledger.years.elapsed(month - 12)

    def _window(self, name: str, month: int, how: str, steps: list[Step]) -> Step:
        return self._step(name, month, self._ledger.term(name, month), how, steps)

    def _reported(self, window: str, account: str, month: int, months: int) -> Step:
        return replace(self._line(account, self._basis, month, months), label=f"{window}({account})")

    def _ytd(self, account: str, month: int) -> Step:
        elapsed = self._ledger.years.elapsed(month)
        cumulative = self._reported("ytd", account, month, elapsed)
        quarter = self._reported("qtr", account, month, 3)
        if cumulative.value is not None or elapsed <= 3:
            return cumulative
        is_quarterly = cumulative.how == "no_statement" and quarter.how != "no_statement"
        if quarter.value is None and not is_quarterly:
            return cumulative
        earlier = self._ytd(account, month - 3)
        steps = [quarter, *(earlier.steps if earlier.how == "ytd_from_quarter" else [earlier])]
        return self._window(f"ytd_{account}", month, "ytd_from_quarter", steps)

    def _qtr(self, account: str, month: int) -> Step:
        quarter = self._reported("qtr", account, month, 3)
        if quarter.value is not None or self._ledger.years.elapsed(month) <= 3:
            return quarter
        steps = [self._ytd(account, month), self._ytd(account, month - 3)]
        if all(step.value is None for step in steps) or quarter.missing[0] in lacking(steps):
            return quarter
        return self._window(f"qtr_{account}", month, "qtr_from_ytd", steps)

    def _ttm(self, account: str, month: int) -> Step:
        name, elapsed = f"ttm_{account}", self._ledger.years.elapsed(month)
        reported = self._reported("ttm", account, month, 12)
        if reported.value is not None:
            return reported
        form = self._ledger.ttm_form(month)
        if form == "quarters":
            return self._window(name, month, "ttm_across_years", self._last_quarters(account, month))
        months = [month] if form == "ytd" else [month, month - elapsed, month - 12]
        cumulative = [self._ytd(account, earlier) for earlier in months]
        if not _all_known(cumulative):
            quarters = self._last_quarters(account, month)
            if len(lacking(quarters)) < len(lacking(cumulative)):
                return self._window(name, month, "ttm_from_quarters", quarters)
        if form == "ytd":
            return replace(cumulative[0], label=readable(name))
        return self._window(name, month, "ttm_from_ytd", cumulative)

    def _last_quarters(self, account: str, month: int) -> list[Step]:
        return [self._qtr(account, month - back) for back in (0, 3, 6, 9)]

    def _market_cap(self, month: int) -> Step:
        value, dated = self._ledger.term("market_cap", month), self._ledger.market_cap_date(month)
        sources = self._ledger.market_cap_sources(dated) if dated else []
        how = "market_cap" if value is not None else "doubted" if sources else "no_market_cap"
        step = self._step("market_cap", month, value, how, sources=tuple(sources))
        return replace(step, period_end=dated) if dated and value is not None else self._unknown(step)

    def newest_market_cap(self, value: float | None, dated: date) -> Step:
        how, sources = "doubted" if value is None else "newest_market_cap", self._ledger.market_cap_sources(dated)
        step = replace(
            self._step("market_cap", month_index(dated), value, how, sources=tuple(sources)), period_end=dated
        )
        return self._unknown(step) if value is None else step

    def _unknown(self, step: Step) -> Step:
        derivation = self._rulebook.derivations.get(step.label)
        hint = derivation.text if derivation and step.how != "doubted" and "case" not in derivation.text else None
        lack = Missing(step.label, step.name_en, step.name_th, step.basis, step.period_end, step.months, step.how, hint)
        return replace(step, missing=(lack,))

    def _used(self, account: str, place: tuple[str, int, int]) -> list[Source]:
        return [source for source in self._ledger.sources(account, *place) if source.outcome == "used"]

    def _line(self, account: str, basis: str, month: int, months: int) -> Step:
        """An account in one statement: given, filled by an absent-line rule, derived, or unknown."""
        place, rules = (basis, month, months), self._rulebook.accounts[account]
        value = self._ledger.amount(account, *place)
        sources = [source for source in self._ledger.sources(account, *place) if source.source_file]
        unit = "percent" if rules["kind"] == "percent" else "baht"
        step = self._step(
            account, month, value, "given", basis=basis, months=months or None, unit=unit, sources=tuple(sources)
        )
        if value is None:
            if self._ledger.is_doubted(account, *place):
                how = "doubted"
            elif rules["statement"] == "notes":
                how = "no_notes"
            elif account == "loans_gross" and self._ledger.has_only_net_loans(month):
                how = "net_loans"
            elif not self._ledger.has_statement(rules["statement"], *place):
                how = "no_statement"
            else:
                how = "not_complete" if rules["when_absent"] == "zero_if_complete" else "not_given"
            return self._unknown(replace(step, how=how))

        part = self._rulebook.part_of(account)
        given_part = (self._line(part, *place),) if part and self._used(part, place) else ()
        if used := self._used(account, place):
            # An account that is part of this one is added to its printed parts.
            printed = dict.fromkeys((source.part, source.amount or 0) for source in used)
            if all(source.part for source in used) and abs(sum(amount for _, amount in printed) - value) > 0.01:
                return replace(step, how="parts" if given_part else "given", steps=given_part)
            return replace(step, how="parts" if len(printed) > 1 else "given")
        if given_part:
            return replace(step, how="from_part", steps=given_part)
        if rules["when_absent"] == "unknown":
            return self._derived(step, place)
        has_no_minority = basis != "consolidated" or self._company.statement_type == "fund"
        if account in self._rulebook.derivations and has_no_minority:
            return replace(step, how="no_minority")
        return replace(step, how="zero_if_absent" if rules["when_absent"] == "zero" else "zero_if_complete")

    def _derived(self, step: Step, place: tuple[str, int, int]) -> Step:
        derivations = self._rulebook.derivations

        def was_known_first(name: str) -> bool:
            follows_this = name in derivations and step.label in names_in(derivations[name].text)
            return self._ledger.amount(name, *place) is not None and (bool(self._used(name, place)) or not follows_this)

        for way in alternatives(derivations[step.label].text):
            if all(map(was_known_first, names_in(way))):
                steps = tuple(self._line(name, *place) for name in names_in(way))
                return replace(step, how="derived", formula=way, steps=steps)
        return replace(step, how="derived")
