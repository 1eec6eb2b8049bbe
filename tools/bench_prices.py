"""Seeded daily prices for the benchmark's whole market, and a screen of it on one past day."""

import random
import time
from datetime import date, timedelta
from pathlib import Path

import duckdb
from filed_market import FILINGS, FIRST_YEAR

SCREEN = """
    select symbol, valued.pe, roe.value
    from marts.valuation_history as valued
    join marts.ratio_history as roe using (symbol, basis, known_from)
    where valued.date = date '2021-06-15' and valued.caveat is null and roe.rulebook = 'efin' and roe.ratio = 'roe_pct'
    order by valued.pe"""


def write_prices(folder: Path, seed: int = 1) -> None:
    """A file for each weekday, as Siamchart has them, with a warrant for every second company."""
    rng, first = random.Random(seed), date(FIRST_YEAR, 1, 1)
    symbols = sorted(path.name for path in (folder / "filings").iterdir())
    closes = dict.fromkeys(symbols + [f"{symbol}-W1" for symbol in symbols[::2]], 100.0)
    counts = "".join(f"{symbol},{first},{10**9}\n" for symbol in symbols)
    (folder / "share_counts.csv").write_text(f"symbol,date,shares\n{counts}", encoding="utf-8")
    (folder / "prices").mkdir(exist_ok=True)
    for day in (first + timedelta(n) for n in range(365 * FILINGS // 4)):
        if day.weekday() < 5:
            closes = {symbol: close * rng.uniform(0.99, 1.01) for symbol, close in closes.items()}
            rows = "".join(f"{symbol},{day:%Y%m%d},{f'{close:.2f},' * 4}1000\n" for symbol, close in closes.items())
            header = "<TICKER>,<DTYYYYMMDD>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>\n"
            (folder / "prices" / f"set-history_EOD_{day}.csv").write_text(header + rows, encoding="utf-8")


def screen_seconds(warehouse: Path, companies: int) -> float:
    """From opening the file to the last row."""
    started = time.monotonic()
    with duckdb.connect(warehouse, read_only=True) as connection:
        rows = connection.execute(SCREEN).fetchall()
    seconds = time.monotonic() - started
    if len(rows) != companies:
        raise SystemExit(f"The screen found {len(rows)} of {companies} companies")
    return seconds
