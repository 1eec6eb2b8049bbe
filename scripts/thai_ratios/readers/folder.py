"""Loads an input folder as the views of schema `raw`, the input layer that staging reads."""

import re
from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb

from thai_ratios import __version__
from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import Message, message
from thai_ratios.readers import factsheets, periods_across, settfex
from thai_ratios.readers.columns import TABLES
from thai_ratios.readers.containers import read_grids
from thai_ratios.readers.dates import parse_date
from thai_ratios.readers.files import InputFile, find_files
from thai_ratios.readers.prices import read_prices
from thai_ratios.readers.scratch import Scratch
from thai_ratios.readers.tables import read_table
from thai_ratios.readers.values import with_plain_values

__all__ = ["find_files", "load_input"]

Record = Mapping[str, object]
# Companies come first and factsheets last: a factsheet needs the symbols and the year ends.
_ORDER = {"companies": 0, "listed_companies": 0, "factsheets": 2}


def load_input(
    files: list[InputFile],
    connection: duckdb.DuckDBPyConnection,
    scratch_folder: Path,
    fingerprint: str = "",
    folder_id: str = "",
) -> list[Record]:
    """Returns the findings about files that could not be read, which are in raw.reader_findings too."""
    loader = _Loader(Scratch(connection, scratch_folder), any(file.kind == "listed_companies" for file in files))
    for file in sorted(files, key=lambda file: _ORDER.get(file.kind or "", 1)):
        loader.load(file)
    if not loader.load_filings():
        # With no fingerprint, the next build tries again and is not "up to date".
        fingerprint = ""
    loader.place_loose_filings()
    loader.load_settfex()
    loader.load_prices()
    loader.find_whose_were_skipped()
    loader.records["build_info"].append(
        {
            "thai_ratios_version": __version__,
            "duckdb_version": duckdb.__version__,
            "fingerprint": fingerprint,
            "input_folder_id": folder_id,
        }
    )
    loader.create_views()
    return [finding for finding in loader.records["reader_findings"] if finding["kind"] == "unreadable_file"]


class _Loader:
    def __init__(self, scratch: Scratch, has_set_list: bool) -> None:
        self.scratch = scratch
        self.has_set_list = has_set_list
        self.selects: dict[str, list[str]] = defaultdict(list)
        self.records: dict[str, list[Record]] = defaultdict(list)
        self.rows_read: dict[str, int] = defaultdict(int)
        self.files: list[InputFile] = []
        self.filings: list[InputFile] = []
        self.settfex_files: list[tuple[InputFile, str, list[list[str]]]] = []

    def note(self, kind: str, file: InputFile, detail: Message, row: int | None = None) -> None:
        self.records["reader_findings"].append(detail.as_finding(kind, source_file=file.name, source_row=row))

    def load(self, file: InputFile) -> None:
        if file.kind is None:
            self.note(
                "unread_file", file, message("folder_not_read") if file.path.is_dir() else message("file_not_read")
            )
            return
        self.files.append(file)
        try:
            if file.refusal:
                self.note("unreadable_file", file, file.refusal)
            elif file.kind == "filings":
                self.filings.append(file)
            elif file.kind == "factsheets":
                self.load_factsheet(file)
            elif file.kind != "prices":
                self.load_table(file, file.kind)
        except UnreadableFile as error:
            self.note("unreadable_file", file, error.message, error.row)

    def load_table(self, file: InputFile, name: str) -> None:
        also_required = ["statement_type"] if name == "companies" and not self.has_set_list else []
        try:
            table = read_table(self.scratch, file, name, also_required)
        except UnreadableFile as error:
            if name == "statement_lines" and error.key in ("no_column", "no_header") and self.load_periods_across(file):
                return
            raise
        for sheet in table.unread_sheets:
            self.note("unread_file", file, message("sheet_not_read", sheet=sheet))
        for select in table.selects:
            self.selects[name].append(select)
            self.rows_read[file.name] += self.scratch.connection.execute(f"select count(*) from ({select})").fetchall()[
                0
            ][0]

    def load_periods_across(self, file: InputFile) -> bool:
        """Whether the file is a table with a column for each period."""
        listed = self.company_facts("listed_companies", "fiscal_year_end_month")
        sheets = periods_across.read_file(file, dict(listed + self.company_facts("companies", "fiscal_year_end_month")))
        for sheet in sheets:
            self.add_lines(file, sheet.lines, sheet.delimiter, is_summary=False)
            for detail, row in sheet.unread:
                self.note("unread_file", file, detail, row)
        return bool(sheets)

    def load_filings(self) -> bool:
        """Whether reading them again would give the same."""
        if not self.filings:
            return True
        from thai_ratios.readers.batch.bundles import read_filings

        reading, lines = read_filings(self.filings, self.scratch)
        for table, records in reading.records.items():
            self.records[table] += records
        self.rows_read |= reading.rows_read
        for table, source in lines.items():
            self.selects[table].append(f"from {source}")
        return reading.is_repeatable

    def place_loose_filings(self) -> None:
        """Gives each filing whose path has no symbol to the company that filed it, or leaves it out."""
        if not any(file.name.count("/") == 1 for file in self.filings):
            return
        from thai_ratios.readers import loose_filings

        loose = loose_filings.LooseFilings([file.name for file in self.filings], self.known_symbols)
        listed = [("companies", "name"), ("listed_companies", "name"), ("listed_companies", "name_th")]
        given, *names = (
            self.company_facts(*fact, with_former=False) for fact in [("companies", "filer_name"), *listed]
        )
        loose.find_owners(self.records, given, [name for some in names for name in some], self.rows_read)
        for table in self.selects.keys() - TABLES.keys():
            self.selects[table] = [
                loose.placed_lines(self.scratch, select, self.rows_read) for select in self.selects[table]
            ]
        for name in list(filter(loose.is_refused, self.rows_read)):
            del self.rows_read[name]
        for table, records in self.records.items():
            self.records[table] = loose.placed(records)
        self.records["reader_findings"] += loose.findings

    def load_prices(self) -> None:
        if files := [file for file in self.files if file.kind == "prices" and not file.refusal]:
            reading = read_prices(self.scratch, files, self.known_symbols)
            self.selects["prices"] += reading.selects
            self.rows_read |= reading.rows_read
            self.records["reader_findings"] += reading.findings

    def load_factsheet(self, file: InputFile) -> None:
        symbol = self.symbol_of(file)
        grids = read_grids(file.path, lambda row: factsheets.header_score(row) + settfex.header_score(row))
        sheets = [list(grid.rows) for grid in grids if not grid.is_hidden]
        if sheets and any(map(settfex.header_score, sheets[0][:10])):
            self.settfex_files += [(file, symbol, rows) for rows in sheets]
            return
        read = [factsheets.read_factsheet(rows, symbol, file.name) for rows in sheets]
        if not any(sheet.lines for sheet in read):
            raise UnreadableFile("no_factsheet_table")
        self.add_lines(file, [line for sheet in read for line in sheet.lines], grids[0].delimiter)
        for sheet in read:
            self.records["year_ends"] += sheet.year_ends
            self.records["seen_years"] += sheet.seen_years
            for row in sheet.unread_rows:
                self.note("unread_file", file, message("table_not_read"), row)

    def load_settfex(self) -> None:
        if not self.settfex_files:
            return
        seen = sorted(self.records["year_ends"], key=lambda record: str(record["period_end"]))
        months = {str(record["symbol"]): str(record["fiscal_year_end_month"]) for record in seen}
        for symbol, month in self.company_facts("companies", "fiscal_year_end_month"):
            months[symbol] = month or months.get(symbol, "12")
        known_years = self.known_years()
        present = dict(self.company_facts("companies", "symbol"))
        for file, symbol, rows in self.settfex_files:
            years = [days for name, days in known_years if present.get(name, name) == present.get(symbol, symbol)]
            try:
                month_given = re.match(r"\s*(\d+)", months.get(symbol, ""))
                year_end = int(month_given[1]) if month_given else None
                self.add_lines(file, settfex.read_settfex(rows, symbol, file.name, year_end, years), "")
            except UnreadableFile as error:
                self.note("unreadable_file", file, error.message, error.row)

    def known_years(self) -> list[tuple[str, tuple[date, date]]]:
        """Each symbol with the first and last day of a year. Staging reports the rows that cannot be read."""
        rows = [(year["symbol"], year["period_start"], year["period_end"]) for year in self.records["seen_years"]]
        for select in self.selects["fiscal_years"]:
            rows += self.scratch.connection.execute(f'select symbol, "start", "end" from ({select})').fetchall()
        dated = [(symbol, parse_date(str(start)), parse_date(str(end))) for symbol, start, end in rows]
        return [(_plain_symbol(str(symbol)), (start, end)) for symbol, start, end in dated if start and end]

    def add_lines(
        self, file: InputFile, lines: list[dict[str, object]], delimiter: str, is_summary: bool = True
    ) -> None:
        if lines:
            source = self.scratch.store_records(
                [line | {"source_file": file.name, "is_summary": is_summary} for line in lines]
            )
            self.selects["statement_lines"].append(with_plain_values(self.scratch, f"from {source}", delimiter))
            self.rows_read[file.name] += len(lines)

    def company_facts(self, table: str, column: str, with_former: bool = True) -> list[tuple[str, str | None]]:
        """A company's fact under its symbol, and under each former one."""
        names = {"symbol", "former_symbols", column}
        selects = [
            f"select {', '.join(f'null::varchar as {name}' for name in names)} where false",
            *self.selects[table],
        ]
        query = f"select symbol, former_symbols, {column}::varchar from ({_union(selects)})"
        rows = self.scratch.connection.execute(query).fetchall()
        return [
            (_plain_symbol(name), fact)
            for symbol, former_symbols, fact in rows
            for name in [symbol, *re.split(r"[\s,;|]", with_former and former_symbols or "")]
            if name
        ]

    @cached_property
    def known_symbols(self) -> set[str]:
        tables = ("companies", "listed_companies")
        return {symbol for table in tables for symbol, _ in self.company_facts(table, "name")}

    def find_whose_were_skipped(self) -> None:
        findings = self.records["reader_findings"]
        for place, finding in enumerate(findings):
            if finding["kind"] not in ("unreadable_file", "skipped_file"):
                continue
            from thai_ratios.readers import skipped_files

            name = str(finding["source_file"])
            file = next(file for file in self.files if f"{name}!".startswith(f"{file.name}!"))
            if file.kind == "filings":
                symbols = skipped_files.of_filing(name, self.known_symbols, self.records["filers"])
            elif file.kind == "factsheets":
                symbols = {self.symbol_of(file)} & self.known_symbols if "/" in name else set()
            else:
                symbols = set() if file.refusal else skipped_files.of_table(file.path, self.known_symbols)
            if len(symbols) == 1:
                findings[place] = {**finding, "symbol": min(symbols)}
            facts = {"input": file.kind, "filed_on": skipped_files.filed_on(name), "source_file": name}
            self.records["skipped_files"] += [{"symbol": symbol, **facts} for symbol in sorted(symbols) or [""]]

    def symbol_of(self, file: InputFile) -> str:
        """The longest known symbol that starts the name: SE-ED.csv is not about SE, nor PTTEP.csv about PTT."""
        name = file.name.split("/")[1].upper()
        prefixes = [name[: end.start()] for end in re.finditer(r"[^A-Z0-9&]|$", name)]
        known = [prefix for prefix in prefixes if prefix in self.known_symbols]
        return known[-1] if known else re.split(r"[_ .(]", name)[0]

    def create_views(self) -> None:
        by_name = {file.name: file for file in self.files}
        # A workbook in a zip is named `zip!member`, and has the zip's hash.
        zips = {
            name: next(
                by_name[name[: mark.start()]] for mark in re.finditer("!", name) if name[: mark.start()] in by_name
            )
            for name in self.rows_read.keys() - by_name.keys()
        }
        unpacked = {file.name for file in zips.values()}
        self.records["input_files"] = [
            {"source_file": name, "sha256": file.sha256, "size_bytes": file.size, "rows_read": self.rows_read[name]}
            for name, file in (by_name | zips).items()
            if name not in unpacked
        ]
        for name, records in self.records.items():
            if records:
                self.selects[name].append(f"from {self.scratch.store_records(records)}")

        self.scratch.connection.execute("create schema raw")
        for name in {"statement_lines", "companies"} | {name for name, selects in self.selects.items() if selects}:
            selects = self.selects[name] or ["select null::varchar as symbol where false"]
            # Staging reads its input more than once, and a union of many files is slow to plan each time.
            while len(selects) > 16:
                selects = [
                    f"from {self.scratch.store(_union(selects[n : n + 100]))}" for n in range(0, len(selects), 100)
                ]
            self.scratch.connection.execute(f"create view raw.{name} as {_union(selects)}")


def _plain_symbol(symbol: str) -> str:
    return re.sub(r"\s|\.BK$", "", symbol.strip().upper())


def _union(selects: list[str]) -> str:
    return " union all by name ".join(f"({select})" for select in selects)
