"""Companies whose input was skipped, contradicts itself or is stale. The folder needs --skip-invalid."""

from filing_workbooks import Layout, trader, zipped

from worked.folder import Folder

BALANCE_SHEET, CASH_FLOW = "Page 1", "Page 3"


def swap_columns(cells, pairs):
    """The amounts change places under their headers."""
    moves = {one: other for pair in pairs for one, other in (pair, pair[::-1])}
    body = {place: value for place, value in cells.items() if place[0] > 8 and place[1] in moves}
    for place in body:
        del cells[place]
    cells.update({(row, moves[column]): value for (row, column), value in body.items()})


def year(file, end, filed_on=None, equity=500, profit=50, **more):
    options = dict(unit="million", complete=True, filed_on=filed_on)
    file(end, 12, total_revenue=1000, ebit=profit + 10, finance_costs=10, net_profit=profit, **options, **more)
    file(end, 12, depreciation_and_amortisation=20, **options)
    file(end, total_liabilities=1000, total_assets=1000 + equity, **options)


def add_averages(folder):
    """A merger restates December 2023. No filing prints March 2024 again."""
    for symbol, restated in {"MERGED": 1000, "NUDGED": 549, "REPRINTED": 1000}.items():
        file = folder.company(symbol)
        year(file, "2023-12-31", "2024-02-20")
        year(file, "2024-03-31", "2024-05-10")
        for end, filed_on in [("2023-12-31", "2025-02-20"), ("2024-12-31", "2025-02-20"), ("2025-03-31", "2025-05-10")]:
            year(file, end, filed_on, equity=restated)
        if symbol == "REPRINTED":
            year(file, "2024-03-31", "2025-05-10", equity=restated)
    for symbol, earlier in {"RESCUED": -190, "FOUNDED": 0}.items():
        file = folder.company(symbol)
        year(file, "2024-12-31", equity=earlier)
        year(file, "2025-12-31", equity=200)


# Each has a book value of 500 million at its period's end.
VALUATIONS = {
    "FRESH": ("2025-12-31", {"2025-12-30": 900, "2026-03-31": 1000}),
    "FIFTEEN": ("2024-09-30", {"2025-12-31": 1500}),
    "OLDBOOKS": ("2024-09-30", {"2026-01-01": 100}),
    "THREE": ("2025-12-31", {"2025-09-30": 2000}),
    "OLDPRICE": ("2025-12-31", {"2025-09-29": 100}),
    "TINY": ("2025-12-31", {"2026-03-31": 4.9}),
    "SOARED": ("2025-12-31", {"2025-09-30": 1000, "2026-03-31": 5001}),
    "SANK": ("2025-12-31", {"2026-03-30": 1000, "2026-03-31": 199}),
    "GREW": ("2025-12-31", {"2025-09-29": 1000, "2026-03-31": 5001}),
    "UNDATED": ("2025-12-31", {"2026-03-31": 1000, "soon": 2000}),
}


def add_valuations(folder):
    for symbol, (end, market_caps) in VALUATIONS.items():
        year(folder.company(symbol, sector="Ranked" if symbol[0] in "FO" or symbol == "THREE" else None), end)
        folder.files["statement_lines"].append(
            dict(symbol=symbol, period_end=end, months=12, account="net_profit_parent", amount=50, unit="million")
        )
        for day, market_cap in market_caps.items():
            folder.add("market_caps", symbol=symbol, date=day, market_cap=market_cap, unit="million")


def add_issuers(folder):
    for symbol in ("DECLARED", "SILENT", "BADROW", "BADTABLE", "BADBONDS"):
        file = folder.company(symbol, is_foreign_issuer=True)
        year(file, "2024-12-31", capitalised_interest=5)
        year(file, "2025-12-31", **{"capitalised_interest": 0} if symbol == "DECLARED" else {})
        if symbol == "BADROW":
            file("2024-12-31", cash="some")
    folder.add("covenants", symbol="DECLARED", name="ไม่มี")
    folder.add("covenants", symbol="BADBONDS", name="None")


def write_filings(folder, path):
    def file(symbol, name, content):
        if not any(row["symbol"] == symbol for row in folder.files["companies"]):
            folder.company(symbol)
        target = path / "filings" / symbol / name
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(content if isinstance(content, bytes) else content.data())

    for symbol in ("AMENDED", "NODATE", "RARRED", "SOUND"):
        file(symbol, "2024-02-20/FS.xlsx", trader(year=2023))
        file(symbol, "2025-02-20/FS.xlsx", trader())
    file("AMENDED", "0999FIN100320240900000001T.zip", zipped({"FS.xlsx": trader().data()})[:500])
    file("NODATE", "latest.xlsx", b"<html>Try again later</html>")
    file("RARRED", "amendment.rar", b"Rar!")

    for symbol in ("SWAPPED", "MENDED"):
        book = trader()
        swap_columns(book.sheets[CASH_FLOW], [(6, 10), (8, 12)])
        file(symbol, "2025-02-20/FS.xlsx", book)
    file("MENDED", "2025-03-10/FS.xlsx", trader())

    # The new filer's first filing is for nine months, so its twelve months need the old filer's last year.
    for symbol, seed in {"TAKEOVER": 1, "RENAMED": 0}.items():
        file(symbol, "2024-02-20/FS.xlsx", trader(year=2023))
        file(symbol, "2024-11-10/FS.xlsx", trader(Layout(is_interim=True), seed=seed).reword("Example", "Holding"))


def write(path):
    folder = Folder()
    for add in (add_averages, add_valuations, add_issuers):
        add(folder)
    write_filings(folder, path)
    (path / "statement_lines_late.csv").write_text('symbol,period_end,account,amount\nBADTABLE,2025-12-31,cash,"1')
    (path / "covenants_new.csv").write_text("symbol,name,ratio\nBADBONDS,Gearing,debt_to_equity\n")
    return folder.write(path)
