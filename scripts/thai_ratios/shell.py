"""Commands that the user is told to type."""

import re
import shlex

from thai_ratios.reports.display import printable


def command_line(*words: object) -> str:
    return " ".join(_quoted(printable(str(word))) for word in ("thai-ratios", *words))


def _quoted(word: str) -> str:
    """Double quotes keep S&J whole in every shell, Windows' too."""
    if re.fullmatch(r"[\w./:-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`!]|\\$', word) else f'"{word}"'
