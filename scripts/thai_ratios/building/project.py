"""Where the dbt project is, and what tells one build's ingredients from another's."""

import hashlib
import json
from functools import cache
from importlib.metadata import version
from pathlib import Path

from thai_ratios.readers.files import InputFile

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the dbt project inside the package; a checkout has it at the top.
PROJECT = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
SAMPLE = PROJECT / "examples" / "sample"


@cache
def product_fingerprint() -> str:
    """Covers the files themselves, not just the version, so that an edited seed counts as a change."""
    digest = hashlib.sha256(f"{PROJECT} {version('duckdb')} {version('dbt-core')} {version('dbt-duckdb')}".encode())
    paths = [PROJECT / "dbt_project.yml", *_PACKAGE.rglob("*.py")]
    paths += [path for folder in ("models", "macros", "seeds", "tests/dbt") for path in (PROJECT / folder).rglob("*.*")]
    for path in sorted(paths):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def build_fingerprint(files: list[InputFile], variables: dict[str, object]) -> str:
    ingredients = [product_fingerprint(), variables, [(file.name, file.sha256) for file in files]]
    return hashlib.sha256(json.dumps(ingredients).encode()).hexdigest()
