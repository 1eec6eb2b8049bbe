"""Seeded random companies that file, restate and amend, from several kinds of source."""

import random
from datetime import date, timedelta

from support import PROJECT, read_csv
from worked.folder import month_end

ACCOUNTS = [row for row in read_csv(PROJECT / "seeds" / "accounts.csv") if row["kind"] != "percent"]
KINDS = [("general", "general")] * 5 + [("bank", "bank"), ("finance", "leasing"), ("fund", "")]
QUARTERS = 10


class Filer:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.symbol = f"R{seed}"
        self.facts = dict(zip(("statement_type", "sec_group"), KINDS[seed % len(KINDS)], strict=True))
        self.accounts = [account for account in ACCOUNTS if rng.random() < 0.85]
        self.bases = rng.choice([["consolidated"], ["separate"], ["consolidated", "separate"]])
        self.amounts, self.lines = {}, {}
        # One in three changes its year end, and one in three leaves it to be worked out from the annual flows.
        opens = 2020 * 12 + rng.choice([3, 9, 12])
        lengths = [12, rng.choice([6, 9, 15]) if seed % 3 == 0 else 12, 12, 12, 12]
        self.year_ends = [opens + sum(lengths[:n]) for n in range(len(lengths) + 1)]
        self.facts["fiscal_year_end_month"] = (opens - 1) % 12 + 1 if seed % 3 == 1 else None
        self.odd_year = (end_of(self.year_ends[1]) + timedelta(1), end_of(self.year_ends[2])) if seed % 3 == 0 else None
        for quarter in range(QUARTERS):
            if rng.random() < 0.9:
                self.file_quarter(opens + 15 + 3 * quarter)

    def file_quarter(self, month):
        rng, day = self.rng, end_of(month) + timedelta(self.rng.randrange(30, 60))
        last_year_end = max(end for end in self.year_ends if end < month)
        lengths = {month - last_year_end} | ({3} if rng.random() < 0.5 else set())
        own = [(month, 0), *((month, length) for length in sorted(lengths))]
        comparatives = [(last_year_end, 0), *((month - 12, length) for length in sorted(lengths))]
        if rng.random() < 0.25:
            self.file(own, day - timedelta(10), share=0.4, restated=0.3, is_summary=True)
        if rng.random() < 0.1:
            self.file(comparatives, None, share=0.2)
        self.file(own, day, complete=rng.random() < 0.8, share=0.95)
        self.file(comparatives, day, complete=rng.random() < 0.8, share=0.95, restated=rng.choice([0, 0, 0.3]))
        if rng.random() < 0.3:
            late = day + timedelta(rng.choice([5, 120]))
            self.file(own, late, complete=rng.random() < 0.5, share=rng.choice([0.1, 0.9]), restated=0.5)

    def file(self, periods, day, share, complete=False, restated=0, is_summary=False):
        rng, unit = self.rng, self.rng.choice(["baht", "thousand"])
        for basis in [basis for basis in self.bases if rng.random() < 0.9]:
            for month, months in periods:
                for account in self.accounts:
                    if (account["kind"] == "flow") != (months > 0) or rng.random() > share:
                        continue
                    key = (basis, month, months, account["account"])
                    if key not in self.amounts or rng.random() < restated:
                        self.amounts[key] = rng.randrange(10**6, 10**10)
                    self.lines[*key, day] = {
                        "period_end": end_of(month),
                        "months": months or None,
                        "account": account["account"],
                        "amount": round(self.amounts[key] / (1000 if unit == "thousand" else 1)),
                        "unit": unit,
                        "basis": basis,
                        "filed_on": day,
                        "complete": complete,
                        "is_summary": is_summary,
                    }

    def days(self):
        return sorted({line["filed_on"] for line in self.lines.values()} - {None})

    def add_to(self, folder, symbol, until=date.max):
        folder.company(symbol, **self.facts)
        if self.odd_year:
            folder.add("fiscal_years", symbol=symbol, start=self.odd_year[0], end=self.odd_year[1])
        for line in self.lines.values():
            if (line["filed_on"] or date.min) <= until:
                folder.add("statement_lines", symbol=symbol, **line)


def end_of(month_index):
    return month_end(0, month_index)
