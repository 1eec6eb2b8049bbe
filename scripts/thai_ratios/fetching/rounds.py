"""Remembers how far a part of a fetch came, so that the same command goes on where it stopped."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from thai_ratios.fetching.exchange import Listed, today
from thai_ratios.fetching.folder import OWN_FOLDER, digest

# After this long, a company that was done may well have something new.
KEPT_FOR = timedelta(days=7)


class Round:
    """One pass through the companies, over as many runs as it takes. Its file is there only until it is finished."""

    def __init__(self, root: Path, command: object) -> None:
        self._path = root / OWN_FOLDER / f"unfinished_{digest(repr(command).encode())[:12]}.txt"
        self._places: dict[str, int] = {}
        self._done_on: dict[str, date] = {}
        lines = self._path.read_text(encoding="ascii", errors="replace").splitlines() if self._path.exists() else []
        for place, line in enumerate(lines):
            # A kill may have cut a line short.
            with suppress(ValueError):
                symbol, day, outcome = line.split()
                self._done_on[symbol] = date.fromisoformat(day) if outcome == "done" else date.min
                self._places[symbol] = place

    def in_turn(self, companies: Sequence[Listed]) -> list[Listed]:
        """Those that were not reached come first, and then those that have waited longest."""
        return sorted(companies, key=lambda company: self._places.get(company.symbol, -1))

    def is_done(self, company: Listed) -> bool:
        return self._done_on.get(company.symbol, date.min) > today() - KEPT_FOR

    def through(self, companies: Sequence[Listed], failures: Sequence[str]) -> Iterator[Listed]:
        """A company is done if `failures` did not grow in its turn."""
        for company in companies:
            failed_before = len(failures)
            yield company
            with self._path.open("a", encoding="ascii") as file:
                file.write(f"\n{company.symbol} {today()} {'done' if len(failures) == failed_before else 'failed'}")
        self._path.unlink(missing_ok=True)
