"""What dbt works out alike in every build, kept in the cache for the next."""

import hashlib
import json
import marshal
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.metadata import version
from types import SimpleNamespace
from typing import Any

from thai_ratios.building.project import project_fingerprint
from thai_ratios.building.shortcuts.swapping import swapped
from thai_ratios.cache import cache_home, keep


@cache
def _makers() -> str:
    libraries = [version(library) for library in ("dbt-adapters", "dbt-common", "jinja2", "mashumaro")]
    return hashlib.sha256(f"{project_fingerprint()} {sys.version} {libraries}".encode()).hexdigest()[:24]


@contextmanager
def _shelf(name: str) -> Iterator[dict[str, Any]]:
    """A dictionary that the next build finds as this one left it."""
    path = cache_home() / name / _makers()
    try:
        known = dict(marshal.loads(zlib.decompress(path.read_bytes())))
    except (OSError, ValueError, EOFError, TypeError, zlib.error):
        known = {}
    count = len(known)
    yield known
    if len(known) > count:
        keep(path, zlib.compress(marshal.dumps(known), 1), newest=8)


@contextmanager
def compiled_templates() -> Iterator[None]:
    """Jinja's own cache serves only templates that have a loader, and dbt has none."""

    def quicker(compile_anew: Any) -> Any:
        def compile_once(environment: Any, source: Any, *arguments: Any, **options: Any) -> Any:
            # A profile's values, which may be secret, are rendered by a subclass, so they are never kept.
            is_of_project = type(environment).__name__ == "MacroFuzzEnvironment"
            if not is_of_project or not isinstance(source, str) or arguments or options:
                return compile_anew(environment, source, *arguments, **options)
            if source not in known:
                known[source] = compile_anew(environment, source)
            return known[source]

        return compile_once

    with _shelf("templates") as known, swapped("dbt_common.clients.jinja:MacroFuzzEnvironment", "compile", quicker):
        yield


@contextmanager
def duckdb_schemas() -> Iterator[None]:
    """The JSON schemas by which dbt checks its settings. Only for DuckDB, the adapter in the shelf's key."""

    def quicker(build_anew: Any) -> Any:
        def build_once(checked_class: type) -> Any:
            name = f"{checked_class.__module__}.{checked_class.__qualname__}"
            if name in known:
                return SimpleNamespace(to_dict=lambda: json.loads(known[name]))
            schema = build_anew(checked_class)
            with suppress(TypeError):
                known[name] = json.dumps(schema.to_dict())
            return schema

        return build_once

    with _shelf("schemas") as known, swapped("dbt_common.dataclass_schema", "build_json_schema", quicker):
        yield
