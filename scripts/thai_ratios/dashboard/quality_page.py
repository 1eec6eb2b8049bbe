"""When and from what the warehouse was built, and what is wrong or missing in its input."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

import streamlit as st

from thai_ratios.dashboard import controls, quality_queries, queries
from thai_ratios.dashboard.marts import Marts, Row
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.dashboard.tables import Cell, table
from thai_ratios.messages import seed

ROW_OUTCOMES = ("rows_read", "rows_used", "rows_superseded", "rows_unused", "rows_after_as_of", "rows_in_finding")


def show(marts: Marts, say: Phrases) -> None:
    st.set_page_config(page_title=f"{say('page.quality')} · thai-ratios")
    build = quality_queries.build_info(marts)
    built_at = build["built_at"]
    facts = [say("built", date=say.day(date.fromisoformat(built_at[:10])), time=built_at[11:16])]
    facts += [say("as_of", date=say.day(build["as_of"]))] if build["as_of"] else []
    facts += [say("first_reported")] if build.get("first_reported") else []
    facts += [say("skip_invalid")] if build["skip_invalid"] else []
    versions = {"thai-ratios": "thai_ratios_version", "dbt": "dbt_version", "DuckDB": "duckdb_version"}
    facts += [f"{name} {build[column]}" for name, column in versions.items() if build[column]]
    controls.title(say("page.quality"), marts.path.name, " · ".join(facts))
    severities = quality_queries.counts(marts, "findings", "severity")
    totals = {"errors": severities.get("error", 0), "warnings": severities.get("warning", 0)}
    totals["companies"] = len(queries.companies(marts))
    controls.notice(say("totals", **{name: f"{count:,}" for name, count in totals.items()}))

    views = {
        "files": show_files,
        "coverage": show_coverage,
        "findings": show_findings,
        "restatements": show_restatements,
    }
    view, container = controls.tabs("view", {name: say(name) for name in views})
    with container:
        controls.note(say(f"{view}.note"))
        views[view](marts, say)


def show_files(marts: Marts, say: Phrases) -> None:
    files = quality_queries.input_files(marts)
    start = controls.first_row(say("rows"), len(files))
    rows = [
        [
            Cell(file["source_file"] or "", "prose"),
            *(Cell(f"{file[outcome] or 0:,}", "number") for outcome in ROW_OUTCOMES),
            Cell((file["sha256"] or "")[:12], "quiet", hint=file["sha256"] or ""),
        ]
        for file in files[start : start + controls.PAGE_SIZE]
    ]
    table(
        say, "files", [Cell(say("file")), *(Cell(say(name), "number") for name in ROW_OUTCOMES), Cell("SHA-256")], rows
    )


def show_coverage(marts: Marts, say: Phrases) -> None:
    counts = ("latest_values_lost", "values_lost", "companies")
    rows = [
        [
            Cell(say.name(row) or "", "prose"),
            Cell(row["account"], "quiet"),
            *(Cell(f"{row[name]:,}", "number") for name in counts),
        ]
        for row in quality_queries.coverage(marts)
    ]
    if rows:
        table(say, "coverage", [Cell(say("account")), Cell(), *(Cell(say(name), "number") for name in counts)], rows)
    else:
        controls.notice(say("coverage.none"))


def narrow(say: Phrases, label: str, name: str, counts: dict[str, int], named: Callable[[str], str] = str) -> str:
    options = {value: f"{named(value)} ({count:,})" for value, count in counts.items() if value}
    return controls.select(say(label), name, {"": say("all"), **options}, width=280)


def place_in_file(say: Phrases, finding: Row) -> str:
    return finding["source_cell"] or (say("row", row=finding["source_row"]) if finding["source_row"] else "")


def kind_name(say: Phrases, kind: str) -> str:
    return seed().get(kind, {}).get(f"name_{say.lang}") or kind


def show_findings(marts: Marts, say: Phrases) -> None:
    with st.container(horizontal=True):
        kinds = quality_queries.counts(marts, "findings", "kind")
        kind = narrow(say, "kind", "kind", kinds, lambda name: kind_name(say, name))
        symbol = narrow(say, "company", "company", quality_queries.counts(marts, "findings", "symbol"))
        first_page = quality_queries.findings(marts, kind, symbol, controls.PAGE_SIZE, 0)
        start = controls.first_row(say("rows"), first_page[0]["matches"] if first_page else 0)
    if not first_page:
        controls.notice(say("findings.none"))
        return
    rows = [
        [
            Cell(
                say(f"severity.{row['severity']}"),
                "bad" if row["severity"] == "error" else "",
                detail=kind_name(say, row["kind"]),
                hint=row["kind"],
            ),
            Cell(row["symbol"] or ""),
            Cell(say.day(row["period_end"]) if row["period_end"] else ""),
            Cell(row["message_th"], "prose wide", hint=row["message"])
            if say.lang == "th"
            else Cell(row["message"], "prose wide"),
            Cell(row["source_file"] or "", "prose", detail=place_in_file(say, row)),
        ]
        for row in quality_queries.findings(marts, kind, symbol, controls.PAGE_SIZE, start)
    ]
    table(say, "findings", [Cell(say(name)) for name in ("kind", "symbol", "period", "message", "source")], rows)


def show_restatements(marts: Marts, say: Phrases) -> None:
    counts = quality_queries.counts(marts, "restatements", "symbol")
    if not counts:
        controls.notice(say("restatements.none"))
        return
    with st.container(horizontal=True):
        symbol = narrow(say, "company", "company", counts)
        start = controls.first_row(say("rows"), counts[symbol] if symbol else sum(counts.values()))

    accounts = queries.account_names(marts)

    def version(amount: Decimal | None, filed_on: date | None) -> Cell:
        detail = say("filed", date=say.day(filed_on)) if filed_on else say("undated")
        return Cell(say("not_known"), "null", detail) if amount is None else Cell(f"{amount:,.2f}", "number", detail)

    def cells(row: Row) -> list[Cell]:
        return [
            Cell(row["symbol"], detail=say.basis(row["basis"])),
            Cell(say.day(row["period_end"]), detail=say("months", months=row["months"]) if row["months"] else ""),
            Cell(say.name(accounts[row["account"]]), "prose", detail=row["account"]),
            version(row["old_amount"], row["old_filed_on"]),
            version(row["new_amount"], row["new_filed_on"]),
            Cell(say("not_comparable"), "null") if row["change"] is None else Cell(f"{row['change']:+,.2f}", "number"),
        ]

    header = [Cell(say(name)) for name in ("symbol", "period", "account")]
    header += [Cell(say(name), "number") for name in ("earlier", "later", "change")]
    table(
        say,
        "restatements",
        header,
        [cells(row) for row in quality_queries.restatements(marts, symbol, controls.PAGE_SIZE, start)],
    )
