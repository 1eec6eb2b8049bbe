"""The share count and the EPS, as the reader finds them in small workbooks."""

import io

import pytest
import xlsxwriter

from thai_ratios.readers.filings import read_filing


def lines_of(tmp_path, title, rows):
    """A page in thousands, with a column for 2024 and one for 2023. A row is a label, and perhaps two amounts."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as workbook:
        sheet = workbook.add_worksheet()
        top = [["Example Public Company Limited"], [title[0]], [title[1]], ["(Unit: Thousand Baht)"], ["", 2024, 2023]]
        for number, row in enumerate(top + rows):
            sheet.write_row(number, 0, row)
    (tmp_path / "book.xlsx").write_bytes(data.getvalue())
    return read_filing(tmp_path / "book.xlsx", "filings/ABC/book.xlsx").lines


def shares(tmp_path, *capital):
    """For each year, what is read of each line of paid-up capital. The last row of `capital` is 5,000 and 4,000."""
    rows = [["Assets"], ["Cash", 9000, 8000], ["Total assets", 9000, 8000], ["Liabilities"], ["Payables", 1000, 1000]]
    rows += [["Total liabilities", 1000, 1000], ["Equity"], *capital[:-1], [capital[-1], 5000, 4000]]
    rows += [
        ["Retained earnings", 3000, 3000],
        ["Total equity", 8000, 7000],
        ["Total liabilities and equity", 9000, 8000],
    ]
    lines = lines_of(tmp_path, ["Statement of financial position", "As at 31 December 2024"], rows)
    return [(line["share_count"], line["par_value"]) for line in lines if line["is_paid_up_capital"]]


@pytest.mark.parametrize(
    ("label", "found"),
    [
        ("Issued and paid-up 10,000,400 ordinary shares of Baht 0.50 each", [(10_000_400, 0.5), (None, 0.5)]),
        ("ทุนที่ออกและชำระแล้ว หุ้นสามัญ ๑๐,๐๐๐,๐๐๐ หุ้น มูลค่าหุ้นละ 50 สตางค์", [(10_000_000, 0.5), (None, 0.5)]),
        ("Issued and paid-up share capital, par value 5 Baht", [(None, 5), (None, 5)]),
        ("ทุนที่ออกและชำระแล้ว 2.5 ล้านหุ้น", [(None, 2), (None, 2)]),
        (
            "Issued: 5,000,000 ordinary shares of Baht 1 each (2023: 400,000 ordinary shares of Baht 10 each)",
            [(5_000_000, 1), (400_000, 10)],
        ),
        ("Issued and paid-up 7,000,000 ordinary shares of Baht 1 each", [(None, None), (None, None)]),
        ("Issued and paid-up ordinary shares and preferred shares of Baht 1 each", [(None, None), (None, None)]),
        ("Issued and paid-up share capital", [(None, None), (None, None)]),
    ],
)
def test_a_count_is_held_against_its_amount(tmp_path, label, found):
    assert shares(tmp_path, label) == found


def test_the_registered_capital_is_not_counted(tmp_path):
    registered = ["Registered 6,000,000 ordinary shares of Baht 1 each", 6000, 6000]
    rows = [registered, ["Issued and paid-up"], "5,000,000 ordinary shares of Baht 1 each"]
    assert shares(tmp_path, *rows) == [(5_000_000, 1), (None, 1)]


@pytest.mark.parametrize(
    ("below", "eps"),
    [
        ([["Diluted earnings per share", 0.7, 0.5], ["Basic earnings per share", 0.8, 0.6]], [0.8, 0.6]),
        ([["Earnings per share"], ["Basic", 0.8, 0.6], ["Diluted", 0.7, 0.5]], [0.8, 0.6]),
        ([["Basic and diluted earnings per share (Baht)", 0.8, 0.6]], [0.8, 0.6]),
        (
            [
                ["Basic earnings per share"],
                ["Profit attributable to equity holders of the Company", 0.8, 0.6],
                ["Weighted average number of ordinary shares", 1000, 1000],
            ],
            [0.8, 0.6],
        ),
        ([["Diluted earnings per share"], ["Profit for the year", 0.7, 0.5]], []),
        (
            [
                ["Basic earnings per share"],
                ["From continuing operations", 0.5, 0.4],
                ["From discontinued operations", 0.3, 0.2],
            ],
            [],
        ),
    ],
)
def test_the_basic_eps_is_the_one_line_that_says_so(tmp_path, below, eps):
    rows = [
        ["Revenue from sales", 5000, 4000],
        ["Cost of sales", -4000, -3250],
        ["Profit before income tax", 1000, 750],
    ]
    rows += [["Income tax expense", -200, -150], ["Profit for the year", 800, 600], *below]
    lines = lines_of(tmp_path, ["Statement of income", "For the year ended 31 December 2024"], rows)
    assert [(line["amount"], line["unit"]) for line in lines if line["section"] == "basic_eps"] == [
        (amount, "baht") for amount in eps
    ]
