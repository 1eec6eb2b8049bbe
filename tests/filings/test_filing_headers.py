"""Dates, lengths and units as the headings of filed statements word them."""

import pytest

from thai_ratios.readers.filings import headers


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("ณ วันที่ 31 มีนาคม พ.ศ. 2567", (31, 3, 2024)),
        ("๓๐ มิถุนายน ๒๕๖๗", (30, 6, 2024)),
        ("31 ธ.ค. 66", (31, 12, 2023)),
        ("AS AT SEPTEMBER 30, 2024", (30, 9, 2024)),
        ("31-Dec-23", (31, 12, 2023)),
        ("31st May 2024", (31, 5, 2024)),
        ("31/12/2566", (31, 12, 2023)),
        ("Items that may be reclassified", None),
    ],
)
def test_dates(text, day):
    assert headers.day_in(text) == (day and headers.Moment(*day))


@pytest.mark.parametrize(
    ("text", "months"),
    [
        ("สำหรับงวด 6 เดือน สิ้นสุดวันที่ 30 มิถุนายน 2567", [6]),
        ("สําหรับปีสิ้นสุดวันที่ 31 ธันวาคม", [12]),
        ("For the three and six months ended 30 June", [3, 6]),
        ("FOR THE YEARS ENDED DECEMBER 31, 2023 AND 2022", [12]),
        ("สำหรับรอบระยะเวลาตั้งแต่วันที่ 1 เมษายน 2566 ถึงวันที่ 31 ธันวาคม 2566", [9]),
        ("For the period from 1 October 2023 to 31 March 2024", [6]),
        ("For the period from March 26, 2024 (Company registration date) to December 31, 2024", [9]),
        ("1 Oct - 31 Dec 2023", [3]),
        ("1 ต.ค. 65 - 31 ธ.ค. 66", [15]),
        ("January - March 2024", [3]),
        ("For the period from 20 December 2023 to 31 December 2023", [0]),
        ("For the fifteen-month period ended 31 March 2024", [15]),
        ("สำหรับงวดสิบสามเดือนสิ้นสุดวันที่ 31 มกราคม 2567", [13]),
        ("สำหรับงวด 13 เดือน สิ้นสุดวันที่ 31 มกราคม 2567", [13]),
        ("สำหรับไตรมาสที่ 2 6 เดือน", [6]),
        ("For the year ended 31 December 2024 and the period from 1 October 2023 to 31 December 2023", [3, 12]),
    ],
)
def test_lengths(text, months):
    assert headers.lengths_in(text) == months


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("(หน่วย: พันบาท ยกเว้นกำไรต่อหุ้นแสดงเป็นบาท)", "thousand"),
        ("(Unit: Thousand Baht except earnings per share expressed in Baht)", "thousand"),
        ("(in millions of Baht)", "million"),
        ("THB '000", "thousand"),
        ("หน่วย พันบาท", "thousand"),
        ("2566\nบาท", "baht"),
        ("As at 31 December 2023 (Unit : Baht)", "baht"),
        ("(หน่วย : พันหุ้น)", None),
        ("หุ้นสามัญ มูลค่าหุ้นละ 1 บาท", None),
        ("บริษัท ยูโร ตัวอย่าง จำกัด", None),
    ],
)
def test_units(text, unit):
    assert headers.unit_in(text) == unit
