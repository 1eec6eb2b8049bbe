"""Spares dbt work that every build would repeat. The SQL that it runs means the same.

These reach into dbt, so with a version that they were not written for, dbt does its own work.
"""

import hashlib
import marshal
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from types import CodeType
from typing import Any

from thai_ratios.building.project import project_fingerprint
from thai_ratios.cache import cache_home, keep

_LEADING_WITH = re.compile(r"(?:\s|--[^\n]*\n)*+with\s++(?!recursive\b|--|/\*)", re.IGNORECASE)
_WRITTEN_FOR = {"dbt-core": "1.11.", "dbt-common": "1."}


def _known_part(module: str, name: str) -> Any:
    if all(version(library).startswith(release) for library, release in _WRITTEN_FOR.items()):
        with suppress(ImportError):
            return getattr(import_module(module), name, None)
    return None


@contextmanager
def compiled_templates_kept() -> Iterator[None]:
    """Keeps compiled templates between builds. Jinja's own cache serves only those with a loader, and dbt has none."""
    if not (dbt_environment := _known_part("dbt_common.clients.jinja", "MacroFuzzEnvironment")):
        yield
        return
    makers = f"{project_fingerprint()} {sys.version} {version('jinja2')} {version('dbt-common')}"
    path = cache_home() / "templates" / hashlib.sha256(makers.encode()).hexdigest()[:24]
    known = _load(path)
    count = len(known)
    compile_anew = dbt_environment.compile

    def compile_once(environment: Any, source: Any, *arguments: Any, **options: Any) -> Any:
        # A profile's values, which may be secret, are rendered by the native environment, so they are never kept.
        if type(environment) is not dbt_environment or not isinstance(source, str) or arguments or options:
            return compile_anew(environment, source, *arguments, **options)
        if source not in known:
            known[source] = compile_anew(environment, source)
        return known[source]

    dbt_environment.compile = compile_once
    try:
        yield
    finally:
        dbt_environment.compile = compile_anew
    if len(known) > count:
        keep(path, zlib.compress(marshal.dumps(known), 1), newest=8)


def _load(path: Path) -> dict[str, CodeType]:
    try:
        return dict(marshal.loads(zlib.decompress(path.read_bytes())))
    except (OSError, ValueError, EOFError, TypeError, zlib.error):
        return {}


@contextmanager
def quick_ephemerals() -> Iterator[None]:
    """dbt parses a model's whole SQL to find its first `with`, where the ephemeral models that it reads go."""
    if not (inject := _known_part("dbt.compilation", "inject_ctes_into_sql")):
        yield
        return
    from dbt import compilation

    def inject_quickly(sql: str, ctes: Any, *arguments: Any, **options: Any) -> Any:
        if ctes and (start := _LEADING_WITH.match(sql)):
            return f"{start[0]}{', '.join(cte.sql for cte in ctes)}, {sql[start.end() :]}"
        return inject(sql, ctes, *arguments, **options)

    compilation.inject_ctes_into_sql = inject_quickly
    try:
        yield
    finally:
        compilation.inject_ctes_into_sql = inject


@contextmanager
def queries_unlogged() -> Iterator[None]:
    """dbt writes up each query, with its model's formulas, for a debug log that the command never keeps."""
    module = "dbt.adapters.sql.connections"
    parts = {name: _known_part(module, name) for name in ("fire_event", "get_node_info")}
    if not all(parts.values()):
        yield
        return
    names = vars(import_module(module))
    names.update(fire_event=lambda *_, **__: None, get_node_info=dict)
    try:
        yield
    finally:
        names.update(parts)
