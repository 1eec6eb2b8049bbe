"""Where the dbt project is, and what tells one build's ingredients from another's."""

import hashlib
import json
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

from thai_ratios.readers.files import InputFile

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the dbt project inside the package; a checkout has it at the top.
PROJECT = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
SAMPLE = PROJECT / "examples" / "sample"


def _digest(paths: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(path.name.encode() + path.read_bytes() for path in sorted(paths))).hexdigest()


@cache
def project_fingerprint() -> str:
    """Covers the files themselves, not just the version, so that an edited seed counts as a change."""
    paths = [path for folder in ("models", "macros", "seeds", "tests/dbt") for path in (PROJECT / folder).rglob("*.*")]
    return f"{_digest([PROJECT / 'dbt_project.yml', *paths])} {version('dbt-core')} {version('dbt-duckdb')}"


def build_fingerprint(files: list[InputFile], variables: dict[str, object]) -> str:
    product = [project_fingerprint(), _digest(_PACKAGE.rglob("*.py")), version("duckdb")]
    ingredients = [product, variables, [(file.name, file.sha256) for file in files]]
    return hashlib.sha256(json.dumps(ingredients).encode()).hexdigest()
