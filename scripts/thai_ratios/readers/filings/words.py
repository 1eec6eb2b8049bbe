"""The wording that gives a statement its shape. Which account a line stands for is in seeds/filing_rules.csv."""

import re
from collections.abc import Callable
from functools import lru_cache

THAI_DIGITS = str.maketrans("๐๑๒๓๔๕๖๗๘๙", "0123456789")


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """Lower case, with one spelling for the Thai letters that can be typed in two ways."""
    text = re.sub("\u0e4d([\u0e48-\u0e4b]?)\u0e32", "\\1\u0e33", text.lower().translate(THAI_DIGITS))
    return re.sub("[\u200b-\u200f\ufeff]", "", text).replace("เเ", "แ").replace("&", " and ")


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """Letters and digits alone, less a closing "(continued)"."""
    return re.sub(r"[^a-z0-9ก-๙]", "", re.sub(r"\(\s*(ต่อ|cont[a-z'’.]*)\s*\)|\bcontinued\W*$", "", plain(text)))


@lru_cache(maxsize=8192)
def is_thai(text: str) -> bool:
    return re.search("[ก-๙]", text) is not None


def wording(*patterns: str) -> Callable[[str], bool]:
    """A test for any of some patterns in a text's key. It remembers, since a filer's labels hardly change."""
    pattern = re.compile("|".join(patterns))

    @lru_cache(maxsize=4096)
    def says(text: str) -> bool:
        return pattern.search(key(text)) is not None

    return says


_KIND = "^(interim|condensed|consolidated|separate|company|unaudited|and|the)*"
_STATEMENT_OF = _KIND + "statements?of(consolidated|separate)?"
TITLES = {
    "other": wording(
        "^งบ(แสดง)?(การ)?เปลี่ยนแปลง|^งบประกอบ|^งบกำไรสะสม|^ข้อมูล(ทางการเงิน|และอัตราส่วน).*สำคัญ",
        "^หมายเหตุประกอบงบการเงิน(รวม|ระหว่างกาล|แบบย่อ)*$|^notesto(the)?(interim|consolidated)*financialstatements$",
        _STATEMENT_OF + "(changes?in|retained|(share|stock)holders|equity)",
        "^(statements?of)?(details|schedules?)ofinvestments?|^significantfinancialinformation",
    ),
    "balance_sheet": wording(
        "^งบ(แสดง)?ฐานะ(ทาง)?การเงิน|^งบดุล|^งบ(แสดง)?สินทรัพย์และหนี้สิน",
        _STATEMENT_OF + "(financialposition|assetsandliabilities)",
        _KIND + "balancesheets?",
    ),
    "income_statement": wording(
        "^งบ(แสดง)?กำไร(หรือ|และ)?ขาดทุน|^งบกำไรเบ็ดเสร็จ|^งบรายได้(และ)?ค่าใช้จ่าย",
        _STATEMENT_OF + "(income|profit|(other|total)?comprehensive|operations|earnings|loss)",
        _KIND + "((comprehensive)?income|profit(and|or)loss)statements?",
    ),
    "cash_flow": wording("^งบ(แสดง)?กระแสเงินสด", _STATEMENT_OF + "cashflow", _KIND + "cashflows?statement"),
}
NOTE_COLUMN = wording("^(หมายเหตุ(ประกอบ.*|ข้อ|ที่)?|notes?(no)?)$")
REFERENCE_COLUMN = wording("^(references?|refs?|อ้างอิง(มาตรฐาน.*)?|รหัส(บัญชี)?|(account)?codes?)$")
CHANGE_COLUMN = wording("ร้อยละ|เปลี่ยนแปลง|ผลต่าง|เพิ่มขึ้น|ลดลง|^change|variance|difference|increase|percent")
PAGE_FURNITURE = wording(
    "^(โปรดดู)?หมายเหตุประกอบ|^(the|see)?(accompanying|condensed|attached)*notes?(to|on|are|form)|integralpart",
    "^บริษัท.*จำกัด(มหาชน)?(และ.*ย่อย)?$|^ธนาคาร.*มหาชน(และ.*ย่อย)?$",
    "(companylimited|pcl|plc)(and(its)?subsidiar(y|ies))?$",
    "^(ลงชื่อ|กรรมการ|directors?|วันที่|date)+$|^(หน้า|page)[0-9]|^(ยังไม่ได้ตรวจสอบ|unaudited)",
)
# Sheets, by their names. A draft is only less likely than its rival; a discarded sheet never counts.
DISCARDED_SHEET = wording("(ไม่(ได้|ต้อง)?|ห้าม|เลิก)ใช้|ไม่เอา|(not|dont|no|never)(in|to|be)*use|unused|obsolete")
DRAFT_SHEET = re.compile(
    r"ร่าง|เก่า|เดิม|สำเนา|ก่อนปรับ|(?<![a-z])(draft|old|backup|bak|copy|temp(late)?|wrong|before)(?![a-z])", re.IGNORECASE
)
GROUP_NAME = wording("และ(บริษัท|กิจการ)ย่อย|and(its|their)?subsidiar")

# Where a label goes on from the row above, or runs into the row below.
CONTINUES = wording(
    "^(ที่(?!ดิน|ปรึกษา|พัก)|และ|หรือ|จาก|ของ|ใน|ด้วย|แก่|ให้|กับ|ตาม|ต่อ|เพื่อ|เป็น|ไป|ก่อน|ซึ่ง|โดย|สำหรับ|ภายใน|สุทธิ|ผ่าน)",
    "^((ส่วนที่)?(ถึง|ครบ)กำหนด|กำหนดชำระ|ชำระภายใน|หนึ่งปี|netof)",
)
RUNS_ON = wording("(และ|หรือ|จาก|(?<!เจ้า)ของ|(?<!ภาย)ใน|ด้วย|แก่|(?<!สถาน)ที่|ก่อน|(จาก|ใน|ของ)การ|สำหรับ|เพื่อ|เป็น)$")
RUNS_ON_IN_ENGLISH = re.compile(r"\b(of|and|or|from|to|for|in|on|by|before|under|the|with|at|within|due)\W*$")
GROUP_HEADING = wording(
    "^(รายได้(อื่น)?|ค่าใช้จ่าย|ต้นทุน(และค่าใช้จ่าย)?|(ค่าใช้จ่าย|รายได้)(จาก|ใน)?การ(ดำเนินงาน|ลงทุน)(อื่นๆ?)?)$",
    "^((other|operating|investment)*(revenues?|income|expenses)|costs?(andexpenses)?)$",
)
EMPTY_HEADING = wording(
    "^(กำไร(หรือ)?ขาดทุน|(ส่วนของ)?การดำเนินงานต่อเนื่อง|profit(or|and)loss|continuingoperations?)$",
    "^(รายการ)?ปรับ(ปรุง|กระทบ|รายการ|ด้วย)|^adjust(ments?|ed)(for|to|$)|^reconcil",
)
ENDS_ADJUSTMENTS_HEADING = wording("เงินสด|กิจกรรม|cash|activities")

BARE_TOTAL = wording("^(รวม|ยอดรวม|สุทธิ|total|subtotal|net)?$")
TOTAL = wording("^(รวม|ยอดรวม|total|subtotal)|^(สินทรัพย์|หนี้สิน|รายได้|ค่าใช้จ่าย|ส่วนของผู้ถือหุ้น)(ไม่)?(หมุนเวียน)?รวม$")
_PROFIT = "^(ผล)?(กำไร|ขาดทุน|หรือ)+"
_PROFIT_EN = "^(net)?(profits?|loss(es)?|income|earnings|or)+"
RESULT = wording(
    _PROFIT + "(สุทธิ)?(ขั้นต้น|ก่อน|หลัง|สำหรับ|ประจำ|และ|เบ็ดเสร็จ|จาก(การ|กิจกรรม)ดำเนินงาน(?!.*ยกเลิก)|$)",
    _PROFIT_EN + "(before|after|forthe|fromoperat|fromcontinuing|$)|^gross(profit|loss|margin)|^operating(profit|loss)",
    "^(กระแส)?เงินสด.*(กิจกรรม|ดำเนินงาน|ก่อน)|^(net)?cash.*(activit|operat)",
    "สินทรัพย์สุทธิ.*ดำเนินงาน|netassets.*operations|^(รายได้|กำไร|ขาดทุน)+.*การลงทุนสุทธิ$|^netinvestment",
)
MAY_BE_TOTAL = wording(
    "สุทธิ|net$|^net|^(ผล)?(กำไร|ขาดทุน)|^(profit|loss|income|result)|^ผลการ|result$|ก่อน|before",
    "^ส่วน(ที่เป็น)?ของ(ผู้ถือหุ้น|(ผู้เป็น)?เจ้าของ|บริษัท|ธนาคาร)|equity(attributable|of|holders|$)",
)
DEDUCTION = wording("^(หัก|less|ค่าเผื่อ|allowance|ค่าเสื่อมราคาสะสม|accumulated(depreciation|amorti))")
ADDITION = wording("^(บวก|add(?!ition))")
EXPENSE = wording(
    "^(รวม|หัก)?(ต้นทุน|ค่า|ภาษี|(ผล)?ขาดทุน(?!กำไร)|หนี้สูญ|ดอกเบี้ยจ่าย|(รายได้|ผลประโยชน์)+(ค่าใช้จ่าย)?ภาษี)",
    "^(less|loss(?!.*gain)|impairment)|cost|expense|tax$|creditloss|depreciation|remuneration",
)
PAYMENT = wording("จ่าย|paid|payment|^purchase")
REVENUE = wording("^(รวม)?(รายได้(?!.*ภาษี)|ยอดขาย|ขาย|เบี้ย)|^(total|net)?(revenue|sales)|^(interest|rental)income")

CURRENT_ASSETS = "สินทรัพย์หมุนเวียน|currentassets"
NONCURRENT_ASSETS = "สินทรัพย์ไม่หมุนเวียน|noncurrentassets"
CURRENT_LIABILITIES = "หนี้สินหมุนเวียน|currentliabilit(y|ies)"
NONCURRENT_LIABILITIES = "หนี้สินไม่หมุนเวียน|noncurrentliabilit(y|ies)"
_EQUITY = "ส่วนของ(ผู้ถือหุ้น|(ผู้เป็น)?เจ้าของ|ผู้ถือหน่วย.*)|((share|stock|unit)holders?|owners?)?s?equity"
BALANCE_PARTS = {
    "current_assets": CURRENT_ASSETS,
    "noncurrent_assets": NONCURRENT_ASSETS,
    "assets": "สินทรัพย์|assets",
    "current_liabilities": CURRENT_LIABILITIES,
    "noncurrent_liabilities": NONCURRENT_LIABILITIES,
    "liabilities": "หนี้สิน|liabilities",
    "equity": f"({_EQUITY})(ขาดทุนเกินทุน|(capital)?defici.*)?|สินทรัพย์สุทธิ(ประกอบด้วย)?|netassets(consistof)?",
}
_CLAIMS = "หนี้สิน(และ|สุทธิจาก)(ส่วน|ขาดทุน|ทุน).*|liabilities(and|netof).*(equity|defici|capital).*|equityandliabilities"
SECTION_HEADINGS = {
    "balance_sheet": [
        *((section, wording(f"^({words})$")) for section, words in BALANCE_PARTS.items()),
        ("liabilities", wording(f"^({_CLAIMS})$")),
    ],
    "income_statement": [],
    "cash_flow": [
        (
            section,
            wording(f"^((กระแส)?เงินสด.{{0,30}})?กิจกรรม(การ)?{thai}$|^(cashflows?.{{0,30}})?{english}activit(y|ies)$"),
        )
        for section, thai, english in [
            ("operating", "ดำเนินงาน", "operating"),
            ("investing", "ลงทุน", "investing"),
            ("financing", "จัดหาเงิน(ทุน)?", "financing"),
        ]
    ],
}
BALANCE_TOTALS = {
    section: wording(f"^(รวม|total)({words})(ทั้งสิ้น)?$|^({words})รวม$") for section, words in BALANCE_PARTS.items()
}
TOTAL_CLAIMS = wording(f"^(รวม|total)({_CLAIMS})$")
NET_ASSETS = wording("^(รวม|total)?(สินทรัพย์สุทธิ|netassets)$")
REGISTERED_CAPITAL = wording("จดทะเบียน|authori[sz]ed|registered")
COUNTS_SHARES = wording("[0-9](ล้าน|พัน)?หุ้น|^หุ้น(สามัญ|บุริมสิทธิ)|[0-9](million)?(ordinary|common|prefer[a-z]*)?shares")
ISSUED_CAPITAL = wording("ที่ออก|ออกจำหน่าย|ชำระ|ที่ได้รับ|issued|paid|received")

_PERIOD = "(สำหรับ|ประจำ|ของ|ใน|ระหว่าง)(งวด|ปี|รอบ|ไตรมาส)(ระยะเวลา|บัญชี|ปี|งวด)*(.{1,8}เดือน)?"
_PERIOD_EN = "(for|of)(the)?(.{1,8}months?)?((financial)?(period|year|quarter)s?(and|or)?)+"
NET_PROFIT = wording(
    f"{_PROFIT}(สุทธิ)?(และ.*เบ็ดเสร็จรวม)?({_PERIOD})?(สุทธิ)?$",
    f"{_PROFIT_EN}(net)?(andtotalcomprehensive(income|loss|expense)+)?({_PERIOD_EN})?(net)?$",
    "(เพิ่มขึ้น|ลดลง).*สินทรัพย์สุทธิ.*จากการดำเนินงาน|สินทรัพย์สุทธิ(เพิ่มขึ้น|ลดลง)+จากการดำเนินงาน",
    "(increase|decrease)innetassets(resulting)?fromoperation",
)
INCOME_TAX = wording("^(?!.*(ก่อน|before|สุทธิจาก|netof)).*(ภาษีเงินได้|incometax|^tax(expense|income))")
COMPREHENSIVE = wording("^(?!.*(ผ่าน|through|ด้อยค่า|impairment|จำหน่าย|ขาย|disposal)).*(เบ็ดเสร็จ|comprehensive)")
ATTRIBUTION = wording(
    "^การ(แบ่ง)?ปัน|^(กำไร|ขาดทุน|สุทธิ)*ส่วนที่เป็นของ|^(?!ส่วนแบ่ง).*(กำไร|ขาดทุน).*ที่เป็นของ$",
    "attribut(able|ion|ed)|^allocationof",
)
# A line may name the minority and not be its share: a result before it, or a dealing with it.
NO_SHARE = wording("ก่อน|ซื้อ|ขาย|กู้|ดอกเบี้ย|before|acqui|purchase|dispos|option|loan|interestexpense")
KIND_OF_OPERATIONS = wording("ต่อเนื่อง|ยกเลิก|หยุด|continu|ceased")
PER_SHARE = wording("ต่อหุ้น|ต่อหน่วย|ถัวเฉลี่ย|per(ordinary|common)?(share|unit)|weightedaverage")
NON_CONTROLLING = wording("ไม่(มี|อยู่ใน)อำนาจ(ในการ|การ)?ควบคุม|ส่วนน้อย|noncontrolling|minorit")
OWNERS = wording(
    "(บริษัท|ผู้ถือหุ้น(ส่วน)?)ใหญ่|(ผู้ถือหุ้น|ของ)(เฉพาะ)?(บริษัท(?!ย่อย|ร่วม)|ธนาคาร)", "owners|holders|parent|thecompany|thebank"
)

WORKING_CAPITAL = wording("(สินทรัพย์|หนี้สิน)(จากการ|ในการ)?ดำเนินงาน|ทุนหมุนเวียน|operating(assets|liabilities)|workingcapital")
ACTIVITY_TOTALS = {
    "operating": wording("^(?!.*(ก่อน|before|ต่อเนื่อง|ยกเลิก|continu))(.*เงินสด.*ดำเนินงาน|.*cash.*operat)"),
    "investing": wording("เงินสด.*กิจกรรม(การ)?ลงทุน|cash.*investingactivit"),
    "financing": wording("^(?!.*(ต่อเนื่อง|ยกเลิก|continu))(.*เงินสด.*กิจกรรม(การ)?จัดหาเงิน|.*cash.*financingactivit)"),
}
NET = wording("สุทธิ|net")
CASH_CHANGE = wording(
    "^เงินสด(และรายการเทียบเท่าเงินสด|และเงินฝากธนาคาร)?(สุทธิ)?(เพิ่มขึ้น|ลดลง)",
    "^(การ)?(เพิ่มขึ้น|ลดลง)+(สุทธิ)?(ใน|ของ)เงินสด|^(net)?(increase|decrease|change)+incash(and|at|$)",
)
