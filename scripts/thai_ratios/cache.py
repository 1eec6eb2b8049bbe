"""Where work is kept between builds. All of it is safe to delete, and each module prunes only its own files."""

import os
from contextlib import suppress
from pathlib import Path


def cache_home() -> Path:
    """Made if it can be, for its owner alone. A caller must bear its being absent or read-only."""
    parent = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    home = Path(parent, "thai-ratios").absolute()
    with suppress(OSError):
        home.mkdir(parents=True, exist_ok=True, mode=0o700)
    return home
