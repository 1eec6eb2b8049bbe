"""Rewrites a table's dates and numbers in their plain forms. Python sees only distinct values that need it.

What cannot be read stays as it is, for staging to report with its row.
"""

import re

from thai_ratios.readers.columns import DATE_COLUMNS, NUMBER_COLUMNS
from thai_ratios.readers.dates import MONTHS, read_date_columns
from thai_ratios.readers.numbers import COULD_BE_GROUPED, read_numbers
from thai_ratios.readers.scratch import Scratch
from thai_ratios.warehouse import sql_name, sql_text

# A regulator's percentage may come with its sign, and a covenant's threshold as a prospectus words it.
_SUFFIXES = {"amount": r"(?<=\S)\s*%\s*$", "threshold": r"(?i)(?<=\d)(\s*(:|ต่อ|to)\s*1(\.0+)?)?\s*(เท่า|times|x)?\s*$"}


def with_plain_values(scratch: Scratch, select: str, delimiter: str = "") -> str:
    types = {row[0]: row[1] for row in scratch.connection.execute(f"describe {select}").fetchall()}
    # A row with no amount says nothing, not even whether the day or the month comes first.
    said = f"from ({select}) where trim(amount) != ''" if types.get("amount") == "VARCHAR" else select
    rewrites = _date_rewrites(scratch, said, [column for column in types if column in DATE_COLUMNS])
    number_columns = [column for column in types if column in NUMBER_COLUMNS and types[column] == "VARCHAR"]
    rewrites |= _number_rewrites(scratch, select, number_columns, delimiter)
    rewrites = {column: plain for column, plain in rewrites.items() if plain}
    if not rewrites:
        return select

    replaced, joins = [], []
    for column, plain in rewrites.items():
        given = f"cast(given.{sql_name(column)} as varchar)"
        replaced.append(f"if(plain_{column}.given is null, {given}, plain_{column}.plain) as {sql_name(column)}")
        source = scratch.store_rows(["given", "plain"], plain.items())
        joins.append(f"left join {source} as plain_{column} on {given} = plain_{column}.given")
    return f"select given.* replace ({', '.join(replaced)}) from ({select}) as given {' '.join(joins)}"


def _texts(scratch: Scratch, select: str, column: str, condition: str = "true") -> list[str]:
    distinct = f"select distinct {sql_name(column)} as given from ({select}) where {condition}"
    texts = scratch.connection.execute(f"select given::varchar from ({distinct}) where given is not null").fetchall()
    return [text for (text,) in texts]


def _date_rewrites(scratch: Scratch, select: str, columns: list[str]) -> dict[str, dict[str, str]]:
    readings = read_date_columns({column: _texts(scratch, select, column) for column in columns})
    return {
        column: {text: day.isoformat() for text, day in days.items() if text != day.isoformat()}
        for column, days in readings.items()
    }


def _number_rewrites(scratch: Scratch, select: str, columns: list[str], delimiter: str) -> dict[str, dict[str, str]]:
    def could_be_grouped(column: str) -> str:
        return f"regexp_full_match({column}, {sql_text(COULD_BE_GROUPED)})"

    texts = {column: _texts(scratch, select, column, f"try_cast({column} as double) is null") for column in columns}
    if delimiter != ";" and not any(text != "-" for found in texts.values() for text in found):
        return {}

    has_point = " or ".join(
        f"(contains({column}, '.') and try_cast({column} as double) is not null and not {could_be_grouped(column)})"
        for column in columns
    )
    has_points = bool(columns and scratch.connection.execute(f"from ({select}) where {has_point} limit 1").fetchall())
    if not has_points:
        for column in columns:
            texts[column] += _texts(scratch, select, column, could_be_grouped(column))
    bare = {text: re.sub(_SUFFIXES.get(column, "$"), "", text) for column in columns for text in texts[column]}
    numbers = read_numbers(bare.values(), has_points, delimiter)
    rewrites = {
        column: {text: numbers[bare[text]] for text in found if bare[text] in numbers and numbers[bare[text]] != text}
        for column, found in texts.items()
    }
    for text in texts.get("fiscal_year_end_month", []):
        if month := MONTHS.get(text.lower().replace(".", "").strip()):
            rewrites["fiscal_year_end_month"][text] = str(month)
    return rewrites
