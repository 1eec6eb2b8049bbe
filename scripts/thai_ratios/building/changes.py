"""Tells what a build changed, and refuses one that would lose most of the companies. It runs on every engine."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from thai_ratios import workings
from thai_ratios.building.input_errors import SHOWN, located
from thai_ratios.errors import UserError

NEEDS_ATTENTION = 6
"""The exit status of `build --strict`."""
# Each kind of change, in the order in which it is told.
KINDS = {
    "company_lost": ("company lost", "companies lost"),
    "covenant_broken": ("covenant newly broken", "covenants newly broken"),
    "new_error": ("new error", "new errors"),
    "company_gained": ("company gained", "companies gained"),
    "period_gained": ("period gained", "periods gained"),
    "period_lost": ("period lost", "periods lost"),
    "figures_restated": ("period with figures restated", "periods with figures restated"),
    "figures_gained": ("period with figures gained", "periods with figures gained"),
    "figures_lost": ("period with figures lost", "periods with figures lost"),
    "covenant_met": ("covenant met again", "covenants met again"),
    "new_warning": ("new warning", "new warnings"),
}
SYMBOLS_SHOWN = 5

Query = Callable[[str], list[tuple[Any, ...]]]


@dataclass(frozen=True)
class Changes:
    summary: list[str]
    alerts: list[str]
    """For standard error, which cron mails."""

    def tell(self, strict: bool) -> int:
        """Returns the exit status."""
        if self.alerts:
            print(*self.alerts, sep="\n", file=sys.stderr)
        return NEEDS_ATTENTION if strict and self.alerts else 0


def review_changes(query: Query, marts: str, private: str, published: str, allow_losses: bool) -> Changes:
    """`marts` and `private` are the schemas that were just built. `published` is where readers will find the marts."""
    previous = query(workings.previous_build(private))
    if not previous:
        # There is nothing to compare with, and yet nobody has been told of these.
        errors = f"{marts}.findings where severity = 'error'"
        [(count,)] = query(f"select count(*) from {errors}")
        return Changes([], _alerts(query, errors, {"new_error": count}, f"{published}.findings"))

    [(built_at, is_same_job, companies_before)] = previous
    counts = dict.fromkeys(KINDS, 0)
    symbols: dict[str, list[str]] = {kind: [] for kind in KINDS}
    for kind, symbol, count in query(f"select kind, symbol, count(*) from {marts}.changes group by kind, symbol"):
        counts[kind] += count
        symbols[kind] += [symbol] if symbol else []
    if is_same_job and not allow_losses and counts["company_lost"] * 2 > companies_before:
        raise UserError(
            f"This build would lose {counts['company_lost']:,} of the {companies_before:,} companies that the same "
            f"folder gave last time ({_some(symbols['company_lost'])}), so nothing was published. Check that the "
            "input is all there, and that its share is mounted. If the loss is meant, give --allow-losses."
        )

    if not any(counts.values()):
        return Changes([f"  Changes    none since {built_at}"], [])
    summary = [f"  Changes    since {built_at}, all in {published}.changes"]
    summary += [
        f"    {_counted(kind, count)}" + f": {_some(symbols[kind])}" * bool(symbols[kind])
        for kind, count in counts.items()
        if count
    ]
    urgent = f"{marts}.changes where needs_attention"
    urgent_counts: dict[str, int] = dict(query(f"select kind, count(*) from {urgent} group by kind"))
    return Changes(summary, _alerts(query, urgent, urgent_counts, f"{published}.changes"))


def _alerts(query: Query, rows: str, counts: dict[str, int], full_list: str) -> list[str]:
    total = sum(counts.values())
    if not total:
        return []
    shown = query(
        f"select symbol, source_file, source_row, source_cell, message from {rows} "
        f"order by source_file nulls first, kind, source_row, symbol, message limit {SHOWN}"
    )
    return [
        "warning: " + ", ".join(_counted(kind, counts[kind]) for kind in KINDS if counts.get(kind)) + ".",
        *(f"  {located(file, row, cell, _naming(symbol, file, text))}" for symbol, file, row, cell, text in shown),
        *[f"  ... and {total - SHOWN:,} more, in {full_list}."] * (total > SHOWN),
    ]


def _naming(symbol: str | None, file: str | None, text: str) -> str:
    return f"{symbol}: {text}" if symbol and symbol not in f"{file} {text}" else text


def _counted(kind: str, count: int) -> str:
    return f"{count:,} {KINDS[kind][count != 1]}"


def _some(symbols: list[str]) -> str:
    more = f" and {len(symbols) - SYMBOLS_SHOWN:,} more" * (len(symbols) > SYMBOLS_SHOWN)
    return located(None, None, None, ", ".join(symbol[:40] for symbol in sorted(symbols)[:SYMBOLS_SHOWN])) + more
