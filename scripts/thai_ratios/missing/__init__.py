"""The least that would fill a warehouse's blanks: filings to fetch, and single figures to type."""

from thai_ratios.missing.advice import advice, fetch_line, missing_line
from thai_ratios.missing.needs import Figure, Filing, Needs, find_needs
from thai_ratios.missing.workbook import workbook_bytes, workbook_name

__all__ = [
    "Figure",
    "Filing",
    "Needs",
    "advice",
    "fetch_line",
    "find_needs",
    "missing_line",
    "workbook_bytes",
    "workbook_name",
]
