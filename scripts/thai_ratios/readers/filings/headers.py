"""What the text above a column says: its date, length, basis and unit."""

import calendar
import re
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from thai_ratios.readers.filings.words import key, plain, wording

THAI_MONTHS = "มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรก[ฎฏ]าคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม"
THAI_SHORT_MONTHS = "ม.ค ก.พ มี.ค เม.ย พ.ค มิ.ย ก.ค ส.ค ก.ย ต.ค พ.ย ธ.ค"
ENGLISH_MONTHS = "january february march april may june july august september october november december"
MONTHS = [
    "|".join([thai, short.replace(".", r"\. ?") + r"\.?", rf"(?<![a-z])(?:{name}|{name[:4]}|{name[:3]})(?![a-z])\.?"])
    for thai, short, name in zip(THAI_MONTHS.split(), THAI_SHORT_MONTHS.split(), ENGLISH_MONTHS.split(), strict=True)
]
_MONTH = "|".join(MONTHS)
_DAY = r"(?<!\d)[0-3]?\d(?!\d)"
_YEAR = r"(?<![\d,])(?:199\d|20\d\d|25[3-9]\d)(?!\d|,\d{3}\b)"
DATE_PART = re.compile(
    rf"(?P<numeric>{_DAY}[/.-]{_DAY}[/.-]{_YEAR}|{_YEAR}-\d\d-\d\d)"
    rf"|(?:(?P<day>{_DAY})(?:st|nd|rd|th)?[\s-]*)?(?P<month>{_MONTH})"
    rf"(?:[\s-]*(?P<after>(?<!\d)\d\d?(?!\d|[\s-]*(?:{_MONTH}|month|เดือน))))?"
    rf"|(?P<year>{_YEAR})"
)
_THAI_NUMBERS = "หนึ่ง สอง สาม สี่ ห้า หก เจ็ด แปด เก้า สิบ สิบเอ็ด สิบสอง สิบสาม สิบสี่ สิบห้า สิบหก สิบเจ็ด สิบแปด"
_ENGLISH_NUMBERS = (
    "one two three four five six seven eight nine ten eleven twelve "
    "thirteen fourteen fifteen sixteen seventeen eighteen"
)
NUMBERS = {word: number for words in (_THAI_NUMBERS, _ENGLISH_NUMBERS) for number, word in enumerate(words.split(), 1)}
NUMBERS |= {str(number): number for number in range(1, 24)}
_NUMBER = rf"(?<!\d)({'|'.join(sorted(NUMBERS, key=len, reverse=True))})(?!\d)"
# "The three and six months" names two lengths.
MONTH_COUNT = re.compile(rf"(?:{_NUMBER}\W*(?:และ|and)\W*)?{_NUMBER}\W*(?:เดือน|month)")
HALF_YEAR = wording("ครึ่งปี|halfyear")
YEAR = wording("ปี(บัญชี)?สิ้นสุด|สำหรับ(แต่ละ|รอบ|งวด)*ปี|(?<!half)years?(then)?end")
QUARTER = wording("ไตรมาส|quarter")
FROM = re.compile(r"(ตั้งแต่|ระหว่าง|\bfrom|\bbetween)\s*(วันที่)?\s*$")
UNTIL = re.compile(r"ถึง|\b(to|until|till|through)\b|^\s*[-–—]\s*$")
INTERIM = wording("ไม่ได้(ผ่านการ|รับการ)?ตรวจสอบ|สอบทาน|ระหว่างกาล|unaudited|notaudited|reviewed|interim")
BASES = {
    "equity_method": wording("วิธีส่วนได้เสีย|equitymethod"),
    "separate": wording(
        "เฉพาะ(กิจการ|บริษัท|ธนาคาร|ของ)|^(งบการเงิน(ของ)?)?(บริษัทฯ?|ธนาคาร)$|วิธีราคาทุน",
        "separate|companyonly|bankonly|^(the)?(parent|company|bank)+s?(financial(statements?|information))?$|costmethod",
    ),
    "consolidated": wording(
        "(การเงิน|งบ|งบดุล|ขาดทุน|เบ็ดเสร็จ|เงินสด)รวม|^รวม$|^กลุ่ม(บริษัท|กิจการ)$|consolidated|^(the)?group$"
    ),
}
SCALES = {"million": "ล้าน|millions?|000000|mn", "thousand": "พัน|thousands?|000s?"}
BAHT = "บาท(ไทย)?|(thai)?baht|thb"
FOREIGN = (
    "(ดอลลาร์|ดอลล่าร์|เหรียญ).{0,16}|ยูโร|เยน|หยวน|กีบ|ริงกิต|รูปี|(us|unitedstates|[a-z]{0,10})dollars?|us[d]?"
    "|euros?|eur|yen|jpy|yuan|rmb|cny|sgd|hkd|aud|gbp|myr|ringgit|kip|lak|vnd|dong|rupees?"
)
UNIT_FILLER = (
    "หน่วย|เงิน|สกุล|แสดง|เป็น|จำนวน|units?|currency|all|amounts?|expressed|presented|stated|in|of"
    "|(ยัง)?ไม่ได้ตรวจสอบ|ตรวจสอบแล้ว|(แต่)?สอบทานแล้ว|(un)?audited|(but)?reviewed"
)
UNIT_TEXT = re.compile(f"({UNIT_FILLER}|{'|'.join(SCALES.values())})*({BAHT}|{FOREIGN})({'|'.join(SCALES.values())})?")
UNIT_INTRODUCTION = re.compile(r"(?:หน่วย|\bunits?|\bcurrency)\s*:\s*([^()]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Moment:
    """As much of a date as a text gives."""

    day: int | None = None
    month: int | None = None
    year: int | None = None
    # Where it stands in the plain text.
    start: int = field(default=0, compare=False)
    stop: int = field(default=0, compare=False)
    names_day: bool = field(default=True, compare=False)


class Span(NamedTuple):
    """A period that a text names by its length and last day, or by its first day and its last."""

    months: int
    last: Moment
    first: Moment | None = None


def common_year(year: int) -> int:
    return year - 543 if year > 2400 else year


def month_end(year: int, month: int) -> date:
    """A month outside 1 to 12 runs into the years on either side."""
    year, month = divmod(year * 12 + month - 1, 12)
    return date(year, month + 1, calendar.monthrange(year, month + 1)[1])


def months_between(earlier: date, later: date) -> int:
    return round((later - earlier).days / 30.44)


@lru_cache(maxsize=4096)
def moments(text: str) -> tuple[Moment, ...]:
    found: list[Moment] = []
    for part in DATE_PART.finditer(plain(text)):
        if part["year"] and found and found[-1].year is None:
            found[-1] = replace(found[-1], year=common_year(int(part["year"])), stop=part.end())
        elif moment := _moment(part):
            found.append(replace(moment, start=part.start(), stop=part.end()))
    return tuple(found)


def _moment(part: re.Match[str]) -> Moment | None:
    if part["year"]:
        return Moment(year=common_year(int(part["year"])))
    if part["numeric"]:
        day, month, year = map(int, re.split("[/.-]", part["numeric"]))
        day, year = (year, day) if day > 31 else (day, year)
        day, month = (month, day) if month > 12 else (day, month)
        return Moment(day, month, common_year(year)) if 1 <= month <= 12 else None
    if part[0] == "may" and not re.match(r"\W*\d", part.string[part.end() :]):
        return None
    month = next(number for number, name in enumerate(MONTHS, 1) if re.fullmatch(name, part["month"]))
    named_day = part["day"] or part["after"]
    moment = Moment(int(named_day or 31), month, names_day=bool(named_day))
    if part["day"] and part["after"]:
        short_year = int(part["after"])
        return replace(moment, year=common_year(short_year + (2500 if short_year > 40 else 2000)))
    return moment


@lru_cache(maxsize=4096)
def year_in(text: str) -> int | None:
    return next((moment.year for moment in reversed(moments(text)) if moment.year), None)


def day_in(text: str) -> Moment | None:
    return next((moment for moment in reversed(moments(text)) if moment.month), None)


@lru_cache(maxsize=4096)
def spans(text: str) -> tuple[Span, ...]:
    days = [moment for moment in moments(text) if moment.month]
    text = plain(text)
    found = []
    position = 0
    while days:
        day = days.pop(0)
        before = text[position : day.start]
        if days and (FROM.search(before) or UNTIL.search(text[day.stop : days[0].start])):
            first, day = day, days.pop(0)
            found.append(Span(_months_spanned(first, day), day, first))
        else:
            found += [Span(months, day) for months in _worded_lengths(before)]
        position = day.stop
    return tuple(found)


def has_range(text: str) -> bool:
    return any(span.first for span in spans(text))


def _months_spanned(first: Moment, last: Moment) -> int:
    """To the nearest month, so 0 for a period of days."""
    last_year = last.year or first.year or 2001
    end = month_end(last_year, last.month or 1)
    start = month_end(first.year or last_year, first.month or 1)
    start = start.replace(day=min(first.day or 1, start.day) if first.names_day else 1)
    return months_between(start, end) + 12 * (start > end)


@lru_cache(maxsize=4096)
def _worded_lengths(text: str) -> tuple[int, ...]:
    # The day or year before a length must not run into its digits.
    text = DATE_PART.sub(" x ", text)
    counts = MONTH_COUNT.findall(re.sub(r"(?<=[ก-๙])\s+(?=[ก-๙])", "", text))
    lengths = {NUMBERS[word] for pair in counts for word in pair if word}
    lengths |= {months for months, says in ((6, HALF_YEAR), (12, YEAR)) if says(text)}
    return tuple(sorted(lengths)) or ((3,) if QUARTER(text) else ())


def lengths_in(text: str) -> list[int]:
    return sorted({span.months for span in spans(text)} if has_range(text) else _worded_lengths(plain(text)))


@lru_cache(maxsize=4096)
def length_in(text: str) -> int | None:
    lengths = lengths_in(text)
    return lengths[0] if len(lengths) == 1 else None


@lru_cache(maxsize=4096)
def basis_in(text: str) -> str | None:
    text = re.sub(r"\((un)?audited\)|\((ยังไม่ได้)?ตรวจสอบ(แล้ว)?\)", "", plain(text))
    bases = [basis for basis, says in BASES.items() if says(text)]
    return bases[0] if len(bases) == 1 or "equity_method" in bases else None


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str | None:
    """baht, thousand or million; for any other currency, the text that names it."""
    text = re.split("ยกเว้น|เว้นแต่|except|unless", text, flags=re.IGNORECASE)[0]
    introduced = UNIT_INTRODUCTION.search(text)
    whole = DATE_PART.sub("", plain(text))
    for piece in [whole, *([introduced[1]] if introduced else []), *re.split(r"[()\n]", text)]:
        words = key(piece.replace("฿", "baht").replace("US$", "usd"))
        if len(words) < 80 and UNIT_TEXT.fullmatch(words):
            if not re.search(BAHT, words):
                return introduced[1].strip() if introduced else text.strip(" ()")
            if "พันล้าน" not in words:
                return next((unit for unit, scale in SCALES.items() if re.search(scale, words)), "baht")
    return introduced[1].strip() if introduced and not re.search("หุ้น|share", plain(introduced[1])) else None
