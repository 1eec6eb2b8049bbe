"""Limits on input files, far above real use. docs/input.md states them."""

MAX_FILE_BYTES = 64 * 2**30
# Workbooks and web pages are read whole, so they get a tighter limit than CSV and Parquet.
MAX_DOCUMENT_BYTES = 256 * 2**20
MAX_LINE_BYTES = 2**20
MAX_COLUMNS = 2000
MAX_TITLE_ROWS = 50
MAX_ROWS_WITH_PERIODS_ACROSS = 100_000
