import csv
import io
import json
import re
import shlex
import subprocess
import sys
from datetime import date

import pytest
from report_companies import MILLION, backtest_warehouse_fixture, command_fixture, reports_warehouse_fixture  # noqa: F401
from support import shared_data

from thai_ratios.reports.display import display_width, format_date, format_value
from thai_ratios.reports.layout import wrap


def cells(text, name):
    """The cells after the name, in the first line that starts with it."""
    rows = [re.split(r" {2,}", line) for line in text.splitlines()]
    return next(row[1:] for row in rows if row[0] == name)


def dates(text):
    return re.findall(r"\d{4}-\d\d-\d\d", text)


def test_it_leads_with_todays_valuation_then_headlines_then_earnings(command):
    shown = command("show", "MOVED").out
    earnings = sum(10 * n - 8 for n in (13, 14, 15, 16))
    assert cells(shown, "Price to book value (P/BV), today") == ["times", f"{1200 / 400:.2f}", "2025-08-15"]
    assert "a market cap of 1,200.00 million baht, against the statements to 2024-12-31" in shown
    assert cells(shown, "Price to earnings (P/E), today")[1] == f"{1200 / earnings:.2f}"
    roe, a_year_before = (sum(10 * n - 8 for n in range(last - 3, last + 1)) * 100 / 400 for last in (16, 12))
    assert cells(shown, "Return on equity (ROE), efin") == ["%", f"{roe:.2f}", "2024-12-31", f"{a_year_before:.2f}"]
    assert cells(shown, "Owners' net profit") == ["m baht", "122.00", "132.00", "142.00", "152.00"]
    assert shown.index("Headlines") < shown.index("Revenue and profit, by quarter") < shown.index("efin: general")


def test_a_company_with_few_interim_periods_is_shown_by_year(command):
    shown = command("show", "S&J", "--keys").out
    assert cells(shown, "SEC: general business") == ["Unit", "2022-12-31", "2023-12-31", "2024-12-31", "2025-06-30"]
    assert cells(shown, "sec.current_ratio")[1:] == ["2.00", "2.00", "2.00", f"{550 / 250:.2f}"]
    assert cells(shown, "Period") == ["months", "12", "12", "12", "6"]


def test_years_follow_a_changed_year_end(command):
    shown = command("show", "MOVED", "--by", "year", "--rulebook", "sec").out
    assert cells(shown, "SEC: general business")[1:] == ["2022-03-31", "2023-03-31", "2023-12-31", "2024-12-31"]


@pytest.mark.parametrize(("periods", "count"), [("1", 1), ("5", 5), ("99", 6), ("all", 6)])
def test_periods(command, periods, count):
    assert len(dates(command("show", "S&J", "--rulebook", "set", "--periods", periods).out)) == count


def test_a_null_gives_its_reason_and_a_flag_its_legend(command):
    shown = command("show", "NEWCO", "--keys").out
    assert cells(shown, "set.debt_to_equity") == ["times", "-6.00*"]
    assert cells(shown, "sec.roe_pct")[1].endswith("*")
    assert cells(shown, "sec.receivable_turnover") == ["times", f"{600 * 2 / 100:.2f}†"]
    assert cells(shown, "efin.pbv --current")[1] == "N.M."
    assert "N.M. not meaningful   * negative denominator   † latest period only" in shown


def test_blanks_are_folded_into_a_line_that_counts_them(command):
    everything = command("show", "GAPS", "--rulebook", "sec", "--keys", "--all").out
    blank = [line.split()[0] for line in everything.splitlines() if line.count("n.a.") == 3]
    assert "sec.dscr" in blank
    shown = command("show", "GAPS", "--rulebook", "sec", "--keys").out
    assert [ratio for ratio in blank if f"{ratio} " in shown] == []
    assert cells(shown, "sec.roa_pct") == ["%", "n.a.", "8.00", "8.00"]
    assert f"Blank, and not shown: {len(blank)} ratios. Filling the blanks takes" in shown


def test_the_hints_are_commands_that_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    hints = [shlex.split(line)[1:] for line in command("show", "S&J").out.splitlines() if "thai-ratios " in line]
    assert [hint[:2] for hint in hints] == [["missing", "S&J"], ["explain", "S&J"]]
    assert [command(*hint).status for hint in hints] == [0, 0]


def test_the_manuals_letter_and_the_quarter_with_only_a_price_are_off_until_asked_for(command):
    def shown(*flags):
        return command("show", "MOVED", "--rulebook", "efin", "--keys", *flags).out

    assert "as_printed" not in shown()
    assert cells(shown("--as-printed"), "efin.cash_to_net_profit_pct_as_printed")[-1] == f"{(152 + 112) / 2 / 2:.2f}"
    assert "2025-09-30" not in command("show", "S&J").out
    everything = command("show", "S&J", "--rulebook", "efin", "--periods", "1", "--keys", "--all").out
    assert cells(everything, "efin.pe")[-1] == f"{2130 / (69 + 123 + 21):.2f}"


@pytest.mark.parametrize(("lang", "words"), [("en", "! odd sign: “Finance costs”"), ("th", "! เครื่องหมายผิดปกติ: “ต้นทุน")])
def test_a_caveat_is_marked_and_explained(command, lang, words):
    shown = command("show", "ODD", "--keys", "--lang", lang).out
    assert cells(shown, "sec.icr")[1:] == [f"{(88 + 12 + 24) / 12:.2f}", f"{(88 - 12 + 24) / -12:.2f}*!"]
    assert cells(shown, "efin.pbv --current")[1].endswith("!")
    assert words in shown
    assert "!" not in command("show", "MOVED").out


def test_revenue_and_profit_in_doubt_are_marked_too(command, build_once):
    histories = build_once("histories", shared_data("histories") / "input")
    # Its owners' and minority's shares make 40 of a profit of 100.
    assert cells(command("show", "PARTCUT", "--keys", warehouse=histories).out, "net_profit_parent")[-1].endswith("!")
    changes = command("show", "PARTCUT", "--changes", "--keys", warehouse=histories).out
    assert cells(changes, "net_profit")[2] == "100.00!"
    assert "! does not add up" in changes


def test_the_secs_returns_say_that_they_are_on_ebit(command):
    assert cells(command("show", "S&J").out, "Return on assets (ROA), on EBIT")[-2] == f"{(128 + 12) * 100 / 1150:.2f}"
    assert command("show", "S&J", "--rulebook", "sec", "--lang", "th").out.count(") จาก") == 2


def test_a_backtest_says_so(command, backtest_warehouse):
    shown = command("show", "S&J", warehouse=backtest_warehouse).out
    assert "As known on 2025-08-14.\nFigures are as first reported" in shown


def test_thai_has_buddhist_years_and_straight_columns(command):
    shown = command("show", "S&J", "--rulebook", "set", "--lang", "th").out
    assert "30 มิ.ย. 2568" in shown
    assert cells(shown, "หนี้สินที่มีภาระดอกเบี้ย")[:2] == ["ล้านบาท", "150.00"]
    assert len({display_width(line.rstrip("*† ")) for line in shown.splitlines() if " เท่า " in line}) == 1


def widest(text):
    """A command stays on one line, to be copied."""
    return max(display_width(line) for line in text.splitlines() if not line.startswith("  thai-ratios"))


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("flags", [[], ["--all"], ["--changes"], ["--periods", "all", "--keys"]])
def test_it_fits_100_columns(command, flags, lang):
    assert 60 < widest(command("show", "MOVED", "--lang", lang, *flags).out) <= 100


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("symbol", ["PTT", "KBANK"])
def test_a_real_factsheet_fits_and_has_few_blanks(command, factsheets_warehouse, symbol, lang):
    shown = command("show", symbol, "--lang", lang, warehouse=factsheets_warehouse).out
    assert widest(shown) <= 100
    assert shown.count("n.a.") <= 15


def test_a_narrow_terminal_gets_every_period_in_several_tables(command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "64")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    shown = command("show", "S&J", "--rulebook", "sec").out
    assert (widest(shown) <= 64, len(set(dates(shown)))) == (True, 4)


@pytest.mark.parametrize("width", range(8, 30))
def test_thai_is_wrapped_whole_and_never_between_a_letter_and_its_vowel(width):
    text = "หนี้สินที่มีภาระดอกเบี้ยที่ครบกำหนดภายในหนึ่งปีต่อเงินกู้ยืม"
    lines = wrap(text, width, hang="")
    assert "".join(lines) == text
    assert all(display_width(line) <= width and line[0] not in "ะาำิีึืุู่้ั" and line[-1] not in "เแโใไ" for line in lines)


def test_csv_and_json_hold_the_same_unrounded_rows(command):
    records = json.loads(command("show", "S&J", "--format", "json").out)
    rows = list(csv.DictReader(io.StringIO(command("show", "S&J", "--format", "csv").out)))
    assert rows == [{key: "" if value is None else str(value) for key, value in row.items()} for row in records]
    latest = {(row["rulebook"], row["ratio"]): row["value"] for row in records if row["period_end"] == "2025-06-30"}
    assert latest["sec", "debt_to_equity"] == pytest.approx(600 / 650, rel=1e-12)
    assert latest["set", "interest_bearing_debt"] == 150 * MILLION


def test_changes_from_a_loss_or_from_nothing_are_not_meaningful(command):
    shown = command("show", "S&J", "--changes", "--keys").out
    assert cells(shown, "total_assets")[1:] == ["1,150.00", "1,250.00", "100.00", f"{100 * 100 / 1150:.2f}"]
    assert cells(shown, "net_profit")[1:] == ["-21.00", "69.00", "90.00", "N.M."]
    assert cells(command("show", "NEWCO", "--changes", "--keys").out, "ebit")[1:] == ["n.a.", "20.00", "N.M.", "N.M."]
    records = json.loads(command("show", "S&J", "--changes", "--format", "json").out)
    assert [(row["change"], row["change_pct"]) for row in records if row["item"] == "ebit"] == [(90 * MILLION, None)]


def test_only_the_rulebooks_that_apply_are_shown(command):
    assert {row["rulebook"] for row in json.loads(command("show", "FUND", "--format", "json").out)} == {"efin"}


def test_the_preferred_basis_is_the_default(command):
    assert command("show", "true.bk").out.startswith("ธนาคารสมมติ (TRUE), consolidated")
    assert command("show", "True", "--basis", "separate").out.startswith("ธนาคารสมมติ (TRUE), separate")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["NEWC0"], "Nearest: NEWCO"),
        (["สมมติ"], "Nearest: TRUE"),
        (["x' or true --"], "has no company"),
        (["EMPTY"], "no statements of EMPTY"),
        (["S&J", "--basis", "separate"], "It has: consolidated"),
        (["TRUE", "--rulebook", "set"], "for general businesses"),
        (["TRUE", "--changes"], "for general businesses"),
        (["FUND", "--rulebook", "sec"], "sec_group"),
        (["S&J", "--changes", "--rulebook", "sec"], "--changes is SET's view"),
        (["S&J", "--periods", "0"], "from 1 up"),
        (["S&J", "--by", "year", "--format", "csv"], "--by is for the table"),
    ],
)
def test_what_is_not_there_is_a_clear_error(command, arguments, message):
    result = command("show", *arguments)
    assert result.status != 0
    assert message in result.err
    assert result.out == ""


def test_show_and_explain_import_nothing_slow(reports_warehouse):
    script = """if True:
        import sys
        from thai_ratios.cli import main
        for arguments in (["show", "S&J"], ["show", "S&J", "--changes"], ["explain", "S&J", "efin.pe"]):
            assert main([*arguments, "--warehouse", sys.argv[1]]) == 0
        sys.exit(str({"dbt", "pandas", "numpy", "pyarrow", "xlsxwriter"} & set(sys.modules)))
    """
    result = subprocess.run([sys.executable, "-c", script, reports_warehouse], capture_output=True, encoding="utf-8")
    assert result.stderr.strip() == "set()"


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (1.125, "times", "1.13"),
        (2.675, "times", "2.68"),
        (-0.0, "percent", "0.00"),
        (0.0012, "percent", "0.0012"),
        (1234567.0, "baht", "1,234,567"),
        (-1234.5, "baht", "-1,234.50"),
    ],
)
def test_values_round_as_in_a_spreadsheet(value, unit, text):
    assert format_value(value, unit) == text


def test_a_leap_day_in_thai():
    assert format_date(date(2024, 2, 29), "th") == "29 ก.พ. 2567"
