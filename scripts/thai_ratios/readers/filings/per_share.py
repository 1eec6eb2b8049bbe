"""The lines below the profit that are in baht for each share, whatever the page's unit, and which is the basic EPS."""

from thai_ratios.readers.filings import words
from thai_ratios.readers.filings.lines import Line
from thai_ratios.readers.filings.statements import Statement

BASIC = words.wording("พื้นฐาน|basic")
DILUTED = words.wording("ปรับลด|dilut")
NUMBER_OF_SHARES = words.wording("ถัวเฉลี่ย|จำนวนหุ้น|จำนวนหน่วย|weighted|numberof")
OF_SOME_OPERATIONS = words.wording("ต่อเนื่อง|ยกเลิก|continu")
NET_ASSETS_PER_UNIT = words.wording("สินทรัพย์สุทธิต่อหน่วย|netassets?(value)?per")
NOT_EARNINGS = words.wording(
    "สินทรัพย์|netasset|ปันผล|มูลค่า|เบ็ดเสร็จ.*ต่อหุ้น|สตางค์|dividend|value|comprehensive.*pershare|satang"
)
# More than this is the profit or the number of shares, which may be printed under the same heading.
MOST_BAHT_A_SHARE = 10_000


def per_share_lines(statement: Statement) -> dict[Line, str]:
    """Each with its whole wording: "Diluted" alone takes its meaning from the rows above."""
    found = {line: line.label for line in statement.lines if NET_ASSETS_PER_UNIT(line.label)}
    above, page = "", None
    for line in statement.lines if statement.name == "income_statement" else ():
        if line.preceded_by or line.page is not page or NUMBER_OF_SHARES(line.label):
            above, page = " ".join(line.preceded_by) or line.label, line.page
        is_own = words.PER_SHARE(line.label) and (BASIC(line.label) or DILUTED(line.label))
        text = line.label if is_own and not OF_SOME_OPERATIONS(above) else f"{above} {line.label}"
        is_small = all(abs(amount or 0) < MOST_BAHT_A_SHARE for amount in line.amounts)
        if (
            line.section in ("other", "comprehensive")
            and is_small
            and words.PER_SHARE(text)
            and not NUMBER_OF_SHARES(text)
        ):
            found[line] = text
    return found


def basic_eps_line(lines: dict[Line, str]) -> Line | None:
    """None if only the parts of it are printed, or if two lines may be it and differ."""
    whole = [line for line, text in lines.items() if not line.is_nil and _is_basic(line.label, text)]
    return whole[0] if whole and all(line.amounts == whole[0].amounts for line in whole) else None


def _is_basic(label: str, text: str) -> bool:
    if OF_SOME_OPERATIONS(text) or NOT_EARNINGS(label) or words.NON_CONTROLLING(label):
        return False
    return BASIC(label if DILUTED(label) else text) or not DILUTED(text)
