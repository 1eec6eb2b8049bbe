"""Numbers as Thai users write them."""

import re
from collections.abc import Iterable

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import message
from thai_ratios.readers.dates import THAI_DIGITS

NIL = "-"
# 1.234 is one and a bit, or over a thousand where the decimal mark is a comma.
COULD_BE_GROUPED = r"\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*"

_FORMS = {
    ".": re.compile(r"(?P<whole>[1-9]\d{0,2}([, '’]\d{3})+|\d*)(\.(?P<fraction>\d*))?(?P<power>e[-+]?\d{1,2})?"),
    ",": re.compile(r"(?P<whole>[1-9]\d{0,2}([. '’]\d{3})+|\d+)(,(?P<fraction>\d+))?(?P<power>e[-+]?\d{1,2})?"),
}


def parse_number(text: str, decimal_mark: str = ".") -> str | None:
    """The number as plain decimal text, so that no digit is lost; NIL for a dash, and '' for blanks."""
    text = re.sub("[\u200b-\u200f\ufeff]|฿|บาท|^'", "", text).translate(THAI_DIGITS).lower()
    text = " ".join(re.sub("[\u2010-\u2015\u2212]", "-", text).split())
    if not text.strip("-"):
        return text and NIL
    is_negative = False
    if signed := re.fullmatch(r"\((.*)\)|-(.*)|(.*)-", text):
        text, is_negative = signed[1] or signed[2] or signed[3] or "", True
    match = _FORMS[decimal_mark].fullmatch(text.strip() if is_negative else text.removeprefix("+"))
    if not match or not (match["whole"] or match["fraction"]):
        return None
    whole = re.sub(r"\D", "", match["whole"]) or "0"
    return "-" * is_negative + whole + (f".{match['fraction']}" if match["fraction"] else "") + (match["power"] or "")


def read_numbers(texts: Iterable[str], has_decimal_points: bool, delimiter: str) -> dict[str, str]:
    """The readable texts of a file's number columns as plain numbers, by the decimal mark that they show.

    `texts` are those that are not plainly numbers. `has_decimal_points` says whether any of the others has a point.
    """
    both = {text: (parse_number(text, "."), parse_number(text, ",")) for text in texts}
    points = has_decimal_points or any(point and not comma for point, comma in both.values())
    commas = [text for text, (point, comma) in both.items() if comma and not point]
    either = sorted(text for text, (point, comma) in both.items() if point and comma and point != comma)
    # One odd value among many is a slip, not a convention.
    if commas and not points and (delimiter == ";" or len(commas) > max(1, len(either))):
        return {text: comma for text, (_, comma) in both.items() if comma is not None}
    if either and not points and (commas or delimiter == ";"):
        example = message("as_it_is_in", text=commas[0]) if commas else ""
        raise UnreadableFile("unclear_decimal_mark", text=either[0], example=example)
    # Beside a decimal comma, 1,234 cannot be trusted either.
    return {
        text: point
        for text, (point, comma) in both.items()
        if point is not None and not (commas and comma and point != comma)
    }
