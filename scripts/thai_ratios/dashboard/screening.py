"""Filters and orders a family's companies. The values are the marts' own."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from thai_ratios.dashboard import choices, queries
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.reports.spreadsheet import write_csv

Limits = Mapping[str, tuple[float | None, float | None]]


@dataclass
class Entry:
    company: Row
    basis: str
    period_end: date
    values: dict[str, Row] = field(default_factory=dict)
    rank: int | None = None

    def comparable(self, ratio: str) -> float | None:
        """As among peers, a negative denominator does not count: negative equity is not the lowest gearing.

        Nor does a stale valuation: an old profit does not make the cheapest share.
        """
        row = self.values[ratio]
        is_stale = any(caveat["caveat"] in ("stale_statements", "stale_price") for caveat in row.get("caveats", ()))
        return None if is_stale or row["status"] == "negative_denominator" else row["value"]


def entries(marts: Marts, companies: Mapping[str, Row], ratios: Sequence[Row], quarter_end: date | None) -> list[Entry]:
    """One for each company that has the period, in order of symbol. The latest has today's P/E and P/BV."""
    found: dict[tuple[str, str, date], Entry] = {}
    for ratio in ratios:
        for row in queries.screen_values(marts, ratio, quarter_end):
            if row["symbol"] in companies:
                key = row["symbol"], row["basis"], row["period_end"]
                found.setdefault(key, Entry(companies[key[0]], *key[1:])).values[ratio["ratio"]] = row
    if quarter_end and len({symbol for symbol, _, _ in found}) < len(found):
        rows = queries.preferred_periods(marts, ratios[0]["rulebook"], ratios[0]["family"], quarter_end)
        preferred = {(row["symbol"], row["basis"], row["period_end"]) for row in rows}
    else:
        preferred = set()
    chosen: dict[str, Entry] = {}
    for key in sorted(found, key=lambda key: (key[0], key not in preferred, key[1:])):
        chosen.setdefault(key[0], found[key])
    if quarter_end is None and ratios[0]["rulebook"] == "efin":
        for name in (ratio["ratio"] for ratio in ratios if ratio["ratio"] in choices.VALUATIONS):
            today = queries.valuations(marts, name)
            for symbol, entry in chosen.items():
                # Without any market cap, the latest period's own null says what is missing.
                entry.values[name] = today.get(symbol, entry.values[name])
    return list(chosen.values())


def passes(entry: Entry, limits: Limits) -> bool:
    for ratio, (lowest, highest) in limits.items():
        value = entry.comparable(ratio)
        if lowest is not None and (value is None or value < lowest):
            return False
        if highest is not None and (value is None or value > highest):
            return False
    return True


def ranked(listed: Sequence[Entry], ratio: str, *, highest_first: bool) -> list[Entry]:
    """Equal values share a rank. Those with no rank come last."""
    valued = [(value, entry) for entry in listed if (value := entry.comparable(ratio)) is not None]
    valued.sort(key=lambda pair: pair[0], reverse=highest_first)
    ranks: dict[float, int] = {}
    for place, (value, entry) in enumerate(valued, 1):
        entry.rank = ranks.setdefault(value, place)
    return [entry for _, entry in valued] + [entry for entry in listed if entry.comparable(ratio) is None]


def as_csv(listed: Sequence[Entry], ratios: Sequence[str]) -> bytes:
    """Unrounded, with amounts in baht, and with the mark by which Excel knows that the file may hold Thai."""
    columns = [f"{ratio}{suffix}" for ratio in ratios for suffix in ("", "_status")]
    rows = (
        [
            entry.rank,
            *(entry.company[fact] for fact in ("symbol", "name", "peer_group")),
            entry.basis,
            entry.period_end,
            *(entry.values[ratio][part] for ratio in ratios for part in ("value", "status")),
            next((value["market_cap_date"] for value in entry.values.values() if "market_cap_date" in value), None),
            "; ".join(
                f"{ratio}: {caveat['caveat']} in {caveat['account']}"
                for ratio in ratios
                for caveat in entry.values[ratio].get("caveats", ())
            ),
        ]
        for entry in listed
    )
    text = io.StringIO()
    header = ["rank", "symbol", "name", "sector", "basis", "period_end", *columns, "market_cap_date", "caveats"]
    write_csv(text, header, rows)
    return text.getvalue().encode("utf-8-sig")
