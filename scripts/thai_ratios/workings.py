"""Every query of a private table, so that when one changes, only this file follows. Prefer a mart where one serves.

Each is SQL text. A caller runs it as it is, or selects from it: `from ({workings.PERIODS}) where symbol = ...`.
"""

from collections.abc import Sequence

from thai_ratios.warehouse import sql_name, sql_text

ACCOUNT_NAMES = "select account, name_en, name_th from workings.accounts"
TERM_NAMES = "select term, name_en, name_th from workings.term_names"
# One own ratio may have a row for each of several formulas, each for other statement types.
RATIO_NAMES = """
    select * from workings.ratio_names
    union all
    select rulebook, sort_order, ratio, families, unit, theme, name_en, name_th
    from workings.int_own_ratios where problem is null"""
# Every quarter from a company's first statement to one past its last, gaps included.
PERIODS = """
    select symbol, basis, period_end, month_index, fiscal_year, fiscal_quarter, elapsed, is_year_end,
        has_lines, follows_lines, is_preferred, is_latest, market_cap
    from workings.int_periods"""
# Unlike marts.ratio_caveats, this has the SEC's ratios outside the company's own group.
RATIO_CAVEATS = """
    select symbol, basis, period_end, rulebook, name, caveat, account, message, message_th from workings.int_caveats"""
# An `input` is a column of int_measures, such as qtr_total_revenue.
INPUT_CAVEATS = """
    select symbol, basis, month_index, input, caveat, account, message, message_th from workings.int_suspect_inputs"""
ACCOUNTS = "from workings.accounts order by account_id"
STATUSES = "select status_code, status from workings.int_statuses"

# These have a column for each account, or for each window of one.
BALANCES = "from workings.int_balances"
FLOWS = "from workings.int_flows"
FLOW_WINDOWS = "from workings.int_flow_windows"
CALENDAR = "from workings.int_periods"

WINDOW_FORMS = "from workings.int_window_forms order by form, place"
# These have a row for each own ratio or covenant, and for each term of one, where a rulebook has a column.
OWN_VALUES = "from workings.int_own_values"
OWN_TERM_VALUES = "from workings.int_own_term_values"
OWN_REACH = "select coalesce(max(months_back), 0) from workings.int_formula_terms where rulebook = 'own'"
TERMS_THAT_MUST_BE_ZERO = """
    select distinct rulebook, term from workings.int_formula_terms where role = 'must_be_zero' and kind != 'derived'"""
FILED_STATEMENTS = """
    from workings.int_filed_counted_lines
    join (select account_id, statement from workings.accounts) using (account_id)"""
NET_LOANS = """
    select lines.symbol, month_index
    from workings.int_table_conventions as lines join workings.int_table_periods using (period_id)
    where convention = 'net_loans'"""
MARKET_CAP_SOURCES = """
    select symbol, dated, source_file, source_row, source_cell, market_cap as amount,
        case when problem is null then 'used' else 'in_finding' end as outcome
    from workings.int_market_caps where not is_empty
    union all
    select symbol, dated, source_file, source_row, source_cell, market_cap as amount, 'used' as outcome
    from workings.int_price_market_caps where lacks is null"""


def ratios(rulebook: str) -> str:
    return f"from workings.int_{rulebook}_ratios"


def terms(rulebook: str) -> str:
    return f"from workings.int_{'common' if rulebook == 'own' else rulebook}_terms"


def _of_kind(rulebook: str, statement_type: str | None) -> str:
    return f"rulebook = {sql_text(rulebook)} and {sql_text(statement_type)} in string_split(statement_types, ' ')"


def formulas(rulebook: str, statement_type: str | None) -> str:
    return f"""select kind, name, formula, needs_positive_denominator = 'true' as is_positive_only
        from workings.int_formulas where {_of_kind(rulebook, statement_type)}"""


def formula_terms(rulebook: str, statement_type: str | None) -> str:
    return f"from workings.int_formula_terms where {_of_kind(rulebook, statement_type)} order by choice, place"


def fiscal_years(symbol: str) -> str:
    return f"select opens_after, closes from workings.int_fiscal_years where symbol = {sql_text(symbol)} order by 1"


def sources(symbol: str) -> str:
    return f"""select *, exists (
            from workings.int_table_conventions as turned
            where turned.convention = 'signs_turned' and turned.source_file = given.source_file
                and turned.symbol = given.symbol and turned.account = given.account
                and coalesce(turned.source_cell = given.source_cell, true) and given.amount != 0
        ) as is_sign_turned
        from marts.statement_sources as given where symbol = {sql_text(symbol)}
        order by outcome desc, filed_on desc, source_file, source_row, source_cell"""


def disclosed_ratios(sec_group: str | None) -> str:
    return f"from workings.sec_disclosure where sec_group = {sql_text(sec_group)} order by sort_order"


def skipped_input(symbol: str) -> str:
    """A company's, and that of no known company."""
    return f"""select symbol, input, concat_ws(':', source_file, source_row) as place from workings.int_skipped_input
        where symbol = {sql_text(symbol)} or symbol is null order by source_file, source_row"""


def periods_to_fill(condition: str) -> str:
    """The last column tells whether a period has a main statement, and not only typed figures."""
    return f"""select symbol, basis, month_index, is_year_end, is_latest, is_preferred,
            is_latest or total_assets is not null or exists (
                from workings.int_flows as flows
                where flows.has_income_statement and flows.symbol = periods.symbol and flows.basis = periods.basis
                    and flows.month_index = periods.month_index
            )
        from workings.int_periods as periods
        left join (select symbol, basis, month_index, total_assets from workings.int_balances)
            using (symbol, basis, month_index)
        where has_lines and {condition} order by symbol, month_index desc, is_latest desc, basis"""


def period_counts(schema: str = "workings") -> str:
    """The companies and periods that have statements, and the first and last day. It runs on every engine."""
    counts = "count(distinct symbol), count(*), min(period_end), max(period_end)"
    return f"select {counts} from {schema}.int_periods where has_lines"


def wide_statements() -> dict[str, str]:
    """The statements with a column for each account, as the next build takes them. Every format has them so."""
    return {"previous_balances": "from workings.int_balances", "previous_flows": "from workings.int_flows"}


def previous_build(schema: str) -> str:
    """When it was built, whether from the same folder and options, and its companies. It runs on every engine."""
    companies = f"select count(distinct symbol) from {schema}.int_period_presence where was_there"
    return f"select built_at, has_same_folder and has_same_options, ({companies}) from {schema}.int_previous_build"


def value_counts(rulebook: str, family: str, ratios: Sequence[str], missing_codes: str) -> str:
    """Counts in the wide table, which is many times quicker than in marts.ratio_values."""
    known = " + ".join(f"count({sql_name(ratio)})" for ratio in ratios)
    statuses = [sql_name(f"{ratio}_status") for ratio in ratios]
    blanks = " + ".join(f"count(case when {status} in {missing_codes} then 1 end)" for status in statuses)
    return f"""select {known} as known, {blanks} as blanks, count(*) * {len(ratios)} as cells
        from workings.int_{rulebook}_ratios where family = {sql_text(family)}"""
