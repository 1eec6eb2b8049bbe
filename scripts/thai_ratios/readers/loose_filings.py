"""Tells whose filing a file is when it lies straight in filings/, under a name that is no symbol.

A file's reading is kept between builds, and the company list may change. So its rows get their symbol only here.
"""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from thai_ratios.messages import Message, message
from thai_ratios.readers.company_names import Names
from thai_ratios.readers.filings import symbol_in_path
from thai_ratios.readers.scratch import Scratch
from thai_ratios.readers.skipped_files import SEC_NUMBER

Record = Mapping[str, object]
Named = Iterable[tuple[str, str | None]]


def _plain(symbol: object) -> str:
    return re.sub(r"\s|\.BK$", "", str(symbol).strip().upper())


class LooseFilings:
    def __init__(self, filings: Iterable[str], symbols: set[str]) -> None:
        self.findings: list[Record] = []
        self._symbols = symbols
        self._files = {name for name in filings if name.count("/") == 1 and _plain(symbol_in_path(name)) not in symbols}
        self._owners: dict[str, str] = {}
        self._refused: set[str] = set()

    def _file_of(self, source: object) -> str | None:
        """A workbook in a zip is named `zip!member`."""
        name = str(source)
        return next(
            (name[: end.start()] for end in re.finditer("!|$", name) if name[: end.start()] in self._files), None
        )

    def find_owners(
        self, records: Mapping[str, Sequence[Record]], filer_names: Named, listed_names: Named, read: Iterable[str]
    ) -> None:
        """`read` are the workbooks that gave lines."""
        names_in: dict[str, list[str]] = {file: [] for file in sorted(filter(None, map(self._file_of, read)))}
        placed = []
        for filer in records.get("filers", ()):
            if file := self._file_of(filer["source_file"]):
                names_in.setdefault(file, []).append(str(filer["name"]))
            elif (symbol := _plain(filer["symbol"])) in self._symbols:
                placed.append((str(filer["source_file"]), symbol, str(filer["name"])))
        names = Names(filer_names, listed_names, [(symbol, name) for _, symbol, name in placed])
        unknown = [file for file, its_names in names_in.items() if not self._settle_by_name(file, its_names, names)]

        # The SEC's number for a company outlasts a change of its name, and is the same in both languages.
        by_number = defaultdict(set)
        for file, symbol, *_ in [*self._owners.items(), *placed]:
            for number in SEC_NUMBER.findall(file):
                by_number[number].add(symbol)
        for file in unknown:
            fitting = {symbol for number in SEC_NUMBER.findall(file) for symbol in by_number[number]}
            if len(fitting) == 1:
                self._owners[file] = min(fitting)
            elif names_in[file]:
                name = names_in[file][0]
                self._refuse(file, message("filer_fits_none", name=name, row=_row("SYMBOL", name)))
            else:
                self._refuse(file, message("filer_not_named"))

    def _settle_by_name(self, file: str, its_names: list[str], names: Names) -> bool:
        """False if no company has such a name."""
        fits = [names.exactly(name) or names.nearly(name) for name in its_names]
        fitting = sorted({symbol for symbols in fits for symbol in symbols})
        if not fitting:
            return False
        name, symbols = next(name for name, fit in zip(its_names, fits, strict=True) if fit), ", ".join(fitting)
        if len(fitting) == 1 and not all(fits) and not SEC_NUMBER.search(file):
            # Only a zip under the SEC's own name is sure to be one company's.
            stranger = its_names[fits.index(set())]
            self._refuse(file, message("filer_fits_none", name=stranger, row=_row("SYMBOL", stranger)))
        elif len(fitting) == 1:
            self._owners[file] = symbol = fitting[0]
            if not any(map(names.exactly, its_names)):
                remark = message("filer_nearly_named", name=name, symbol=symbol, row=_row(symbol, name))
                self.findings.append(remark.as_finding("filer_nearly_named", symbol=symbol, source_file=file))
        elif all(len(fit) <= 1 for fit in fits):
            self._refuse(file, message("filings_of_several", symbols=symbols))
        else:
            self._refuse(file, message("filer_fits_several", name=name, symbols=symbols, row=_row(fitting[0], name)))
        return True

    def _refuse(self, file: str, why: Message) -> None:
        self._refused.add(file)
        self.findings.append(why.as_finding("unreadable_file", source_file=file))

    def is_refused(self, source: object) -> bool:
        return self._file_of(source) in self._refused

    def placed(self, records: Iterable[Record]) -> list[Record]:
        """The records of any table, with their companies' symbols and without those of the refused files."""
        files = ((record, self._file_of(record.get("source_file"))) for record in records)
        return [
            {**record, "symbol": self._owners.get(file)} if file else record
            for record, file in files
            if file not in self._refused
        ]

    def placed_lines(self, scratch: Scratch, select: str, sources: Iterable[str]) -> str:
        """The same, for a query."""
        rows = [(source, self._owners.get(file, "")) for source in sources if (file := self._file_of(source))]
        if not rows:
            return select
        owners = scratch.store_rows(["file", "owner"], rows)
        return f"""select lines.* replace (coalesce(owner, symbol) as symbol)
            from ({select}) as lines left join {owners} on source_file = file where file is null or owner != ''"""


def _row(symbol: str, name: str) -> str:
    """Under the header symbol,statement_type,filer_name."""
    text = io.StringIO()
    csv.writer(text, lineterminator="").writerow([symbol, "", name])
    return text.getvalue()
