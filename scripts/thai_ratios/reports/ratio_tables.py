"""Ratios and SET's changes as tables for a terminal."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date

from thai_ratios.reports.caveats import CAVEAT_MARK, Caveat, caveat_name
from thai_ratios.reports.display import (
    MARKS,
    NOT_MEANINGFUL,
    family_name,
    format_date,
    format_number,
    format_value,
    rulebook_name,
    status_reason,
    theme_name,
    unit_name,
)
from thai_ratios.reports.layout import table
from thai_ratios.reports.ledger import month_index
from thai_ratios.reports.lookup import Row
from thai_ratios.translations import say

NULLS = {"missing_input": "n.a.", "zero_denominator": "div/0", "not_meaningful": NOT_MEANINGFUL}
# Where rulebooks define one name in different ways: the one that textbooks and SET's factsheets follow.
USUAL = {
    "returns": ("efin", ["roe_pct", "roa_pct"]),
    "turnovers": ("sec", ["receivable_turnover", "inventory_turnover", "payable_turnover", "cash_cycle_days"]),
    "net_margin": ("set", ["net_profit_margin_pct"]),
}


def is_blank(row: Row) -> bool:
    """Any other null says something of the company, as a loss-maker's P/E does."""
    return bool(row["status"] == "missing_input")


@dataclass
class Tables:
    """Draws the tables of one report, and remembers the marks that its legend must explain."""

    lang: str
    width: int
    by_key: bool = False
    _statuses: set[str] = field(default_factory=set)
    _caveats: dict[Caveat, None] = field(default_factory=dict)
    _rulebooks: dict[str, set[str]] = field(default_factory=dict)

    def cell(self, value: float | None, unit: str, status: str = "ok", caveats: Sequence[Caveat] = ()) -> str:
        self._statuses.add(status)
        if value is None:
            return f"{NULLS[status]} "
        self._caveats.update(dict.fromkeys(caveats))
        marks = MARKS.get(status, "") + (CAVEAT_MARK if caveats else "")
        return (format_number(value / 1e6) if unit == "baht" else format_value(value)) + (marks or " ")

    def of_row(self, row: Row) -> str:
        self._rulebooks.setdefault(row["ratio"], set()).add(row["rulebook"])
        return self.cell(row["value"], row["unit"], row["status"], row["caveats"])

    def amount(self, baht: float | None, caveats: Sequence[Caveat]) -> str:
        """A statement line, which can only be missing."""
        return self.cell(baht, "baht", "missing_input" if baht is None else "ok", caveats)

    def name(self, row: Row) -> str:
        """The SEC's returns are on EBIT, which their names do not all say: a bank's is twice the usual one."""
        key = f"{row['rulebook']}.{row['ratio']}"
        if self.by_key:
            return key
        is_unsaid = key in ("sec.roa_pct", "sec.roe_pct") and "EBIT" not in row["name"]
        return say("show.on_ebit", self.lang, name=row["name"]) if is_unsaid else str(row["name"])

    def name_today(self, row: Row) -> str:
        return f"efin.{row['ratio']} --current" if self.by_key else say("show.today", self.lang, name=row["name"])

    def unit(self, unit: str) -> str:
        return say("show.million_baht", self.lang) if unit == "baht" else unit_name(unit, self.lang)

    def draw(self, title: str, columns: Iterable[str], sections: dict[str, list[list[str]]]) -> list[str]:
        """Each row is a name, a unit, and then its cells."""
        headers = [title, say("show.unit", self.lang), *(f"{column} " for column in columns)]
        return table(headers, sections, 2, self.width)

    def legend(self) -> list[str]:
        signs = {**NULLS, **MARKS}
        marks = [f"{signs[status]} {status_reason(status, self.lang)}" for status in signs if status in self._statuses]
        caveats = [f"{CAVEAT_MARK} {caveat_name(it.caveat, self.lang)}: {it.say(self.lang)}" for it in self._caveats]
        return (["   ".join(marks)] if marks else []) + list(dict.fromkeys(caveats)) + self._usual_ones()

    def _usual_ones(self) -> list[str]:
        """Of the ratios that were drawn under one name in several rulebooks."""
        usual = [
            say(f"show.usual.{kind}", self.lang)
            for kind, (rulebook, ratios) in USUAL.items()
            if any(self._rulebooks.get(ratio, set()) - {"own"} > {rulebook} for ratio in ratios)
        ]
        return [say("show.shared_names", self.lang, usual="; ".join(usual))] if usual else []

    def ratios(self, rows: list[Row]) -> list[str]:
        """One rulebook's rows, with a column for each period."""
        days = sorted({row["period_end"] for row in rows})
        cells = {(row["ratio"], row["period_end"]): self.of_row(row) for row in rows}
        sections: dict[str, list[list[str]]] = {}
        for ratio, row in {row["ratio"]: row for row in rows}.items():
            line = [self.name(row), self.unit(row["unit"]), *(cells[ratio, day] for day in days)]
            sections.setdefault(theme_name(row["theme"], self.lang), []).append(line)
        title = f"{rulebook_name(rows[0]['rulebook'], self.lang)}: {family_name(rows[0]['family'], self.lang)}"
        return self.draw(title, (format_date(day, self.lang) for day in days), sections)

    def changes(
        self,
        rows: list[Row],
        year_ago: date,
        ratios: dict[tuple[str, date], Row],
        caveats: dict[tuple[str, int], tuple[Caveat, ...]],
    ) -> list[str]:
        """One period's rows. An item that is not among `ratios` is a statement line, with its `caveats` by column."""
        day, lang = rows[0]["period_end"], self.lang
        sections: dict[str, list[list[str]]] = {}
        for row in rows:
            line = [row["item"] if self.by_key else row["name"], self.unit(row["unit"])]
            for value, its_day in ((row["year_ago_value"], year_ago), (row["value"], day)):
                ratio = ratios.get((row["item"], its_day))
                if ratio and ratio["value"] == value:
                    line.append(self.of_row(ratio))
                else:
                    month = month_index(its_day)
                    doubts = caveats.get((row["item"], month)) or caveats.get((f"ytd_{row['item']}", month), ())
                    line.append(self.cell(value, row["unit"], "missing_input" if value is None else "ok", doubts))
            for value, unit in ((row["change"], row["unit"]), (row["change_pct"], "percent")):
                line.append(f"{NOT_MEANINGFUL} " if value is None else self.cell(value, unit))
            sections.setdefault(theme_name(row["theme"], lang) or say("show.main_lines", lang), []).append(line)
        columns = [
            format_date(year_ago, lang),
            format_date(day, lang),
            say("show.change", lang),
            say("show.change_pct", lang),
        ]
        return self.draw(say("show.key" if self.by_key else "show.ratio", lang), columns, sections)
