from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from thai_ratios.errors import UnreadableFile
from thai_ratios.readers.dates import parse_date, read_date_columns
from thai_ratios.readers.numbers import parse_number, read_numbers

THAI_DIGITS = str.maketrans("0123456789", "๐๑๒๓๔๕๖๗๘๙")
SHORT = ["ม.ค.", "ก.พ.", "มี.ค.", "เม.ย.", "พ.ค.", "มิ.ย.", "ก.ค.", "ส.ค.", "ก.ย.", "ต.ค.", "พ.ย.", "ธ.ค."]
LONG = ["มกราคม", "กุมภาพันธ์", "มีนาคม", "เมษายน", "พฤษภาคม", "มิถุนายน"]
LONG += ["กรกฎาคม", "สิงหาคม", "กันยายน", "ตุลาคม", "พฤศจิกายน", "ธันวาคม"]
ENGLISH = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]


@given(st.dates(date(1995, 1, 1), date(2026, 12, 31)))
def test_a_date_survives_every_way_of_writing_it(day):
    d, m, y, buddhist = day.day, day.month, day.year, day.year + 543
    forms = [
        *(day.isoformat(), f"{day} 00:00:00", f"{buddhist}-{m:02}-{d:02}", f"{y}{m:02}{d:02}"),
        *(f"{d}/{m}/{y}", f"{d:02}/{m:02}/{buddhist}", f"{d:02}.{m:02}.{y}", f"{d}/{m}/{buddhist % 100}"),
        *(f"{d} {SHORT[m - 1]} {buddhist}", f"{d}{SHORT[m - 1]}{buddhist % 100}", f"{d} {LONG[m - 1]} พ.ศ. {buddhist}"),
        *(f"{d}-{ENGLISH[m - 1]}-{y % 100:02}", f"{ENGLISH[m - 1]} {d}, {y}", str((day - date(1899, 12, 30)).days)),
    ]
    for form in forms:
        assert parse_date(form) == day, form
        assert parse_date(f" {form.translate(THAI_DIGITS)}\u00a0") == day, form


@pytest.mark.parametrize(
    "text", ["29/02/2566", "31/04/2024", "2024", "Q4/2567", "12/2024", "31 Foo 2024", "1967-12-31"]
)
def test_what_is_no_date_is_not_guessed(text):
    assert parse_date(text) is None


def test_a_buddhist_leap_day_and_an_excel_date_in_2567():
    assert parse_date("29/02/2567") == date(2024, 2, 29)
    assert parse_date(str((date(2567, 12, 31) - date(1899, 12, 30)).days)) == date(2024, 12, 31)


def test_day_against_month_is_settled_by_the_column_then_by_the_file():
    assert read_date_columns({"a": ["03/04/2024", "12/31/2024"]})["a"]["03/04/2024"] == date(2024, 3, 4)
    assert read_date_columns({"a": ["03/04/2024"], "b": ["31/12/2024"]})["a"]["03/04/2024"] == date(2024, 4, 3)
    with pytest.raises(UnreadableFile, match="03/04/2024"):
        read_date_columns({"a": ["03/04/2024"]})
    with pytest.raises(UnreadableFile, match="both"):
        read_date_columns({"a": ["31/12/2024", "12/31/2024"]})


@given(st.decimals(-(10**13), 10**13, places=2))
def test_an_amount_survives_every_way_of_writing_it(amount):
    grouped = f"{abs(amount):,.2f}"
    for mark, digits in [(".", grouped), (".", grouped.replace(",", " ")), (",", grouped.translate({44: 46, 46: 44}))]:
        for form in (
            [f"-{digits}", f"\u2212{digits}", f"({digits})", f"{digits}-"] if amount < 0 else [digits, f"฿{digits}"]
        ):
            assert Decimal(parse_number(form, mark)) == amount, form
            assert Decimal(parse_number(f" {form.translate(THAI_DIGITS)} ", mark)) == amount, form


@pytest.mark.parametrize("text", ["1,23", "12,34,567", "(-5)", "--5", "1.2.3", "n/a", "5 ล้าน", "()", "."])
def test_what_is_no_number_is_not_guessed(text):
    assert parse_number(text) is None


def test_the_decimal_mark_is_settled_by_the_whole_file():
    assert read_numbers(["1,234", "–"], False, ",") == {"1,234": "1234", "–": "-"}
    assert read_numbers(["1,234", "7,50", "1.234"], False, ";") == {"1,234": "1.234", "7,50": "7.50", "1.234": "1234"}
    assert read_numbers(["1,234", "7,50"], True, ",") == {}
    assert read_numbers(["12,34"], False, ",") == {}
    with pytest.raises(UnreadableFile, match="1,234"):
        read_numbers(["1,234"], False, ";")
