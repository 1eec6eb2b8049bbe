"""What an issuer's SEC filing says of its ratios, covenants and collateral."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.errors import UserError
from thai_ratios.reports.caveats import Caveat, covenant_caveats, ratio_caveats
from thai_ratios.reports.disclosure_doubts import (
    days_without_capitalised_interest,
    declares_no_covenants,
    skipped_input,
)
from thai_ratios.reports.display import build_notes, format_date
from thai_ratios.reports.explanation_text import missing_lines
from thai_ratios.reports.fiscal_years import FiscalYears
from thai_ratios.reports.formula_words import FormulaWords
from thai_ratios.reports.formulas import Formula, Rulebook
from thai_ratios.reports.ledger import month_end, month_index
from thai_ratios.reports.lookup import (
    Company,
    Period,
    Row,
    choose_period,
    fetch,
    find_build,
    find_company,
    find_periods,
)
from thai_ratios.reports.steps import Missing, Step
from thai_ratios.reports.tracing import Tracer
from thai_ratios.translations import say
from thai_ratios.warehouse import sql_text

FISCAL_YEARS = 3
MOST_SKIPPED = 10
# The caveats that the issuer can mend in the input, and must.
LACKS_INPUT = ("unread_line", "skipped_input")


@dataclass(frozen=True)
class RatioRow:
    name: str
    unit: str
    formula: str
    values: tuple[Step, ...]
    caveats: tuple[tuple[Caveat, ...], ...]


@dataclass(frozen=True)
class Disclosure:
    """Texts are in `lang`. `gaps` says what input the filing still lacks: a heading, then its lines, for each."""

    company: Company
    lang: str
    periods: list[Period]
    absent_years: list[date]
    ratios: list[RatioRow]
    left_out: list[RatioRow]
    definitions: list[str]
    covenants: list[Row]
    has_skipped_covenants: bool
    declares_no_covenants: bool
    days_without_capitalised_interest: list[date]
    collateral: list[Row]
    gaps: list[list[str]]
    build_notes: list[str]

    def caveats(self) -> list[tuple[date, Caveat]]:
        """Those of every value shown, each with its period."""
        found = [
            (period.period_end, caveat)
            for row in self.ratios
            for period, caveats in zip(self.periods, row.caveats, strict=True)
            for caveat in caveats
        ]
        return found + [(row["period_end"], caveat) for row in self.covenants for caveat in row["caveats"]]

    @property
    def lacks_covenants(self) -> bool:
        """None was entered, nor that there are none."""
        return not (self.covenants or self.declares_no_covenants or self.has_skipped_covenants)

    @property
    def is_incomplete(self) -> bool:
        return bool(self.gaps) or any(caveat.caveat in LACKS_INPUT for _, caveat in self.caveats())


def flags_of(status: str, steps: Iterable[Step]) -> list[str]:
    """A status tells only the first thing that holds, but the filing must note the fallback wherever it was used."""
    fell_back = any(part.how in ("annualised", "closing") for step in steps for part in step.walk())
    return [status, "latest_period_only"] if status == "negative_denominator" and fell_back else [status]


def _columns(
    periods: list[Period], latest: Period, calendar: FiscalYears, years: int
) -> tuple[list[Period], list[date]]:
    """The last fiscal years and any interim period after them; and those years that have no statements."""
    year_ends = [month_end(month) for month in calendar.last_ends(month_index(latest.period_end), years)]
    shown = [period for period in periods if period.period_end in year_ends or period == latest]
    return shown, [day for day in year_ends if day not in {period.period_end for period in shown}]


def _group_ratios(connection: DuckDBPyConnection, company: Company, with_optional: bool) -> list[str]:
    required_of = ["everybody"]
    required_of += ["property_developers"] if company.is_property_developer else []
    required_of += ["nobody"] if with_optional else []
    rows = fetch(connection, workings.disclosed_ratios(company.sec_group))
    return [row["ratio"] for row in rows if row["required_of"] in required_of]


def _covenants(connection: DuckDBPyConnection, company: Company, latest: Period) -> list[Row]:
    covenants = fetch(
        connection,
        f"""select * from marts.sec_covenants
        where symbol = {sql_text(company.symbol)} and basis = {sql_text(latest.basis)}
            and period_end = {sql_text(latest.period_end)}
        order by name, formula, threshold""",
    )
    caveats = covenant_caveats(connection, company.symbol, latest.basis, latest.period_end)
    for covenant in covenants:
        covenant["caveats"] = caveats.get(covenant["name"], ()) if covenant["value"] is not None else ()
    return covenants


def _collateral(connection: DuckDBPyConnection, company: Company, until: date | None) -> list[Row]:
    """Each bond's latest valuation."""
    rows = fetch(
        connection, f"select * from marts.sec_collateral where symbol = {sql_text(company.symbol)} order by bond, date"
    )
    return list({row["bond"]: row for row in rows if until is None or row["date"] <= until}.values())


def _skipped(places: list[str], lang: str) -> list[list[str]]:
    lines = [say("disclose.skipped", lang, place=place) for place in places[:MOST_SKIPPED]]
    lines += [say("disclose.more_skipped", lang, count=len(places) - MOST_SKIPPED)] if places[MOST_SKIPPED:] else []
    return [[line] for line in lines]


def _needs(name: str, values: list[Step], basis: str, lang: str) -> list[list[str]]:
    missing: list[Missing] = [lack for value in values for lack in value.missing]
    days = dict.fromkeys(format_date(value.period_end, lang) for value in values if value.missing)
    return (
        [[say("disclose.needs", lang, name=name, days=", ".join(days)), *missing_lines(missing, basis, lang)]]
        if missing
        else []
    )


def prepare(
    connection: DuckDBPyConnection,
    symbol: str,
    lang: str,
    basis: str | None = None,
    period_end: date | None = None,
    with_optional: bool = False,
    years: int = FISCAL_YEARS,
) -> Disclosure:
    company = find_company(connection, symbol)
    reported = [period for period in find_periods(connection, company, basis, period_end) if period.has_lines]
    if company.sec_group is None:
        raise UserError(company.why_no_family("sec"))
    latest = choose_period(company, reported, period_end)
    periods, absent_years = _columns(reported, latest, FiscalYears(connection, company.symbol), years)
    rulebook = Rulebook(connection, "sec", company)
    words = FormulaWords(rulebook, company.sec_group, lang)
    keys = _group_ratios(connection, company, with_optional)
    covenants = _covenants(connection, company, latest)
    tracer = Tracer(connection, company, rulebook, latest.basis)

    caveats = ratio_caveats(connection, company.symbol, latest.basis)
    ratios, left_out = [], []
    formulas: list[tuple[str | None, Formula]] = []
    for key in keys:
        named, formula = rulebook.catalogue[key], rulebook.ratios[key]
        values = tuple(tracer.ratio(key, month_index(period.period_end)) for period in periods)
        doubts = tuple(caveats.get(("sec", key, period.period_end), ()) for period in periods)
        row = RatioRow(named[f"name_{lang}"], named["unit"], words.of(formula.text, key), values, doubts)
        if company.is_foreign_issuer and all(value.value is None for value in values):
            left_out.append(row)
        else:
            ratios.append(row)
            formulas.append((key, formula))

    values_shown = [value for row in ratios for value in row.values]
    gaps = []
    if not company.is_foreign_issuer:
        gaps += [[say("disclose.no_statements", lang, day=format_date(day, lang))] for day in absent_years]
        for row in ratios:
            gaps += _needs(row.name, list(row.values), latest.basis, lang)
    for covenant in covenants:
        formula = rulebook.of_covenant(covenant)
        names = [covenant["ratio"]] if covenant["ratio"] else formula.names
        terms = [tracer.trace(name, month_index(latest.period_end)) for name in names]
        gaps += _needs(covenant["name"], terms, latest.basis, lang)
        values_shown += terms if covenant["value"] is not None else []
        covenant["flags"] = flags_of(covenant["status"], terms)
        formulas.append((covenant["ratio"], formula))
        covenant["formula"] = words.of(formula.text, covenant["ratio"])
    collateral = _collateral(connection, company, period_end)
    for bond in collateral:
        if "missing_input" in (bond["collateral_to_debt_status"], bond["collateral_value_pct_status"]):
            gaps.append([say("disclose.unvalued", lang, bond=bond["bond"])])
    skipped = skipped_input(connection, company)

    return Disclosure(
        company=company,
        lang=lang,
        periods=periods,
        absent_years=absent_years,
        ratios=ratios,
        left_out=left_out,
        definitions=words.definitions(formulas),
        covenants=covenants,
        has_skipped_covenants="covenants" in skipped.values(),
        declares_no_covenants=declares_no_covenants(connection, company),
        days_without_capitalised_interest=days_without_capitalised_interest(values_shown),
        collateral=collateral,
        gaps=_skipped(list(skipped), lang) + gaps,
        build_notes=build_notes(**find_build(connection), lang=lang),
    )
