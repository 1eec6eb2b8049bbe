"""The unit and the currency that a title or a header states."""

import re

from thai_ratios.errors import UnreadableFile

SIZES = {"baht": 1, "thousand": 1_000, "million": 1_000_000, "billion": 1_000_000_000}

_BAHT = r"(?:บาท|baht|thb|bt\.?|฿)"
_IN_PROSE = {
    "billion": rf"(พัน|หมื่น|แสน|ล้าน)ล้าน|\b(billions?|bn)\b|{_BAHT} ?bn\b",
    "million": rf"ล้านบาท|ลบ\.|\bmillions?\b|\bmb\b|\bm(n|il|ill)?\.? ?{_BAHT}|{_BAHT} ?m(n|il|ill)?\b|หน่วย\W*ล้าน",
    "thousand": rf"พันบาท|\bthousands?\b|['’‘]000|\bk\.? ?{_BAHT}|หน่วย\W*พัน",
}
# Too short to trust in a sentence, but plain as the whole of a header's remark.
_ALONE = {
    "billion": r"(พัน|หมื่น|แสน|ล้าน)ล้าน|billions?|bn|bil",
    "million": r"ล้าน|ลบ|millions?|m|mb|mm|mn|mil|mill|mio|mln|x?1?,?000,?000s?",
    "thousand": r"พัน|thousands?|k|kb|x?1?,?000s?",
    "baht": r"",
}
_COUNTED = re.compile(r"หน่วย|ต่อหุ้น|หุ้น|บาท|฿|\b(in|of|per|units?)\b|shares?|shs|baht|thb|bt|[\s_.:/'’‘-]")

_CODES = "EUR|JPY|CNY|RMB|GBP|CHF|SGD|HKD|TWD|KRW|MYR|IDR|VND|KHR|MMK|INR|NZD|AED|DKK"
_PLAINLY_FOREIGN = r"(?<![a-z])(?:us ?\$|usd|(?:u\.?s\.? ?)?dollars?)(?![a-z])|[$€£¥]|ดอลล?าร์(?:สหรัฐ)?|เหรียญสหรัฐ"
# These are also parts of names and words, so a title must give them as a unit.
_MAYBE_FOREIGN = (
    rf"(?<![a-z])(?:{_CODES}|PHP|CAD|AUD|LAK|NOK|SEK"
    r"|euros?|yen|yuan|renminbi|pounds?|sterling|francs?|won|ringgits?|rupiahs?|rupees?|dong|kip|riels?|kyats?|pesos?)"
    r"(?![a-z]|\.\))|เหรียญ|ยูโร|เยน|หยวน|ปอนด์|ฟรังก์|วอน|ริงกิต|รูเปียห์?|รูปี|ด่?อง|กีบ|เรียล|จ๊?าต|เปโซ"
)
_AS_A_UNIT = (
    r"(?:หน่วย|สกุลเงิน|เงิน|ล้าน|พัน|\(|\b(?:units?|currency|in|of|millions?|thousands?|billions?)\b)[\s:=]*"
    r"(?:(?:japanese|chinese|british|swiss|korean|malaysian|indonesian|indian|vietnamese|lao) )?"
)
_NO_NAME = r"(?:ญี่ปุ่น|จีน|เกาหลี|มาเลเซีย|เวียดนาม|ลาว| sterling)?(?![ก-๙]| (?!mill|thou|bill|unless|except)[a-z]{4})"
_BEFORE_A_UNIT = r"(?= ?(?:millions?|thousands?|billions?|mn?\b|['’‘]000))"
_CURRENCY_IN_PROSE = re.compile(
    rf"(?P<baht>บาท|\bbaht|\bthb\b|฿)|(?P<plain>{_PLAINLY_FOREIGN}|\b(?:{_CODES})\b)"
    rf"|{_AS_A_UNIT}(?P<unit>{_MAYBE_FOREIGN}){_NO_NAME}|(?P<before>{_MAYBE_FOREIGN}){_BEFORE_A_UNIT}",
    re.IGNORECASE,
)
_FOREIGN = re.compile(rf"(?<=\b[mk])usd\b|\busd(?=mn?\b)|{_PLAINLY_FOREIGN}|{_MAYBE_FOREIGN}", re.IGNORECASE)


def unit_in(text: str) -> str | None:
    """The unit above baht that a title or a cell names."""
    return next((unit for unit, pattern in _IN_PROSE.items() if re.search(pattern, text.lower())), None)


def unit_named(remark: str) -> str | None:
    """The unit, baht too, of a text that says nothing else: `MB`, `THB m`, `ล้านหุ้น`. The currency may be any."""
    rest = _COUNTED.sub("", _FOREIGN.sub("", remark.replace("_", " ")).lower())
    return next((unit for unit, pattern in _ALONE.items() if re.fullmatch(pattern, rest) and remark.strip()), None)


def split_unit(header: str) -> tuple[str, str]:
    """A header's name, and the unit or currency that ends it: `Market cap (MB)`, `amount_usd`, `ราคา บาท`."""
    if bracketed := re.fullmatch(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]\s*", header, re.DOTALL):
        return (bracketed[1], bracketed[2]) if unit_named(bracketed[2]) else (header, "")
    for gap in re.finditer(r"(?<=[^\s_,:])[\s_,:]+", header[:200]):
        ending = header[gap.end() :]
        if unit_named(ending) and (_FOREIGN.search(ending) or re.search(_BAHT, ending.lower()) or unit_in(ending)):
            return header[: gap.start()], ending
    return header, ""


def unit_of_header(header: str) -> str | None:
    remarks = [split_unit(header)[1], *re.findall(r"[(\[]([^()\[\]]*)[)\]]", header)]
    named = [unit for remark in remarks if (unit := unit_named(remark))]
    return next((unit for unit in named if unit != "baht"), None) or unit_in(header) or next(iter(named), None)


def refuse_foreign_title(title: str, row: int | None) -> None:
    """The first currency decides, after "unit:" if that is there: "in baht, translated from dollars" is in baht."""
    unit = re.search(r"(หน่วย|\bunit)\s*:", title, re.IGNORECASE)
    found = _CURRENCY_IN_PROSE.search(title, unit.start() if unit else 0) or _CURRENCY_IN_PROSE.search(title)
    if found and not found["baht"]:
        raise _not_baht(found["plain"] or found["unit"] or found["before"], title, row)


def refuse_foreign_header(header: str, row: int | None) -> None:
    if found := _FOREIGN.search(header.replace("_", " ")):
        raise _not_baht(found[0], header, row)


def _not_baht(currency: str, text: str, row: int | None) -> UnreadableFile:
    return UnreadableFile("not_baht", row, currency=currency, text=" ".join(text.split())[:200])
