"""Each view that stands in for what a release lacks gives what today's build of the same input does."""

import re

import pytest
from support import query

from thai_ratios.messages import seed
from thai_ratios.migration import steps_from

MIGRATIONS = "".join(path.read_text(encoding="utf-8") for step in steps_from(1) for path in step.glob("*.sql"))
# A view whose name starts with an underscore, or with format 2's `stg_`, serves only the migration.
VIEWS = sorted(set(re.findall(r"create (?:view|table) migrated\.(\w+\.(?!stg_)[a-z]\w*)", MIGRATIONS)))


@pytest.mark.parametrize("view", VIEWS)
def test_a_view_has_the_columns_of_todays(released_warehouse, todays_warehouse, view):
    before, now = (
        {row[0] for row in query(file, f"describe {view}")} for file in (released_warehouse, todays_warehouse)
    )
    assert before == now if view.startswith("marts.") else before <= now


@pytest.mark.parametrize(
    "select",
    [
        "* from workings.int_statuses",
        "symbol, basis, month_index, year_months, ttm_form from workings.int_periods where symbol = 'DEMO'",
        """symbol, opens_after, closes from workings.int_fiscal_years
        where (symbol, closes) in (select (symbol, month_index) from workings.int_periods where has_lines)""",
        """symbol, basis, period_end, market_cap_date, market_cap, pe, pbv, pe_status, pbv_status, earnings, book
        from marts.current_valuation""",
        "* replace (round(median, 9) as median) from marts.current_valuation_ranks",
        "* from marts.current_valuation_changes",
        "* from marts.revenue_and_profit where symbol = 'DEMO'",
        "* from marts.ratio_changes where symbol = 'DEMO' and rulebook in ('efin', 'set', 'sec')",
        "source_cell, basis, period_end, label, amount from marts.filed_lines where statement = 'balance_sheet'",
        "symbol, period_end, rulebook, peer_scope, peer_rank from marts.peer_ranks where ratio = 'debt_to_equity'",
    ],
)
def test_a_view_has_the_rows_of_todays(released_warehouse, todays_warehouse, select):
    before, now = (query(file, f"select {select} order by all") for file in (released_warehouse, todays_warehouse))
    assert before
    assert before == now


def test_an_old_finding_has_its_name_and_advice_in_thai(released_warehouse):
    found = query(released_warehouse, "select kind, message, message_th from marts.findings")
    assert found
    for kind, english, thai in found:
        name, advice = seed()[kind]["name_th"], seed()[kind]["advice_th"]
        assert thai.startswith(f"{name}: {english[:15]}") and thai.endswith(f" — {advice}")
