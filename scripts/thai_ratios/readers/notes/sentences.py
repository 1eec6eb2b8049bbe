"""Lifts each amount of baht from a sentence, with the basis and period that the sentence gives it.

"The Group capitalised Baht 10 million (2023: Baht 8 million) (the Company only: Baht 5 million)" has three clauses.
A clause in brackets takes what it does not say from the amount before it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product

from thai_ratios.readers.filings import headers
from thai_ratios.readers.filings.words import plain
from thai_ratios.readers.notes.amounts import Amount
from thai_ratios.readers.notes.facts import BOTH, Facts, dates_in, scale_in

UNCLEAR = "unclear"
_NUMBER = r"(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?"
_SCALE = r"(?:billion|million|thousand|พันล้าน|ล้าน|พัน)"
_TOKEN = re.compile(
    rf"(?P<open>\()|(?P<close>\))"
    rf"|\b(?:baht|thb) ?(?P<after>{_NUMBER})(?: (?:and|to) (?P<second>{_NUMBER})(?= ?{_SCALE}))?(?: ?{_SCALE})?"
    rf"|(?<![\d,.])(?:(?P<first>(?!2[05]\d\d\b){_NUMBER}) ?(?:and|และ) ?)?"
    rf"(?P<before>{_NUMBER}) ?{_SCALE}? ?(?:baht|บาท)"
)
_SENTENCE_END = re.compile(r"(?<=[a-z)\d%]\.)(?<!\bNo\.)(?<!\bCo\.)(?<!\bLtd\.) (?=[A-Z])")
_LISTED = re.compile(r"\W*(and|และ)?\W*(จำนวน(เงิน)?)?\W*")
_TRAILING = re.compile(r"\s*(in|for|ใน|สำหรับ)(?![a-z]).*?(?=\band\b|และ|[,;]|$)")
_BRACKETED = re.compile(r"\((?:[^()]|\([^()]*\))*\)")
_RESPECTIVELY = re.compile("respectively|ตามลำดับ")
# Where the statements are named, who paid the interest does not matter.
_BASES = [
    re.compile(
        r"(?P<consolidated>consolidated|การเงินรวม)|(?P<separate>separate|company only|เฉพาะ ?(กิจการ|บริษัท|ของบริษัท))"
    ),
    re.compile(
        r"(?P<consolidated>\bgroup\b|(the company(['’]s| and (its |the |a )?) ?)?subsidiar"
        r"|กลุ่ม(บริษัท|กิจการ)|(บริษัทฯ? ?และ)?บริษัทย่อย)"
        r"|(?P<separate>the company|(?<=และ)บริษัท|บริษัทฯ? ?(?=ได้|มี|บันทึก|รวม|จำนวน|:))"
    ),
]


@dataclass(frozen=True)
class _Context:
    """Lists, as one clause may speak of two bases or two years, "respectively"."""

    bases: tuple[str | None, ...] = (None,)
    dates: tuple[tuple[int | None, int | None], ...] = ((None, None),)
    lengths: tuple[int | None, ...] = (None,)

    def then(self, text: str) -> "_Context":
        dates = [date for date in dates_in(text) if date[0]]
        return _Context(
            _bases_in(text) or self.bases,
            tuple(dict(reversed(dates)).items())[::-1] if dates else self.dates,
            tuple(headers.lengths_in(text)) or self.lengths,
        )


@dataclass
class _Group:
    """Amounts that are listed together, and the clauses in brackets after them."""

    lead: str
    start: int
    numbers: list[tuple[str, str]]
    clauses: list["_Clause"] = field(default_factory=list)


@dataclass
class _Clause:
    groups: list[_Group] = field(default_factory=list)
    rest: str = ""


def sentences_of(paragraph: str) -> list[str]:
    """Thai marks no sentence's end, so a Thai paragraph is one."""
    return _SENTENCE_END.split(paragraph)


def sentence_amounts(sentence: str, paragraph: str, number: int) -> Iterator[Amount]:
    text = plain(sentence)
    # "(the Company only: nil)" is an aside, and says nothing of the amounts outside it.
    named = _bases_in(_BRACKETED.sub("", plain(paragraph)))
    context = _Context(bases=named) if len(named) == 1 else _Context()
    for place, (group, owner, digits, facts) in enumerate(_settled(_parsed(text), context, None), 1):
        yield Amount(digits, facts, number, place, owner.lead.strip(), text[: group.start].strip(), "", sentence)


def _bases_in(text: str) -> tuple[str | None, ...]:
    found = (tuple(dict.fromkeys(match.lastgroup for match in pattern.finditer(text))) for pattern in _BASES)
    return next(filter(None, found), ())


def _parsed(text: str) -> _Clause:
    clauses, position = [_Clause()], 0
    for token in _TOKEN.finditer(text):
        clause = clauses[-1]
        clause.rest += text[position : token.start()]
        position = token.end()
        if token["open"]:
            clauses.append(_Clause())
        elif token["close"]:
            _close(clauses)
        else:
            numbers = filter(None, token.group("after", "second", "first", "before"))
            amounts = [(number.replace(",", ""), scale_in(token[0])) for number in numbers]
            if clause.groups and _LISTED.fullmatch(clause.rest) and not clause.groups[-1].clauses:
                clause.groups[-1].numbers += amounts
            else:
                clause.groups.append(_Group(clause.rest, token.start(), amounts))
            clause.rest = ""
    clauses[-1].rest += text[position:]
    while len(clauses) > 1:
        _close(clauses)
    return clauses[0]


def _close(clauses: list[_Clause]) -> None:
    """Brackets with no amount, such as "(2023: nil)", say nothing of the amounts outside them."""
    if len(clauses) > 1 and (inner := clauses.pop()).groups:
        outer = clauses[-1]
        if not outer.groups:
            outer.groups.append(_Group(outer.rest, inner.groups[0].start, []))
            outer.rest = ""
        outer.groups[-1].clauses.append(inner)


def _settled(clause: _Clause, context: _Context, owner: _Group | None) -> Iterator[tuple[_Group, _Group, str, Facts]]:
    """Each amount with its group, and with the group outside all brackets that it belongs to."""
    texts = [group.lead for group in clause.groups] + [clause.rest]
    for place, group in enumerate(clause.groups):
        trailing = _TRAILING.match(texts[place + 1])
        after = clause.rest if len(clause.groups) == 1 else trailing[0] if trailing else ""
        texts[place + 1] = texts[place + 1].removeprefix(after)
        context = context.then(f"{texts[place]} ; {after}")
        is_ordered = bool(_RESPECTIVELY.search(" ".join([after, *texts[place + 1 :]])))
        for (digits, unit), facts in zip(group.numbers, _slots(context, len(group.numbers), is_ordered), strict=True):
            yield group, owner or group, digits, facts._replace(unit=unit)
        for inner in group.clauses:
            yield from _settled(inner, context, owner or group)


def _slots(context: _Context, count: int, is_ordered: bool) -> list[Facts]:
    """What each of so many amounts is for, where just one of the lists is as long."""
    if count == 1 and len(context.bases) > 1 and not is_ordered:
        context = replace(context, bases=(BOTH,))
    lists = (context.bases, context.dates, context.lengths)
    slots = [Facts(basis, *date, months) for basis, date, months in product(*lists)]
    if len(slots) == count and count in map(len, lists):
        return slots
    return [slots[0] if len(slots) == 1 else slots[0]._replace(basis=UNCLEAR)] * count
