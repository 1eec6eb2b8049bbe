"""The text of a formula, for showing it. What a formula rests on is in its rows: see `formulas`."""

import re

NAME = re.compile(r"\b(?!(?:case|when|then|else|end|coalesce|if_known)\b)[a-z][a-z0-9_]*")
WINDOW = re.compile(r"\b(?:sec_)?(ytd|qtr|ttm|avg|prev|year_ago|last_four|previous_four|separate)_(\w+)")
IF_KNOWN = re.compile(r"if_known\((\w+)\)")
WHERE_ZERO = re.compile(r"case when (\w+) = 0 then (\w+) end")
FOR_DEVELOPERS = re.compile(r"case when is_property_developer then (\w+) else 0 end")


def alternatives(formula: str) -> list[str]:
    """The text of each choice, in order."""
    match = re.fullmatch(r"coalesce\((.*)\)", formula)
    return match[1].split(", ") if match else [formula]


def base_of(name: str) -> str:
    """`prev_ttm_earnings` is a window over a window over `earnings`."""
    match = WINDOW.fullmatch(name)
    return base_of(match[2]) if match else name


def readable(formula: str) -> str:
    """`prev_ttm_earnings` as `prev(ttm(earnings))`."""
    return WINDOW.sub(lambda match: f"{match[1]}({readable(match[2])})", formula)
