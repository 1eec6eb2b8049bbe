import ast
import re

from support import PROJECT

PACKAGE = PROJECT / "scripts" / "thai_ratios"


def test_only_one_module_names_a_private_table():
    naming = {
        path.relative_to(PACKAGE).as_posix()
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and re.search(r"\bworkings\.", str(node.value))
    }
    assert naming == {"workings.py"}
