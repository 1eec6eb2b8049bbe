"""Words, numbers and dates as people read them, in English and Thai."""

import unicodedata
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

LANGUAGES = ("en", "th")
BUDDHIST_ERA = 543
NOT_MEANINGFUL = "N.M."
MARKS = {"negative_denominator": "*", "latest_period_only": "†"}


class Words(NamedTuple):
    en: str
    th: str

    def say(self, lang: str, /, **values: object) -> str:
        """Only a template takes values: a name with braces in it is left alone."""
        text = self.th if lang == "th" else self.en
        return text.format(**values) if values else text


STATUSES = {
    "missing_input": Words("missing input", "ข้อมูลไม่ครบ"),
    "zero_denominator": Words("zero denominator", "ตัวหารเป็นศูนย์"),
    "not_meaningful": Words("not meaningful", "ไม่มีความหมาย"),
    "negative_denominator": Words("negative denominator", "ตัวหารติดลบ"),
    "latest_period_only": Words("latest period only", "ใช้ข้อมูลเฉพาะงวดล่าสุด"),
    "ok": Words("", ""),
}
UNITS = {
    "times": Words("times", "เท่า"),
    "percent": Words("%", "ร้อยละ"),
    "days": Words("days", "วัน"),
    "baht": Words("baht", "บาท"),
    "million_baht": Words("million baht", "ล้านบาท"),
}
THEMES = {
    "revenue_quality": Words("Revenue quality", "คุณภาพของรายได้"),
    "profitability": Words("Profitability", "ความสามารถในการทำกำไร"),
    "cash_cycle": Words("Cash cycle", "วงจรเงินสด"),
    "asset_valuation": Words("Asset valuation", "การประเมินมูลค่าสินทรัพย์"),
    "borrowing": Words("Borrowing", "การกู้ยืมและความสามารถในการชำระหนี้"),
}
BASES = {
    "consolidated": Words("consolidated", "งบการเงินรวม"),
    "separate": Words("separate", "งบการเงินเฉพาะกิจการ"),
    "equity_method": Words("equity method", "งบการเงินตามวิธีส่วนได้เสีย"),
}
FAMILIES = {
    "general": Words("general business", "อุตสาหกรรมและบริการทั่วไป"),
    "bank": Words("commercial bank", "ธนาคารพาณิชย์"),
    "finance": Words("finance", "ธุรกิจเงินทุน"),
    "securities": Words("securities", "บริษัทหลักทรัพย์"),
    "insurance": Words("insurance", "ธุรกิจประกันภัย"),
    "fund": Words("fund", "กองทุน"),
    "life_insurance": Words("life insurance", "ธุรกิจประกันชีวิต"),
    "leasing": Words("leasing", "ธุรกิจลีสซิ่ง"),
    "personal_loan": Words("personal loans", "สินเชื่อส่วนบุคคล"),
    "asset_management": Words("asset management", "บริษัทบริหารสินทรัพย์"),
}
RULEBOOKS = {"efin": Words("efin", "efin"), "set": Words("SET", "ตลท."), "sec": Words("SEC", "ก.ล.ต.")}
AND = Words(" and ", " และ")
AS_OF = Words("As known on {day}.", "ตามข้อมูลที่ทราบ ณ {day}")
FIRST_REPORTED = Words(
    "Figures are as first reported: restatements are ignored.", "ใช้ตัวเลขตามที่รายงานครั้งแรก ไม่รวมการปรับปรุงภายหลัง"
)
MONTHS = Words(
    "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
    "ม.ค. ก.พ. มี.ค. เม.ย. พ.ค. มิ.ย. ก.ค. ส.ค. ก.ย. ต.ค. พ.ย. ธ.ค.",
)


def _name(names: dict[str, Words], key: str | None, lang: str) -> str:
    return names[key].say(lang) if key in names else (key or "").replace("_", " ")


def status_reason(status: str, lang: str = "en") -> str:
    """Why a value is null or flagged; empty for `ok`."""
    return _name(STATUSES, status, lang)


def unit_name(unit: str | None, lang: str = "en") -> str:
    return _name(UNITS, unit, lang)


def theme_name(theme: str | None, lang: str = "en") -> str:
    return _name(THEMES, theme, lang)


def basis_name(basis: str, lang: str = "en") -> str:
    return _name(BASES, basis, lang)


def family_name(family: str | None, lang: str = "en") -> str:
    return _name(FAMILIES, family, lang)


def rulebook_name(rulebook: str, lang: str = "en") -> str:
    return _name(RULEBOOKS, rulebook, lang)


def format_number(value: float, decimals: int = 2) -> str:
    """Halves round away from zero, as in a spreadsheet, so that screen and workbook agree."""
    rounded = Decimal(f"{value:.15g}").quantize(Decimal(10) ** -decimals, ROUND_HALF_UP, Context(prec=400))
    return f"{rounded if rounded else abs(rounded):,}"


def format_value(value: float | None, unit: str | None = None) -> str:
    """Without the unit's name. A value too small for two decimals keeps two digits, so that it does not read as 0."""
    if value is None:
        return ""
    if unit == "baht":
        return format_number(value, 0 if float(value).is_integer() else 2)
    return f"{value:.2g}" if 0 < abs(value) < 0.005 else format_number(value)


def format_year(year: int, lang: str = "en") -> str:
    return str(year + BUDDHIST_ERA if lang == "th" else year)


def spell_date(day: date, lang: str = "en") -> str:
    return f"{day.day} {MONTHS.say(lang).split()[day.month - 1]} {format_year(day.year, lang)}"


def format_date(day: date, lang: str = "en") -> str:
    """2024-06-30, or 30 มิ.ย. 2567."""
    return spell_date(day, lang) if lang == "th" else day.isoformat()


def counted(counts: dict[Words, int], lang: str = "en") -> str:
    """“3 filings and 1 market cap”. Each key is an English noun, and a Thai phrase with {count} in it."""
    parts = [
        words.say(lang, count=f"{count:,}") if lang == "th" else f"{count:,} {words.en}{'s' * (count != 1)}"
        for words, count in counts.items()
        if count
    ]
    return AND.say(lang).join(filter(None, [Words(", ", " ").say(lang).join(parts[:-1]), *parts[-1:]]))


def build_notes(as_of: date | None, first_reported: bool, lang: str = "en") -> list[str]:
    """What a reader must know of a warehouse that was built for a backtest."""
    notes = [AS_OF.say(lang, day=format_date(as_of, lang))] if as_of else []
    return notes + ([FIRST_REPORTED.say(lang)] if first_reported else [])


def printable(text: str) -> str:
    """A user's text on one line, with nothing that a terminal would act on."""
    return "".join(" " if letter < " " or "\x7f" <= letter <= "\x9f" else letter for letter in text)


def display_width(text: str) -> int:
    """Thai vowels and tone marks above and below a letter take no room."""
    return sum(unicodedata.category(letter) != "Mn" for letter in text)
