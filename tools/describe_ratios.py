"""Writes the YAML of the fourteen ratio tables from seeds/ratio_names.csv: `python tools/describe_ratios.py`."""

import csv
import json
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
NAMES = PROJECT / "seeds" / "ratio_names.csv"
YAML = PROJECT / "models" / "marts" / "_ratio_tables.yml"

PUBLISHERS = {"efin": "efin's", "set": "SET's", "sec": "The SEC's"}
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
}
PERIOD_COLUMNS = {
    "symbol": "The company's symbol.",
    "basis": "The statements used: consolidated, separate or equity_method.",
    "period_end": "The last day of the period's last month.",
    "fiscal_year": "The calendar year in which the fiscal year ends.",
    "fiscal_quarter": "The quarter of the fiscal year, 1 to 4.",
    "is_year_end": "Whether the fiscal year ends here. A year's value is on this row.",
}


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def ratio_tables() -> dict[tuple[str, str], dict[str, str]]:
    """The description of each ratio, by rulebook and family."""
    tables: dict[tuple[str, str], dict[str, str]] = {}
    with NAMES.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            for family in row["families"].split():
                columns = tables.setdefault((row["rulebook"], family), {})
                columns[row["ratio"]] = f"{row['name_en']}, in {row['unit']}. {row['name_th']}"
    return tables


def describe() -> str:
    lines = ["# Written by tools/describe_ratios.py from seeds/ratio_names.csv. Edit the seed, then run the tool."]
    lines.append("models:")
    for (rulebook, family), ratios in ratio_tables().items():
        summary = (
            f"{PUBLISHERS[rulebook]} ratios for {FAMILIES[family]}: a row for each company, basis and period. "
            "The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
        )
        lines += [f"  - name: {rulebook}_ratios_{family}", f"    description: {quoted(summary)}", "    columns:"]
        for name, description in (PERIOD_COLUMNS | ratios).items():
            lines.append(f"      - {{name: {name}, description: {quoted(description)}}}")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    YAML.write_text(describe(), encoding="utf-8", newline="\n")
