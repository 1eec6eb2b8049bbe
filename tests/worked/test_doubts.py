"""Doubts about a whole filing, an average or a valuation, from the input to the reports."""

import openpyxl
import pytest
from support import run

from thai_ratios.dashboard.screening import Entry, ranked

NO_COVENANTS = "ไม่มีข้อกำหนดในการดำรงอัตราส่วนทางการเงิน"


def marked(doubtful, symbol, caveat, basis="consolidated"):
    sql = """select distinct cast(period_end as text), rulebook || '.' || ratio
        from marts.ratio_caveats where symbol = ? and caveat = ? and basis = ?"""
    return set(doubtful.rows(sql, symbol, caveat, basis))


def known(doubtful, symbol, period_end):
    return {
        (period_end, f"{key[3]}.{key[4]}")
        for key, (value, _) in doubtful.cells.items()
        if key[:3] == (symbol, "consolidated", period_end) and value is not None
    }


def test_an_average_across_a_large_restatement_is_mixed(doubtful):
    assert doubtful.value("MERGED", "2025-03-31", "sec.roe_pct") == 60 * 100 / ((500 + 1000) / 2)
    mixed = marked(doubtful, "MERGED", "mixed_versions")
    # Its equity is not given, but derived from the total assets that were revised.
    assert {("2025-03-31", "sec.roe_pct"), ("2025-03-31", "sec.roa_pct")} <= mixed
    assert {period_end for period_end, _ in mixed} == {"2025-03-31"}
    assert ("2025-03-31", "sec.debt_to_equity") not in mixed
    assert marked(doubtful, "NUDGED", "mixed_versions") == marked(doubtful, "REPRINTED", "mixed_versions") == set()


def test_only_a_ratio_over_an_average_across_zero_is_marked(doubtful):
    assert doubtful.cell("RESCUED", "2025-12-31", "sec.roe_pct") == (60 * 100 / 5, "ok")
    names = {name for _, name in marked(doubtful, "RESCUED", "average_changes_sign")}
    assert {"sec.roe_pct", "sec.roe_net_profit_pct"} <= names and all("roe" in name for name in names)
    assert marked(doubtful, "FOUNDED", "average_changes_sign") == set()


def test_a_window_across_two_filers_is_marked_and_one_across_a_new_name_is_not(doubtful):
    across = marked(doubtful, "TAKEOVER", "two_filers")
    assert ("2024-09-30", "set.receivable_turnover") in across
    assert not {("2024-09-30", "sec.current_ratio"), ("2024-09-30", "sec.icr")} & across
    assert marked(doubtful, "RENAMED", "two_filers") == set()


@pytest.mark.parametrize(
    ("symbol", "caveat"),
    [
        *((symbol, None) for symbol in ("FRESH", "FIFTEEN", "THREE", "GREW")),
        *((symbol, "doubtful_market_cap") for symbol in ("TINY", "SOARED", "SANK")),
        ("OLDBOOKS", "stale_statements"),
        ("OLDPRICE", "stale_price"),
        ("UNDATED", "skipped_input"),
    ],
)
def test_each_valuation_rule_at_its_limit(doubtful, symbol, caveat):
    found = doubtful.rows("select ratio, caveat from marts.valuation_caveats where symbol = ? order by 1", symbol)
    assert found == [(ratio, caveat) for ratio in ("dividend_yield_pct", "pbv", "pe") if caveat]


def test_a_stale_valuation_has_no_rank_and_is_in_no_median(doubtful):
    sql = "select symbol, median from marts.current_valuation_ranks where peer_group = 'Ranked' and ratio = 'pe'"
    assert dict(doubtful.rows(sql)) == dict.fromkeys(["FRESH", "FIFTEEN", "THREE"], 1500 / 50)
    values = [{"value": 2, "status": "ok", "caveats": [{"caveat": "stale_price"}]}, {"value": 9, "status": "ok"}]
    entries = ranked([Entry({}, "", None, {"pe": value}) for value in values], "pe", highest_first=False)
    assert [(entry.values["pe"]["value"], entry.rank) for entry in entries] == [(9, 1), (2, None)]


def test_a_contradiction_marks_its_filing_until_another_replaces_it(doubtful):
    assert known(doubtful, "SWAPPED", "2024-12-31") <= marked(doubtful, "SWAPPED", "does_not_add_up")
    assert doubtful.rows("select 1 from marts.ratio_caveats where message like '%does not agree%' group by symbol") == [
        (1,)
    ]
    findings = "select source_cell from marts.findings where symbol = 'SWAPPED' and kind = 'statements_disagree'"
    assert doubtful.rows(findings) == [("'Page 3'!G11",)]


@pytest.mark.parametrize(
    ("symbol", "period_end", "other"),
    [
        ("AMENDED", "2023-12-31", "2024-12-31"),
        ("NODATE", "2024-12-31", "2023-12-31"),
        ("RARRED", "2024-12-31", "2023-12-31"),
        ("BADROW", "2024-12-31", "2025-12-31"),
        ("BADTABLE", "2025-12-31", "2024-12-31"),
    ],
)
def test_skipped_input_marks_its_period_and_is_known_by_its_company(doubtful, symbol, period_end, other):
    found = marked(doubtful, symbol, "skipped_input")
    assert known(doubtful, symbol, period_end) <= found and (period_end, "sec.debt_to_equity") in found
    assert (other, "sec.debt_to_equity") not in found
    sql = "select count(*) from marts.findings where symbol = ? and (severity = 'error' or kind = 'skipped_file')"
    assert doubtful.rows(sql, symbol) == [(1,)]


def test_other_companies_and_skipped_covenants_mark_no_ratio(doubtful):
    symbols = doubtful.rows("select distinct symbol from marts.ratio_caveats where caveat = 'skipped_input' order by 1")
    assert [symbol for (symbol,) in symbols] == ["AMENDED", "BADROW", "BADTABLE", "NODATE", "RARRED"]


def test_show_and_explain_tell_of_skipped_input(doubtful):
    assert "! skipped input" in run("show", "NODATE", "--warehouse", doubtful.warehouse).stdout
    explained = run("explain", "NODATE", "sec.current_ratio", "--warehouse", doubtful.warehouse, "--lang", "th")
    assert "filings/NODATE/latest.xlsx ถูกข้าม" in explained.stdout


@pytest.fixture
def disclose(doubtful, tmp_path):
    def disclosed(symbol, *flags):
        output = tmp_path / f"{symbol}{len(flags)}.xlsx"
        result = run("disclose", symbol, "--warehouse", doubtful.warehouse, "--output", output, *flags)
        sheets = openpyxl.load_workbook(output).worksheets if output.exists() else []
        result.sheets = ["\n".join(str(cell) for row in sheet.values for cell in row if cell) for sheet in sheets]
        return result

    return disclosed


def test_an_issuer_that_declared_everything_has_nothing_to_settle(disclose):
    result = disclose("DECLARED", "--strict")
    [sheet] = result.sheets
    assert NO_COVENANTS in sheet and "สมมติ" not in sheet and result.stderr == ""


def test_what_was_assumed_is_noted_and_listed(disclose):
    result = disclose("SILENT", "--strict", "--lang", "en")
    for text in [*result.sheets, result.stderr]:
        assert "No covenant was entered." in text
        assert "No capitalised interest was given for the periods to 31 Dec 2025, so it was assumed to be 0." in text
    assert len(result.sheets) == 2 and "There is no requirement" not in result.sheets[0]


@pytest.mark.parametrize(
    ("symbol", "place"), [("BADTABLE", "statement_lines_late.csv"), ("BADBONDS", "covenants_new.csv")]
)
def test_skipped_input_is_listed_and_fails_strict(disclose, symbol, place):
    strict = disclose(symbol, "--strict")
    assert (strict.returncode, strict.sheets) == (1, []) and place in strict.stderr
    filing, to_settle = disclose(symbol).sheets
    assert "ยังไม่สมบูรณ์" in filing and NO_COVENANTS not in filing and place in to_settle
