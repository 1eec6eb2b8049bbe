"""The dashboard's Thai for findings, which needs no Streamlit."""

import re

import pytest
from building.test_findings import folder  # noqa: F401
from building.test_findings import warehouse as faults_warehouse  # noqa: F401
from filings.test_filing_histories import warehouse as filings_warehouse  # noqa: F401
from ratios.test_histories import warehouse as histories_warehouse  # noqa: F401
from support import PROJECT, query, read_csv

from thai_ratios.dashboard import findings

SENTENCES = PROJECT / "scripts/thai_ratios/dashboard/finding_sentences.csv"
THAI = re.compile("[ก-๛]")
ACCOUNTS = {"costs": "ต้นทุน", "total_revenue": "รวมรายได้"}


def test_every_kind_has_a_name_and_advice_in_thai():
    kinds = [row["kind"] for row in read_csv(PROJECT / "seeds/finding_kinds.csv")]
    assert sorted(findings.kinds()) == sorted(kinds)
    for row in findings.kinds().values():
        assert row["name_en"] and THAI.search(row["name_th"]) and THAI.search(row["advice_th"]), row


def test_every_thai_sentence_keeps_each_blank():
    for row in read_csv(SENTENCES):
        assert sorted(findings.BLANK.findall(row["en"])) == sorted(findings.BLANK.findall(row["th"])), row


@pytest.mark.parametrize(
    ("kind", "detail", "thai"),
    [
        (
            "gap",
            "There is no separate statement between 2023-12-31 and 2024-09-30. ",
            "ไม่มีงบการเงินเฉพาะกิจการระหว่าง 31 ธ.ค. 2566 ถึง 30 ก.ย. 2567",
        ),
        (
            "odd_sign",
            "The consolidated costs for the 12 months to 2024-12-31 is negative: -1,600.50 million baht. "
            "The like holds for 2 other figures.",
            "ต้นทุน ในงบการเงินรวม งวด 12 เดือน สิ้นสุด 31 ธ.ค. 2567 ติดลบ: -1,600.50 ล้านบาท และเป็นเช่นเดียวกันอีก 2 รายการ",
        ),
        (
            "unknown_label",
            'The label "the costs. {x} of 2024-12-31" (3 lines) has no account.',
            'ชื่อรายการ "the costs. {x} of 2024-12-31" (3 แถว) ไม่ตรงกับบัญชีใด',
        ),
        (
            "rival_statements",
            "Amounts of the cash flow at row 2 of CF were left out: FS 2.xlsx, in the same zip, has other amounts. ",
            "ไม่ได้ใช้ตัวเลขของงบกระแสเงินสดที่แถว 2 ของแผ่นงาน CF: FS 2.xlsx ในไฟล์ ZIP เดียวกันมีตัวเลขต่างออกไป",
        ),
        (
            "unproven_statement",
            "Amounts of the cash flow at row 2 of CF were left out: "
            "it is headed 3 months, but opens with the profit of 9 months. ",
            "ไม่ได้ใช้ตัวเลขของงบกระแสเงินสดที่แถว 2 ของแผ่นงาน CF: หัวงบระบุ 3 เดือน แต่เริ่มด้วยกำไรของงวด 9 เดือน",
        ),
        ("unreadable_flag", 'Cannot use complete "maybe".', 'ใช้ค่า "maybe" ในคอลัมน์ complete ไม่ได้'),
    ],
)
def test_a_known_sentence_is_translated_whole(kind, detail, thai):
    assert findings.in_thai(kind, detail, ACCOUNTS) == f"{thai} — {findings.kinds()[kind]['advice_th']}"


def test_an_unknown_sentence_keeps_its_specifics():
    detail = "Oddly, \"Sales\" at 'P L'!C7 moved costs by 1,234.50 on 2024-06-30, see notes.xlsx."
    assert findings.in_thai("unit_jump", detail, ACCOUNTS).startswith(
        "ตัวเลขเปลี่ยนขนาดผิดปกติ: \"Sales\" · 'P L'!C7 · ต้นทุน · 1,234.50 · 30 มิ.ย. 2567 · notes.xlsx — "
    )


@pytest.mark.parametrize("data", ["conformance", "factsheets", "filings", "histories", "faults"])
def test_the_sentences_that_a_build_writes_are_known(request, data):
    warehouse = request.getfixturevalue(f"{data}_warehouse")
    accounts = dict(query(warehouse, "select account, name_th from workings.accounts"))
    details = query(
        warehouse, "select replace(message, advice, '') from marts.findings join workings.finding_kinds using (kind)"
    )
    assert details
    assert [detail for (detail,) in details if findings.translated(detail, accounts) is None] == []
