"""Every message is a key of seeds/messages.csv, with its arguments, in English and Thai."""

import ast
import re
from datetime import date

import jinja2
import pytest
from building.test_findings import HOSTILE, folder, warehouse  # noqa: F401
from support import PROJECT, query, read_csv

from thai_ratios.messages import PLACEHOLDER, message, seed

THAI = re.compile("[ก-๛]")
SQL = [path.read_text(encoding="utf-8") for name in ("models", "macros") for path in (PROJECT / name).rglob("*.sql")]
READERS = [path.read_text(encoding="utf-8") for path in (PROJECT / "scripts/thai_ratios/readers").rglob("*.py")]
# Where each of the readers' functions takes a key.
KEY_PLACES = {"message": 0, "UnreadableFile": 0, "NoStatements": 0, "fail_all": 0}
KEY_PLACES |= {"left_out": 1, "fail": 1, "require_one_total": 1}


def placeholders(text):
    """Thai has no plurals."""
    return {name: "" if "|" in style else style for name, style in PLACEHOLDER.findall(text)}


def calls():
    """Each key that is named in a call, with its arguments' names, or None if they are passed with **."""
    for source in SQL:
        for call in jinja2.Environment(extensions=["jinja2.ext.do"]).parse(source).find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", None) == "message":
                names = {argument.key.removesuffix("_th") for argument in call.kwargs} - {"only_if"}
                yield call.args[0].value, None if call.dyn_kwargs else names
    for source in READERS:
        for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
            place = KEY_PLACES.get(ast.unparse(call.func).split(".")[-1])
            if place is not None and isinstance(call.args[place], ast.Constant):
                names = {argument.arg for argument in call.keywords}
                yield call.args[place].value, None if None in names else names


def test_each_key_has_one_row_and_both_languages_with_the_same_placeholders():
    rows = read_csv(PROJECT / "seeds/messages.csv")
    assert len(rows) == len(seed())
    for row in rows:
        assert (row["en"] and row["th"]) or (row["severity"] and not row["en"] and not row["th"]), row
        assert placeholders(row["en"]) == placeholders(row["th"]), row
        assert set(placeholders(row["en"]).values()) <= {"", "word", "date", "account", "baht", "exact_baht"}, row
        assert not re.search("[{}]", PLACEHOLDER.sub("", row["en"] + row["th"])), row
        assert THAI.search(row["th"]) or not PLACEHOLDER.sub("", row["en"]), row


def test_each_kind_has_a_name_and_advice_in_both_languages():
    kinds = {key: row for key, row in seed().items() if row["severity"]}
    for row in kinds.values():
        assert row["severity"] in ("error", "warning") and row["name_en"] and row["advice_en"], row
        assert THAI.search(row["name_th"]) and THAI.search(row["advice_th"]), row
    # A finding of a kind that the seed lacks would be left out of the mart.
    in_sql = r"""finding\(\s*"'(\w+)'"|'(\w+)' as (?:kind|caveat),\n(?=[^;]*?as detail)"""
    in_python = r"""(?:as_finding|note|Remark)\(\s*"(\w+)"()"""
    used = {"".join(found) for source in SQL + READERS for found in re.findall(f"{in_sql}|{in_python}", source)}
    assert len(used) > 20 and used <= kinds.keys()


def test_each_call_names_a_key_and_gives_its_placeholders():
    found = list(calls())
    assert len(found) > 100
    for key, names in found:
        assert seed()[key]["en"], key
        assert names in (None, placeholders(seed()[key]["en"]).keys()), key


def test_no_key_is_unused():
    code = "\n".join([*SQL, *READERS, (PROJECT / "scripts/thai_ratios/messages.py").read_text(encoding="utf-8")])
    assert seed().keys() - set(re.findall(r"""["'](\w+)(?=["'])""", code)) == set()


def test_a_readers_message_takes_dates_words_plurals_and_other_messages():
    period = message("for_months_to", months=1, end=date(2024, 2, 29))
    assert message("unproven_statement", basis="separate", statement="cash_flow", period=period, reason="{basis}") == (
        "The separate cash flow statement for the 1 month to 2024-02-29 is not proved: {basis}.",
        "ยืนยันยอดของงบกระแสเงินสด (งบการเงินเฉพาะกิจการ) งวด 1 เดือน สิ้นสุด 29 ก.พ. 2567 ไม่ได้: {basis}",
    )


@pytest.mark.parametrize(
    ("kind", "english", "thai"),
    [
        (
            "gap",
            "There is no consolidated statement between 2024-03-31 and 2024-09-30.",
            "ไม่มีงบการเงินรวมระหว่าง 31 มี.ค. 2567 ถึง 30 ก.ย. 2567",
        ),
        (
            "conflicting_amounts",
            "inventories is 5 baht here and 6 baht in another line of the same consolidated statement.",
            "สินค้าคงเหลือ - สุทธิ ในแถวนี้เป็น 5 บาท แต่อีกแถวของงบการเงินรวมเดียวกันเป็น 6 บาท",
        ),
        (
            "unknown_symbol",
            'The symbol "NOBODY" is not in the company list (1 line).',
            'ไม่พบชื่อย่อ "NOBODY" ในรายชื่อบริษัท (1 แถว)',
        ),
        ("unreadable_amount", 'Cannot use the amount "12x".', 'จำนวนเงิน "12x" ใช้ไม่ได้'),
        ("unknown_sec_group", 'Cannot use sec_group "other".', 'sec_group "other" ใช้ไม่ได้'),
        ("unread_file", "This file was not read.", "ไม่ได้อ่านไฟล์นี้"),
    ],
)
def test_a_finding_is_worded_in_both_languages(warehouse, kind, english, thai):  # noqa: F811
    expected = (f"{english} {seed()[kind]['advice_en']}", f"{thai} — {seed()[kind]['advice_th']}")
    assert expected in query(warehouse, "select message, message_th from marts.findings where kind = ?", kind)


def test_a_users_braces_stay_as_they_are(warehouse):  # noqa: F811
    [(thai,)] = query(warehouse, "select message_th from marts.findings where contains(message, ?)", HOSTILE)
    assert thai.startswith(f'ชื่อรายการ "{HOSTILE}" (1 แถว)')


def test_a_caveat_is_worded_in_both_languages(warehouse):  # noqa: F811
    assert query(warehouse, "select distinct message, message_th from marts.ratio_caveats where symbol = 'UNEVEN'") == [
        (
            "The consolidated total assets at 2024-12-31 are 1,000 baht, "
            "but liabilities and equity are 900 baht, which is 100 baht less.",
            "สินทรัพย์รวมในงบการเงินรวม ณ 31 ธ.ค. 2567 เป็น 1,000 บาท แต่หนี้สินและส่วนของผู้ถือหุ้นเป็น 900 บาท ซึ่งน้อยกว่า 100 บาท",
        )
    ]
