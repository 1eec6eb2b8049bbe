"""Gathers a workbook's pages into the statements that it files, with a remark for whatever is left out."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.columns import Column
from thai_ratios.readers.filings.leftovers import drop_leftovers, own_end
from thai_ratios.readers.filings.pages import Page
from thai_ratios.readers.filings.periods import complete_columns, keep_baht, periods_of
from thai_ratios.readers.filings.rivals import Claim, settle
from thai_ratios.readers.filings.statements import Period, Remark, Statement, left_out
from thai_ratios.readers.filings.ties import reconcile_units, without_misnamed_cash_flows


@dataclass
class Reading:
    # The last day of the workbook's own period.
    end: date
    pages: list[Page]
    statements: list[Statement]
    remarks: list[Remark]


def read_statements(pages: list[Page]) -> Reading:
    remarks = [left_out(page, "no_year_above") for page in pages if not page.columns]
    remarks += [left_out(page, "column_without_year") for page in pages if page.columns and page.has_undated_column]
    keep_baht(pages)
    pages = [page for page in pages if page.columns]
    end = own_end(pages)
    if end:
        pages = drop_leftovers(pages, end, remarks)
    complete_columns(pages)
    statements = settle(_claims(pages, remarks), remarks)
    _require_attribution(statements)
    reconcile_units(statements, remarks)
    statements = without_misnamed_cash_flows(statements, remarks)
    if not end or not (statements or any(remark.kind == "rival_statements" for remark in remarks)):
        _, page, detail = next((remark for remark in remarks if remark.kind != "leftover_sheet"), remarks[0])
        raise UnreadableFile("no_statement_read", page.rows[0].index + 1, reason=detail)
    return Reading(end, pages, statements, list(dict.fromkeys(remarks)))


def _claims(pages: list[Page], remarks: list[Remark]) -> list[Claim]:
    """Columns that share their pages are read together, as each helps to prove the signs of the others."""
    places: dict[tuple[str, Period], dict[Page, Column]] = defaultdict(dict)
    for page in pages:
        for period, column in periods_of(page, remarks).items():
            places[page.statement, period][page] = column
    alike: dict[tuple[str, tuple[Page, ...]], list[Period]] = defaultdict(list)
    for (name, period), held in places.items():
        alike[name, tuple(held)].append(period)
    return [
        Claim(name, periods, {page: [places[name, period][page] for period in periods] for page in own_pages})
        for (name, own_pages), periods in alike.items()
    ]


def _require_attribution(statements: list[Statement]) -> None:
    """Else a group's whole profit would pass for its owners'."""
    has_minority = any(
        line.section == "equity" and words.NON_CONTROLLING(line.label) and not line.is_nil
        for statement in statements
        for line in statement.lines
    )
    for statement in statements:
        if has_minority and statement.name == "income_statement":
            for place, period in enumerate(statement.periods):
                is_shared = any(line.section == "attribution" and line.cells[place] for line in statement.lines)
                if period.basis == "consolidated" and not is_shared:
                    statement.proof.fail(place, "no_owners_share")
