"""Every query of a private table, so that when one changes, only this file follows. Prefer a mart where one serves.

Each is SQL text. A caller runs it as it is, or selects from it: `from ({workings.PERIODS}) where symbol = ...`.
"""

from collections.abc import Sequence

from thai_ratios.warehouse import sql_name, sql_text

ACCOUNT_NAMES = "select account, name_en, name_th from workings.accounts"
TERM_NAMES = "select term, name_en, name_th from workings.term_names"
RATIO_NAMES = "select rulebook, ratio, name_en, name_th, unit, theme, sort_order from workings.ratio_names"
# Every quarter from a company's first statement to one past its last, gaps included.
PERIODS = """
    select symbol, basis, period_end, month_index, fiscal_year, fiscal_quarter, elapsed, is_year_end,
        has_lines, follows_lines, is_preferred, is_latest, market_cap
    from workings.int_periods"""
# Unlike marts.ratio_caveats, this has the SEC's ratios outside the company's own group.
RATIO_CAVEATS = "select symbol, basis, period_end, rulebook, name, caveat, account, message from workings.int_caveats"
# An `input` is a column of int_measures, such as qtr_total_revenue.
INPUT_CAVEATS = "select symbol, basis, month_index, input, caveat, account, message from workings.int_suspect_inputs"


def period_counts(schema: str = "workings") -> str:
    """The companies and periods that have statements, and the first and last day. It runs on every engine."""
    counts = "count(distinct symbol), count(*), min(period_end), max(period_end)"
    return f"select {counts} from {schema}.int_periods where has_lines"


def value_counts(rulebook: str, family: str, ratios: Sequence[str], missing_codes: str) -> str:
    """Counts in the wide table, which is many times quicker than in marts.ratio_values."""
    known = " + ".join(f"count({sql_name(ratio)})" for ratio in ratios)
    statuses = [sql_name(f"{ratio}_status") for ratio in ratios]
    blanks = " + ".join(f"count(case when {status} in {missing_codes} then 1 end)" for status in statuses)
    return f"""select {known} as known, {blanks} as blanks, count(*) * {len(ratios)} as cells
        from workings.int_{rulebook}_ratios where family = {sql_text(family)}"""
