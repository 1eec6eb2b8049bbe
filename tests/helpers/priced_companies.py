"""Small companies with prices. Most have 1,000 shares at the end of 2023, and earn 2,000 a year."""

from support import write_csv
from worked.folder import Folder

FILED = {2023: "2024-02-20", 2024: "2025-02-20"}


def yahoo(closes, **more):
    return [{"Date": day, "Close": close, "Adj Close": close * 0.9, **more} for day, close in closes.items()]


def annual(file, year, shares=1000, profit=2000, eps=None, filed_on=None, **options):
    options = {"filed_on": filed_on or FILED[year], "basis": "separate", **options}
    file(f"{year}-12-31", total_equity=10_000, paid_up_shares=shares, **options)
    file(f"{year}-12-31", 12, net_profit=profit, basic_eps=eps, **options)


def add_changes(folder, prices):
    """Each traded at 40 before its change. Yahoo's file has that divided by `divisor`."""
    for symbol, shares, first_eps, comparative_eps, divisor in [
        ("SPLIT", 10_000, 2, 0.2, 10),
        ("TRADED", 10_000, 2, 0.2, None),
        ("DATED", 10_000, 2, 0.2, None),
        ("OLDFILE", 10_000, 2, 0.2, 1),
        ("BONUS", 1100, None, 1.82, 1.1),
        ("RIGHTS", 2000, 2, 2, 1),
        ("BOTH", 3000, 2, 1, 2),
        ("SMALL", 1100, None, None, 1),
        ("LARGE", 5000, None, None, 1),
        ("LATE", 1000, 2, 1, 2),
    ]:
        file = folder.company(symbol)
        annual(file, 2023, eps=first_eps)
        annual(file, 2023, eps=comparative_eps, filed_on=FILED[2024])
        annual(file, 2024, shares)
        if divisor:
            closes = {"2023-12-31": 40 / divisor, "2024-03-01": 40 / divisor}
            prices[f"{symbol}.BK"] = yahoo(closes | ({} if symbol == "OLDFILE" else {"2025-03-03": 5}))
        else:
            closes = {"2023-12-31": 40, "2024-03-01": 40, "2024-06-03": 4, "2025-03-03": 5}
            prices[symbol] = [{"date": day, "close": close} for day, close in closes.items()]
    folder.add("share_counts", symbol="DATED", date="2024-05-02", shares=10, unit="thousand")

    annual(folder.company("COLUMN"), 2024)
    prices["COLUMN"] = yahoo({"2025-03-03": 20}, **{"Stock Splits": 0}) + yahoo(
        {"2025-05-02": 20}, **{"Stock Splits": 2}
    )

    # Closes as traded, after the newest count.
    for symbol, closes in [("LEAP", (40, 4, 4.1)), ("FLOOR", (40, 28, 28)), ("PENNY", (0.02, 0.01, 0.01))]:
        annual(folder.company(symbol), 2024, shares=100_000)
        days = ("2025-03-07", "2025-03-10", "2025-03-11")
        prices[symbol] = [{"date": day, "close": close} for day, close in zip(days, closes, strict=True)]


def add_valuations(folder, prices):
    file = folder.company("FULL")
    for year, profit, filed_on in [(2023, 1000, FILED[2023]), (2024, 2000, FILED[2024]), (2024, 2500, "2025-04-10")]:
        end, whole = f"{year}-12-31", {"filed_on": filed_on, "complete": True}
        file(end, cash=500, short_term_bank_loans=3500, parent_equity=8000, non_controlling_interests=700, **whole)
        file(end, 12, net_profit_parent=profit, ebit=3000, depreciation_and_amortisation=950, **whole)
        file(end, 12, dividends_paid=900, dividends_paid_non_controlling=100, **whole)
    folder.add("share_counts", symbol="FULL", date="2024-01-01", shares=1000)
    folder.add("market_caps", symbol="FULL", date="2025-04-11", market_cap=25_000)
    folder.add("own_ratios", ratio="profit_to_cash", numerator="net_profit_parent", denominator="cash")
    folder.add("own_ratios", ratio="price_to_cash", numerator="market_cap", denominator="cash")
    days = ["2023-12-29", "2024-01-02", "2025-02-20", "2025-02-21", "2025-04-11", "2026-06-30"]
    prices["FULL"] = [{"date": day, "close": 20} for day in days]
    prices["FULL.BK"] = yahoo({"2025-02-21": 19})
    prices["FULL-W1"] = [{"date": "2025-02-24", "close": 0.5}]

    annual(folder.company("BANK", "bank"), 2024)
    annual(folder.company("TYPO"), 2024)
    rows = [("BANK", 20), ("TYPO", 20), ("TYPO", 21), ("!SET", 1200), ("BANK-W2", 1)]
    prices["eod/2025-03-03"] = [{"<TICKER>": name, "<DTYYYYMMDD>": 20250303, "<CLOSE>": close} for name, close in rows]
    rows = [("BANK", 0), ("TYPO", "2O")]
    prices["eod/2025-03-04"] = [{"<TICKER>": name, "<DTYYYYMMDD>": 20250304, "<CLOSE>": close} for name, close in rows]


def add_screened(folder):
    """All are worth 20,000 on the day of the docs' backtest."""
    for symbol, profit, restated, restated_on in [
        ("CHEAP", 2000, 100, "2025-08-14"),
        ("HINDSIGHT", 100, 2000, "2025-08-14"),
        ("SAMEDAY", 100, 2000, "2025-06-30"),
    ]:
        file = folder.company(symbol)
        annual(file, 2023)
        annual(file, 2024, profit=profit)
        annual(file, 2024, profit=restated, filed_on=restated_on)
        folder.add("market_caps", symbol=symbol, date="2025-06-30", market_cap=20_000)


def write_priced_companies(path):
    folder, prices = Folder(), {}
    add_changes(folder, prices)
    add_valuations(folder, prices)
    add_screened(folder)
    for name, rows in prices.items():
        write_csv(path / "prices" / f"{name}.csv", rows)
    return folder.write(path)
