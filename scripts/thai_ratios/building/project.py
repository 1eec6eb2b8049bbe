"""Where the dbt project is, and what tells one build's ingredients from another's."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

from thai_ratios.readers.files import InputFile, is_litter

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the dbt project inside the package; a checkout has it at the top.
PROJECT = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
SAMPLE = PROJECT / "examples" / "sample"
NOTE_WORDS = PROJECT / "seeds" / "note_words.csv"
_SQL_FOLDERS = ("models", "macros", "command_macros", "tests/dbt")


def _digest(paths: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(path.name.encode() + path.read_bytes() for path in sorted(paths))).hexdigest()


def _files(folder: str, pattern: str) -> list[Path]:
    """Leaves out what .dbtignore does."""
    return [
        path
        for path in (PROJECT / folder).glob(pattern)
        if path.is_file() and not any(map(is_litter, path.relative_to(PROJECT).parts))
    ]


def mart_names() -> list[str]:
    return [path.stem for path in _files("models/marts", "**/*.sql")]


def node_count() -> int:
    """How many tables and views dbt makes, near enough for a progress bar: staging and checks are ephemeral."""
    paths = _files("models", "**/*.sql") + _files("seeds", "*.csv")
    return sum(not path.name.startswith(("stg_", "check_")) for path in paths)


@cache
def project_fingerprint() -> str:
    """Covers the files themselves, not just the version, so that an edited seed counts as a change."""
    paths = [path for folder in _SQL_FOLDERS for path in _files(folder, "**/*.*")]
    paths += _files("seeds", "*.*")
    return f"{_digest([PROJECT / 'dbt_project.yml', *paths])} {version('dbt-core')} {version('dbt-duckdb')}"


def build_fingerprint(files: list[InputFile], variables: Mapping[str, object]) -> str:
    product = [project_fingerprint(), _digest(_PACKAGE.rglob("*.py")), version("duckdb")]
    ingredients = [product, variables, [(file.name, file.sha256, file.refusal) for file in files]]
    return hashlib.sha256(json.dumps(ingredients).encode()).hexdigest()


def folder_id(folder: Path) -> str:
    """Tells one input folder from another, without putting a path of this machine into the warehouse."""
    return hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]
