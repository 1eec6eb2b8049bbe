"""Checks a download, dates it, and puts it in the input folder."""

import io
import lzma
import zlib
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import PurePosixPath
from typing import Literal
from zipfile import BadZipFile, ZipFile

from thai_ratios.errors import UnreadableFile
from thai_ratios.fetching import sec
from thai_ratios.fetching.exchange import today
from thai_ratios.fetching.folder import Folder, digest, folder_of
from thai_ratios.fetching.sites import MAX_BYTES, Failed, Sites
from thai_ratios.readers.filings import WORKBOOK_SUFFIXES
from thai_ratios.readers.workbook import ZIP_SIGNATURE, check_archive, is_workbook

Outcome = Literal["new", "replaced", "held", "no_workbook"]
# PDF, and TIFF in both byte orders: the oldest filings are scans.
SCAN_SIGNATURES = (b"%PDF", b"II*\0", b"MM\0*")


@dataclass(frozen=True)
class Contents:
    suffix: str
    statements: str
    """A hash of the workbooks alone: a zip that was only packed again, or has new notes, is no new version."""
    saved_on: date | None = None


def _contents(data: bytes) -> Contents | None:
    """None for a sound file with no workbook in it, which `build` would refuse."""
    if data.startswith(SCAN_SIGNATURES):
        return None
    if not is_workbook(data[:8]):
        raise Failed("the answer is neither a zip nor a workbook")
    if not data.startswith(ZIP_SIGNATURE):
        return Contents(".xls", digest(data))
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive, MAX_BYTES)
            if archive.testzip() is not None:
                raise BadZipFile
            if "[content_types].xml" in map(str.lower, archive.namelist()):
                return Contents(".xlsx", digest(data))
            workbooks = [member for member in archive.infolist() if member.filename.lower().endswith(WORKBOOK_SUFFIXES)]
            hashes = sorted(digest(archive.read(member)) for member in workbooks)
    except UnreadableFile as error:
        raise Failed(str(error)) from None
    except (BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError, OSError):
        raise Failed("the zip is damaged or cut short") from None
    if not workbooks:
        return None
    saved_on = None
    with suppress(ValueError):
        saved_on = date(*max(member.date_time for member in workbooks)[:3])
    return Contents(".zip", digest("".join(hashes).encode()), saved_on)


def _saved_after(contents: Contents, day: date | None) -> date | None:
    return contents.saved_on if contents.saved_on and day and day < contents.saved_on <= today() else None


def source_of(symbol: str, listing: sec.Listing) -> str:
    return f"{symbol} {listing.key}"


def _stem(symbol: str, listing: sec.Listing, filed_on: date | None) -> str:
    """`build` takes the day from the name, or estimates it within the month."""
    when = filed_on or (listing.filed_in and f"filed-{listing.filed_in}")
    parts = [str(when or ""), listing.period, digest(source_of(symbol, listing).encode())[:8]]
    return f"{folder_of(symbol)}/{'_'.join(filter(None, parts))}"


def _add_month_to_name(folder: Folder, symbol: str, listing: sec.Listing) -> None:
    """Release 2 named such a file by its period alone."""
    held = folder.held(source_of(symbol, listing))
    if held and held["file"] and not held["filed_on"] and listing.filed_in:
        stem = _stem(symbol, listing, None)
        if not held["file"].startswith(stem) and folder.is_ours(held["file"]):
            folder.rename(held, folder.free_name(stem, PurePosixPath(held["file"]).suffix))


def fetch_filing(sites: Sites, folder: Folder, symbol: str, listing: sec.Listing, lang: str, recheck: bool) -> Outcome:
    _add_month_to_name(folder, symbol, listing)
    source = source_of(symbol, listing)
    held = folder.held(source)
    if held and not recheck:
        return "held"

    data, filed_at = sec.download(sites, listing)
    contents = _contents(data)
    if contents is None:
        folder.note({"file": "", "source": source, "statements": ""})
        return "no_workbook"
    earlier = held if held and held["file"] else None
    if earlier and earlier["statements"] == contents.statements:
        return "held"

    filed_on = filed_at.date() if filed_at else None
    if filed_on is None and listing.is_one_of_several:
        if not earlier and folder.has_statements(symbol, contents.statements):
            # A mere copy, whose guessed date would take the real one's place.
            folder.note({"file": "", "source": source, "statements": contents.statements})
            return "held"
        # `build` would give both the same estimated date, and could not tell which is the amendment.
        saved_on = _saved_after(contents, listing.period_end)
        filed_on = saved_on if str(saved_on).startswith(listing.filed_in or "") else None
    if earlier:
        first_filed = date.fromisoformat(earlier["filed_on"]) if earlier["filed_on"] else None
        amended_on = _saved_after(contents, first_filed)
        filed_on = amended_on or first_filed
        if amended_on is None:
            folder.retire(earlier["file"])

    name = folder.free_name(_stem(symbol, listing, filed_on), contents.suffix, data)
    folder.write(name, data, source=source, statements=contents.statements, filed_on=str(filed_on or ""), lang=lang)
    return "replaced" if earlier else "new"


def retire_superseded(folder: Folder, symbol: str, listing: sec.Listing) -> None:
    """`build` orders versions by the day, so of two filed on one day it must see only the later."""
    held = folder.held(source_of(symbol, listing))
    if held and held["file"]:
        folder.retire(held["file"])
