"""Forms of statement that real filers use, as the reader lifts them."""

import pytest
from filing_workbooks import Book, Layout, figures, read, trader

OPENING = """# income_statement | งบกำไรขาดทุน
@profit
รายได้จากการขาย | +
ต้นทุนขาย | -
กำไรก่อนภาษีเงินได้ | =profit
ภาษีเงินได้ | -
"""


def shares(book):
    """In the first column: the group's profit, and each share of it with the sign that it counts with."""
    lines = [line for line in read(book).lines if line["basis"] == "consolidated" and line["period_end"].year == 2024]
    assert all(line["complete"] for line in lines)
    return [
        (line["section"], line["amount"] * line["effect"])
        for line in lines
        if line["section"] in ("profit_total", "attribution")
    ]


def expected(book):
    return {key[3]: amount for key, amount in book.expected.items() if key[0] == "consolidated" and key[1].year == 2024}


@pytest.mark.parametrize(
    ("group", "minority", "owners"),
    [
        ("กำไรหลังภาษีเงินได้", "กำไรสุทธิของผู้ถือหุ้นส่วนน้อย | -", "กำไรสุทธิ"),
        ("กำไร (ขาดทุน) หลังภาษีเงินได้", "ขาดทุนสุทธิส่วนที่เป็นของผู้ถือหุ้นส่วนน้อย | +", "กำไรสุทธิสำหรับงวด"),
        ("กำไรก่อนส่วนของผู้ถือหุ้นส่วนน้อย", "หัก ส่วนของผู้ถือหุ้นส่วนน้อย | ~", "กำไรสุทธิสำหรับปี"),
        ("กำไรสำหรับปี", "(กำไร) ขาดทุนสุทธิส่วนที่เป็นของผู้ถือหุ้น // ส่วนน้อย | -", "กำไรสุทธิ"),
        ("กำไรหลังภาษีเงินได้", "กำไรสุทธิส่วนที่เป็นของ // ผู้ถือหุ้นส่วนน้อย | -", "กำไรสุทธิส่วนที่เป็นของบริษัทใหญ่"),
        ("Income before minority interest", "Net income attributable to minority interest | -", "Net income"),
    ],
)
def test_the_older_form_deducts_the_minority(group, minority, owners):
    text = f"{OPENING}{group} | =profit | group\n{minority} | -minority\n{owners} | =profit | owners\nกำไรต่อหุ้น | memo"
    book = Book(text, Layout())
    amounts = expected(book)
    assert amounts["group"] == amounts["minority"] + amounts["owners"]
    assert shares(book) == [
        ("profit_total", amounts["group"]),
        ("attribution", amounts["minority"]),
        ("attribution", amounts["owners"]),
    ]


def test_the_older_form_may_print_no_profit_of_the_group():
    book = Book(f"{OPENING}ส่วนของผู้ถือหุ้นส่วนน้อย | - | -minority\nกำไรสุทธิ | =profit | owners", Layout())
    assert shares(book) == [("attribution", amount) for amount in expected(book).values()]


def test_a_dealing_with_the_minority_is_not_its_share():
    dealing = "ขาดทุนจากสิทธิขายของส่วนได้เสียที่ไม่มีอำนาจควบคุม"
    book = Book(f"{OPENING}{dealing} | -\nกำไรสำหรับปี | =profit | group", Layout())
    assert shares(book) == [("profit_total", expected(book)["group"])]
    filing = read(trader().reword("Finance cost", "Remeasurement of amounts due to non-controlling interests"))
    assert {line["label"] for line in filing.lines if line["section"] == "attribution"} == {
        "Equity holders of the Company",
        "Non-controlling interests of the subsidiaries",
    }


@pytest.mark.parametrize("heading", ["ส่วนของกำไร (ขาดทุน) สำหรับปีที่เป็นของ", "การแบ่งปันกำไร", "เป็นของ"])
@pytest.mark.parametrize("order", [1, -1], ids=["owners first", "minority first"])
def test_shares_may_be_closed_by_the_profit_again_rounded_apart(heading, order):
    parties = ["  ผู้ถือหุ้นของบริษัท | ?shares profit | owners", "  ผู้ถือหุ้นส่วนน้อย | minority | minority"][::order]
    text = f"{OPENING}กำไรสำหรับปี | =profit | group\n{heading}\n@shares\n" + "\n".join(parties)
    book = Book(text.replace("=profit | group", "=profit profit | group") + "\nกำไรสำหรับปี | =shares", Layout())
    cells, row = book.find("กำไรสำหรับปี")
    cells[row, 6] += 0.35
    assert [amount for _, amount in shares(book)] == pytest.approx(list(expected(book).values()), abs=0.4)


@pytest.mark.parametrize("label", ["PROFIT  (LOSS)  FOR  THE  PERIOD/YEAR", "กำไร (ขาดทุน) สำหรับงวด/ปี"])
def test_a_profit_for_a_period_or_a_year_is_the_net_profit(label):
    filing = read(trader().reword("Profit (loss) for the period", label))
    assert {line["label"] for line in filing.lines if line["section"] == "profit_total"} == {" ".join(label.split())}
    assert filing.findings == []


@pytest.mark.parametrize("owners", ["ผู้ถือหุ้นเฉพาะบริษัท", "ผู้ถือหุ้นส่วนใหญ่", "กลุ่มผู้ก่อตั้ง"])
def test_the_profit_under_its_shares_is_not_the_owners_however_theirs_is_worded(owners):
    text = f"""{OPENING}กำไรสำหรับปี | =profit profit | group
ส่วนของกำไรที่เป็นของ
@shares
  {owners} | ?shares profit | owners
  ผู้ถือหุ้นส่วนน้อย | minority | minority
กำไรสำหรับปี | =shares"""
    book = Book(text, Layout())
    assert shares(book) == list(
        zip(["profit_total", "attribution", "attribution"], expected(book).values(), strict=True)
    )


def test_a_unit_may_share_its_cell_with_a_remark():
    book = trader(Layout("stacked", "thousand"))
    wanted = figures(read(book))
    assert figures(read(book.reword("(Thousand Baht)", "Unaudited but reviewed, Thousand Baht"))) == wanted
    assert "Unaudited but reviewed, Thousand Baht" in book.sheets["Page 1"].values()


@pytest.mark.parametrize("reference", ["TAS 1.82.4, 12.77", "TAS 1.81ก.1", "TFRS 16.47(b), IAS 7.45", "A100"])
def test_references_before_the_labels_are_no_part_of_them(reference):
    book = trader()
    for name, cells in book.sheets.items():
        labels = [row for row, column in cells if column == 0]
        book.sheets[name] = {(row, column or 1): value for (row, column), value in cells.items()}
        book.sheets[name] |= {(row, 0): reference for row in labels[::2]} | {(7, 0): "Reference"}
    assert figures(read(book)) == figures(read(trader()))


def test_registered_capital_may_take_a_row_for_each_year():
    text = """# balance_sheet | Balance sheet
@assets
Cash | +
Total assets | =assets
@claims
Payables | +
Total liabilities | =claims
Authorized share capital
2,000 ordinary shares of Baht 1 each | memo
3,000 ordinary shares of Baht 1 each | memo
Issued and paid-up share capital
1,000 ordinary shares of Baht 1 each | +
Retained earnings | ?claims assets
Total liabilities and equity | =claims"""
    assert {line["complete"] for line in read(Book(text, Layout())).lines} == {True}


def test_the_first_of_january_gives_way_to_the_day_before():
    book = trader(Layout(bases=("separate",))).head("Page 1", "", "31 December 2024", "31 December 2023")
    wanted = figures(read(book))
    cells = book.sheets["Page 1"]
    opening = trader(Layout(bases=("separate",)), seed=1).head("Page 1", "", 2024, "1 January 2024").sheets["Page 1"]
    footers = {row for (row, _), value in cells.items() if value == book.words["footer"]}
    cells |= {(row, 10): value for (row, column), value in opening.items() if column == 8 and row not in footers}
    assert figures(read(book)) == wanted
