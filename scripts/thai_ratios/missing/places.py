"""Where in a filing each figure is usually found."""

from thai_ratios.missing.needs import Figure
from thai_ratios.reports.wording import Words

_LOANS = Words("Notes, loans by stage of credit risk: ", "หมายเหตุฯ เงินให้สินเชื่อหรือลูกหนี้ จำแนกตามการจัดชั้น: ")
_BORROWINGS = Words("Notes, borrowings: ", "หมายเหตุฯ เงินกู้ยืม: ")
_PILLAR_3 = Words("The bank's Pillar 3 or liquidity disclosure: ", "การเปิดเผยข้อมูล Pillar 3 หรือสภาพคล่องของธนาคาร: ")
_CAPITAL = Words(
    "Notes, capital management, or the management's discussion: ",
    "หมายเหตุฯ การบริหารเงินกองทุน หรือคำอธิบายและการวิเคราะห์ของฝ่ายจัดการ: ",
)
_MATURITY = Words(
    "The balance sheet, else the notes on maturities: ",
    "งบฐานะการเงิน หรือหมายเหตุฯ การวิเคราะห์ระยะเวลาครบกำหนด: ",
)
_NOTES = Words("Notes, ", "หมายเหตุฯ ")

_PLACES = {
    "loans_gross": (
        _LOANS,
        "the total before the allowance, with hire purchase, due within a year and later",
        "ยอดรวมก่อนหักค่าเผื่อ รวมลูกหนี้เช่าซื้อ ทั้งส่วนที่ครบกำหนดภายในและเกินหนึ่งปี",
    ),
    "loan_allowance": (_LOANS, "the allowance on all of them", "ค่าเผื่อผลขาดทุนด้านเครดิตทั้งหมด"),
    "non_performing_loans": (
        _LOANS,
        "stage 3 (credit-impaired), before the allowance",
        "ชั้นที่ 3 (มีการด้อยค่าด้านเครดิต) ก่อนหักค่าเผื่อ",
    ),
    "special_mention_loans": (
        _LOANS,
        "stage 2 (a significant increase in credit risk), before the allowance",
        "ชั้นที่ 2 (ความเสี่ยงด้านเครดิตเพิ่มขึ้นอย่างมีนัยสำคัญ) ก่อนหักค่าเผื่อ",
    ),
    "interest_earning_assets": (
        _NOTES,
        "interest rate risk: gross loans, investments and interbank assets together",
        "ความเสี่ยงด้านอัตราดอกเบี้ย: เงินให้สินเชื่อก่อนหักค่าเผื่อ เงินลงทุน และรายการระหว่างธนาคาร รวมกัน",
    ),
    "debt_due_within_one_year": (
        _NOTES,
        "liquidity risk: interest-bearing debt, deposits and leases due at call or within a year",
        "ความเสี่ยงด้านสภาพคล่อง: หนี้ที่มีภาระดอกเบี้ย เงินรับฝาก และหนี้สินตามสัญญาเช่า ที่ครบกำหนดเมื่อทวงถามหรือภายในหนึ่งปี",
    ),
    "loans_from_financial_institutions": (
        _BORROWINGS,
        "overdrafts and all loans from financial institutions, short and long, without debentures",
        "เงินเบิกเกินบัญชีและเงินกู้ยืมจากสถาบันการเงินทั้งระยะสั้นและระยะยาว ไม่รวมหุ้นกู้",
    ),
    "long_term_bank_loans_current": (
        _BORROWINGS,
        "long-term loans from financial institutions due within a year",
        "เงินกู้ยืมระยะยาวจากสถาบันการเงินส่วนที่ครบกำหนดภายในหนึ่งปี",
    ),
    "long_term_bank_loans_noncurrent": (
        _BORROWINGS,
        "long-term loans from financial institutions due after a year",
        "เงินกู้ยืมระยะยาวจากสถาบันการเงินส่วนที่ครบกำหนดเกินหนึ่งปี",
    ),
    "capitalised_interest": (
        _NOTES,
        "property, plant and equipment, or finance costs: borrowing costs capitalised",
        "ที่ดิน อาคารและอุปกรณ์ หรือต้นทุนทางการเงิน: ต้นทุนการกู้ยืมที่รวมเป็นราคาทุนของสินทรัพย์",
    ),
    "current_assets": (_MATURITY, "assets due within a year", "สินทรัพย์ที่ครบกำหนดภายในหนึ่งปี"),
    "current_liabilities": (_MATURITY, "liabilities due within a year", "หนี้สินที่ครบกำหนดภายในหนึ่งปี"),
    "investment_assets": (
        _NOTES,
        "investments, or the report of financial condition to the OIC: investment assets",
        "เงินลงทุน หรือรายงานฐานะการเงินที่ส่ง คปภ.: สินทรัพย์ลงทุน",
    ),
    "insurance_reserves": (
        _NOTES,
        "insurance contract liabilities: the reserves",
        "หนี้สินจากสัญญาประกันภัย: เงินสำรองประกันภัย",
    ),
    "reported_lcr_pct": (_PILLAR_3, "the LCR of the bank alone", "LCR เฉพาะธนาคาร"),
    "reported_nsfr_pct": (_PILLAR_3, "the NSFR of the bank alone", "NSFR เฉพาะธนาคาร"),
    "liquid_assets": (_PILLAR_3, "high-quality liquid assets", "สินทรัพย์สภาพคล่อง (HQLA)"),
    "stressed_net_cash_outflows": (_PILLAR_3, "the LCR's denominator", "ตัวหารของ LCR"),
    "available_stable_funding": (_PILLAR_3, "the NSFR's numerator", "ตัวเศษของ NSFR"),
    "required_stable_funding": (_PILLAR_3, "the NSFR's denominator", "ตัวหารของ NSFR"),
    "reported_tier1_pct": (_CAPITAL, "tier 1 capital to risk-weighted assets", "เงินกองทุนชั้นที่ 1 ต่อสินทรัพย์เสี่ยง"),
    "reported_car_pct": (_CAPITAL, "the total capital adequacy ratio", "อัตราส่วนความเพียงพอของเงินกองทุนทั้งสิ้น"),
    "reported_ncr_pct": (_CAPITAL, "the net capital ratio", "อัตราส่วนเงินกองทุนสภาพคล่องสุทธิ"),
    "reported_capital_change_pct": (
        _CAPITAL,
        "the change in capital, by the OIC's rules",
        "อัตราการเปลี่ยนแปลงเงินกองทุนตามเกณฑ์ของ คปภ.",
    ),
}
_STATEMENTS = {
    "balance_sheet": Words("The balance sheet, or its notes", "งบฐานะการเงิน หรือหมายเหตุฯ"),
    "income_statement": Words("The income statement, or its notes", "งบกำไรขาดทุน หรือหมายเหตุฯ"),
    "cash_flow": Words("The cash flow statement", "งบกระแสเงินสด"),
    "notes": Words("The notes", "หมายเหตุประกอบงบการเงิน"),
}
_ZERO_IF_NONE = Words(". Type 0 if the company has none", " หากบริษัทไม่มีรายการนี้ให้กรอก 0")
_DOUBTED = Words(
    ". A line for it was skipped or not understood: see marts.findings first",
    " มีรายการที่ถูกข้ามหรืออ่านไม่ได้ โปรดดู marts.findings ก่อน",
)


def where_to_find(figure: Figure, lang: str) -> str:
    if figure.account in _PLACES:
        note, *line = _PLACES[figure.account]
        place = note.say(lang) + Words(*line).say(lang)
    else:
        place = _STATEMENTS[figure.statement].say(lang) + _ZERO_IF_NONE.say(lang)
    return place + _DOUBTED.say(lang) * figure.is_doubted
