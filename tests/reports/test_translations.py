"""translations.csv and the code that uses it agree."""

import ast
import re
import string

from support import PROJECT, read_csv

PACKAGE = PROJECT / "scripts" / "thai_ratios"
ROWS = read_csv(PACKAGE / "translations.csv")
KEYS = [row["key"] for row in ROWS]
WITHOUT_THAI_LETTERS = {"status.ok", "explain.how.formula", "explain.how.given", "rulebook.efin", "common.comma"}


def nodes():
    """Each with the prefix that its module's keys leave out."""
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            yield "dashboard." * (path.parent.name == "dashboard"), node


def patterns(node):
    """The keys that an expression may stand for. In f"unit.{unit}" or "unit." the rest comes from data."""
    if isinstance(node, ast.IfExp):
        return patterns(node.body) + patterns(node.orelse)
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [re.escape(node.value) + ".+" * node.value.endswith(".")]
    if isinstance(node, ast.JoinedStr):
        pattern = "".join(re.escape(part.value) if isinstance(part, ast.Constant) else ".+" for part in node.values)
        return [pattern] if re.search(r"[a-z]\\\.|\\\.[a-z]", pattern) else []
    return []


def test_every_key_that_is_said_exists():
    said = {
        prefix + pattern
        for prefix, node in nodes()
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("say", "say_or", "self")
        if len(node.args) > (0 if prefix else 1)
        for pattern in patterns(node.args[0])
    }
    assert len(said) > 200
    assert [pattern for pattern in said if not any(re.fullmatch(pattern, key) for key in KEYS)] == []


def test_a_key_that_is_passed_on_exists():
    groups = "|".join({key.split(".")[0] for key in KEYS})
    texts = {str(node.value) for prefix, node in nodes() if isinstance(node, ast.Constant) and not prefix}
    named = {text for text in texts if re.fullmatch(rf"({groups})(\.[a-z_]+)+", text)}
    assert {"explain.for_more", "show.count.ratio"} <= named
    assert [key for key in named if key not in KEYS and not {f"{key}.one", f"{key}.many"} <= set(KEYS)] == []


def test_no_key_is_unused():
    written = {prefix + pattern for prefix, node in nodes() for pattern in patterns(node) if len(pattern) < 60}
    is_written = re.compile(rf"({'|'.join(written)})(\.one|\.many)?").fullmatch
    assert [key for key in KEYS if not is_written(key)] == []


def test_each_key_stands_once_in_both_languages_with_the_same_placeholders():
    assert len(set(KEYS)) == len(KEYS)
    for row in ROWS:
        english, thai = ({part[1] for part in string.Formatter().parse(row[lang])} - {None} for lang in ("en", "th"))
        assert english == thai, row
        assert row["key"] in WITHOUT_THAI_LETTERS or (row["en"] and re.search("[ก-๛]", row["th"])), row
