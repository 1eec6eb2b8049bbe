"""Writes the fictional companies of examples/sample: `python tools/make_sample.py [FOLDER]`."""

import calendar
import csv
import random
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import count, takewhile
from pathlib import Path

SAMPLE = Path(__file__).resolve().parents[1] / "examples" / "sample"
FIRST_YEAR = 2022
LAST_PERIOD = date(2026, 6, 30)
RESTATED = ("TOYCO", date(2024, 12, 31), date(2025, 8, 29))
FOOD = ("Agro & Food Industry", "Food & Beverage")
FINANCE = ("Financials", "Finance & Securities")

# Amounts are whole hundredths of a million baht, so that totals tie out as printed.
Figures = dict[str, int]
Row = Sequence[object]


@dataclass(frozen=True)
class Company:
    symbol: str
    name: str
    statement_type: str
    sec_group: str
    industry: str
    sector: str
    assets: int  # Millions of baht.
    turnover: float  # A year's revenue over assets.
    margin: float  # EBIT over revenue.
    equity_share: float
    growth: float
    price_to_book: float
    market: str = "SET"
    year_end: int = 12
    first_quarter: int = 0
    is_cumulative: bool = False
    is_developer: bool = False
    margin_drift: float = 0.0  # Each quarter.


# fmt: off
COMPANIES = [
    Company("DEMO", "Demo Foods (fictional)", "general", "general", *FOOD, 24000, 0.95, 0.10, 0.46, 0.08, 1.7),
    Company("MOCKTEA", "Mock Tea (fictional)", "general", "general", *FOOD, 6500, 1.10, 0.13, 0.62, 0.11, 3.4,
            is_cumulative=True),
    Company("FAUXRICE", "Faux Rice Mills (fictional)", "general", "general", *FOOD, 11000, 1.30, 0.06, 0.48, 0.04, 0.9,
            year_end=3),
    Company("TOYCO", "Toy Coconut (fictional)", "general", "general", *FOOD, 4200, 1.00, 0.09, 0.52, 0.06, 1.1),
    Company("SHAMFISH", "Sham Fisheries (fictional)", "general", "general", *FOOD, 8800, 0.90, 0.06, 0.38, -0.02, 0.6,
            margin_drift=-0.005),
    Company("NEWBIE", "Newbie Snacks (fictional)", "general", "general", FOOD[0], "", 900, 1.20, 0.11, 0.55, 0.20, 2.8,
            market="mai", first_quarter=12),
    Company("FAKELAND", "Fake Land (fictional)", "general", "general", "Property & Construction",
            "Property Development", 38000, 0.34, 0.19, 0.42, 0.05, 0.7, is_developer=True),
    Company("DEMOBANK", "Demo Bank (fictional)", "bank", "bank", "Financials", "Banking",
            820000, 0.052, 0.50, 0.12, 0.04, 0.8),
    Company("DEMOSEC", "Demo Securities (fictional)", "securities", "securities", *FINANCE,
            9500, 0.22, 0.27, 0.42, 0.04, 0.9),
    Company("DEMOLIFE", "Demo Life Assurance (fictional)", "insurance", "life_insurance", "Financials", "Insurance",
            150000, 0.17, 0.11, 0.15, 0.05, 1.0),
    Company("DEMOREIT", "Demo Property Trust (fictional)", "fund", "", "Property & Construction",
            "Property Fund & REITs", 12500, 0.085, 0.70, 0.72, 0.02, 0.9),
    Company("DEMOLEASE", "Demo Leasing (fictional)", "finance", "leasing", *FINANCE,
            31000, 0.10, 0.52, 0.24, 0.06, 1.0),
    Company("DEMOLOAN", "Demo Personal Loans (fictional)", "finance", "personal_loan", *FINANCE,
            46000, 0.19, 0.39, 0.27, 0.12, 2.1),
    Company("DEMOAMC", "Demo Asset Management (fictional)", "finance", "asset_management", *FINANCE,
            27000, 0.11, 0.50, 0.36, 0.05, 0.8),
]

ASSET_SHARES = {
    "general": {"cash": 0.07, "trade_and_other_receivables": 0.13, "inventories": 0.15, "ppe": 0.52},
    "developer": {"cash": 0.04, "trade_and_other_receivables": 0.01, "inventories": 0.62, "ppe": 0.06,
                  "land_held_for_development": 0.17},
    "bank": {"cash": 0.015, "interbank_assets": 0.12, "investments": 0.17, "loans_gross": 0.68, "ppe": 0.012},
    "finance": {"cash": 0.03, "loans_gross": 0.93, "ppe": 0.02},
    "securities": {"cash": 0.09, "investments": 0.24, "current_assets": 0.84, "ppe": 0.02},
    "insurance": {"cash": 0.03, "investment_assets": 0.92, "ppe": 0.01},
    "fund": {"cash": 0.03, "investments": 0.94},
}
DATED_DEBT = {"short_term_bank_loans": 0.13, "long_term_debt_current": 0.11, "long_term_debt_noncurrent": 0.36,
              "lease_liabilities_current": 0.008, "lease_liabilities_noncurrent": 0.03}
LIABILITY_SHARES = {
    "general": {"trade_and_other_payables": 0.22, "tax_payables_current": 0.012, **DATED_DEBT},
    "developer": {"trade_and_other_payables": 0.09, "contract_liabilities_current": 0.06, **DATED_DEBT},
    "bank": {"deposits": 0.84, "bank_borrowings": 0.05, "debt_issued_and_borrowings": 0.04, "lease_liabilities": 0.002},
    "finance": {**DATED_DEBT, "long_term_debt_current": 0.26, "long_term_debt_noncurrent": 0.48},
    "securities": {"bank_borrowings": 0.16, "debt_issued_and_borrowings": 0.30, "lease_liabilities": 0.015,
                   "current_liabilities": 0.82},
    "insurance": {"insurance_reserves": 0.92, "bank_borrowings": 0.005, "debt_issued_and_borrowings": 0.025},
    "fund": {"short_term_bank_loans": 0.06, "long_term_debt": 0.76},
}
# Each is a share of an earlier figure.
DETAILS = {
    "general": [("other_current_receivables", "trade_and_other_receivables", 0.08),
                ("other_current_payables", "trade_and_other_payables", 0.15),
                ("long_term_bank_loans_current", "long_term_debt_current", 0.45),
                ("long_term_bank_loans_noncurrent", "long_term_debt_noncurrent", 0.40)],
    "bank": [("loan_allowance", "loans_gross", 0.048), ("non_performing_loans", "loans_gross", 0.031),
             ("special_mention_loans", "loans_gross", 0.066)],
    "finance": [("loan_allowance", "loans_gross", 0.042), ("non_performing_loans", "loans_gross", 0.029),
                ("special_mention_loans", "loans_gross", 0.074),
                ("loans_from_financial_institutions", "total_liabilities", 0.38)],
    "securities": [("debt_due_within_one_year", "total_liabilities", 0.34)],
    "separate": [("liquid_assets", "total_assets", 0.22), ("stressed_net_cash_outflows", "total_assets", 0.125),
                 ("available_stable_funding", "total_assets", 0.74), ("required_stable_funding", "total_assets", 0.57)],
}
REPORTED = {
    "bank": {"reported_tier1_pct": 16.4, "reported_car_pct": 19.2},
    "securities": {"reported_ncr_pct": 68.0},
    "insurance": {"reported_car_pct": 345.0, "reported_capital_change_pct": 6.5},
}
REVENUE_SHARES = {
    "general": {"other_income": 0.012},
    "bank": {"interest_income": 0.78, "fee_income": 0.15},
    "finance": {"interest_income": 0.88},
    "insurance": {"net_premiums": 0.79, "underwriting_expenses": 0.13},
}
INTEREST_ON_LIABILITIES = {"bank": 0.011, "insurance": 0.0012, "securities": 0.017, "finance": 0.032}

COVENANTS: list[Row] = [
    ("DEMO", "Interest-bearing debt to equity", "ibd_to_equity", "", "", "<=", 2),
    ("DEMO", "Interest coverage", "icr", "", "", ">=", 3),
    ("DEMO", "Net debt to EBITDA", "", "ibd - cash", "ebitda", "<=", 2.5),
    ("FAKELAND", "Minimum equity less goodwill", "", "total_equity - goodwill", "", ">=", 12_000_000_000),
    ("FAKELAND", "Net debt to equity", "", "ibd - cash", "total_equity", "<=", 2),
    ("SHAMFISH", "Debt to equity", "debt_to_equity", "", "", "<=", 1.5),
    ("DEMOLEASE", "Interest-bearing debt to equity", "ibd_to_equity", "", "", "<", 5),
]
# DuPont: the three multiply to efin's ROE.
OWN_RATIOS: list[Row] = [
    ("dupont_margin_pct", "ttm(earnings)", "ttm(income)", "DuPont: net margin", "ดูปองท์: อัตรากำไรสุทธิ"),
    ("dupont_turnover", "ttm(income)", "avg(total_assets)", "DuPont: asset turnover", "ดูปองท์: การหมุนเวียนของสินทรัพย์"),
    ("dupont_leverage", "avg(total_assets)", "avg(book)", "DuPont: equity multiplier", "ดูปองท์: สินทรัพย์ต่อส่วนของผู้ถือหุ้น"),
]
COLLATERAL: list[Row] = [
    ("DEMO", "DEMO28A", "2023-12-31", 3000, 2000, 3000, "million"),
    ("DEMO", "DEMO28A", "2024-12-31", 3120, 2000, 3000, "million"),
    ("DEMO", "DEMO28A", "2025-12-31", 2940, 1800, 3000, "million"),
    ("DEMO", "DEMO28A", "2026-06-30", 2970, 1800, 3000, "million"),
    ("FAKELAND", "FAKELAND27A", "2025-12-31", 1850, 1200, 1800, "million"),
]
# fmt: on


def about(rng: random.Random, value: float, spread: float = 0.04) -> int:
    return round(value * (1 + spread * (2 * rng.random() - 1)))


def shares_of(rng: random.Random, whole: float, shares: dict[str, float]) -> Figures:
    return {account: about(rng, whole * share) for account, share in shares.items()}


def quarter_end(company: Company, quarter: int) -> date:
    year, month = divmod((FIRST_YEAR - 1) * 12 + company.year_end + 3 * quarter + 2, 12)
    return date(year, month + 1, calendar.monthrange(year, month + 1)[1])


def quarter_flows(rng: random.Random, company: Company, quarter: int, assets: int, equity: int) -> Figures:
    kind = company.statement_type
    revenue = about(rng, assets * company.turnover / 4)
    ebit = about(rng, revenue * (company.margin + company.margin_drift * quarter), 0.08)
    interest = about(rng, (assets - equity) * INTEREST_ON_LIABILITIES.get(kind, 0.026) / 4)
    profit = ebit - interest if kind == "fund" else ebit - interest - max(0, round((ebit - interest) * 0.2))
    flows = shares_of(rng, revenue, REVENUE_SHARES.get(kind, {}))
    flows |= {"total_revenue": revenue, "finance_costs": interest, "net_profit": profit}
    flows |= {"net_investment_income": profit} if kind == "fund" else {"profit_before_tax": ebit - interest}
    if kind == "general":
        overheads = about(rng, revenue * 0.12)
        flows["revenue_from_operations"] = revenue - flows["other_income"]
        flows |= {"costs": revenue - overheads - ebit, "selling_and_admin_expenses": overheads}
    if kind == "bank":
        flows["other_operating_income"] = revenue - flows["interest_income"] - flows["fee_income"]
        flows["expected_credit_losses"] = about(rng, revenue * 0.15)
        flows["other_operating_expenses"] = revenue - ebit - flows["expected_credit_losses"]
    plant_share = 0.5 if kind == "general" and not company.is_developer else 0.02
    depreciation = 0 if kind == "fund" else about(rng, assets * plant_share * 0.09 / 4)
    payout = 0.95 if kind == "fund" else 0.45
    return flows | {
        "depreciation_and_amortisation": depreciation,
        "operating_cash_flow": about(rng, profit + interest + depreciation, 0.2),
        "interest_paid": about(rng, interest),
        "dividends_paid": max(0, about(rng, profit * payout * 2)) if quarter % 2 else 0,
    }


def balances(rng: random.Random, company: Company, basis: str, assets: int, equity: int) -> Figures:
    kind = company.statement_type
    layout = "developer" if company.is_developer else kind
    sheet = shares_of(rng, assets, ASSET_SHARES[layout]) | shares_of(rng, assets - equity, LIABILITY_SHARES[layout])
    if kind == "general":
        not_current = ("ppe", "land_held_for_development", "long_term_debt_noncurrent", "lease_liabilities_noncurrent")
        for total, accounts in (("current_assets", ASSET_SHARES), ("current_liabilities", LIABILITY_SHARES)):
            sheet[total] = sum(sheet[account] for account in accounts[layout] if account not in not_current)
    sheet |= {"total_assets": assets, "total_liabilities": assets - equity, "total_equity": equity}
    for account, whole, share in DETAILS.get(kind, []) + DETAILS.get(basis, []):
        sheet[account] = about(rng, sheet[whole] * share)
    return sheet | shares_of(rng, 100, REPORTED.get(kind, {}))


def history(company: Company, basis: str) -> Iterator[tuple[date, int, Figures, Figures]]:
    """Each reported period: its end, its length, its flows and its balances."""
    rng = random.Random(f"{company.symbol} {basis}")
    size = company.assets * (93 if basis == "separate" else 100)
    equity = round(size * company.equity_share)
    year_to_date: Figures = {}
    for quarter in takewhile(lambda n: quarter_end(company, n) <= LAST_PERIOD, count(company.first_quarter)):
        assets = about(rng, size * (1 + company.growth) ** ((quarter - company.first_quarter) / 4), 0.01)
        flows = quarter_flows(rng, company, quarter, assets, equity)
        equity += flows["net_profit"] - flows["dividends_paid"]
        year_to_date = {name: flows[name] + (year_to_date[name] if quarter % 4 else 0) for name in flows}
        sheet = balances(rng, company, basis, assets, equity)
        # A newly listed company has no interim statements for the year before it listed.
        is_before_listing = company.first_quarter > 0 and quarter < company.first_quarter + 4
        if is_before_listing and quarter % 4 < 3:
            continue
        if company.is_cumulative or is_before_listing:
            yield quarter_end(company, quarter), 3 * (quarter % 4 + 1), year_to_date, sheet
        else:
            yield quarter_end(company, quarter), 3, flows, sheet


def with_overstated_inventories(figures: Figures) -> Figures:
    """What was filed before a stock count found 40 million baht missing."""
    raised = ("inventories", "current_assets", "total_assets", "total_equity", "profit_before_tax", "net_profit")
    errors = dict.fromkeys(raised, 4000) | {"costs": -4000}
    return {account: amount + errors.get(account, 0) for account, amount in figures.items()}


def with_common_accounts(rng: random.Random, company: Company, figures: Figures) -> Figures:
    """The lines that only the common ratios and users' own formulas need."""
    more = (
        {"income_tax": figures["profit_before_tax"] - figures["net_profit"]} if "profit_before_tax" in figures else {}
    )
    if company.statement_type == "general":
        more["capital_expenditure"] = about(rng, figures["depreciation_and_amortisation"] * 1.2, 0.15)
    if company.symbol == "DEMO":
        more["goodwill"] = 90_000
    return figures | more | {"paid_up_shares": share_count(company)}


def share_count(company: Company) -> int:
    """The shares opened at a book value of about 12 baht."""
    return round(company.assets * company.equity_share / 12) * 100


def statement_lines(company: Company) -> Iterator[Row]:
    for basis in ("consolidated", "separate") if company.statement_type == "bank" else ("consolidated",):
        rng, profit_to_date = random.Random(f"{company.symbol} {basis} common"), 0
        for end, months, flows, sheet in history(company, basis):
            filed_on = end + timedelta(days=58 if end.month == company.year_end else 44)
            figures = with_common_accounts(rng, company, sheet | flows)
            elapsed = (end.month - company.year_end - 1) % 12 + 1
            profit_to_date = flows["net_profit"] + (profit_to_date if months < elapsed else 0)
            eps = f"{profit_to_date / share_count(company):.2f}"
            yield company.symbol, end, elapsed, "basic_eps", eps, "baht", basis, filed_on, "false"
            versions = {filed_on: figures}
            if (company.symbol, end) == RESTATED[:2]:
                versions = {filed_on: with_overstated_inventories(figures), RESTATED[2]: figures}
            for day, version in versions.items():
                for account, amount in version.items():
                    length = "" if account in (*sheet, "goodwill", "paid_up_shares") else months
                    yield company.symbol, end, length, account, f"{amount / 100:.2f}", "million", basis, day, "true"


def market_caps(company: Company) -> Iterator[Row]:
    rng = random.Random(f"{company.symbol} prices")
    for end, _, _, sheet in history(company, "consolidated"):
        yield company.symbol, end, about(rng, sheet["total_equity"] / 100 * company.price_to_book, 0.12), "million"


def company_row(company: Company) -> Row:
    listing = (company.name, company.market, company.industry, company.sector)
    is_developer = str(company.is_developer).lower()
    return company.symbol, company.statement_type, *listing, company.year_end, company.sec_group, is_developer


def write(path: Path, columns: str, rows: Sequence[Row]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([columns.split(), *rows])


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write(
        folder / "companies.csv",
        "symbol statement_type name market industry sector fiscal_year_end_month sec_group is_property_developer",
        [company_row(company) for company in COMPANIES],
    )
    write(
        folder / "statement_lines.csv",
        "symbol period_end months account amount unit basis filed_on complete",
        [line for company in COMPANIES for line in statement_lines(company)],
    )
    write(
        folder / "market_caps.csv",
        "symbol date market_cap unit",
        [row for company in COMPANIES for row in market_caps(company)],
    )
    write(folder / "covenants.csv", "symbol name ratio numerator denominator operator threshold", COVENANTS)
    write(folder / "own_ratios.csv", "ratio numerator denominator name_en name_th", OWN_RATIOS)
    write(folder / "collateral.csv", "symbol bond date collateral_value secured_debt filing_value unit", COLLATERAL)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else SAMPLE)
