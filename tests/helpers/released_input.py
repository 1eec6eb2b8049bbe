"""An input folder as a user of an earlier release kept it: its sample, and a file of each other kind that it read."""

import shutil
import subprocess
import sys

WRITE_FILINGS = """
import sys
from pathlib import Path
from filing_workbooks import Book, Layout
for year in (2023, 2024):
    Book("maker_en", Layout(), year).save(Path(sys.argv[1], f"filings/MAKER/{year + 1}-02-20/FS.XLSX"))
"""
FILES = {
    "companies_more.csv": "symbol,statement_type\nMAKER,general\nSHEET,general\nOWN,6\n",
    "account_aliases.csv": "label,account,symbol\nMoney in the till,cash,OWN\n",
    "readme.txt": "No release reads this, and each says so.",
    "statement_lines_wide.csv": (
        "หลักทรัพย์;วันสิ้นงวด;หน่วย;Money in the till;total_assets;total_liabilities\n"
        "own.bk;31/12/2567;พันบาท;5;1.000,50;600\n"
    ),
    # Labels that the releases did not use, with faults that would stop a build if they did.
    "statement_lines_unused.csv": (
        "symbol,period_end,months,account,amount\n"
        "OWN,2024-12-31,12,ภาษีเงินได้,10\nOWN,2024-12-31,12,ภาษีเงินได้,20\nOWN,2024-12-31,12,basic_eps,unaudited\n"
    ),
    "factsheets/SHEET.csv": (
        "งบแสดงฐานะการเงิน (ล้านบาท),01 ม.ค. 2567 - 31 ธ.ค. 2567 งบรวม,01 ม.ค. 2566 - 31 ธ.ค. 2566 งบรวม\n"
        'รวมสินทรัพย์,"1,200.00","1,000.00"\n'
        "รวมหนี้สิน,700.00,600.00\n"
    ),
}


def write_released_input(release, folder):
    shutil.copytree(release.checkout / "examples" / "sample", folder)
    # The release's own generator, so that the workbooks stay as they were when today's changes.
    subprocess.run([sys.executable, "-c", WRITE_FILINGS, folder], cwd=release.checkout / "tests", check=True)
    for name, text in FILES.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
