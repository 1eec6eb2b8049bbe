"""Each input table's columns, and the headers that they go by."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from thai_ratios.errors import UnreadableFile
from thai_ratios.messages import listed
from thai_ratios.readers.limits import MAX_COLUMNS
from thai_ratios.readers.units import (
    SIZES,
    refuse_foreign_header,
    refuse_foreign_title,
    split_unit,
    unit_in,
    unit_named,
    unit_of_header,
)

DATE_COLUMNS = {"period_end", "period_start", "filed_on", "date", "start", "end"}
_MONEY_COLUMNS = ("amount", "market_cap", "price", "collateral_value", "secured_debt", "filing_value")
NUMBER_COLUMNS = {*_MONEY_COLUMNS, "months", "fiscal_year_end_month", "shares", "threshold"}

# A star marks a required column.
TABLES = {
    "statement_lines": "symbol* period_end* account* amount* months period_start unit basis statement "
    "filed_on complete is_summary currency",
    "companies": "symbol* statement_type name market industry sector fiscal_year_end_month sec_group "
    "is_property_developer is_foreign_issuer former_symbols filer_name",
    "fiscal_years": "symbol* start* end*",
    "listed_companies": "symbol* name* market industry sector* account_form name_th sec_business_type",
    "share_counts": "symbol* date* shares* unit",
    "market_caps": "symbol* date* market_cap price shares unit currency",
    "account_aliases": "label* account* symbol statement section part",
    "covenants": "symbol* name* operator threshold ratio numerator denominator",
    "own_ratios": "ratio* numerator* denominator name_en name_th statement_types",
    "collateral": "symbol* bond* date* collateral_value* secured_debt* filing_value* unit currency",
}

_OTHER_HEADERS = {
    "symbol": "ticker หลักทรัพย์ ชื่อย่อ ชื่อย่อหลักทรัพย์ ชื่อย่อหุ้น ชื่อหุ้น หุ้น รหัสหุ้น รหัสหลักทรัพย์ สัญลักษณ์",
    "period_end": "enddate periodenddate วันสิ้นงวด วันที่สิ้นงวด สิ้นงวด วันสิ้นสุดงวด วันที่สิ้นสุดงวด "
    "วันสิ้นสุด วันที่สิ้นสุด งวดสิ้นสุด ณวันที่ วันที่ งวด",
    "period_start": "startdate วันต้นงวด วันเริ่มงวด วันที่เริ่มงวด วันเริ่มต้นงวด วันที่เริ่มต้นงวด ต้นงวด วันเริ่มต้น วันที่เริ่มต้น",
    "months": "จำนวนเดือน เดือน ระยะเวลา",
    "account": "บัญชี ชื่อบัญชี รายการ รายการบัญชี",
    "amount": "จำนวนเงิน จำนวน ยอดเงิน ยอด มูลค่า",
    "unit": "units หน่วย หน่วยเงิน",
    "currency": "ccy cur curr currencycode reportingcurrency สกุลเงิน สกุล สกุลเงินตรา หน่วยเงินตรา",
    "basis": "ประเภทงบ ประเภทงบการเงิน เกณฑ์ เกณฑ์งบ ฐานงบ",
    "statement": "งบ งบการเงิน ชื่องบ",
    "filed_on": "filingdate วันที่ยื่น วันที่ยื่นงบ วันยื่นงบ วันที่ส่งงบ วันที่นำส่ง วันที่เผยแพร่ วันที่ประกาศ",
    "complete": "ครบ ครบถ้วน สมบูรณ์",
    "statement_type": "ประเภทงบ ประเภทงบการเงิน รูปแบบงบ รูปแบบงบการเงิน ประเภทธุรกิจ ประเภท",
    "name": "company companyname ชื่อ บริษัท ชื่อบริษัท ชื่อข้อกำหนด ข้อกำหนด",
    "market": "ตลาด",
    "industry": "กลุ่มอุตสาหกรรม อุตสาหกรรม",
    "sector": "หมวดธุรกิจ หมวด",
    "fiscal_year_end_month": "fiscalyearend เดือนสิ้นปีบัญชี เดือนสิ้นรอบบัญชี เดือนสิ้นงวดบัญชี เดือนปิดงบ เดือนปิดบัญชี",
    "sec_group": "กลุ่มกลต กลุ่มธุรกิจ",
    "is_property_developer": "พัฒนาอสังหาริมทรัพย์ ผู้พัฒนาอสังหาริมทรัพย์",
    "is_foreign_issuer": "บริษัทต่างประเทศ ผู้ออกต่างประเทศ",
    "former_symbols": "formersymbol ชื่อย่อเดิม หลักทรัพย์เดิม",
    "start": "startdate periodstart วันเริ่มต้น วันที่เริ่มต้น",
    "end": "enddate periodend วันสิ้นสุด วันที่สิ้นสุด",
    "date": "วันที่ ณวันที่",
    "market_cap": "มูลค่าตลาด มูลค่าตามราคาตลาด มูลค่าหลักทรัพย์ตามราคาตลาด",
    "price": "ราคา ราคาปิด",
    "shares": "จำนวนหุ้น จำนวนหุ้นจดทะเบียน",
    "label": "ชื่อรายการ รายการ ป้ายชื่อ",
    "section": "หมวด",
    "part": "ส่วน",
    "ratio": "อัตราส่วน",
    "numerator": "ตัวเศษ ตัวตั้ง",
    "denominator": "ตัวส่วน ตัวหาร",
    "name_en": "name ชื่อภาษาอังกฤษ",
    "name_th": "ชื่อ ชื่อภาษาไทย",
    "statement_types": "statementtype ประเภทงบ ประเภทงบการเงิน",
    "operator": "เงื่อนไข เครื่องหมาย",
    "threshold": "เกณฑ์ ค่าที่กำหนด",
    "bond": "หุ้นกู้ รุ่นหุ้นกู้",
    "collateral_value": "มูลค่าหลักประกัน",
    "secured_debt": "หนี้ที่มีประกัน หนี้สิน",
    "filing_value": "มูลค่าตามแบบfiling มูลค่าหลักประกันตามแบบfiling",
}

_BASES = {
    "equity_method": r"วิธีส่วนได้เสีย|งบส่วนได้เสีย|equity.method",
    "separate": r"เฉพาะกิจการ|เฉพาะบริษัท|งบเดี่ยว|งบบริษัท|\bseparate (financial )?statements?|\| *(company|separate)",
    "consolidated": r"งบรวม|งบการเงินรวม|\bconsolidate",
}


def bases_in(text: str) -> list[str]:
    return [basis for basis, pattern in _BASES.items() if re.search(pattern, text.lower())]


@lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    """A header without its case, spacing, punctuation, or a remark in brackets."""
    return re.sub(r"\(.*\)|[\s\u200b-\u200f\ufeff_.:*-]", "", header.lower()).replace("ํา", "ำ")


@lru_cache(maxsize=4096)
def _key_before_unit(header: str) -> str:
    return header_key(split_unit(header)[0])


def column_names(table: str) -> list[str]:
    return TABLES[table].replace("*", "").split()


def column_places(table: str, headers: Sequence[str]) -> dict[str, list[int]]:
    """Where each column is. Its own name wins over the others that it goes by, and each of those over the next."""
    keys = [header_key(header) for header in headers]
    keys_before_unit = [_key_before_unit(header) for header in headers]
    places: dict[str, list[int]] = {}
    for column in column_names(table):
        for name in [header_key(column), *_OTHER_HEADERS.get(column, "").split()]:
            found = [place for place, key in enumerate(keys) if key == name]
            if not found and column in NUMBER_COLUMNS:
                found = [place for place, key in enumerate(keys_before_unit) if key == name]
            # "amount (last year)" is not the amount if a plain "amount" stands beside it.
            found = [place for place in found if "(" not in headers[place]] or found
            if found and found not in places.values():
                places[column] = found
                break
    return places


def header_score(table: str, row: Sequence[str]) -> int:
    return len(column_places(table, row[:MAX_COLUMNS]))


def find_header(table: str, rows: Iterable[Sequence[str]]) -> int | None:
    """The index of the first row that names the most columns."""
    scores = [header_score(table, row) for row in rows]
    return scores.index(max(scores)) if any(scores) else None


def _is_unit(cell: str) -> bool:
    """Baht or another currency, or so many of them. A number or a dash is none."""
    return bool(unit_in(cell) or (unit_named(cell) and re.search(r"[^\W\d_]{3}", cell) and "หุ้น" not in cell))


def named_by_content(table: str, headers: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    """Thai headers vary, and to ignore a column of units or bases would misread every row. So its values name it."""
    named, places = list(headers), column_places(table, headers[:MAX_COLUMNS])
    taken = {place for found in places.values() for place in found}
    tests: dict[str, Callable[[str], object]] = {"unit": _is_unit, "basis": bases_in}
    # A column of currencies that says "thousand baht" is the column of units.
    taken -= {place for place in places.get("currency", []) if any(unit_in(row[place]) for row in rows if row[place:])}
    for place, header in enumerate(headers[:MAX_COLUMNS]):
        cells = {row[place].strip() for row in rows if place < len(row)} - {""}
        if place in taken or header.isascii() or not cells or max(map(len, cells)) > 25:
            continue
        for column, fits in tests.items():
            if column in column_names(table) and column not in places and all(map(fits, cells)):
                named[place] = column
    return named


@dataclass(frozen=True)
class Layout:
    headers: list[str]
    places: dict[str, int]
    account_places: list[int]
    """The columns of a file that has one for each account."""
    defaults: dict[str, str]
    """The unit and basis that a title or a header states."""
    product_unit: str | None = None
    """The unit of price times shares, where headers give it one of its own."""


def read_layout(
    table: str, headers: Sequence[str], title: str, row: int | None, also_required: Sequence[str]
) -> Layout:
    if len(headers) > MAX_COLUMNS:
        raise UnreadableFile("too_many_headers", row, count=f"{len(headers):,}", limit=f"{MAX_COLUMNS:,}")
    found = column_places(table, headers)
    for column, places in found.items():
        if len(places) > 1:
            raise UnreadableFile("column_twice", row, column=column)
    known = {column: places[0] for column, places in found.items()}
    required = [name[:-1] for name in TABLES[table].split() if name.endswith("*")] + list(also_required)

    others = [place for place, header in enumerate(headers) if place not in known.values() and header.strip()]
    is_wide = table == "statement_lines" and bool(others) and not {"account", "amount"} & known.keys()
    if is_wide:
        required = ["symbol", "period_end"]
    if table == "market_caps" and not {"price", "shares"} <= known.keys():
        required.append("market_cap")
    if table == "covenants" and {"ratio", "numerator"} & known.keys():
        # A table that only declares that there are none needs neither.
        required += ["operator", "threshold"]
    if missing := [column for column in required if column not in known]:
        raise UnreadableFile("no_column", row, column=listed(missing, "one_or_other"))

    account_places = others if is_wide else []
    defaults, product_unit = {}, None
    if "unit" in column_names(table):
        refuse_foreign_title(title, row)
        for header in [headers[known[column]] for column in _MONEY_COLUMNS if column in known]:
            refuse_foreign_header(header, row)
        for place in account_places:
            refuse_foreign_header(split_unit(headers[place])[1], row)
        units = {column: unit_of_header(headers[place]) for column, place in known.items() if column in NUMBER_COLUMNS}
        if unit := _common_unit(units, row) or unit_in(title):
            defaults["unit"] = unit
        if table == "share_counts" and units["shares"]:
            defaults["unit"] = units["shares"]
        if {"price", "shares"} <= known.keys():
            product_unit = _product_unit(units, row)
    if table == "statement_lines" and len(bases := bases_in(title)) == 1:
        defaults["basis"] = bases[0]
    return Layout(list(headers), known, account_places, defaults, product_unit)


def _common_unit(units: dict[str, str | None], row: int | None) -> str | None:
    stated = {units[column] or "baht" for column in _MONEY_COLUMNS if column in units and column != "price"}
    if len(stated) > 1:
        raise UnreadableFile("headers_differ_in_unit", row)
    return next(iter(stated - {"baht"}), None)


def _product_unit(units: dict[str, str | None], row: int | None) -> str | None:
    """The unit of price times shares, unless the table's own applies to it."""
    if not units["shares"] and (units["price"] or "baht") == "baht":
        return "baht" if units.get("market_cap") else None
    size = SIZES[units["price"] or "baht"] * SIZES[units["shares"] or "baht"]
    if size > SIZES["million"]:
        raise UnreadableFile("product_in_billions", row)
    return next(unit for unit in SIZES if SIZES[unit] == size)
