import csv
import io
import json
import re
import shlex
import subprocess
import sys
from datetime import date

import pytest
from report_companies import MILLION, command_fixture, reports_warehouse_fixture  # noqa: F401

from thai_ratios.reports.wording import display_width, format_date, format_value


def cells(text, key):
    """The cells after the key, in the first line that has it."""
    rows = [re.split(r" {2,}", line) for line in text.splitlines()]
    return next(row[2:] for row in rows if row[1:2] == [key])


def test_the_table_has_the_last_four_periods(command):
    shown = command("show", "S&J", "--rulebook", "sec").out
    assert cells(shown, "Key") == ["Unit", "2023-12-31", "2024-06-30", "2024-12-31", "2025-06-30"]
    assert cells(shown, "debt_to_equity") == ["times", *(f"{600 / equity:.2f}" for equity in (500, 550, 600, 650))]


@pytest.mark.parametrize(("periods", "count"), [("1", 1), ("5", 5), ("99", 6), ("all", 6)])
def test_periods(command, periods, count):
    assert len(cells(command("show", "S&J", "--rulebook", "set", "--periods", periods).out, "Key")) == 1 + count


def test_a_null_gives_its_reason_and_a_flag_its_legend(command):
    shown = command("show", "NEWCO", "--rulebook", "sec").out
    assert cells(shown, "debt_to_equity") == ["times", "-6.00*"]
    assert cells(shown, "roa_pct") == ["%", f"{(14 + 6) * 2 * 100 / 500:.2f}†"]
    assert "* negative denominator\n† latest period only" in shown
    assert cells(command("show", "GAPS", "--rulebook", "sec").out, "dscr")[1:] == ["missing input"] * 3


def test_the_hint_is_a_command_that_names_what_is_missing(command):
    hint = shlex.split(command("show", "S&J").out.splitlines()[-1].partition("thai-ratios ")[2])
    assert "Missing:" in command(*hint).out


def test_the_quarter_after_the_last_statements_has_a_price_ratio(command):
    shown = command("show", "S&J", "--rulebook", "efin", "--periods", "1").out
    assert cells(shown, "pe")[-1] == f"{2130 / (69 + 123 + 21):.2f}"
    assert "2025-09-30 has a market cap but no statements" in shown


def test_thai_has_buddhist_years_and_straight_columns(command):
    shown = command("show", "S&J", "--rulebook", "set", "--lang", "th").out
    assert "30 มิ.ย. 2568" in shown
    assert "อัตราส่วนหนี้สินต่อส่วนของผู้ถือหุ้น" in shown
    assert cells(shown, "interest_bearing_debt")[:2] == ["ล้านบาท", "150.00"]
    assert len({display_width(line) for line in shown.splitlines() if " เท่า " in line}) == 1


def test_a_narrow_terminal_does_without_the_keys(command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    shown = command("show", "S&J", "--rulebook", "sec").out
    assert "Current ratio" in shown
    assert "current_ratio" not in shown


def test_csv_and_json_hold_the_same_unrounded_rows(command):
    records = json.loads(command("show", "S&J", "--format", "json").out)
    rows = list(csv.DictReader(io.StringIO(command("show", "S&J", "--format", "csv").out)))
    assert rows == [{key: "" if value is None else str(value) for key, value in row.items()} for row in records]
    latest = {(row["rulebook"], row["ratio"]): row["value"] for row in records if row["period_end"] == "2025-06-30"}
    assert latest["sec", "debt_to_equity"] == pytest.approx(600 / 650, rel=1e-12)
    assert latest["set", "interest_bearing_debt"] == 150 * MILLION


def test_changes_from_a_loss_or_from_nothing_are_not_meaningful(command):
    shown = command("show", "S&J", "--changes").out
    assert cells(shown, "total_assets")[1:] == ["1,150.00", "1,250.00", "100.00", f"{100 * 100 / 1150:.2f}"]
    assert cells(shown, "net_profit")[1:] == ["-21.00", "69.00", "90.00", "N.M."]
    assert cells(command("show", "NEWCO", "--changes").out, "ebit")[1:] == ["missing input", "20.00", "N.M.", "N.M."]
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
