"""What the text above a column says: its date, length, basis and unit."""

import calendar
import re
from dataclasses import dataclass
from datetime import date

from thai_ratios.readers.filings.words import Wording, key, plain

THAI_MONTHS = "มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรก[ฎฏ]าคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม"
THAI_SHORT_MONTHS = "ม.ค ก.พ มี.ค เม.ย พ.ค มิ.ย ก.ค ส.ค ก.ย ต.ค พ.ย ธ.ค"
ENGLISH_MONTHS = "january february march april may june july august september october november december"
MONTHS = [
    "|".join([thai, short.replace(".", r"\. ?") + r"\.?", rf"(?<![a-z])(?:{name}|{name[:4]}|{name[:3]})(?![a-z])\.?"])
    for thai, short, name in zip(THAI_MONTHS.split(), THAI_SHORT_MONTHS.split(), ENGLISH_MONTHS.split(), strict=True)
]
_DAY = r"(?<!\d)[0-3]?\d(?!\d)"
_YEAR = r"(?<![\d,])(?:199\d|20\d\d|25[3-9]\d)(?!\d|,\d{3}\b)"
DATE_PART = re.compile(
    rf"(?P<numeric>{_DAY}[/.-]{_DAY}[/.-]{_YEAR}|{_YEAR}-\d\d-\d\d)"
    rf"|(?:(?P<day>{_DAY})(?:st|nd|rd|th)?[\s-]*)?(?P<month>{'|'.join(MONTHS)})(?:[\s-]*(?P<after>(?<!\d)\d\d?(?!\d)))?"
    rf"|(?P<year>{_YEAR})"
)
LENGTHS = {
    3: Wording("(สาม|3)เดือน|(three|3)months?|(สาม|3|three)(และ|and)(หก|เก้า|six|nine|6|9)"),
    6: Wording("(หก|6)เดือน|(six|6)months?|ครึ่งปี|halfyear"),
    9: Wording("(เก้า|9)เดือน|(nine|9)months?"),
    12: Wording("(สิบสอง|12)เดือน|(twelve|12)months?|ปี(บัญชี)?สิ้นสุด|สำหรับ(แต่ละ|รอบ)?ปี|(?<!half)years?(then)?end"),
}
QUARTER = Wording("ไตรมาส|quarter")
RANGE = Wording("ตั้งแต่.*ถึง|ระหว่างวันที่.*ถึง|[0-9]ถึง|from.*(to|until|through)")
BASES = {
    "equity_method": Wording("วิธีส่วนได้เสีย|equitymethod"),
    "separate": Wording(
        "เฉพาะ(กิจการ|บริษัท|ธนาคาร|ของ)|^(งบการเงิน(ของ)?)?(บริษัทฯ?|ธนาคาร)$|วิธีราคาทุน",
        "separate|companyonly|bankonly|^(the)?(parent|company|bank)+s?(financial(statements?|information))?$|costmethod",
    ),
    "consolidated": Wording(
        "(การเงิน|งบ|งบดุล|ขาดทุน|เบ็ดเสร็จ|เงินสด)รวม|^รวม$|^กลุ่ม(บริษัท|กิจการ)$|consolidated|^(the)?group$"
    ),
}
SCALES = {"million": "ล้าน|millions?|000000|mn", "thousand": "พัน|thousands?|000s?"}
BAHT = "บาท(ไทย)?|(thai)?baht|thb"
FOREIGN = (
    "(ดอลลาร์|ดอลล่าร์|เหรียญ).{0,16}|ยูโร|เยน|หยวน|กีบ|ริงกิต|รูปี|(us|unitedstates|[a-z]{0,10})dollars?|us[d]?"
    "|euros?|eur|yen|jpy|yuan|rmb|cny|sgd|hkd|aud|gbp|myr|ringgit|kip|lak|vnd|dong|rupees?"
)
UNIT_FILLER = "หน่วย|เงิน|สกุล|แสดง|เป็น|จำนวน|units?|currency|all|amounts?|expressed|presented|stated|in|of"
UNIT_TEXT = re.compile(f"({UNIT_FILLER}|{'|'.join(SCALES.values())})*({BAHT}|{FOREIGN})({'|'.join(SCALES.values())})?")
UNIT_INTRODUCTION = re.compile(r"(?:หน่วย|\bunits?|\bcurrency)\s*:\s*([^()]+)", re.IGNORECASE)


@dataclass
class Moment:
    """As much of a date as a text gives."""

    day: int | None = None
    month: int | None = None
    year: int | None = None


def common_year(year: int) -> int:
    return year - 543 if year > 2400 else year


def month_end(year: int, month: int) -> date:
    """A month outside 1 to 12 runs into the years on either side."""
    year, month = divmod(year * 12 + month - 1, 12)
    return date(year, month + 1, calendar.monthrange(year, month + 1)[1])


def months_between(earlier: date, later: date) -> int:
    return round((later - earlier).days / 30.44)


def moments(text: str) -> list[Moment]:
    found: list[Moment] = []
    for part in DATE_PART.finditer(plain(text)):
        if part["numeric"]:
            day, month, year = map(int, re.split("[/.-]", part["numeric"]))
            day, year = (year, day) if day > 31 else (day, year)
            day, month = (month, day) if month > 12 else (day, month)
            if 1 <= month <= 12:
                found.append(Moment(day, month, common_year(year)))
        elif part["month"]:
            if part[0] == "may" and not re.match(r"\W*\d", part.string[part.end() :]):
                continue
            month = next(number for number, name in enumerate(MONTHS, 1) if re.fullmatch(name, part["month"]))
            moment = Moment(int(part["day"] or part["after"] or 31), month)
            if part["day"] and part["after"]:
                short_year = int(part["after"])
                moment.year = common_year(short_year + (2500 if short_year > 40 else 2000))
            found.append(moment)
        elif found and found[-1].year is None:
            found[-1].year = common_year(int(part["year"]))
        else:
            found.append(Moment(year=common_year(int(part["year"]))))
    return found


def year_in(text: str) -> int | None:
    return next((moment.year for moment in reversed(moments(text)) if moment.year), None)


def day_in(text: str) -> Moment | None:
    return next((moment for moment in reversed(moments(text)) if moment.month), None)


def lengths_in(text: str) -> list[int]:
    days = [moment for moment in moments(text) if moment.month]
    if len(days) == 2 and RANGE(text):
        last_year = days[1].year or 2001
        first = date(days[0].year or last_year, days[0].month or 1, min(days[0].day or 1, 28) or 1)
        months = months_between(first, month_end(last_year, days[1].month or 1))
        return [months if months > 0 else months + 12]
    # The day or year before a length must not run into its digits.
    text = DATE_PART.sub(" x ", plain(text))
    return [months for months, says in LENGTHS.items() if says(text)] or ([3] if QUARTER(text) else [])


def length_in(text: str) -> int | None:
    lengths = lengths_in(text)
    return lengths[0] if len(lengths) == 1 else None


def basis_in(text: str) -> str | None:
    text = re.sub(r"\((un)?audited\)|\((ยังไม่ได้)?ตรวจสอบ(แล้ว)?\)", "", plain(text))
    bases = [basis for basis, says in BASES.items() if says(text)]
    return bases[0] if len(bases) == 1 or "equity_method" in bases else None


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
