"""A seeded market of general companies, 80 quarters by 48 accounts each, for the benchmark."""

from pathlib import Path

import duckdb

from thai_ratios.building.project import PROJECT
from thai_ratios.warehouse import sql_text

QUARTERS = 80

# Each account's usual share of a company's size.
SHARES = {
    "cash": 0.08,
    "trade_and_other_receivables": 0.12,
    "other_current_receivables": 0.02,
    "contract_assets_current": 0.01,
    "tax_receivables_current": 0.005,
    "inventories": 0.15,
    "ppe": 0.5,
    "investments": 0.1,
    "trade_and_other_payables": 0.1,
    "other_current_payables": 0.02,
    "contract_liabilities_current": 0.01,
    "accrued_expenses_current": 0.01,
    "short_term_bank_loans": 0.05,
    "short_term_borrowings": 0.01,
    "long_term_bank_loans_current": 0.02,
    "long_term_bank_loans_noncurrent": 0.12,
    "lease_liabilities_current": 0.005,
    "lease_liabilities_noncurrent": 0.02,
    "non_controlling_interests": 0.02,
    "revenue_from_operations": 0.25,
    "finance_income": 0.001,
    "other_income": 0.004,
    "costs": 0.18,
    "selling_and_admin_expenses": 0.04,
    "impairment_losses": 0.001,
    "other_gains": 0.001,
    "finance_costs": 0.003,
    "net_profit_non_controlling": 0.001,
    "operating_cash_flow": 0.03,
    "depreciation_and_amortisation": 0.012,
    "interest_paid": 0.003,
    "dividends_paid": 0.008,
    "fixed_asset_impairment": 0.001,
    "capitalised_interest": 0.0005,
    "research_and_development": 0.002,
}
TOTALS = {
    "long_term_debt_current": "long_term_bank_loans_current * 2",
    "long_term_debt_noncurrent": "long_term_bank_loans_noncurrent * 2",
    "current_assets": "cash + trade_and_other_receivables + contract_assets_current + inventories",
    "total_assets": "current_assets + ppe + investments",
    "current_liabilities": "trade_and_other_payables + short_term_bank_loans + long_term_debt_current",
    "total_liabilities": "current_liabilities + long_term_debt_noncurrent + lease_liabilities_noncurrent",
    "total_equity": "total_assets - total_liabilities",
    "parent_equity": "total_equity - non_controlling_interests",
    "total_revenue": "revenue_from_operations + finance_income + other_income",
    "ebit": "total_revenue - costs - selling_and_admin_expenses",
    "profit_before_tax": "ebit - finance_costs",
    "net_profit": "round(profit_before_tax * 0.8, 2)",
    "net_profit_parent": "net_profit - net_profit_non_controlling",
}


def _noise(*keys: object) -> str:
    """Between 0.8 and 1.2, and the same for the same keys."""
    return f"(0.8 + hash({', '.join(map(str, keys))}) % 4000 / 10000)"


def write_market(folder: Path, companies: int, as_thai_csv: bool = False, seed: int = 1) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    shares = ", ".join(
        f"round(size * {share} * {_noise(seed, 'company', 'quarter', place)}, 2) as {account}"
        for place, (account, share) in enumerate(SHARES.items())
    )
    totals = ", ".join(f"round({formula}, 2) as {account}" for account, formula in TOTALS.items())
    accounts = [*SHARES, *TOTALS]
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")

        def write(select: str, name: str) -> None:
            connection.execute(f"copy ({select}) to {sql_text(folder / name)}")

        connection.execute(f"""
            create table periods as
            select company, quarter, printf('C%05d', company) as symbol,
                last_day(date '2006-03-01' + to_months(3 * quarter::int)) as period_end,
                1e8 * (1 + hash({seed}, company) % 500) * pow(1.01, quarter) as size
            from range({companies}) as c (company), range({QUARTERS}) as q (quarter) order by company, quarter
        """)
        write(
            "select distinct symbol, 'general' as statement_type, 'Company ' || symbol as name, 'SET' as market, "
            "'Sector ' || company % 25 as sector from periods order by 1",
            "companies.csv",
        )
        write("select symbol, period_end as date, round(size, 2) as market_cap from periods", "market_caps.parquet")
        chart = connection.execute(
            "select account, kind, name_th from read_csv(?)", [str(PROJECT / "seeds/accounts.csv")]
        )
        facts = {account: (kind, name) for account, kind, name in chart.fetchall()}
        # This account's Thai name is also that of an income statement line.
        facts["depreciation_and_amortisation"] = ("flow", "ค่าเสื่อมและค่าตัดจำหน่าย")
        labels = [facts[account][1] if as_thai_csv else account for account in accounts]
        months = ["3" if facts[account][0] == "flow" else "null" for account in accounts]
        write(
            f"""select symbol, period_end, unnest([{", ".join(months)}]) as months,
                unnest([{", ".join(map(sql_text, labels))}]) as account, unnest([{", ".join(accounts)}]) as amount,
                true as complete
            from (select *, {totals} from (select symbol, period_end, {shares} from periods))""",
            "statement_lines.csv" if as_thai_csv else "statement_lines.parquet",
        )
