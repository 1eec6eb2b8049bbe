"""Finds a company by its name, in Thai or English, whatever its legal form, spacing and case."""

import re
from collections import defaultdict
from collections.abc import Iterable
from os.path import commonprefix

LEGAL_FORM = re.compile(
    r"และ(บริษัท|กิจการ)ย่อย|บริษัท|จำกัด|มหาชน|บมจ|\b(the|and|its|subsidiar(y|ies)|public|company|limited|co|ltd|pcl|plc)\b"
)
# Of the 933 names in SET's list, only two are a letter apart, and those have five letters.
SHORTEST_NEAR_NAME = 8


def name_key(name: str) -> str:
    return re.sub(r"[^a-z0-9ก-๙]", "", LEGAL_FORM.sub("", name.lower().replace("ํา", "ำ").replace("เเ", "แ")))


def is_a_letter_apart(one: str, other: str) -> bool:
    """Another number makes another company: funds are numbered."""
    if min(len(one), len(other)) < SHORTEST_NEAR_NAME or abs(len(one) - len(other)) > 1:
        return False
    same = len(commonprefix([one, other]))
    rest, other_rest = one[same:], other[same:]
    is_near = rest[1:] in (other_rest[1:], other_rest) or rest == other_rest[1:]
    return is_near and re.findall(r"\d", one) == re.findall(r"\d", other)


class Names:
    def __init__(self, *sources: Iterable[tuple[str, str | None]]) -> None:
        """Each source has symbols with their names. The first source to have a name decides it."""
        self._symbols: dict[str, set[str]] = {}
        for source in reversed(sources):
            found = defaultdict(set)
            for symbol, name in source:
                found[name_key(name or "")].add(symbol)
            self._symbols |= found
        self._symbols.pop("", None)

    def exactly(self, name: str) -> set[str]:
        return self._symbols.get(name_key(name), set())

    def nearly(self, name: str) -> set[str]:
        key = name_key(name)
        return {symbol for other, its in self._symbols.items() if is_a_letter_apart(key, other) for symbol in its}
