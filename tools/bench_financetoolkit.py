"""FinanceToolkit's side of the benchmark: the same Parquet file to its four statement ratio groups, as Parquet."""

import sys
from collections.abc import Mapping
from pathlib import Path

import pandas as pd
from financetoolkit.ratios.ratios_controller import Ratios

# FinanceToolkit's name for each of our accounts. Where the market has no such item, another stands in, or zero.
BALANCE = {
    "Cash and Cash Equivalents": "cash",
    "Short Term Investments": None,
    "Accounts Receivable": "trade_and_other_receivables",
    "Net Receivables": "trade_and_other_receivables",
    "Inventory": "inventories",
    "Total Current Assets": "current_assets",
    "Property, Plant and Equipment": "ppe",
    "Fixed Assets": "ppe",
    "Goodwill": None,
    "Intangible Assets": None,
    "Goodwill and Intangible Assets": None,
    "Deferred Revenue": "contract_liabilities_current",
    "Total Assets": "total_assets",
    "Accounts Payable": "trade_and_other_payables",
    "Short Term Debt": "short_term_bank_loans",
    "Total Current Liabilities": "current_liabilities",
    "Long Term Debt": "long_term_debt_noncurrent",
    "Total Debt": "long_term_debt_noncurrent",
    "Net Debt": "long_term_debt_noncurrent",
    "Total Liabilities": "total_liabilities",
    "Preferred Stock": None,
    "Minority Interest": "non_controlling_interests",
    "Total Shareholder Equity": "parent_equity",
    "Total Equity": "total_equity",
}
INCOME = {
    "Revenue": "revenue_from_operations",
    "Cost of Goods Sold": "costs",
    "Gross Profit": "ebit",
    "Research and Development Expenses": "research_and_development",
    "Selling, General and Administrative Expenses": "selling_and_admin_expenses",
    "Selling and Marketing Expenses": "selling_and_admin_expenses",
    "General and Administrative Expenses": "selling_and_admin_expenses",
    "Operating Expenses": "selling_and_admin_expenses",
    "Interest Income": "finance_income",
    "Interest Expense": "finance_costs",
    "Depreciation and Amortization": "depreciation_and_amortisation",
    "EBITDA": "ebit",
    "EBIT": "ebit",
    "Operating Income": "ebit",
    "Income Before Tax": "profit_before_tax",
    "Income Tax Expense": "finance_costs",
    "Net Income": "net_profit",
    "Weighted Average Shares": "parent_equity",
    "Weighted Average Shares Diluted": "parent_equity",
}
CASH = {
    "Net Income": "net_profit",
    "Depreciation and Amortization": "depreciation_and_amortisation",
    "Stock Based Compensation": None,
    "Change in Working Capital": None,
    "Cash Flow from Operations": "operating_cash_flow",
    "Operating Cash Flow": "operating_cash_flow",
    "Capital Expenditure": "depreciation_and_amortisation",
    "Free Cash Flow": "operating_cash_flow",
    "Dividends Paid": "dividends_paid",
    "Preferred Dividends Paid": None,
    "Income Taxes Paid": "interest_paid",
    "Interest Paid": "interest_paid",
}


def main(lines_file: Path, output: Path) -> None:
    lines = pd.read_parquet(
        lines_file,
        columns=["symbol", "period_end", "account", "amount"],
        read_dictionary=["symbol", "account"],
        to_pandas_kwargs={"date_as_object": False},
    )
    wide = lines.pivot(index=["account", "symbol"], columns="period_end", values="amount")
    del lines
    wide.columns = pd.PeriodIndex(wide.columns, freq="Q")
    cash = wide.loc["cash"]
    tickers = [str(symbol) for symbol in cash.index]

    def statement(items: Mapping[str, str | None]) -> "pd.DataFrame":
        frames = {
            item: (wide.loc[account] if account else cash * 0).set_axis(tickers) for item, account in items.items()
        }
        return pd.concat(frames).swaplevel().sort_index()

    prices = pd.DataFrame(
        10.0, index=wide.columns, columns=pd.MultiIndex.from_product([["Adj Close", "Close"], tickers])
    )
    history = {"period": prices, "daily": prices}
    ratios = Ratios(tickers, history, statement(BALANCE), statement(INCOME), statement(CASH), quarterly=True)
    for group in ("efficiency", "liquidity", "profitability", "solvency"):
        result = getattr(ratios, f"collect_{group}_ratios")(trailing=4)
        if result.empty or result.iloc[:, -1].isna().all():
            raise SystemExit(f"FinanceToolkit computed no {group} ratios.")
        result.rename(columns=str).to_parquet(output / f"{group}.parquet")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
