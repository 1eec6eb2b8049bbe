"""Keeps Jinja's compiled templates between builds: dbt would compile every model and macro again each time."""

import hashlib
import marshal
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from types import CodeType
from typing import Any

from thai_ratios.building.project import project_fingerprint
from thai_ratios.cache import cache_home, keep


@contextmanager
def compiled_templates_kept() -> Iterator[None]:
    """Jinja's own bytecode cache serves only templates that have a loader, and dbt's have none."""
    from dbt_common.clients.jinja import MacroFuzzEnvironment

    makers = f"{project_fingerprint()} {sys.version} {version('jinja2')} {version('dbt-common')}"
    path = cache_home() / "templates" / hashlib.sha256(makers.encode()).hexdigest()[:24]
    known = _load(path)
    count = len(known)
    compile_anew = MacroFuzzEnvironment.compile

    def compile_once(environment: Any, source: Any, *arguments: Any, **options: Any) -> Any:
        # A profile's values, which may be secret, are rendered by the native environment, so they are never kept.
        if type(environment) is not MacroFuzzEnvironment or not isinstance(source, str) or arguments or options:
            return compile_anew(environment, source, *arguments, **options)
        if source not in known:
            known[source] = compile_anew(environment, source)
        return known[source]

    MacroFuzzEnvironment.compile = compile_once
    try:
        yield
    finally:
        MacroFuzzEnvironment.compile = compile_anew
    if len(known) > count:
        keep(path, zlib.compress(marshal.dumps(known), 1), newest=8)


def _load(path: Path) -> dict[str, CodeType]:
    try:
        return dict(marshal.loads(zlib.decompress(path.read_bytes())))
    except (OSError, ValueError, EOFError, TypeError, zlib.error):
        return {}
