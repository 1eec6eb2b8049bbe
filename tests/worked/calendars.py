"""Companies whose fiscal years are not all alike, and seeded splits of one run of quarters."""

import csv
import random
from datetime import timedelta
from itertools import accumulate, pairwise

from filing_workbooks import Book, Layout

from worked.folder import month_end

SPLITS = [f"SPLIT{seed}" for seed in range(40)]
INCOME = """# income_statement | Statement of comprehensive income
@profit
@revenue
Revenue from sales | + | total_revenue
Total revenues | =revenue
Cost of sales | ~
Profit for the year | =profit | net_profit
"""


def day(month):
    """Months are counted from the end of 2019."""
    return month_end(2020, month)


def declare(folder, symbol, opens_after, closes):
    folder.add("fiscal_years", symbol=symbol, start=day(opens_after) + timedelta(days=1), end=day(closes))


def random_years(rng, start, quarters):
    """The months at which years of one to eight quarters end, from `start` until they cover `quarters`."""
    ends = [start]
    while ends[-1] < start + 3 * quarters:
        ends.append(ends[-1] + 3 * rng.choice([1, 2, 3, 4, 4, 4, 4, 5, 6, 8]))
    return ends


def split(symbol):
    """The same twenty quarters' profits by month, whatever the symbol, and the symbol's own year ends."""
    rng = random.Random(symbol)
    start = rng.randrange(12)
    profits = random.Random(0).choices(range(-(10**8), 10**9), k=20)
    return {start + 3 * n: profit for n, profit in enumerate(profits, 1)}, random_years(rng, start, 20)


def add_splits(folder):
    for symbol in SPLITS:
        profits, ends = split(symbol)
        rng = random.Random(symbol)
        file = folder.company(symbol, fiscal_year_end_month=day(ends[-1]).month)
        for opens_after, closes in pairwise(ends):
            if closes - opens_after != 12:
                declare(folder, symbol, opens_after, closes)
            months = [month for month in profits if opens_after < month <= closes]
            for month, to_date in zip(months, accumulate(profits[month] for month in months), strict=True):
                figures = [(3, profits[month]), (month - opens_after, to_date)]
                for length, amount in rng.sample(figures, rng.choice([1, 1, 2])):
                    file(day(month), length, net_profit=amount)


def cumulative(file, opens_after, months, **monthly):
    for month in months:
        length = month - opens_after
        file(day(month), length, **{account: amount * length for account, amount in monthly.items()})


def moved(folder, symbol, **facts):
    """Its years end in June until 2021, and in December from then on."""
    file = folder.company(symbol, **facts)
    for opens_after, closes in pairwise([-6, 6, 18, 24, 36, 48]):
        months = range(opens_after + 3, closes + 1, 3)
        cumulative(file, opens_after, months, total_revenue=100, net_profit=10, net_profit_parent=10)
        for month in months:
            file(day(month), total_assets=1000 + month, total_liabilities=500, total_equity=500 + month)


def add_cases(folder):
    moved(folder, "SHIFTED", sec_group="leasing")
    folder.add("fiscal_years", symbol="shifted.bk", start="1 ก.ค. 2564", end="31/12/2564")
    moved(folder, "UNTOLD", fiscal_year_end_month=6)

    file = folder.company("TENMONTHS")
    declare(folder, "TENMONTHS", 2, 12)
    cumulative(file, 2, [3, 6, 9, 12], ebit=7, total_revenue=70)
    cumulative(file, 12, [15, 18], ebit=8, total_revenue=70)
    file(day(12), total_assets=100)
    file(day(9), total_assets=100)

    file = folder.company("AMALGAM")
    cumulative(file, 0, [12], net_profit=1)
    cumulative(file, 16, [21, 24], net_profit=1)
    cumulative(folder.company("INFANT"), 1, [6, 9], net_profit=1)

    file = folder.company("ANNUAL")
    for month in (8, 20):
        file(day(month), 12, net_profit=5, total_revenue=50)
    file = folder.company("TRAILING")
    for month in (9, 12):
        file(day(month), 12, net_profit=5, total_revenue=50)


def add_to(folder):
    add_splits(folder)
    add_cases(folder)
    folder.company("HEADED")
    folder.company("FILED")


def write_sources(path):
    """Moves to a December year end that only a factsheet shows, and that only workbooks show."""
    (path / "factsheets").mkdir(exist_ok=True)
    headings = [
        "งบปี 2565 01 ต.ค. 2564 - 30 ก.ย. 2565",
        "งบปี 2566 01 ต.ค. 2565 - 31 ธ.ค. 2566",
        "งบปี 2567 01 ม.ค. 2567 - 31 ธ.ค. 2567",
        "งบ 6 เดือน/2568 01 ม.ค. 2568 - 30 มิ.ย. 2568",
    ]
    with (path / "factsheets" / "HEADED.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [
                ["", *(f"{heading} | งบรวม" for heading in headings)],
                ["รวมรายได้", 100, 200, 400, 500],
                ["กำไร (ขาดทุน) ก่อนต้นทุนทางการเงิน และภาษีเงินได้", 10, 40, 120, 200],
            ]
        )
    layout = Layout(bases=("consolidated",))
    Book(INCOME, layout, 2021).reword("31 December", "31 March").save(path / "filings" / "FILED" / "2021.xlsx")
    Book(INCOME, layout, 2023).save(path / "filings" / "FILED" / "2023.xlsx")
