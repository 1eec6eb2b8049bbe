"""Users' own ratios and covenants, for the companies of steady.py at June 2024."""

import ast
import json
import re
from fractions import Fraction

import openpyxl
import pytest
from pytest import approx
from support import run

from worked import own
from worked.folder import Folder, Results
from worked.steady import COMMON
from worked.test_worked_rulebooks import AVG, DATED_DEBT, EBIT, EQUITY, JUNE, NOW, PREV, TTM, YEAR_AGO_YTD, YTD


@pytest.fixture(scope="module")
def results(build_once, tmp_path_factory):
    folder = Folder()
    own.add_to(folder)
    return Results(build_once("worked_own", folder.write(tmp_path_factory.mktemp("own")), "--skip-invalid"))


def printed(results, *arguments):
    result = run(*arguments, "--warehouse", results.warehouse)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize(
    ("ratio", "value", "status"),
    [
        ("tangible_return_pct", 100 * 0.8 * EBIT * TTM / ((EQUITY - 25) * AVG), "ok"),
        ("tangible_equity", (EQUITY - 25) * NOW, "ok"),
        ("growth", (YTD - YEAR_AGO_YTD) / (4 * PREV), "ok"),
        ("funding", DATED_DEBT / 1000, "ok"),
        ("net_debt", DATED_DEBT * NOW, "ok"),
        ("negative", -31 / (DATED_DEBT - 31), "negative_denominator"),
        ("cancels", None, "zero_denominator"),
        ("lacking", None, "missing_input"),
    ],
)
def test_a_value_and_its_status(results, ratio, value, status):
    assert results.cell("GENERAL", JUNE, f"own.{ratio}") == (approx(value), status)


@pytest.mark.parametrize("symbol", ["GENERAL", "BANK", "FUND"])
def test_dupont_multiplies_to_the_return_on_equity(results, symbol):
    margin, turnover, leverage = (
        results.value(symbol, JUNE, f"own.dupont_{part}") for part in ("margin_pct", "turnover", "leverage")
    )
    assert margin * turnover * leverage == approx(results.value(symbol, JUNE, "efin.roe_pct"))


def test_a_ratio_is_for_its_statement_types_alone(results):
    assert results.value("BANK", JUNE, "own.funding") == approx(401 / 1000)
    assert results.value("LEASING", JUNE, "own.funding") == approx(59 / 1000)
    assert "funding" not in results.ratios("BROKER", JUNE, "own")


def test_it_reaches_the_catalogue_the_inputs_and_the_peers(results):
    of_it = "rulebook = 'own' and family = 'general' and ratio = ?"
    catalogue = f"select unit, formula, terms from marts.ratio_catalogue where {of_it}"
    assert results.rows(catalogue, "tangible_return_pct") == [
        ("percent", "(0.8 * ttm(ebit)) * 100 / (avg(total_equity) - avg(goodwill))", None)
    ]
    assert results.rows(catalogue, "dupont_leverage") == [
        ("times", "avg(total_assets) / avg(book)", "book = parent_equity")
    ]
    at_june = f"{of_it} and symbol = 'GENERAL' and period_end = '{JUNE}'"
    assert results.rows(
        f"select account, amount from marts.ratio_inputs where {at_june} order by all", "dupont_leverage"
    ) == [
        *(("parent_equity", 370 * times) for times in (15, 19)),
        *(("total_assets", 1000 * times) for times in (15, 19)),
    ]
    assert results.rows(f"select account from marts.missing_inputs where {at_june}", "lacking") == [("liquid_assets",)]
    assert results.rows(
        f"select peer_rank from marts.peer_ranks where {at_june} and peer_scope = 'all'", "funding"
    ) == [(1,)]


def test_it_has_the_caveats_of_what_it_rests_on(results):
    sql = "select period_end, caveat, account from marts.{} where symbol = 'HALFCUT' and {} order by all"
    found = results.rows(sql.format("ratio_caveats", "rulebook = 'own' and ratio = 'return'"))
    assert {row[1:] for row in found} == {("mixed_versions", "net_profit_parent")}
    assert found == results.rows(sql.format("covenant_caveats", "name = 'Return'"))


def test_a_covenant_takes_the_same_terms(results):
    sql = """select name, formula, value, is_met from marts.sec_covenants
        where symbol = 'DEVELOPER' and period_end = ? order by name"""
    assert results.rows(sql, JUNE) == [
        ("Floor", "total_equity - goodwill", (EQUITY - 25) * NOW, True),
        ("Return", "(0.8 * earnings) / avg(book)", approx(0.8 * 21 * TTM / (370 * AVG)), False),
    ]
    [(message,)] = results.rows("select message from marts.findings where kind = 'invalid_covenant'")
    assert "The nearest is total_equity." in message


def test_a_disclosure_words_such_a_covenant(results, tmp_path):
    printed(results, "disclose", "DEVELOPER", "--lang", "en", "--output", tmp_path / "d.xlsx")
    cells = [cell.value for row in openpyxl.load_workbook(tmp_path / "d.xlsx").worksheets[0].rows for cell in row]
    assert {"Total equity − Goodwill", (EQUITY - 25) * NOW} <= set(cells)
    assert any(str(cell).startswith("(0.8 × Earnings (") for cell in cells)


def test_a_mistake_names_its_row_and_its_place(results):
    found = dict(results.rows("select source_row, message from marts.findings where source_file like '%mistakes.csv'"))
    assert {
        row: found.get(row) for row, (_, words) in enumerate(own.MISTAKES, 2) if words not in found.get(row, "")
    } == {}


def test_explain_follows_it_to_the_rows(results):
    tree = json.loads(printed(results, "explain", "GENERAL", "own.tangible_return_pct", "--format", "json"))
    assert [(step["label"], step["value"]) for step in tree["steps"]] == [
        ("ttm(ebit)", EBIT * TTM),
        ("avg(total_equity)", EQUITY * AVG),
        ("avg(goodwill)", 25 * AVG),
    ]
    assert [step["sources"][0]["amount"] for step in tree["steps"][2]["steps"]] == [25 * 19, 25 * 15]
    assert "ibd" in printed(results, "explain", "GENERAL", "own.net_debt")
    refused = run("explain", "BROKER", "own.funding", "--warehouse", results.warehouse)
    assert refused.returncode == 1 and "statement type" in refused.stderr


def test_show_gives_programs_its_rows_only_if_asked(results):
    def rulebooks(*flags):
        return {row["rulebook"] for row in json.loads(printed(results, "show", "GENERAL", "--format", "json", *flags))}

    assert rulebooks() == {"efin", "set", "sec"}
    assert rulebooks("--rulebook", "own") == {"own"}
    assert "<b>Margin</b>" in printed(results, "show", "GENERAL")


def test_missing_asks_for_its_inputs_only_if_told_to(results, tmp_path):
    def accounts(*flags):
        path = tmp_path / f"{len(flags)}.xlsx"
        printed(results, "missing", "GENERAL", "--output", path, *flags)
        sheet = openpyxl.load_workbook(path).worksheets[0] if path.exists() else None
        return {cell.value for row in sheet.rows for cell in row} if sheet else set()

    assert "liquid_assets" in accounts("--rulebook", "own")
    assert not {"liquid_assets", "basic_eps"} & accounts()


def worked_out(node, quarter, window="ttm"):
    """A sum as Python parses it, for the fund, whose every figure is its base times `quarter`."""
    match node:
        case ast.Name(name) if name in own.BALANCES:
            return COMMON[name] * quarter if quarter >= 10 else None
        case ast.Name(name):
            quarters = range(quarter - 3, quarter + 1) if window == "ttm" else [quarter]
            return COMMON[name] * sum(quarters) if min(quarters) >= 10 else None
        case ast.Constant(number):
            return Fraction(str(number))
        case ast.Call(ast.Name("qtr" | "ttm" as window), [inner]):
            return worked_out(inner, quarter, window)
        case ast.Call(ast.Name(name), [inner]):
            parts = [worked_out(inner, quarter - back) for back in {"avg": [0, 4], "prev": [1], "year_ago": [4]}[name]]
            return None if None in parts else Fraction(sum(parts), len(parts))
        case ast.UnaryOp(sign, inner):
            return worked_out(
                ast.BinOp(ast.Constant(0), ast.Sub() if isinstance(sign, ast.USub) else ast.Add(), inner),
                quarter,
                window,
            )
    left, right = worked_out(node.left, quarter, window), worked_out(node.right, quarter, window)
    if left is None or right is None:
        return None
    return {ast.Add: left + right, ast.Sub: left - right, ast.Mult: left * right}[type(node.op)]


def test_any_text_gives_its_value_or_a_clear_error(results):
    values = results.ratios("FUND", JUNE, "own")
    errors = dict(results.rows("select source_row, message from marts.findings where source_file like '%random.csv'"))
    texts = own.random_texts()
    sound = {number: text for number, text in enumerate(texts) if f"random_{number}" in values}
    assert len(sound) > 100 and len(errors) > 100 and len(sound) + len(errors) == len(texts)
    assert [error for error in errors.values() if not re.search('At character|It ends|numerator ""', error)] == []
    # Only nested averages keep an unspoilt text from being a formula.
    assert all(number in sound or text.count("avg") > 1 for number, text in enumerate(texts) if number % 4 == 0)
    for number, text in sound.items():
        expected = worked_out(ast.parse(" ".join(text.split()), mode="eval").body, NOW)
        assert values[f"random_{number}"] == (None if expected is None else approx(float(expected))), text
