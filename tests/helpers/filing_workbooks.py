"""Prints fictional statements as workbooks, in many layouts, and says which amounts they hold.

A line of a text in filing_texts/ is `label | amount | accounts`, and `//` wraps a label. Amounts:
  + or -     adds or deducts, and is printed with that sign     ~      deducts, but is printed without brackets
  credit     adds, but is printed in brackets                   0      a dash
  minority   adds in the consolidated columns only              memo   is no part of any sum
  =name      the sum since the line @name; ~name, its negative  ?a b   whatever makes sum a equal sum b
  <account   that account's amount in an earlier statement     ?a <account  whatever makes sum a equal it
An account takes the line's contribution, `-account` its negative, and `?account` must be unknown.
`---` starts a page, and `# statement | title` a statement.
"""

import io
import random
import tempfile
import zipfile
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import xlsxwriter
import xlwt

from thai_ratios.readers.filings import read_filing

TEXTS = Path(__file__).parent / "filing_texts"
UNIT_SIZES = {"baht": 1, "thousand": 1000, "million": 1_000_000}
THAI = {
    "company": "บริษัท ตัวอย่าง จำกัด (มหาชน)",
    "note": "หมายเหตุ",
    "footer": "หมายเหตุประกอบงบการเงินเป็นส่วนหนึ่งของงบการเงินนี้",
    "consolidated": "งบการเงินรวม",
    "separate": "งบการเงินเฉพาะกิจการ",
    "equity_method": "งบการเงินที่แสดงเงินลงทุนตามวิธีส่วนได้เสีย",
    "baht": "บาท",
    "thousand": "พันบาท",
    "million": "ล้านบาท",
    "unit": "(หน่วย: {})",
    None: "ณ วันที่",
    3: "สำหรับงวดสามเดือนสิ้นสุดวันที่",
    9: "สำหรับงวดเก้าเดือนสิ้นสุดวันที่",
    12: "สำหรับปีสิ้นสุดวันที่",
    "both": "สำหรับงวดสามเดือนและเก้าเดือนสิ้นสุดวันที่",
    "months": {6: "30 มิถุนายน", 9: "30 กันยายน", 12: "31 ธันวาคม"},
    "era": 543,
}
ENGLISH = {
    "company": "Example Public Company Limited",
    "note": "Notes",
    "footer": "The accompanying notes are an integral part of the financial statements.",
    "consolidated": "Consolidated financial statements",
    "separate": "Separate financial statements",
    "equity_method": "Financial statements in which the equity method is applied",
    "baht": "Baht",
    "thousand": "Thousand Baht",
    "million": "Million Baht",
    "unit": "(Unit: {})",
    None: "As at",
    3: "For the three-month period ended",
    9: "For the nine-month period ended",
    12: "For the year ended",
    "both": "For the three-month and nine-month periods ended",
    "months": {6: "30 June", 9: "September 30,", 12: "31 December"},
    "era": 0,
}


@dataclass(frozen=True)
class Layout:
    # title: dates in the title, years over the columns. stacked: everything over the columns. cell: all in one cell.
    header: str = "title"
    unit: str = "baht"
    bases: tuple = ("consolidated", "separate")
    is_interim: bool = False
    is_side_by_side: bool = False
    is_one_sheet: bool = False
    is_merged: bool = True
    indents_by_column: bool = False
    amounts_as_text: bool = False
    is_xls: bool = False


def read_text(text):
    """The name of a file in filing_texts/, or the text itself."""
    statements = []
    for line in (text if "\n" in text else (TEXTS / f"{text}.txt").read_text(encoding="utf-8")).splitlines():
        if line.startswith("#"):
            statements.append((*map(str.strip, line[1:].split("|")), []))
        else:
            label, amount, accounts = [*line.split("|"), "", ""][:3]
            statements[-1][2].append((label.rstrip(), amount.strip(), accounts.split()))
    return statements


def work_out(lines, seed, is_consolidated, earlier, plugs=None):
    """Each line's contribution to the sums, and the amount that is printed for it."""
    draw = random.Random(seed)
    running, printed_sums, values = {}, {}, []
    for place, (label, amount, _) in enumerate(lines):
        size = draw.randrange(3_000, 9_000_000)
        if label.startswith("@"):
            running[label[1:]] = 0
        if amount[:1] == "=" or (amount[:1] == "~" and amount[1:]):
            name, *alias = amount[1:].split()
            printed_sums[(alias or [name])[0]] = running[name]
            values.append((running[name], running[name] if amount[0] == "=" else -running[name]))
            continue
        leaves = {"+": size, "credit": size, "-": -size, "~": -size, "minority": size * is_consolidated}
        value = (plugs or {}).get(place, 0) if amount[:1] == "?" else leaves.get(amount, 0)
        value = earlier.get(amount, size) if amount[:1] == "<" else value
        running = {name: total + value for name, total in running.items()}
        values.append((value, size if amount == "memo" else -value if amount in ("~", "credit") else value))
        # A sum that is never printed again ends with its last line.
        printed_sums.update(
            {name: running[name] for name in ("claims", "shares") if name in running and label[:1] != "@"}
        )
        if "all" in running:
            running.pop("shares", None)
    if plugs is not None:
        return values
    wanted = {place: amount[1:].split() for place, (_, amount, _) in enumerate(lines) if amount[:1] == "?"}
    targets = {"<cash": draw.randrange(3_000, 9_000_000)} | earlier | printed_sums
    plugs = {place: targets[target] - printed_sums[own] for place, (own, target) in wanted.items()}
    return work_out(lines, seed, is_consolidated, earlier, plugs)


class Book:
    """`sheets` holds cells by position, and may be changed before `data` is called."""

    def __init__(self, text, layout, year=2024, seed=0):
        self.layout, self.year, self.seed = layout, year, seed
        self.sheets, self.merges = defaultdict(dict), defaultdict(list)
        self.hidden_sheets, self.hidden_rows, self.hidden_columns = set(), set(), set()
        self.expected = {}
        self.words = THAI if text.endswith("th") else ENGLISH
        for statement, title, lines in read_text(text):
            for periods in self._period_sets(statement):
                self._print(statement, title, lines, periods)

    def _period_sets(self, statement):
        ends = [date(year, *((9, 30) if self.layout.is_interim else (12, 31))) for year in (self.year, self.year - 1)]
        if statement == "balance_sheet":
            return [[(ends[0], None), (date(self.year - 1, 12, 31), None)]]
        lengths = [12] if not self.layout.is_interim else [3, 9] if statement == "income_statement" else [9]
        sets = [[(end, months) for end in ends] for months in lengths]
        return [sum(sets, [])] if self.layout.is_side_by_side else sets

    def _print(self, statement, title, lines, periods):
        sheet = "FS" if self.layout.is_one_sheet else f"Page {len(self.sheets) + 1}"
        cells = self.sheets[sheet]
        keys = [(basis, *period) for basis in self.layout.bases for period in periods]
        columns = {6 + 2 * place: key for place, key in enumerate(keys)}
        values = {
            key: work_out(lines, f"{self.seed}{statement}{key}", key[0] == "consolidated", self._earlier(key))
            for key in keys
        }
        row = self._header(sheet, title, columns)
        for place, (label, amount, accounts) in enumerate(lines):
            if label == "---":
                cells[row + 1, 0], cells[row + 1, max(columns)] = self.words["footer"], row
                row = self._header(sheet, title, columns)
            if label == "---" or label.startswith("@"):
                continue
            depth = (len(label) - len(label.lstrip())) // 2
            for wrap, piece in enumerate(label.strip().split(" // ")):
                row += 1
                if piece and self.layout.indents_by_column:
                    cells[row, min(depth + wrap, 3)] = piece
                elif piece:
                    cells[row, 0] = "   " * (depth + wrap) + piece
            if accounts and amount in "+-~":
                cells[row, 4] = [7, "12, 30", 8.1][place % 3]
            for column, key in columns.items() if amount else []:
                value, printed = values[key][place]
                text = f"{printed:,}" if printed > 0 else f"({-printed:,})"
                cells[row, column] = "-" if not printed else text if self.layout.amounts_as_text else printed
                self._expect(key, accounts, value * UNIT_SIZES[self.layout.unit])
        cells[row + 2, 0] = self.words["footer"]

    def _earlier(self, key):
        """The amounts so far of a column's period, and the balances at its end, as printed."""
        return {
            f"<{account}": amount // UNIT_SIZES[self.layout.unit]
            for (*place, months, account), amount in self.expected.items()
            if amount is not None and tuple(place) == key[:2] and months in (key[2], None)
        }

    def _expect(self, key, accounts, value):
        for account in accounts:
            place = (*key, account.lstrip("-?"))
            signed = -value if account[0] == "-" else value
            self.expected[place] = None if account[0] == "?" else self.expected.get(place, 0) + signed

    def _header(self, sheet, title, columns):
        words, cells, style = self.words, self.sheets[sheet], self.layout.header
        top = max((row for row, _ in cells), default=-1) + 1
        lengths = {months for _, _, months in columns.values()}
        _, end, months = next(iter(columns.values()))
        cells[top, 0], cells[top + 1, 0] = words["company"], title
        if style != "stacked":
            period = words["both" if len(lengths) > 1 else months]
            cells[top + 2, 0] = f"{period} {words['months'][end.month]} {end.year + words['era']}"
        if style == "title":
            cells[top + 3, max(columns)] = words["unit"].format(words[self.layout.unit])
        if self.layout.bases != ("separate",):
            self._span(sheet, top + 4, columns, lambda key: key[0], lambda key: words[key[0]])
        if len(lengths) > 1 or (style == "stacked" and months):
            self._span(sheet, top + 5, columns, lambda key: (key[0], key[2]), lambda key: words[key[2]])
        if style == "stacked":
            day = lambda key: words["months"][key[1].month]  # noqa: E731
            self._span(sheet, top + 6, columns, lambda key: (key[0], key[2], day(key)), day)
            self._span(sheet, top + 8, columns, lambda key: 0, lambda key: f"({words[self.layout.unit]})")
        cells[top + 7, 4] = words["note"]
        for column, (_, end, _) in columns.items():
            cells[top + 7, column] = end.year + words["era"]
            if style == "cell":
                cells[top + 7, column] = f"{words['months'][end.month]}\n{end.year + words['era']}"
                cells[top + 8, column] = words[self.layout.unit].replace("Thousand Baht", "Baht’000")
        return top + 8

    def _span(self, sheet, row, columns, group, text):
        runs = defaultdict(list)
        for column, key in columns.items():
            runs[group(key)].append(column)
        for run in runs.values():
            first = run[0] if self.layout.is_merged else (run[0] + run[-1]) // 2
            self.sheets[sheet][row, first] = text(columns[run[0]])
            if self.layout.is_merged and len(run) > 1:
                self.merges[sheet].append((row, run[0], run[-1]))

    def find(self, label):
        """The cells of the sheet that prints a label, and its row."""
        return next(
            (cells, row)
            for cells in self.sheets.values()
            for (row, _), value in cells.items()
            if str(value).strip() == label
        )

    def reword(self, old, new):
        for cells in self.sheets.values():
            cells.update({place: text.replace(old, new) for place, text in cells.items() if isinstance(text, str)})
        return self

    def head(self, sheet, title, *over):
        """Dates a sheet of the default layout anew: the line under its title, and the text over each period."""
        cells = self.sheets[sheet]
        for row in [row for (row, column), value in cells.items() if value == self.words["note"]]:
            cells[row - 5, 0] = title
            for place, text in enumerate(over * len(self.layout.bases)):
                cells[row, 6 + 2 * place] = text
        return self

    def data(self):
        file = io.BytesIO()
        (self._write_xls if self.layout.is_xls else self._write_xlsx)(file)
        return file.getvalue()

    def save(self, path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(self.data())
        return path

    def _write_xlsx(self, file):
        with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
            for name, cells in self.sheets.items():
                sheet = workbook.add_worksheet(name)
                for row, first, last in self.merges[name]:
                    sheet.merge_range(row, first, row, last, "")
                for (row, column), value in cells.items():
                    if str(value).startswith("#"):
                        sheet.write_formula(row, column, "=1/0", None, value)
                    else:
                        sheet.write(row, column, value)
                if name in self.hidden_sheets:
                    sheet.hide()
                for row in self.hidden_rows:
                    sheet.set_row(row, options={"hidden": True})
                for column in self.hidden_columns:
                    sheet.set_column(column, column, options={"hidden": True})

    def _write_xls(self, file):
        workbook = xlwt.Workbook()
        for name, cells in self.sheets.items():
            sheet = workbook.add_sheet(name, cell_overwrite_ok=True)
            sheet.visibility = int(name in self.hidden_sheets)
            for row, first, last in self.merges[name]:
                sheet.merge(row, row, first, last)
            for (row, column), value in cells.items():
                if str(value).startswith("#"):
                    sheet.row(row).set_cell_error(column, value)
                else:
                    sheet.write(row, column, value)
            for row in self.hidden_rows:
                sheet.row(row).hidden = True
            for column in self.hidden_columns:
                sheet.col(column).hidden = True
        workbook.save(file)


def read(book, name="filings/ABC/FINANCIAL_STATEMENTS.XLSX"):
    """What the reader makes of a book, or of a file's bytes."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "file")
        path.write_bytes(book if isinstance(book, bytes) else book.data())
        return read_filing(path, name)


def trader(layout=None, **options):
    """Its sheets are Page 1, 2 and 3: the balance sheet, the income statement and the cash flow statement."""
    return Book("trader_en", layout or Layout(), **options)


def figures(filing):
    columns = ["statement", "basis", "period_end", "months", "unit", "complete", "section", "label", "amount", "effect"]
    return [[line[column] for column in columns] for line in filing.lines]


def periods(filing):
    return {(line["basis"], line["period_end"], line["months"]) for line in filing.lines}


def kinds(filing):
    return [finding["kind"] for finding in filing.findings]


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


def with_part_changed(data, part, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members[part]
    return zipped(members | {part: members[part].replace(old, new, 1)})
