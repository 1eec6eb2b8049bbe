"""Why a value that follows its rulebook may still mislead, in English and Thai."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from thai_ratios.reports.lookup import fetch
from thai_ratios.reports.wording import Words
from thai_ratios.warehouse import sql_text

CAVEAT_MARK = "!"
NAMES = {
    "mixed_versions": Words("mixed versions", "ตัวเลขต่างฉบับกัน"),
    "odd_sign": Words("odd sign", "เครื่องหมายผิดปกติ"),
    "does_not_add_up": Words("does not add up", "ยอดรวมไม่ตรงกัน"),
    "doubtful_market_cap": Words("doubtful market cap", "มูลค่าตลาดน่าสงสัย"),
}
SENTENCES = {
    "mixed_versions": Words(
        "“{account}” was restated for one period, but not for another that the value sets against it.",
        "“{account}” ถูกปรับปรุงใหม่ในงวดหนึ่ง แต่อีกงวดที่นำมาหักกันยังเป็นตัวเลขเดิม",
    ),
    "odd_sign": Words(
        "“{account}” is negative, or its year to date falls, in a period that the value uses. That is rare.",
        "“{account}” ติดลบหรือมียอดสะสมลดลงในงวดที่ใช้คำนวณ ซึ่งโดยปกติไม่ควรเกิดขึ้น",
    ),
    "does_not_add_up": Words(
        "“{account}” is part of a sum that does not add up in the statements.",
        "“{account}” อยู่ในยอดรวมที่ไม่ตรงกับรายการย่อยในงบการเงิน",
    ),
    "doubtful_market_cap": Words(
        "The market cap is under a thousandth of the book value, so its unit may be wrong.",
        "มูลค่าหลักทรัพย์ตามราคาตลาดต่ำกว่าหนึ่งในพันของมูลค่าตามบัญชี หน่วยจึงอาจไม่ถูกต้อง",
    ),
}


@dataclass(frozen=True)
class Caveat:
    """The names are the account's. `message` is the warehouse's own sentence, in English and with the amounts."""

    caveat: str
    account: str
    name_en: str
    name_th: str
    message: str

    def say(self, lang: str) -> str:
        return SENTENCES[self.caveat].say(lang, account=Words(self.name_en, self.name_th).say(lang))


def caveat_name(caveat: str, lang: str = "en") -> str:
    return NAMES[caveat].say(lang)


def _read(
    connection: DuckDBPyConnection, table: str, keys: list[str], **equal: object
) -> dict[Any, tuple[Caveat, ...]]:
    rows = fetch(
        connection,
        f"""select {", ".join(keys)}, caveat, account, message,
            coalesce(name_en, account) as name_en, coalesce(name_th, account) as name_th
        from {table} left join (select account, name_en, name_th from workings.accounts) using (account)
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
    """By rulebook, ratio and period. Unlike the mart, it has the SEC's ratios outside the company's own group."""
    return _read(connection, "workings.int_caveats", ["rulebook", "name", "period_end"], symbol=symbol, basis=basis)


def input_caveats(connection: DuckDBPyConnection, symbol: str, basis: str) -> dict[tuple[str, int], tuple[Caveat, ...]]:
    """By a column of int_measures, such as `qtr_total_revenue`, and its month index."""
    return _read(connection, "workings.int_suspect_inputs", ["input", "month_index"], symbol=symbol, basis=basis)


def valuation_caveats(connection: DuckDBPyConnection, symbol: str) -> dict[str, tuple[Caveat, ...]]:
    """By `pe` and `pbv`."""
    return _read(connection, "marts.valuation_caveats", ["ratio"], symbol=symbol)


def covenant_caveats(
    connection: DuckDBPyConnection, symbol: str, basis: str, period_end: date
) -> dict[str, tuple[Caveat, ...]]:
    """By the covenant's name."""
    return _read(connection, "marts.covenant_caveats", ["name"], symbol=symbol, basis=basis, period_end=period_end)
