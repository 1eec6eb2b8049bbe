"""Seeded random companies, each beside twins that say the same in another way."""

import random
from decimal import Decimal

from support import PROJECT, read_csv

from worked.folder import month_end

# Earnings per share do not add up, so they have no cumulative twin.
ACCOUNTS = [row for row in read_csv(PROJECT / "seeds" / "accounts.csv") if row["account"] != "basic_eps"]
UNITS = {"baht": 1, "thousand": 1000, "million": 1_000_000}
KINDS = [
    ("general", "general"),
    ("general", "asset_management"),
    ("bank", "bank"),
    ("securities", "securities"),
    ("insurance", "life_insurance"),
    ("fund", ""),
    ("finance", "leasing"),
    ("finance", "personal_loan"),
]
SYMBOLS = [f"RANDOM{seed}" for seed in range(len(KINDS))]
QUARTERS = 11


def random_amount(rng, account):
    sign = 1 if account["is_magnitude"] == "true" else rng.choices([1, -1, 0], [17, 2, 1])[0]
    return Decimal(sign * rng.randrange(10**4 if account["kind"] == "percent" else 10**13)) / 100


def history(rng, year_end):
    """Each line for its quarter and for the year to date. Some quarters were first filed with other amounts."""
    accounts = [account for account in ACCOUNTS if account["kind"] == "percent" or rng.random() < 0.9]
    basis, is_complete = rng.choice(["consolidated", "separate"]), rng.random() < 0.75
    year_to_date = {}
    for quarter in range(QUARTERS):
        end = month_end(2021, year_end + 3 + 3 * quarter)
        filings = ["2025-06-01", "2025-07-01"] if rng.random() < 0.3 else ["2025-07-01"]
        for account in accounts:
            name = account["account"]
            earlier = year_to_date[name] if quarter % 4 and account["kind"] == "flow" else 0
            for filed_on in filings:
                amount = random_amount(rng, account)
                year_to_date[name] = earlier + amount
                line = dict(period_end=end, account=name, basis=basis, filed_on=filed_on, complete=is_complete)
                yield (
                    account,
                    dict(line, months=3, amount=amount),
                    dict(line, months=3 * (quarter % 4 + 1), amount=year_to_date[name]),
                )


def in_any_unit(rng, account, line):
    unit = rng.choice(list(UNITS))
    amount = line["amount"] if account["kind"] == "percent" else line["amount"] / UNITS[unit]
    return dict(line, unit=unit, amount=f"{amount:f}")


def add_to(folder):
    for symbol, (statement_type, sec_group) in zip(SYMBOLS, KINDS, strict=True):
        rng = random.Random(symbol)
        year_end = rng.randint(1, 12)
        lines = list(history(rng, year_end))
        quarterly = [line for _, line, _ in lines]
        market_caps = [(month_end(2021, year_end + 3 * n), rng.randrange(1, 10**6)) for n in range(1, QUARTERS + 2)]
        for twin, rows in {
            "": quarterly,
            "-SHUFFLED": rng.sample(quarterly, len(quarterly)),
            "-UNITS": [in_any_unit(rng, account, line) for account, line, _ in lines],
            "-CUMULATIVE": [line for _, _, line in lines],
        }.items():
            folder.company(symbol + twin, statement_type, sec_group=sec_group, fiscal_year_end_month=year_end)
            for row in rows:
                file = rng.choice("ab") if twin == "-SHUFFLED" else "a"
                folder.add(f"statement_lines_{file}", symbol=symbol + twin, **row)
            for day, millions in reversed(market_caps) if twin == "-SHUFFLED" else market_caps:
                unit = "million" if twin == "-UNITS" else "baht"
                market_cap = millions * 1_000_000 // UNITS[unit]
                folder.add("market_caps", symbol=symbol + twin, date=day, market_cap=market_cap, unit=unit)
