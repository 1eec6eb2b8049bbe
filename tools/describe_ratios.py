"""Writes the YAML that follows from seeds, for the ratio tables and int_measures: `python tools/describe_ratios.py`."""

import csv
import json
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]

PUBLISHERS = {"efin": "efin's", "set": "SET's", "sec": "The SEC's", "common": "The common"}
FAMILIES = {
    "general": "general businesses",
    "bank": "banks",
    "finance": "finance companies",
    "securities": "securities companies",
    "insurance": "insurers",
    "fund": "property funds, infrastructure funds and trusts",
    "life_insurance": "life insurers",
    "leasing": "leasing companies",
    "personal_loan": "personal loan companies",
    "asset_management": "asset management companies",
    "lender": "banks and finance companies",
    "other": "securities companies, insurers and funds",
}
DOUBLE = "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
PERIOD_COLUMNS = {
    "symbol": ("string", "The company's symbol."),
    "basis": ("string", "The statements used: consolidated, separate or equity_method."),
    "period_end": ("date", "The last day of the period's last month."),
    "fiscal_year": ("int", "The calendar year in which the fiscal year ends."),
    "fiscal_quarter": ("int", "The quarter of the fiscal year, 1 to 4."),
    "is_year_end": ("boolean", "Whether the fiscal year ends here. A year's value is on this row."),
}
OTHER_MEASURES = {
    "month_index": "The period's last month as year * 12 + month, by which windows place it.",
    "statement_type": "The layout of the company's statements, as in companies.",
    "sec_group": "The company's business group, as in companies.",
    "is_property_developer": "Whether the company is a property developer, as in companies.",
    "elapsed": "The months since the fiscal year began.",
    "year_months": "The length of the fiscal year in months.",
    "ttm_form": "How the years to date can make twelve months here: ytd, cumulative or quarters.",
    "has_lines": "Whether the period has any line. Filter on it only after taking windows.",
    "is_preferred": "Whether this is the period's preferred basis: consolidated, else equity_method, else separate.",
    "is_latest": "Whether this is the company's row of latest_periods.",
    "market_cap": "The last market cap in the three calendar months that end here, in baht.",
    "market_cap_date": "The date of that market cap.",
    "follows_lines": "Whether the quarter before has any line.",
    "lacks_year_ago": "Whether this is an interim period with no line twelve months before.",
    "current_debt": "Short-term loans and borrowings, and the current parts of long-term debt and leases, in baht.",
    "doubts": "The accounts, between spaces, that are unknown because a line was skipped or not understood.",
}
WINDOWS = {"ytd": "the year to date", "qtr": "the quarter", "ttm": "the trailing twelve months"}


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def seed(name: str) -> list[dict[str, str]]:
    with (PROJECT / "seeds" / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def ratio_tables() -> list[str]:
    tables: dict[tuple[str, str], list[dict[str, str]]] = {}
    for row in seed("ratio_names"):
        for family in row["families"].split():
            tables.setdefault((row["rulebook"], family), []).append(row)

    anchors: set[str] = set()

    def once(anchor: str, value: str) -> str:
        """The value where it first stands, and an alias of it afterwards."""
        if anchor in anchors:
            return f"*{anchor}"
        anchors.add(anchor)
        return f"&{anchor} {value}"

    def column(anchor: str, name: str, data_type: str, description: str) -> str:
        return "      - " + once(
            anchor, f"{{name: {name}, data_type: {data_type}, description: {quoted(description)}}}"
        )

    lines = []
    for (rulebook, family), ratios in tables.items():
        summary = (
            f"{PUBLISHERS[rulebook]} ratios for {FAMILIES[family]}: a row for each company, basis and period. "
            "The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
        )
        key_test = once("key", "[unique_key: {arguments: {columns: [symbol, basis, period_end]}}]")
        lines += [f"  - name: {rulebook}_ratios_{family}", f"    description: {quoted(summary)}"]
        lines += [f"    data_tests: {key_test}", "    columns:"]
        lines += [column(name, name, *facts) for name, facts in PERIOD_COLUMNS.items()]
        for row in ratios:
            name, description = row["ratio"], f"{row['name_en']}, in {row['unit'].replace('_', ' ')}. {row['name_th']}"
            lines.append(column(f"{rulebook}_{name}", name, once("double", quoted(DOUBLE)), description))
    return lines


def measures() -> list[str]:
    columns = {name: description for name, (_, description) in PERIOD_COLUMNS.items()} | OTHER_MEASURES
    for row in seed("accounts"):
        unit = "percent" if row["kind"] == "percent" else (row["unit"] or "baht").replace("_", " ")
        spans = {f"{window}_": f"for {span}" for window, span in WINDOWS.items()}
        for prefix, span in (spans if row["kind"] == "flow" else {"": "at the period's end"}).items():
            columns[prefix + row["account"]] = f"{row['name_en']}, {span}, in {unit}. {row['name_th']}"
    summary = (
        "What every rulebook starts from: a row for each company, basis and quarter, with each balance, and each flow "
        "in each window. An unknown amount is null, and a quarter with no statements is a row of nulls."
    )
    return [
        *("  - name: int_measures", f"    description: {quoted(summary)}", "    columns:"),
        *(f"      - {{name: {name}, description: {quoted(text)}}}" for name, text in columns.items()),
    ]


def describe() -> dict[Path, str]:
    note = "# Written by tools/describe_ratios.py from seeds/{}.csv. Edit the seed, then run the tool."
    return {
        PROJECT / "models" / file: "\n".join([note.format(source), "models:", *lines, ""])
        for file, source, lines in [
            ("marts/_ratio_tables.yml", "ratio_names", ratio_tables()),
            ("intermediate/measures/_int_measures.yml", "accounts", measures()),
        ]
    }


if __name__ == "__main__":
    for path, text in describe().items():
        path.write_text(text, encoding="utf-8", newline="\n")
