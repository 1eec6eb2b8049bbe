"""Issuers for the stand-in to serve, and what a fetch of them should leave."""

from datetime import date

from fetching.stand_in import Issuer, filed, zipped

QUARTERS = [date(year, month, day) for year in (2023, 2024) for month, day in ((3, 31), (6, 30), (9, 30), (12, 31))]


def statements(text, saved=(1980, 1, 1)):
    return zipped({"FINANCIAL_STATEMENTS.XLSX": str(text), "NOTES.DOCX": "notes"}, saved)


def quarterly(name, count=8, **facts):
    days = [date.fromordinal(end.toordinal() + 40) for end in QUARTERS]
    filings = [
        filed(end, day, statements(f"{name} {end}"), f"{17 + len(name) % 5}{ord(name[0]) % 60:02}00")
        for end, day in zip(QUARTERS[:count], days, strict=False)
    ]
    return Issuer(f"{name} Public Company Limited", filings, **facts)


def kept(folder, symbol=""):
    """What `build` would read."""
    files = (folder / "filings" / symbol).rglob("[!.]*")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in sorted(files) if path.is_file()}


def served(*issuers):
    return sorted(filing.data for issuer in issuers for filing in issuer.filings)
