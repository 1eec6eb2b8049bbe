"""Puts a quicker part in the place of one of dbt's, for a while."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib.metadata import version
from pkgutil import resolve_name
from typing import Any

_WRITTEN_FOR = {"dbt-core": "1.11.", "dbt-common": "1.", "mashumaro": "3."}
_ABSENT = object()


@cache
def is_known_dbt() -> bool:
    return all(version(library).startswith(release) for library, release in _WRITTEN_FOR.items())


@contextmanager
def swapped(owner_name: str, name: str, quicker: Callable[[Any], Any], built_in: object = _ABSENT) -> Iterator[None]:
    """`owner_name` is `module` or `module:Class`. `quicker` is given the part, or `built_in` if the owner has none."""
    try:
        owner = resolve_name(owner_name) if is_known_dbt() else None
    except (ImportError, AttributeError):
        owner = None
    if owner is None or (part := getattr(owner, name, built_in)) is _ABSENT:
        yield
        return
    own_part = vars(owner).get(name, _ABSENT)
    setattr(owner, name, quicker(part))
    try:
        yield
    finally:
        if own_part is _ABSENT:
            delattr(owner, name)
        else:
            setattr(owner, name, own_part)
