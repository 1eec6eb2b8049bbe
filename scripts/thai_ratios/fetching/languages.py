"""Keeps each company's filings in one language, so that no period is read twice."""

import re
from pathlib import PurePosixPath

from thai_ratios.fetching import sec
from thai_ratios.fetching.filings import source_of
from thai_ratios.fetching.folder import Entry, Folder, folder_of

# The Thai statements are the legal text.
DEFAULT = "th"
# The SEC's own name for a zip ends in T or E.
SEC_NAME = re.compile(r"FIN\d{8,}([TE])(?![A-Z])", re.IGNORECASE)


def _language_of(entry: Entry) -> str:
    """Release 2 fetched only English, and did not note it."""
    return entry.get("lang", "en")


def held_language(folder: Folder, symbol: str) -> str:
    """That of the latest download, else of the zips that were saved by hand."""
    if held := folder.filings_of(symbol):
        return _language_of(held[0])
    names = (SEC_NAME.search(path.name) for path in (folder.root / folder_of(symbol)).rglob("*"))
    return "en" if {name[1].upper() for name in names if name} == {"E"} else DEFAULT


def retire_translations(folder: Folder, symbol: str, listings: list[sec.Listing], lang: str) -> None:
    """After a change of language, a period that is held in the new one is no longer read in the old."""
    held = folder.filings_of(symbol)
    listed = {source_of(symbol, listing): listing.period for listing in listings}
    periods = {listed.get(entry["source"]) for entry in held if _language_of(entry) == lang}
    for entry in held:
        is_replaced = periods.intersection(PurePosixPath(entry["file"]).stem.split("_"))
        # The SEC's second copy of a filing has one address in both lists.
        if _language_of(entry) != lang and entry["source"] not in listed and is_replaced:
            folder.retire(entry["file"])
