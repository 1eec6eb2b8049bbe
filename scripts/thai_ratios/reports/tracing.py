"""Turns the warehouse's rows of what a value rests on into the steps of an explanation. It computes no value."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import pairwise
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.reports.formula_text import alternatives, base_of, readable
from thai_ratios.reports.formulas import Form, Formula, Rulebook, Term
from thai_ratios.reports.ledger import Ledger, Source, month_end, month_index
from thai_ratios.reports.lookup import Company
from thai_ratios.reports.steps import Missing, Step


def _all_known(steps: Iterable[Step]) -> bool:
    return all(step.value is not None or step.how == "counted_as_zero" for step in steps)


def lacking(steps: Iterable[Step]) -> tuple[Missing, ...]:
    return tuple(dict.fromkeys(missing for step in steps for missing in step.missing))


class Tracer:
    """Traces ratios and terms in any period of one company and basis."""

    def __init__(self, connection: DuckDBPyConnection, company: Company, rulebook: Rulebook, basis: str) -> None:
        self._company = company
        self._rulebook = rulebook
        self._basis = basis
        self._ledger = Ledger(connection, company, rulebook.key, basis)
        self.trace = cache(self._trace)

    def ratio(self, name: str, month: int) -> Step:
        formula = self._rulebook.ratios[name]
        value, status = self._ledger.ratio(name, month)
        # An amount is shown as the sum that it names.
        step = self._by_formula(name, month, value, self._rulebook.terms.get(formula.text, formula))
        unit = self._rulebook.catalogue.get(name, {"unit": "percent"})["unit"]
        return replace(step, label=name, status=status, unit=unit)

    def _trace(self, name: str, month: int) -> Step:
        if name in self._rulebook.terms:
            return self._term(name, month)
        if name in self._rulebook.ratios:
            return self.ratio(name, month)
        if name == "market_cap":
            return self._market_cap(month)
        if name in self._rulebook.accounts:
            return self._line(name, self._basis, month, 0)
        return self._flow_window(name, month)

    def _step(
        self, name: str, month: int, value: float | None, how: str, steps: Iterable[Step] = (), **details: Any
    ) -> Step:
        steps = tuple(steps)
        details = {"basis": self._basis, "missing": lacking(steps) if value is None else (), **details}
        name_en, name_th = self._rulebook.name_of(name)
        return Step(
            readable(name), name_en, name_th, period_end=month_end(month), value=value, how=how, steps=steps, **details
        )

    def _operand(self, term: Term, month: int) -> Step:
        month -= term.months_back
        if term.window:
            step = replace(self._line(term.name, self._basis, month, term.months), label=f"{term.window}({term.name})")
        else:
            step = self.trace(term.name, month)
        if step.value is None and term.role == "optional":
            if self._ledger.is_doubted_in_window(base_of(term.name), month):
                step = replace(step, missing=tuple(replace(lack, reason="doubted") for lack in step.missing))
            else:
                step = replace(step, how="counted_as_zero", steps=(), missing=())
        return replace(
            step, sign=term.sign, how="rules_out" if term.role == "must_be_zero" and step.value else step.how
        )

    def operands(self, terms: Sequence[Term], month: int) -> list[Step]:
        steps = [self._operand(term, month) for term in terms]
        return [step for step in steps if step.how == "rules_out"] or steps

    def _by_formula(self, name: str, month: int, value: float | None, formula: Formula) -> Step:
        tried: list[list[Step]] = []
        for choice in formula.choices:
            tried.append(self.operands(choice, month))
            if _all_known(tried[-1]):
                break
        step = self._step(name, month, value, "formula", sum(tried, []), formula=readable(formula.text))
        if value is None and len(tried) > 1:
            instead = lacking(tried[-1])
            return replace(step, missing=tuple(replace(lack, instead=instead) for lack in lacking(tried[0])))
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
        if formula.kind == "term":
            return self._by_formula(name, month, value, formula)
        usual = self.operands(formula.choices[0], month)
        if formula.kind == "window":
            return self._step(name, month, value, name.removesuffix(f"_{formula.text}"), usual)
        if usual[0].value is not None or not self._ledger.lacks_year_ago(month):
            return usual[0]
        # The SEC's fallback on the latest period.
        terms = [
            term._replace(name=term.unless_known)
            if term.unless_known and self._ledger.term(term.unless_known, month) is not None
            else term
            for term in formula.choices[1]
        ]
        total = self._rulebook.terms.get(formula.text)
        shown = readable(total.text) if total and total.kind == "term" else None
        return self._step(name, month, value, formula.kind, self.operands(terms, month), formula=shown)

    def _is_unlike_a_year_ago(self, month: int) -> bool:
        return self._ledger.years.elapsed(month) != self._ledger.years.elapsed(month - 12)

    def _flow_window(self, name: str, month: int) -> Step:
        ttm_form = self._ledger.ttm_form(month)
        forms = self._rulebook.forms(name, self._ledger.years.elapsed(month), ttm_form)
        taken = self._ledger.form_taken(name, month)
        form = next((form for form in forms if form.number == taken), None) or self._nearest(name, forms, month)
        steps = self.operands(form.terms, month)
        if len(steps) == 1:
            return replace(steps[0], label=readable(name))
        how = "ttm_across_years" if name.startswith("ttm_") and ttm_form == "quarters" else form.name
        return self._step(name, month, self._ledger.term(name, month), how, steps)

    def _nearest(self, name: str, forms: list[Form], month: int) -> Form:
        """For a window that took no form: the one that the company's reporting is nearest to."""
        steps = {form: self.operands(form.terms, month) for form in forms}
        reported, *others = forms
        if not others or _all_known(steps[reported]):
            return reported
        if name.startswith("ytd_"):
            for form, longer in pairwise(forms):
                cumulative, quarter = steps[form][-1], steps[longer][-2]
                is_quarterly = cumulative.how == "no_statement" and quarter.how != "no_statement"
                if cumulative.value is not None or (quarter.value is None and not is_quarterly):
                    return form
            return forms[-1]
        nearest = min(others, key=lambda form: len(lacking(steps[form])))
        is_no_nearer = steps[reported][0].missing[0] in lacking(steps[nearest])
        is_no_nearer |= all(step.value is None for step in steps[nearest])
        return reported if name.startswith("qtr_") and is_no_nearer else nearest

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
        unit = "percent" if rules["kind"] == "percent" else rules["unit"] or "baht"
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
            follows_this = name in derivations and step.label in derivations[name].names
            return self._ledger.amount(name, *place) is not None and (bool(self._used(name, place)) or not follows_this)

        for text, terms in zip(
            alternatives(derivations[step.label].text), derivations[step.label].choices, strict=True
        ):
            if all(was_known_first(term.name) for term in terms):
                steps = tuple(replace(self._line(term.name, *place), sign=term.sign) for term in terms)
                return replace(step, how="derived", formula=text, steps=steps)
        return replace(step, how="derived")
