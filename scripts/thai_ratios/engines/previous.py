"""Gives the models what the published marts hold, as the input tables `previous_*`."""

import re

from thai_ratios.building.previous import MARTS
from thai_ratios.engines.engine import SIGNATURE, Engine, Schemas


def copy_previous(engine: Engine, schemas: Schemas) -> None:
    """Copies, and not views, which would keep the marts from being altered."""
    ours = {table for table, comment in engine.comments(schemas.published).items() if comment.endswith(SIGNATURE)}
    if not ours >= {*MARTS.values(), "statement_values"}:
        return
    published = engine.quoted(schemas.published)
    selects = {name: f"select * from {published}.{mart}" for name, mart in MARTS.items()}
    for name, condition in (("previous_balances", "months is null"), ("previous_flows", "months is not null")):
        selects[name] = _wide(engine, f"{published}.statement_values where {condition}")
    for name, select in selects.items():
        engine.query(f"create table {schemas.raw}.{name} as {select}")


def _wide(engine: Engine, figures: str) -> str:
    """Only marts are published, so the column for each account is made again."""
    accounts = [account for (account,) in engine.query(f"select distinct account from {figures}")]
    columns = [
        "symbol, basis, extract(year from period_end) * 12 + extract(month from period_end) as month_index",
        "coalesce(months, 0) as months",
        *(
            f"max(case when account = '{account}' then amount end) as {account}"
            for account in accounts
            if re.fullmatch(r"[a-z]\w*", account)
        ),
    ]
    return f"select {', '.join(columns)} from {figures} group by symbol, basis, period_end, months"
