"""An input folder that changes from night to night, with what each night's build should find changed."""

from datetime import date

from support import write_csv

MARCH, JUNE, SEPTEMBER = date(2025, 3, 31), date(2025, 6, 30), date(2025, 9, 30)
CHANGES = "select kind, symbol, period_end from marts.changes order by kind, symbol, period_end"


def sheet(symbol, end, liabilities, **more):
    return {"symbol": symbol, "period_end": end, "total_liabilities": liabilities, "total_equity": 100, **more}


class Market:
    """Each company must keep its debt to equity at 2 or under."""

    def __init__(self, folder):
        self.folder = folder
        self.former_symbols = {}
        self.rows = [
            sheet("BAD", MARCH, "lots"),
            sheet("ALPHA", MARCH, 150),
            sheet("BETA", MARCH, 250),
            sheet("GAMMA", MARCH, 50, cash=5),
            sheet("GAMMA", JUNE, 50),
            sheet("DELTA", MARCH, 250),
            sheet("OLDNAME", MARCH, 10),
            sheet("LEAVER", MARCH, 10),
            {"symbol": "ALPHA", "period_end": MARCH, "months": 3, "net_profit": 7},
        ]

    def row(self, symbol, end=MARCH, column="total_equity"):
        return next(row for row in self.rows if (row["symbol"], row["period_end"]) == (symbol, end) and column in row)

    def write(self):
        symbols = ["BAD", "ALPHA", "BETA", "GAMMA", "DELTA", "LEAVER", "JOINER", *(self.former_symbols or ["OLDNAME"])]
        companies = [
            {"symbol": symbol, "statement_type": "general", "former_symbols": self.former_symbols.get(symbol)}
            for symbol in symbols
        ]
        covenant = {"name": "Gearing", "ratio": "debt_to_equity", "operator": "<=", "threshold": 2}
        write_csv(self.folder / "companies.csv", companies)
        write_csv(self.folder / "covenants.csv", [{"symbol": symbol, **covenant} for symbol in symbols])
        write_csv(self.folder / "statement_lines.csv", self.rows)
        return self.folder

    def eventful_night(self):
        """Returns the rows of CHANGES."""
        self.rows.remove(self.row("LEAVER"))
        self.rows.remove(self.row("GAMMA", JUNE))
        self.former_symbols = {"NEWNAME": "OLDNAME"}
        self.row("ALPHA", column="net_profit")["net_profit"] = 7.5
        self.row("GAMMA").update(cash=None, inventories=9)
        self.row("DELTA")["total_liabilities"] = 199
        # The old error moves down, and the new one takes its row.
        self.rows.insert(0, sheet("BAD", JUNE, "more"))
        self.rows += [sheet("ALPHA", JUNE, 200.5), sheet("BETA", JUNE, 260), sheet("JOINER", JUNE, 10)]
        return [
            ("company_gained", "JOINER", JUNE),
            ("company_lost", "LEAVER", MARCH),
            ("covenant_broken", "ALPHA", JUNE),
            ("covenant_met", "DELTA", MARCH),
            ("figures_gained", "GAMMA", MARCH),
            ("figures_lost", "GAMMA", MARCH),
            ("figures_restated", "ALPHA", MARCH),
            ("figures_restated", "DELTA", MARCH),
            ("new_error", "BAD", JUNE),
            ("period_gained", "ALPHA", JUNE),
            ("period_gained", "BAD", JUNE),
            ("period_gained", "BETA", JUNE),
            ("period_lost", "GAMMA", JUNE),
        ]
