"""Why a value that follows its rulebook may still mislead, in English and Thai."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios import workings
from thai_ratios.reports.lookup import fetch
from thai_ratios.translations import Name, say
from thai_ratios.warehouse import sql_text

CAVEAT_MARK = "!"


@dataclass(frozen=True)
class Caveat:
    """The names are the account's. The messages are the warehouse's own, with the amounts and files."""

    caveat: str
    account: str
    name_en: str
    name_th: str
    message: str
    message_th: str | None = None

    def say(self, lang: str) -> str:
        return say(f"caveat.sentence.{self.caveat}", lang, account=Name(self.name_en, self.name_th).say(lang))

    def cause(self, lang: str) -> str:
        """An older warehouse has no Thai."""
        return self.message if lang == "en" else self.message_th or self.say(lang)


def caveat_name(caveat: str, lang: str = "en") -> str:
    return say(f"caveat.name.{caveat}", lang)


def _read(
    connection: DuckDBPyConnection, table: str, keys: list[str], **equal: object
) -> dict[Any, tuple[Caveat, ...]]:
    rows = fetch(
        connection,
        f"""select {", ".join(keys)}, caveat, account, message, message_th,
            coalesce(name_en, account) as name_en, coalesce(name_th, account) as name_th
        from {table} left join ({workings.ACCOUNT_NAMES}) using (account)
        where {" and ".join(f"{column} = {sql_text(value)}" for column, value in equal.items())}
        order by caveat, account, message""",
    )
    found = defaultdict(list)
    for row in rows:
        key = tuple(row.pop(column) for column in keys)
        found[key if len(key) > 1 else key[0]].append(Caveat(**row))
    return {key: tuple(caveats) for key, caveats in found.items()}


def ratio_caveats(
    connection: DuckDBPyConnection, symbol: str, basis: str
) -> dict[tuple[str, str, date], tuple[Caveat, ...]]:
    """By rulebook, ratio and period."""
    return _read(
        connection, f"({workings.RATIO_CAVEATS})", ["rulebook", "name", "period_end"], symbol=symbol, basis=basis
    )


def input_caveats(connection: DuckDBPyConnection, symbol: str, basis: str) -> dict[tuple[str, int], tuple[Caveat, ...]]:
    """By a column of int_measures, such as `qtr_total_revenue`, and its month index."""
    return _read(connection, f"({workings.INPUT_CAVEATS})", ["input", "month_index"], symbol=symbol, basis=basis)


def valuation_caveats(connection: DuckDBPyConnection, symbol: str) -> dict[str, tuple[Caveat, ...]]:
    """By `pe` and `pbv`."""
    return _read(connection, "marts.valuation_caveats", ["ratio"], symbol=symbol)


def covenant_caveats(
    connection: DuckDBPyConnection, symbol: str, basis: str, period_end: date
) -> dict[str, tuple[Caveat, ...]]:
    """By the covenant's name."""
    return _read(connection, "marts.covenant_caveats", ["name"], symbol=symbol, basis=basis, period_end=period_end)
