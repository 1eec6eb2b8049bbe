"""Puts a quicker part in the place of one of dbt's, for a while."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib.metadata import version
from pkgutil import resolve_name
from typing import Any

_WRITTEN_FOR = {"dbt-core": "1.11.", "dbt-common": "1."}


def takes_shortcuts() -> bool:
    """The models read the same variable: see `vars` in dbt_project.yml."""
    return os.environ.get("THAI_RATIOS_SHORTCUTS", "").lower() not in ("false", "0")


@cache
def is_known_dbt() -> bool:
    return all(version(library).startswith(release) for library, release in _WRITTEN_FOR.items())


@contextmanager
def swapped(owner_name: str, name: str, quicker: Callable[[Any], Any]) -> Iterator[None]:
    """`owner_name` is `module` or `module:Class`. `quicker` is given the part that it replaces."""
    try:
        owner = resolve_name(owner_name) if takes_shortcuts() and is_known_dbt() else None
    except (ImportError, AttributeError):
        owner = None
    if owner is None or not hasattr(owner, name):
        yield
        return
    part, is_inherited = getattr(owner, name), name not in vars(owner)
    setattr(owner, name, quicker(part))
    try:
        yield
    finally:
        if is_inherited:
            delattr(owner, name)
        else:
            setattr(owner, name, part)
