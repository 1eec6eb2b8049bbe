"""Where work is kept between builds. All of it is safe to delete, and each module prunes only its own files."""

import hashlib
import json
import os
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any


def cache_home() -> Path:
    """Made if it can be, for its owner alone. A caller must bear its being absent or read-only."""
    parent = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    home = Path(parent, "thai-ratios").absolute()
    with suppress(OSError):
        home.mkdir(parents=True, exist_ok=True, mode=0o700)
    return home


def recall(shelf: str, key: object) -> Any:
    """What `remember` kept, or None if that is gone or damaged."""
    try:
        return json.loads(zlib.decompress(_record(shelf, key).read_bytes()))
    except (OSError, ValueError, zlib.error):
        return None


def remember(shelf: str, key: object, value: object) -> None:
    """Keeps a JSON value, compressed, which also gives it a checksum."""
    keep(_record(shelf, key), zlib.compress(json.dumps(value).encode(), 1))


def keep(path: Path, content: bytes, newest: int = 16) -> None:
    """Writes a whole file, and prunes its folder. A cache that cannot be written only costs time."""
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}")
        partial.write_bytes(content)
        partial.replace(path)
        for old in sorted(path.parent.iterdir(), key=lambda file: file.stat().st_mtime)[:-newest]:
            old.unlink()


def _record(shelf: str, key: object) -> Path:
    return cache_home() / shelf / hashlib.sha256(os.fsencode(str(key))).hexdigest()[:24]
