"""Collects input rows, and reads single results back."""

import calendar
from collections import defaultdict
from datetime import date

from support import query, write_csv

OPTIONS = ("basis", "filed_on", "complete", "unit", "statement")


def month_end(year, month):
    """The month may run past 12."""
    year, month = divmod(year * 12 + month - 1, 12)
    return date(year, month + 1, calendar.monthrange(year, month + 1)[1])


class Folder:
    def __init__(self):
        self.files = defaultdict(list)

    def add(self, file, **row):
        self.files[file].append(row)

    def company(self, symbol, statement_type="general", **facts):
        """Lists a company, and returns a function that files its lines: accounts and OPTIONS are keywords."""
        self.add("companies", symbol=symbol, statement_type=statement_type, **facts)

        def file(period_end, months=None, **amounts):
            shared = {"symbol": symbol, "period_end": period_end, "months": months}
            shared |= {option: amounts.pop(option) for option in OPTIONS if option in amounts}
            for account, amount in amounts.items():
                self.add("statement_lines", account=account, amount=amount, **shared)

        return file

    def write(self, path):
        for name, rows in self.files.items():
            write_csv(path / f"{name}.csv", rows)
        return path


class Results:
    def __init__(self, warehouse):
        self.warehouse = warehouse
        cells = self.rows(
            "select symbol, basis, cast(period_end as text), rulebook, ratio, value, status from marts.ratio_values"
        )
        self.cells = {row[:5]: row[5:] for row in cells}

    def rows(self, sql, *parameters):
        return query(self.warehouse, sql, *parameters)

    def cell(self, symbol, period_end, name, basis="consolidated"):
        """The value and status of RULEBOOK.RATIO."""
        return self.cells[(symbol, basis, period_end, *name.split("."))]

    def value(self, *key, **options):
        return self.cell(*key, **options)[0]

    def ratios(self, symbol, period_end, rulebook):
        wanted = (symbol, "consolidated", period_end, rulebook)
        return {key[4]: value for key, (value, _) in self.cells.items() if key[:4] == wanted}

    def accounts(self, symbol, period_end, basis="consolidated"):
        sql = "select account, amount from marts.statement_values where symbol = ? and period_end = ? and basis = ?"
        return dict(self.rows(sql, symbol, period_end, basis))
